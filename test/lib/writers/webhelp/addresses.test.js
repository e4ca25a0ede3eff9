import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { builtSite, site } from '../../../support/build.js';
import { book, chapter, hdoc, section } from '../../../support/documents.js';
import { folder } from '../../../support/files.js';

const isRedirect = (contents) => String(contents).includes('http-equiv="refresh"');

/** The ids on each page that has text. */
function anchorsOf(files) {
  const pages = Object.entries(files).filter(([name, contents]) => name.endsWith('.html') && !isRedirect(contents));
  return Object.fromEntries(pages.map(([name, page]) => [name, String(page).match(/(?<= id=")(?!hdoc-)[^"]*/g) ?? []]));
}

/** Where a page sends each fragment. The empty one is the page itself. */
const movesOf = (page) =>
  Object.fromEntries(
    new URLSearchParams(/name="hdoc-moved" content="([^"]*)"/.exec(page)?.[1].replaceAll('&amp;', '&')),
  );

const sect = (title, content = '') => `<section><title>${title}</title>${content}</section>`;
const PARTS = `<para>a<footnote><para>b</para></footnote><indexterm><primary>ebb</primary></indexterm></para><bridgehead>Aside</bridgehead>
  <glosslist><glossentry><glossterm>Neap</glossterm></glossentry></glosslist>`;
const part = (title, attributes) => chapter(sect('Examples', PARTS + sect('Notes')), title, attributes);

test('what has no id is named after its title and its parents, whatever stands before it', async () => {
  const before = anchorsOf(await site(book(part('Boil'))));
  const after = anchorsOf(await site(book(part('Add', 'id="add"') + part('Boil'))));
  const own = ['', '--note-call', '--term-ebb', '--aside', '--neap', '--notes', '--note'].map(
    (end) => `boil--examples${end}`,
  );
  assert.deepEqual(before['boil--examples.html'], own);
  assert.deepEqual([after['boil--examples.html'], after['boil.html']], [own, ['boil']]);
});

test('so is a section of an hdoc, and a long name is cut to one that lasts as well', async () => {
  const long = section(
    'The rise and the fall of the sea, twice a day',
    section('What the Moon has to do with all of that'),
  );
  const names = async (...parts) =>
    Object.keys(anchorsOf(await site(hdoc(parts.join(''))))).filter((name) => /moon/.test(name));
  const [name] = await names(long);
  assert.match(name, /^what-the-moon-has-to-do-with-all-of-that--[\da-f]{6}\.html$/);
  assert.ok((await names(section('Sun', section('What the Moon has to do with all of that')), long)).includes(name));
});

test('the names that come from a count through the book lead to the same places', async () => {
  const files = await site(book(part('Add') + part('Boil')));
  assert.deepEqual(movesOf(files['examples-2.html']), {
    '': 'boil--examples.html',
    'examples-2': 'boil--examples.html#boil--examples',
    'note-2-call': 'boil--examples.html#boil--examples--note-call',
    'term-ebb-2': 'boil--examples.html#boil--examples--term-ebb',
    'aside-2': 'boil--examples.html#boil--examples--aside',
    'neap-2': 'boil--examples.html#boil--examples--neap',
    'notes-2': 'boil--examples.html#boil--examples--notes',
    'note-2': 'boil--examples.html#boil--examples--note',
  });
});

test('a chapter does not take the address that a section of its name had', async () => {
  const files = await site(book(part('Add') + chapter('', 'Examples')));
  assert.deepEqual(
    [movesOf(files['examples.html'])[''], movesOf(files['examples-2.html'])['']],
    ['add--examples.html', 'top--examples.html'],
  );
});

test('words of a heading that are kept from search still name and title its page', async () => {
  const whole = '<section><header><h1 data-search-ignore="">Sun</h1></header></section>';
  const files = await site(hdoc(whole + section('Moon <span data-search-ignore="">phases</span>')));
  assert.deepEqual(
    ['sun.html', 'moon-phases.html'].map((name) => /<title>([^<]*)/.exec(files[name])?.[1]),
    ['Sun – Tides', 'Moon phases – Tides'],
  );
});

async function redirected(lines, more = {}) {
  const redirects = path.join(folder({ 'moved.txt': lines.join('\r\n') }), 'moved.txt');
  const source = book(chapter(`<para id="far"/>${sect('Lid')}`, 'Use', 'id="use"'));
  const { files, warnings } = await builtSite(source, { pages: { redirects, ...more } });
  return { files, warnings: warnings.map((warning) => warning.replace(/.*moved\.txt:(\d+): warning:/, '$1')) };
}

test('a user’s redirect is a page that leads to where its chain ends', async () => {
  const { files, warnings } = await redirected(
    [
      '\ufeff# Moved in 2.0',
      '/old/a%20b.html  use.html#far  # renamed',
      'older.html old/a%20b.html',
      'guide/ lid.html',
      'use.html#near https://example.org/x?a&b',
      'https://example.org/docs/faq.php /',
    ],
    { siteUrl: 'https://example.org/docs' },
  );
  const pages = ['old/a b.html', 'older.html', 'guide/index.html', 'faq.php/index.html'];
  assert.deepEqual(
    pages.map((name) => movesOf(files[name])['']),
    ['../use.html#far', 'use.html#far', '../use--lid.html', '../index.html'],
  );
  assert.deepEqual([movesOf(files['use.html']), warnings], [{ near: 'https://example.org/x?a&b' }, []]);
  assert.doesNotMatch(String(files['sitemap.xml']), /old|guide|faq/);
});

test('a redirect that leads nowhere, or would hide something, is a warning at its line', async () => {
  const { files, warnings } = await redirected([
    'a.html gone.html',
    'b.html use.html#gone',
    'use.html index.html',
    'a.html use.html',
    'c.html c.html',
    'USE.html use.html',
  ]);
  assert.deepEqual(warnings.map((warning) => warning.split(';')[0]).sort(), [
    '1 this redirect leads to "gone.html", which is not in the site',
    '2 this redirect leads to "use.html#gone", but nothing there has the id "gone"',
    '3 "use.html" is in the site, so this redirect is left out',
    '4 "a.html" is redirected on line 1 already, so this redirect is left out',
    '5 this redirect leads in a circle, and is left out',
    '6 "USE.html" cannot stand beside "use.html" on every host, so this redirect is left out',
  ]);
  assert.deepEqual([isRedirect(files['use.html']), files['c.html']], [false, undefined]);
});

test('a line that is not two addresses of pages is an error', async () => {
  for (const line of [
    'a.html',
    'a.html b.html 301',
    '../a.html use.html',
    'x/../../a.html use.html',
    'a.html javascript:go()',
  ])
    await assert.rejects(redirected(['', line]), /moved\.txt:2: /);
});
