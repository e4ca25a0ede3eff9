import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { includes, site } from '../../../support/build.js';
import { book, chapter } from '../../../support/documents.js';
import { folder, PNG } from '../../../support/files.js';

const source = book(
  chapter(
    '<para><xref linkend="far"/></para><sect1 id="pull"><title>Pull</title><sect2 id="far"><title>Far side</title></sect2></sect1>',
    'Moon',
  ) +
    chapter(
      '<?dbhtml dir="sky" filename="star.html"?><graphic fileref="a.png"/><indexterm><primary>sun</primary></indexterm>',
      'Sun',
    ),
);
const built = (options) => site({ 'doc.xml': source, 'a.png': PNG }, options);
const pagesOf = (files) =>
  Object.keys(files)
    .filter((name) => /html?$/.test(name))
    .sort();

test('pages are named after ids, titles and dbhtml, and link to one another', async () => {
  const files = await built();
  assert.deepEqual(pagesOf(files), ['index.html', 'moon.html', 'pull.html', 'search.html', 'sky/star.html']);
  includes(String(files['moon.html']), 'href="pull.html#far"');
  includes(String(files['sky/star.html']), 'src="../images/a.png"', 'href="../assets/help-');
});

test('a page has breadcrumbs, a pager, an outline and a link on each heading', async () => {
  includes(
    String((await built())['pull.html']),
    '<ol><li><a href="index.html">Tides</a></li><li><a href="moon.html">Chapter\u00a01. Moon</a></li></ol>',
    ...['href="moon.html" rel="prev"', 'href="moon.html" rel="up"', 'href="sky/star.html" rel="next"'],
    '<h1>Pull<a class="anchor" href="#pull"',
    '<li class="level-2"><a href="#far">Far side</a></li>',
  );
});

test('a page is no larger in a larger book', async () => {
  const sized = async (count) =>
    (await site(book(Array.from({ length: count }, (_, index) => chapter('', `C${index}`)).join(''))))['c1.html']
      .length;
  assert.equal(await sized(60), await sized(3));
});

test('an asset with the same name has the same content, but for the entry to the search index', async () => {
  const [before, after] = [await built(), await site({ 'doc.xml': source.replace('Far side', 'Back'), 'a.png': PNG })];
  const assets = Object.keys(after).filter((name) => name.startsWith('assets/') && name !== 'assets/search/entry-2.js');
  assert.ok(assets.some((name) => !before[name]));
  for (const name of assets) {
    assert.match(name, /-[\da-f]{10}\.\w+$/);
    if (before[name]) assert.deepEqual(after[name], before[name]);
  }
});

test('the index, the search and the footer navigation can be turned off', async () => {
  const parts = /id="hdoc-terms"|id="hdoc-search"|class="pager"/g;
  assert.equal(String((await built())['moon.html']).match(parts).length, 3);
  const files = await built({ pages: { index: false, search: false, footerNavigation: false }, search: false });
  assert.equal(String(files['moon.html']).match(parts), null);
  assert.ok(!files['search.html']);
  assert.doesNotMatch(
    String((await built({ params: { 'suppress.navigation': 1 } }))['moon.html']),
    /class="(pager|breadcrumbs)"/,
  );
});

test('a logo, a style sheet, a download and a single page can be added', async () => {
  const own = folder({ 'logo.png': PNG, 'own.css': ':root { --accent: red }', 'book.pdf': '%PDF' });
  const [logo, css, download] = ['logo.png', 'own.css', 'book.pdf'].map((name) => path.join(own, name));
  const files = await built({ pages: { logo, css, download, singlePage: true } });
  includes(
    String(files['index.html']),
    'src="assets/logo-',
    'href="assets/own-',
    'href="download/book.pdf"',
    'href="print.html"',
  );
  assert.equal(String(files['download/book.pdf']), '%PDF');
  assert.match(String(files['print.html']), /Moon.*href="#far".*id="far".*Sun.*src="images\/a\.png"/s);
});

test('the interface is in the book’s language', async () => {
  includes(
    String((await built({ reader: { lang: 'de' } }))['moon.html']),
    '<html data-root="./" lang="de">',
    'Weiter',
    'data-label="Suche"',
  );
});
