import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { assertAccessible, inBrowser, LOOKS, open, PHONE, texts } from '../support/browser.js';
import { site } from '../support/build.js';
import { book, chapter } from '../support/documents.js';
import { folder, PNG } from '../support/files.js';

const LISTING = `<screen>kettle${' --keep-warm'.repeat(20)}</screen>`;
const KINDS = ['note', 'tip', 'important', 'warning'];
const picture =
  '<mediaobject><imageobject><imagedata fileref="wide.svg"/></imageobject><textobject><phrase>A chart</phrase></textobject></mediaobject>';
const source = book(
  chapter(`<para>How to copy.</para>${LISTING}<sect1><title>More</title></sect1>`, 'Listings') +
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
