import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inBrowser, open } from '../support/browser.js';
import { site } from '../support/build.js';
import { block, book, chapter } from '../support/documents.js';
import { folder } from '../support/files.js';
import { openPdf } from '../support/pdf.js';

const names = (count, stem = 'max_connections_') => Array.from({ length: count }, (_, at) => `${stem}${at + 1}`);
const row = (cells) => `<row>${cells.map((cell) => `<entry>${cell}</entry>`).join('')}</row>`;
const table = (cells) =>
  `<informaltable><tgroup cols="${cells.length}"><tbody>${row(cells)}</tbody></tgroup></informaltable>`;
const literals = (words) => words.map((word) => `<literal>${word}</literal>`);
const inBook = (content) => book(chapter(`<para>Plain text.</para>${content}`));

async function print(context, source, options = {}, paper = {}) {
  const root = folder(await site(source));
  const page = await open(context, `${pathToFileURL(root)}/one.html`, options);
  const file = path.join(root, 'printed.pdf');
  await page.pdf({ path: file, format: 'A4', margin: { left: '15mm', right: '15mm' }, ...paper });
  return openPdf(file);
}

const missing = (pdf, words) => words.filter((word) => !pdf.text.split(/\s/).includes(word));
function heightOf(pdf, word) {
  const line = new RegExp(`yMin="([\\d.]+)".*yMax="([\\d.]+)">${word}<`);
  const [, top, bottom] = line.exec(execFileSync('pdftotext', ['-bbox', pdf.file, '-'], { encoding: 'utf8' }));
  return Math.round(bottom - top);
}

const EIGHT = names(8);
const MATH = 'xmlns="http://www.w3.org/1998/Math/MathML"';
const sum = EIGHT.map((name) => `<mtext>${name}</mtext>`).join('<mspace width="2em"/>');
const labels = EIGHT.map((name, at) => `<text x="${at * 200}" y="20">${name}</text>`).join('');
const WIDE = {
  'a table': inBook(table(literals(EIGHT))),
  'a table in a list in a note': inBook(
    `<note><itemizedlist><listitem>${table(literals(EIGHT))}</listitem></itemizedlist></note>`,
  ),
  'tables in a table': inBook(table([table(EIGHT.slice(0, 4)), table(EIGHT.slice(4))])),
  'a table of a set width': block(
    `<table style="width: 2000px; table-layout: fixed"><tr>${EIGHT.map((name) => `<td>${name}</td>`).join('')}</tr></table>`,
  ),
  'listings in a table': inBook(
    table([EIGHT.slice(0, 4), EIGHT.slice(4)].map((words) => `<screen>${words.join(' ')}</screen>`)),
  ),
  'a listing': inBook(`<screen>${EIGHT.join(' ')}</screen>`),
  'a formula': inBook(`<informalequation><math ${MATH} display="block">${sum}</math></informalequation>`),
  'a formula in a line': inBook(`<para>So <inlineequation><math ${MATH}>${sum}</math></inlineequation></para>`),
  'a drawing': inBook(`<para><svg xmlns="http://www.w3.org/2000/svg" width="1600" height="30">${labels}</svg></para>`),
};

for (const [name, source] of Object.entries(WIDE))
  test(`${name} that is wider than the paper is printed whole`, inBrowser, async (context) => {
    assert.deepEqual(missing(await print(context, source), EIGHT), []);
  });

test('only what is too wide shrinks, and only as far as the paper needs', inBrowser, async (context) => {
  const narrow = await print(context, inBook(table(['ebb', 'flood'])));
  const source = inBook(table(['ebb', 'flood']) + table(EIGHT));
  const [upright, turned] = [await print(context, source), await print(context, source, {}, { landscape: true })];
  for (const word of ['Plain', 'ebb']) assert.equal(heightOf(upright, word), heightOf(narrow, word), word);
  assert.ok(heightOf(upright, EIGHT[0]) < heightOf(turned, EIGHT[0]));
});

for (const [name, [count, options]] of Object.entries({
  'a table that would be too small to read': [24, {}],
  'with JavaScript off, a wide table': [12, { javaScriptEnabled: false }],
}))
  test(`${name} is printed with its words broken`, inBrowser, async (context) => {
    const pdf = await print(context, inBook(table(names(count))), options);
    assert.ok(pdf.letters().includes(names(count).join('')), pdf.letters());
  });
