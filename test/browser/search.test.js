import assert from 'node:assert/strict';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { assertAccessible, inBrowser, LOOKS, open, PHONE, texts, WAYS } from '../support/browser.js';
import { site } from '../support/build.js';
import { book, chapter } from '../support/documents.js';
import { folder, write } from '../support/files.js';

const lines = (count) => '<para>This package has a checksum.</para>'.repeat(count);
const section = (title, content) => `<section><title>${title}</title>${content}</section>`;
const kettles = ['Filling', 'Boiling', 'Pouring', 'Cleaning'].map((title) => section(title, '<para>a kettle</para>'));
const source = book(
  chapter(`${lines(80)}<para>The <emphasis>zebra</emphasis> has a checksum.</para>${lines(80)}`, 'Packages') +
    chapter(section('Kitchen', kettles.join('')) + section('Shed', '<para>a kettle, and permissions</para>'), 'House') +
    Array.from({ length: 14 }, (_, index) =>
      chapter(`<para>a spade ${'word '.repeat(50)}</para>`, `Bed ${index}`),
    ).join(''),
);
let root;
const url = (name) => `${pathToFileURL(root)}/${name}`;
const inView = (page, selector) =>
  page.waitForFunction((wanted) => {
    const box = document.querySelector(wanted)?.getBoundingClientRect();
    return box && box.top > 56 && box.bottom < innerHeight;
  }, selector);

before(async () => {
  root = folder(await site(source));
});

test('Ctrl+K opens wide results, grouped by page, and Escape leaves no trace of them', inBrowser, async (context) => {
  const page = await open(context, url('index.html'));
  await page.keyboard.press('Control+k');
  await page.keyboard.type('kettle');
  await page.locator('dialog mark', { hasText: 'kettle' }).first().waitFor();
  assert.ok((await page.locator('dialog .hits').boundingBox()).width > 600);
  assert.deepEqual(await texts(page, 'dialog .hit-path'), ['Chapter\u00a02. House › Kitchen', 'Chapter\u00a02. House']);
  await page.getByRole('button', { name: 'On this page: +2' }).click();
  await page.locator('dialog').getByRole('link', { name: 'Cleaning' }).waitFor();
  assert.deepEqual(await texts(page, 'dialog li:first-child a'), ['Filling', 'Boiling', 'Pouring', 'Cleaning']);
  await page.locator('dialog input').press('Escape');
  await page.waitForFunction(() => history.state === null && !document.querySelector('dialog').open);
});

for (const [way, serve] of Object.entries(WAYS)) {
  test(`over ${way} on a phone, Back returns to the results as they were left`, inBrowser, async (context) => {
    const page = await open(context, `${await serve(context, root)}index.html`, PHONE);
    await page.locator('#hdoc-search-button').click();
    await page.keyboard.type('spade');
    await page.locator('dialog mark', { hasText: 'spade' }).first().waitFor();
    await page.getByRole('button', { name: 'More results' }).click();
    await page.locator('dialog').getByRole('link', { name: 'Bed 13' }).click();
    await page.waitForURL(/bed-13\.html/);
    await page.goBack();
    await inView(page, 'dialog[open] li:nth-child(14) a');
    await page.goBack();
    await page.locator('dialog').waitFor({ state: 'hidden' });
    assert.match(page.url(), /index\.html$/);
  });
}

test('Back returns to the results of the Search tab, which a phone has shut', inBrowser, async (context) => {
  const page = await open(context, url('index.html'), PHONE);
  await page.locator('#hdoc-menu').click();
  await page.getByRole('tab', { name: 'Search' }).click();
  await page.locator('#hdoc-search input').fill('zebra');
  await page.locator('#hdoc-search .hits a').click();
  await page.waitForURL(/packages\.html/);
  await page.goBack();
  assert.match(await page.locator('dialog[open] .hits a').textContent(), /Packages/);
});

test('a hit opens where its words stand together, and a bar steps through the matches', inBrowser, async (context) => {
  const page = await open(context, url('search.html?q=checksums+zebra'));
  assert.match(await page.locator('main .hit-summary').textContent(), /The zebra has a checksum/);
  await page.locator('#search-results a').click();
  await inView(page, 'em > mark.current');
  assert.equal(await page.locator('.match-bar [role=status]').textContent(), '81 / 162');
  for (let count = 0; count < 20; count++) await page.getByRole('button', { name: 'Next match' }).press('Enter');
  await page.getByRole('button', { name: 'Previous match' }).click();
  assert.equal(await page.locator('.match-bar [role=status]').textContent(), '100 / 162');
  await inView(page, 'mark.current');
  await page.getByRole('button', { name: 'Close' }).click();
  assert.deepEqual([await page.locator('main mark').count(), new URL(page.url()).search], [0, '']);
});

