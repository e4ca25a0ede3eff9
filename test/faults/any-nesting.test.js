import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { zipHdoc } from 'gulp-hdoc';
import { assertValid, build, epub, textOf } from '../support/build.js';
import { archive, block, book, hdoc } from '../support/documents.js';
import { folder, PNG } from '../support/files.js';
import { settings } from '../support/property.js';
import { indexOfTexts } from '../support/search.js';

/** Any nesting of some start tags, sensible or not. Each `§` becomes a word that is nowhere else. */
function markup(tags) {
  const { content } = fc.letrec((tie) => ({
    content: fc
      .array(fc.oneof({ maxDepth: 5 }, fc.constant(' § '), { arbitrary: tie('element'), weight: 3 }), { maxLength: 4 })
      .map((nodes) => nodes.join('')),
    element: fc
      .tuple(fc.constantFrom(...tags), tie('content'))
      .map(([tag, inner]) =>
        tag.startsWith('<') ? tag.replace('…', inner) : `<${tag}>${inner}</${tag.split(' ')[0]}>`,
      ),
  }));
  return fc.array(content, { minLength: 3, maxLength: 6 }).map((parts) => {
    let count = 0;
    const text = parts.join('').replaceAll('§', () => `w${count++}x`);
    return { text, words: text.match(/w\d+x/g) ?? [] };
  });
}

const types = (name, list) => list.split(' ').map((type) => `${name} data-hdoc-type="${type}"`);
const HDOC = [
  ...'section header footer div p ul ol li dl dt dd table caption thead tr td th h1 h2 h6 em q sub pre figure figcaption details summary blink br ruby rt'.split(
    ' ',
  ),
  ...[
    '<section><header><h1>§</h1></header>…</section>',
    'p id="a"',
    'section id="b"',
    'a href="#a"',
    'a href="#b"',
    'a href="#gone"',
    'a href="http://a b/"',
  ],
  ...['<img src="a.png" alt=""/>', '<img src="gone.png"/>', 'video src="gone.mp4"', 'object data="a.png"', 'math'],
  ...types('div', 'warning question choice-correct choice-incorrect explanation author tags conclusion'),
  ...types('span', 'syntax blank'),
];
const DOCBOOK = [
  ...`part chapter appendix section sect1 simplesect refentry refnamediv refname refsect1 title subtitle para formalpara note sidebar blockquote attribution figure example
    itemizedlist orderedlist listitem variablelist varlistentry term procedure step simplelist member segmentedlist seg informaltable tgroup tbody row entry tr td
    screen emphasis quote footnote glossary glossentry glossterm glossdef bibliography biblioentry author surname qandaset qandaentry question answer
    cmdsynopsis arg group calloutlist callout bridgehead mediaobject caption abstract info buoy`.split(/\s+/),
  ...[
    '<chapter><title>§</title>…</chapter>',
    'para id="a"',
    'section id="b"',
    'footnote id="n"',
    'link linkend="a"',
    'ulink url="https://example.org/"',
  ],
  ...[
    '<xref linkend="a"/>',
    '<xref linkend="b"/>',
    '<footnoteref linkend="n"/>',
    '<indexterm><primary>t</primary></indexterm>',
    '<index/>',
    '<co/>',
    '<graphic fileref="a.png"/>',
  ],
];

async function assertWhole(result, words) {
  const pages = Object.keys(result.files).filter((name) => name.endsWith('.xhtml'));
  const text = pages.map((name) => textOf(String(result.files[name]))).join(' ');
  assert.deepEqual(
    words.filter((word) => !text.includes(word)),
    [],
  );
  for (const name of pages) {
    for (const [, file, id] of String(result.files[name]).matchAll(/ (?:href|src)="(?!https?:)([^"#]*)#?([^"]*)"/g)) {
      const target = result.files[file ? path.posix.join(path.posix.dirname(name), decodeURIComponent(file)) : name];
      assert.ok(target && (!id || String(target).includes(` id="${id}"`)), `${name} links to ${file}#${id}`);
    }
  }
  await assertValid(result);
}

for (const [kind, tags, wrap] of [
  ['hdoc', HDOC, hdoc],
  ['DocBook', DOCBOOK, book],
]) {
  test(`any ${kind} tree gives a valid book, with all its text and every link resolved`, () =>
    fc.assert(
      fc.asyncProperty(markup(tags), async ({ text, words }) =>
        assertWhole(await epub({ 'doc.xml': wrap(text), 'a.png': PNG }), words),
      ),
      settings(40),
    ));

  test(`any ${kind} tree keeps its text in an hdoc, which a second trip leaves as it is`, () =>
    fc.assert(
      fc.asyncProperty(markup(tags), async ({ text, words }) => {
        const pack = async (files) => (await build(files, [zipHdoc()])).files[0].contents;
        const first = await pack({ 'doc.xml': wrap(text), 'a.png': PNG });
        assert.ok((await pack({ 'doc.hdoc': first })).equals(first));
        await assertWhole(await epub({ 'doc.hdoc': first }), words);
      }),
      settings(20),
    ));
}

test('the short cuts for DocBook give the same book as the stylesheet alone', () => {
  const layer =
    '<stylesheet version="3.0" xmlns="http://www.w3.org/1999/XSL/Transform"><import href="gulp-hdoc:docbook"/></stylesheet>';
  const stylesheet = path.join(folder({ 'plain.xsl': layer }), 'plain.xsl');
  const property = fc.asyncProperty(markup(DOCBOOK), async ({ text }) => {
    const files = { 'doc.xml': book(text), 'a.png': PNG };
    assert.equal((await epub(files)).html, (await epub(files, { reader: { stylesheet } })).html);
  });
  return fc.assert(property, settings(40));
});

test('any string is a query', async () => {
  const index = await indexOfTexts(['spring tide 潮汐', 'c++ $PATH']);
  const piece = fc.oneof(
    fc.constantFrom('(', ')', '"', '-', ' ', ' AND ', ' OR ', 'NOT ', 'tide', '潮', '__proto__', '\\', '*', '$'),
    fc.string({ unit: 'binary' }),
  );
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 30 }), async (pieces) => {
    for (const title of await index.titles(pieces.join(''))) assert.match(title, /^[AB]$/);
  });
  await fc.assert(property, settings(500));
});

test('a cut or corrupted archive gives the same book, a warning or one line of error', async () => {
  const whole = archive(block('<p>Flood</p><img src="a.png" alt="A"/>'), { 'a.png': PNG });
  const { html } = await epub({ 'doc.hdoc': whole });
  const position = fc.nat(whole.length - 1);
  const damage = fc.oneof(
    position.map((end) => whole.subarray(0, end)),
    fc.tuple(position, fc.nat(255)).map(([at, byte]) => Buffer.from(whole).fill(byte, at, at + 1)),
  );
  const property = fc.asyncProperty(damage, (bytes) =>
    epub({ 'doc.hdoc': bytes }).then(
      (result) => assert.ok(result.html === html || result.warnings.length > 0),
      (error) => assert.match(error.stack, /^[^\n]*doc\.hdoc[^\n]*: [^\n]+$/),
    ),
  );
  await fc.assert(property, settings(200));
});
