import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { assertAccessible, inBrowser, open } from '../support/browser.js';
import { epub } from '../support/build.js';
import { book, chapter } from '../support/documents.js';
import { folder } from '../support/files.js';

const urlIn = ({ files }, name) => pathToFileURL(path.join(folder(files), 'oebs', name)).href;
const styleOf = (page, selector, ...names) =>
  page
    .locator(selector)
    .first()
    .evaluate((node, wanted) => wanted.map((name) => getComputedStyle(node)[name]), names);

const LISTING =
  '<programlisting language="javascript" linenumbering="numbered">// Ebb\nfunction tide() { return ["high", 12]; }</programlisting>';
const TABLE =
  '<table><title>T</title><tgroup cols="1"><tbody><row><entry><para>x</para></entry></row></tbody></tgroup></table>';
const QUOTES = '<blockquote><para>x</para></blockquote><blockquote lang="he"><para>x</para></blockquote>';
const result = await epub(book(chapter(`${LISTING}<warning>${LISTING}</warning>${TABLE}${QUOTES}`)));

const PAGES = {
  white: ['#000', '#fff'],
  sepia: ['#4b3a28', '#f6ecd8'],
  black: ['#ddd', '#000'],
  grey: ['#eee', '#303030'],
};
for (const [name, [color, background]] of Object.entries(PAGES)) {
  test(`highlighted code can be read on a reader’s ${name} page`, inBrowser, async (context) => {
    const page = await open(context, urlIn(result, 'text/one.xhtml'));
    await page.evaluate((style) => Object.assign(document.body.style, style), { color, background });
    const colours = ['comment', 'keyword', 'string', 'number', 'title'].map((kind) =>
      styleOf(page, `.hljs-${kind}`, 'color'),
    );
    assert.equal(new Set((await Promise.all(colours)).flat()).size, 5);
    await assertAccessible(page);
  });
}

test('a browser has none of the fallbacks for plain readers, and its own font', inBrowser, async (context) => {
  const page = await open(context, urlIn(result, 'text/one.xhtml'));
  assert.deepEqual(await styleOf(page, 'td', 'borderLeftWidth', 'borderLeftColor'), [
    '1px',
    'rgba(128, 128, 128, 0.35)',
  ]);
  assert.deepEqual(await styleOf(page, 'td p', 'display'), ['block']);
  assert.deepEqual(await styleOf(page, 'blockquote', 'paddingLeft', 'paddingRight'), ['16px', '0px']);
  assert.deepEqual(await styleOf(page, '[dir=rtl]', 'paddingLeft', 'paddingRight', 'borderLeftWidth'), [
    '0px',
    '16px',
    '0px',
  ]);
  const font = ['fontFamily', 'fontSize', 'color'];
  assert.deepEqual(await styleOf(page, 'blockquote p', ...font), await styleOf(page, 'html', ...font));
});

const TITLES = {
  en: 'WWW MAMMOTH: Installing, Configuring and Maintaining a Tide Gauge in Any Harbour, with Many Worked Examples',
  de: 'Donaudampfschifffahrtsgesellschaftskapitänspatent',
  ja: '潮汐の仕組みと観測、そして予報のための完全な手引き',
  ar: 'الدليل الكامل إلى المد والجزر في الموانئ',
};
test('the words of a drawn cover stay on it, and apart', inBrowser, async (context) => {
  const authors = Array.from({ length: 9 }, (_, index) => `Wilhelmina Moon ${index}`);
  for (const [lang, title] of Object.entries(TITLES)) {
    const page = await open(
      context,
      urlIn(await epub(book(''), { opf: { title, lang, authors } }), 'images/cover.svg'),
    );
    const boxes = await page
      .locator('text')
      .evaluateAll((nodes) => nodes.map((node) => node.getBoundingClientRect().toJSON()));
    assert.ok(boxes.length > 1);
    for (const [index, { left, right, top, bottom, height }] of boxes.entries()) {
      assert.ok(left > 40 && right < 1560 && bottom < 2520, `${lang}: ${left} to ${right}`);
      assert.ok(top + height / 3 > (boxes[index - 1]?.bottom ?? 0), lang);
    }
  }
});
