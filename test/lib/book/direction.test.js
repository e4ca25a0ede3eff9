import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, epub, includes } from '../../support/build.js';
import { book, chapter } from '../../support/documents.js';

const menu = (first, second) =>
  `<menuchoice><guimenu>${first}</guimenu><guimenuitem>${second}</guimenuitem></menuchoice>`;
const CONTENT = `<para><option>--port</option> ${menu('קובץ', 'פתיחה')} ${menu('File', 'Open')}</para>
  <para lang="en">Low tide.</para><cmdsynopsis><command>tides</command><arg>-v</arg></cmdsynopsis>`;

test('in a right-to-left book, code and other languages keep their direction, and menus follow the text', async () => {
  const made = await epub(book(chapter(CONTENT), 'lang="he"'));
  includes(made.html, 'dir="auto">--port<', 'dir="ltr">Low tide.<', '<div class="cmdsynopsis" dir="ltr">');
  includes(made.text, 'קובץ ← פתיחה', 'File → Open');
  await assertValid(made);
});

test('a left-to-right book has no direction marks', async () => {
  assert.doesNotMatch((await epub(book(chapter(CONTENT)))).html, /dir=|←/);
});