test('a hit on the page that is open shuts the results and moves the current match', inBrowser, async (context) => {
  const page = await open(context, url('search.html?q=kettle'));
  await page.locator('main').getByRole('link', { name: 'Filling' }).click();
  await page.locator('#house--kitchen--filling mark.current').waitFor();
  for (const title of ['Boiling', 'Boiling']) {
    await page.keyboard.press('/');
    await page.locator('dialog input').fill('kettle');
    await page.locator('dialog').getByRole('link', { name: title }).click();
    await page.locator('dialog').waitFor({ state: 'hidden' });
    await page.locator('#house--kitchen--boiling mark.current').waitFor();
  }
  assert.match(page.url(), /kitchen\.html\?highlight=kettle#house--kitchen--boiling$/);
});

test('what is typed before the page has finished loading stays', inBrowser, async (context) => {
  const page = await open(context, url('index.html'));
  await page.keyboard.press('/');
  await page.keyboard.type('kettle');
  await page.evaluate(() => dispatchEvent(new PageTransitionEvent('pageshow')));
  assert.equal(await page.locator('dialog input').inputValue(), 'kettle');
});

test('the results say when a typo is mended, and when words are missing', inBrowser, async (context) => {
  const page = await open(context, url('search.html?q=permisions'));
  assert.equal(await page.locator('#search-results a').textContent(), 'Shed');
  assert.match(await page.locator('main .search-status').textContent(), /Showing results for permissions\./);
  await page.goto(url('search.html?q=why+is+my+zebra+so+slow'));
  assert.match(await page.locator('#search-results a').textContent(), /Packages/);
  assert.match(await page.locator('main .search-status').textContent(), /No section has all the words/);
});

test('a correction that may be another word is only offered, and a click takes it', inBrowser, async (context) => {
  const page = await open(context, url('search.html?q=kettle+termissions'));
  await page.locator('main .suggestion', { hasText: 'kettle permissions' }).click();
  await page.locator('main .suggestion').waitFor({ state: 'detached' });
  assert.deepEqual(await texts(page, '#search-results li a'), ['Shed']);
});

test('among right-to-left words, an option keeps its dashes in front', inBrowser, async (context) => {
  const files = await site(book(chapter('<para>השתמשו באפשרות --port כאן</para>')), { reader: { lang: 'he' } });
  const page = await open(context, `${pathToFileURL(folder(files))}/search.html?q=כאן`);
  const [dash, letter] = await page.locator('main .hit-summary').evaluate(({ firstChild: text }) =>
    ['-', 'p'].map((character) => {
      const range = new Range();
      range.setStart(text, text.data.indexOf(character));
      range.setEnd(text, text.data.indexOf(character) + 1);
      return range.getBoundingClientRect().left;
    }),
  );
  assert.ok(dash < letter);
});

for (const [name, options] of Object.entries(LOOKS)) {
  test(`the results and the bar of matches pass axe-core, in ${name}`, inBrowser, async (context) => {
    const page = await open(context, url('kitchen.html?highlight=kettle'), options);
    await assertAccessible(page);
    await page.keyboard.press('Control+k');
    await page.keyboard.type('ketle');
    await page.locator('.correction').waitFor();
    await assertAccessible(page);
  });
}

/** A static host that lets a browser keep every file for a year. */
async function withLongCaching(context, place) {
  const serve = sirv(place, { dev: true });
  const server = createServer((request, response) => {
    response.setHeader('Cache-Control', 'max-age=31536000, immutable');
    serve(request, response);
  }).listen(0, '127.0.0.1');
  context.after(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}/`;
}

/** Each bed's text is long enough to be in a file of its own. */
const garden = (tool) =>
  site(
    book(
      Array.from({ length: 14 }, (_, bed) =>
        chapter(`<para>a spade and a ${tool} ${'word '.repeat(1300)}</para>`, `Bed ${bed}`),
      ).join(''),
    ),
  );

async function publishAgain(place, tool) {
  const files = await garden(tool);
  rmSync(path.join(place, 'assets'), { recursive: true });
  write(place, files);
}

async function searchFor(page, query, shown) {
  await page.locator('#hdoc-search-page input').fill(query);
  await page.locator('#search-results .hit-summary', { hasText: shown }).first().waitFor();
}

for (const [way, serve] of Object.entries({
  'file://': WAYS['file://'],
  'a host with long caching': withLongCaching,
})) {
  test(`over ${way}, a page searches the site as it was last published`, inBrowser, async (context) => {
    const place = folder(await garden('rake'));
    const address = `${await serve(context, place)}search.html`;
    const page = await open(context, address);
    await searchFor(page, 'spade', 'rake');
    await publishAgain(place, 'trowel');
    await page.goto('about:blank');
    await page.goto(address);
    await searchFor(page, 'spade', 'trowel');

    // The page stays open from here on.
    await publishAgain(place, 'sieve');
    await page.getByRole('button', { name: 'More results' }).click();
    await page.locator('#search-results li:nth-child(14)').waitFor();
    const summaries = await texts(page, '#search-results .hit-summary');
    assert.equal(summaries.filter((text) => text.includes('sieve')).length, 14);

    await publishAgain(place, 'dibber');
    await page.clock.setFixedTime(Date.now() + 120_000);
    await searchFor(page, 'spades', 'dibber');
  });
}

test(
  'a search in a page that stayed open goes on to the new index when a file of the old one is gone',
  inBrowser,
  async (context) => {
    const place = folder(await garden('rake'));
    const page = await open(context, `${pathToFileURL(place)}/search.html`);
    await searchFor(page, 'spade', 'rake');
    await publishAgain(place, 'trowel');
    await searchFor(page, '"bed 13"', 'trowel');
    assert.deepEqual(await texts(page, '#search-results a'), ['Chapter\u00a014. Bed 13']);
  },
);
