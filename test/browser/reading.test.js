import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { assertAccessible, inBrowser, LOOKS, open, PHONE, texts, WAYS } from '../support/browser.js';
import { site } from '../support/build.js';
import { book, chapter } from '../support/documents.js';
import { folder, PNG } from '../support/files.js';

const SESSIONS = {
  '<screen><prompt>$</prompt> <userinput>apt install kettle</userinput>\n<computeroutput>Done</computeroutput></screen>':
    'apt install kettle',
  '<screen><prompt>me:~></prompt> <command>ls</command> <option>-l</option> \\\n  /tmp\ntotal 0\n<prompt>me:~></prompt></screen>':
    'ls -l \\\n  /tmp',
  '<screen><userinput>cat > a &lt;&lt; "EOF"\n<literal>one\n\ntwo</literal>\nEOF</userinput>\nwritten</screen>':
    'cat > a << "EOF"\none\n\ntwo\nEOF',
  '<screen>$ cat &lt;&lt;END\nkept\nEND\nkept\nme@host:~$ date\nMonday</screen>': 'cat <<END\nkept\nEND\ndate',
  '<programlisting language="console">$ echo hi\nhi</programlisting>': 'echo hi',
  '<programlisting># a comment\nport = <userinput>80</userinput>\n$ x</programlisting>': '# a comment\nport = 80\n$ x',
  '<screen><computeroutput>only output</computeroutput></screen>': 'only output',
  [`<screen>kettle${' --keep-warm'.repeat(20)}</screen>`]: `kettle${' --keep-warm'.repeat(20)}`,
};
const KINDS = ['note', 'tip', 'important', 'warning'];
const picture =
  '<mediaobject><imageobject><imagedata fileref="wide.svg"/></imageobject><textobject><phrase>A chart</phrase></textobject></mediaobject>';
const source = book(
  chapter(`<para>How to copy.</para>${Object.keys(SESSIONS).join('')}<sect1><title>More</title></sect1>`, 'Listings') +
    chapter(
      `${picture}<para><inlinegraphic fileref="dot.png"/></para>${KINDS.map((kind) => `<${kind}><para>Mind.</para></${kind}>`).join('')}`,
      'Pictures',
    ),
);
const WIDE = '<svg xmlns="http://www.w3.org/2000/svg" width="2000" height="500"><path d="M0 0H2000V500z"/></svg>';
let root;
const url = (name) => `${pathToFileURL(root)}/${name}`;

before(async () => {
  root = folder(await site({ 'doc.xml': source, 'wide.svg': WIDE, 'dot.png': PNG }));
});

test(
  'Copy takes the commands of a session without prompts or output, and all of a program',
  inBrowser,
  async (context) => {
    const address = `${await WAYS['HTTP under a sub-path'](context, root)}listings.html`;
    const page = await open(context, address, { permissions: ['clipboard-read', 'clipboard-write'] });
    const copied = [];
    for (const listing of await page.locator('.listing').all()) {
      await listing.getByRole('button', { name: 'Copy' }).click();
      await listing.getByText('Copied').waitFor();
      copied.push(await page.evaluate(() => navigator.clipboard.readText()));
    }
    assert.deepEqual(copied, Object.values(SESSIONS));
  },
);

test('on a touch screen the Copy button stands beside a long line, and not over it', inBrowser, async (context) => {
  const page = await open(context, url('listings.html'), PHONE);
  const [code, control] = await Promise.all(['pre', '.copy'].map((part) => page.locator(part).last().boundingBox()));
  assert.ok(control.x >= code.x + code.width && control.x + control.width <= PHONE.viewport.width);
});

test('a picture opens at its full size, by pointer and by keyboard; an icon does not', inBrowser, async (context) => {
  const page = await open(context, url('pictures.html'));
  const small = page.getByRole('button', { name: 'A chart – Full size' });
  await small.click();
  assert.equal((await page.locator('dialog img').boundingBox()).width, 2000);
  await page.keyboard.press('Escape');
  await page.locator('dialog').waitFor({ state: 'detached' });
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Close' }).click();
  assert.equal(await page.locator('img.opens').count(), 1);
});

test('each kind of admonition has an icon of its own', inBrowser, async (context) => {
  const page = await open(context, url('pictures.html'), { javaScriptEnabled: false });
  const masks = await page
    .locator('.block-title')
    .evaluateAll((titles) => titles.map((title) => getComputedStyle(title, '::before').maskImage));
  assert.equal(new Set(masks.filter((mask) => mask.includes('data:image/svg'))).size, KINDS.length);
});

test('the home page has a way in, and a card for each chapter with what it is about', inBrowser, async (context) => {
  const page = await open(context, url('index.html'));
  assert.deepEqual(await texts(page, '.cards > li:first-child > *'), [
    'Chapter\u00a01. Listings',
    'How to copy.',
    'More',
  ]);
  await page.getByRole('link', { name: 'Start reading' }).click();
  await page.waitForURL(url('listings.html'));
});

for (const [name, options] of Object.entries(LOOKS)) {
  test(`listings, admonitions and an open picture pass axe-core, in ${name}`, inBrowser, async (context) => {
    const page = await open(context, url('listings.html'), options);
    await assertAccessible(page);
    await page.goto(url('pictures.html'));
    await assertAccessible(page);
    await page.locator('img.opens').click();
    await assertAccessible(page);
  });
}
