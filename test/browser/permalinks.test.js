import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { assertAccessible, inBrowser, LOOKS, open, PHONE } from '../support/browser.js';
import { site } from '../support/build.js';
import { book, chapter } from '../support/documents.js';
import { folder } from '../support/files.js';

const TEXT = '<para>Text.</para>';
const entry = (term, attributes = '', content = `<listitem>${TEXT}</listitem>`) =>
  `<varlistentry ${attributes}><term>${term}</term>${content}</varlistentry>`;
const grid = (attributes = '') =>
  `<tgroup cols="1"><tbody><row ${attributes}><entry>Cell</entry></row></tbody></tgroup>`;
const question = (attributes = '') => `<qandaentry ${attributes}><question>${TEXT}</question></qandaentry>`;
const example = (title) => `<example><title>${title}</title>${TEXT}</example>`;
const KINDS = `<variablelist id="list">${entry('One', 'id="entry"')}${entry('<anchor id="in-term"/>Two')}${entry('None')}
  ${entry('Three', '', `<listitem id="definition">${TEXT}</listitem>`)}</variablelist>
  <procedure id="procedure"><title>Steps</title><step id="step"><para id="opening">Fill.</para>${TEXT}</step>
  <step id="typed"><screen>boil</screen></step></procedure>
  <table id="table"><title>Heat</title>${grid('id="row"')}</table><informaltable id="bare">${grid()}</informaltable>
  <figure id="figure"><title>Chart</title>${TEXT}</figure>${example('Green tea')}${example('Green tea')}
  <screen id="listing">pour</screen><warning id="warning">${TEXT}</warning><para id="paragraph">Last.</para>
  <qandaset>${question('id="asked"')}${question()}</qandaset>
  <glosslist><glossentry><glossterm>Spout</glossterm><glossdef>${TEXT}</glossdef></glossentry></glosslist>`;
const options = (prefix) =>
  `<variablelist>${Array.from({ length: 30 }, (_, at) => entry('Option', `id="${prefix}${at}"`)).join('')}</variablelist>`;
const source = book(
  chapter(KINDS, 'Kinds') +
    chapter(`${options('a')}<bridgehead id="more">More</bridgehead>${options('b')}`, 'Long') +
    chapter(`<variablelist>${entry('One', 'id="x"')}${entry('Two', 'id="y"')}</variablelist>`, 'Short'),
);

let root;
const url = (name) => `${pathToFileURL(root)}/${name}`;
const linkTo = (page, id) => page.locator(`a.anchor[href="#${id}"]`);
const styleOf = (locator, name) => locator.evaluate((node, name) => getComputedStyle(node)[name], name);

/** Where the focus is after each key. */
async function press(page, ...keys) {
  const stops = [];
  for (const key of keys) {
    await page.keyboard.press(key);
    stops.push(await page.locator(':focus').getAttribute('href'));
  }
  return stops;
}

before(async () => {
  root = folder(await site(source));
});

test('each block has one link to its id, unless that id comes from counting', inBrowser, async (context) => {
  const page = await open(context, url('kinds.html'), { javaScriptEnabled: false });
  const links = page.getByRole('link', { name: 'Link to this place' });
  assert.equal(
    (await links.evaluateAll((nodes) => nodes.map(({ hash }) => hash.slice(1)))).join(' '),
    'entry in-term definition list procedure step typed table row bare figure kinds--example-green-tea listing warning paragraph asked kinds--spout',
  );
});

test('a link shows on hover and on focus, moves nothing, and is not printed', inBrowser, async (context) => {
  const page = await open(context, url('kinds.html'));
  const height = async () => (await page.locator('.content').boundingBox()).height;
  const before = await height();
  for (const id of ['entry', 'step', 'typed', 'table', 'row', 'bare', 'listing', 'warning', 'asked']) {
    assert.equal(await styleOf(linkTo(page, id), 'opacity'), '0', id);
    await page.locator(`#${id}`).hover();
    assert.equal(await styleOf(linkTo(page, id), 'opacity'), '1', id);
    assert.equal(await height(), before);
    await page.mouse.move(0, 0);
  }
  await linkTo(page, 'figure').focus();
  assert.equal(await styleOf(linkTo(page, 'figure'), 'opacity'), '1');
  await page.emulateMedia({ media: 'print' });
  assert.equal(await page.locator('a.anchor:visible').count(), 0);
});

test('on a phone each link is in sight, and a tap marks its block', inBrowser, async (context) => {
  const page = await open(context, url('kinds.html'), { ...PHONE, isMobile: true });
  for (const [id, block] of Object.entries({ step: '#step', typed: '#typed', 'in-term': 'dt:has(#in-term)' })) {
    assert.notEqual(await styleOf(linkTo(page, id), 'opacity'), '0');
    assert.equal(await styleOf(page.locator(block), 'outlineStyle'), 'none');
    await linkTo(page, id).tap();
    await page.waitForURL(url(`kinds.html#${id}`));
    assert.equal(await styleOf(page.locator(block), 'outlineStyle'), 'solid');
  }
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
});

test('on a long page Tab stops at one link under each heading, and the arrows go on', inBrowser, async (context) => {
  const page = await open(context, url('long.html'));
  await page.locator('h1 a').focus();
  const stops = await press(page, 'Tab', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Tab', 'Tab', 'ArrowUp');
  assert.deepEqual(stops, ['#a0', '#a1', '#a2', '#a1', '#more', '#b0', '#a29']);
  await page.goto(url('short.html'));
  await page.locator('h1 a').focus();
  assert.deepEqual(await press(page, 'Tab', 'Tab'), ['#x', '#y']);
});

for (const [name, look] of Object.entries(LOOKS))
  test(`links to blocks pass axe-core, in ${name}`, inBrowser, async (context) => {
    await assertAccessible(await open(context, url('kinds.html#step'), look));
  });

test('a page with very many links is written without their addresses, and has them all', inBrowser, async (context) => {
  const ids = Array.from({ length: 101 }, (_, at) => `c${at}`);
  const list = `<variablelist>${ids.map((id) => entry(id, `id="${id}"`)).join('')}</variablelist>`;
  const files = await site(book(chapter(`${list}<informaltable id="bare">${grid()}</informaltable>`)));
  assert.doesNotMatch(String(files['one.html']), /href="#c\d/);
  const page = await open(context, `${pathToFileURL(folder(files))}/one.html`);
  const links = page.getByRole('link', { name: 'Link to this place' });
  assert.deepEqual(await links.evaluateAll((all) => all.map(({ hash }) => hash.slice(1))), [...ids, 'bare']);
});
