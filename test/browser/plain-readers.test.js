import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { epub, includes } from '../support/build.js';
import { gulp, project } from '../support/cli.js';
import { block, book, chapter } from '../support/documents.js';
import { PNG, REPO } from '../support/files.js';
import { WEBP } from '../support/pictures.js';
import { assertEpubcheck, inMupdf, printedBy, saved } from '../support/readers.js';

const para = (text) => `<para>${text}</para>`;
const CONTENT = `${para(`Plain<footnote>${para('Noted.')}</footnote>`)}
  <variablelist><varlistentry><term>Term</term><listitem>${para('Defined')}</listitem></varlistentry></variablelist>
  <blockquote>${para('Quoted')}</blockquote><cmdsynopsis><command>slackwater</command></cmdsynopsis>
  <orderedlist numeration="upperalpha"><listitem>${para('Lettered')}</listitem></orderedlist>
  <table><title>Heights</title><tgroup cols="2"><tbody><row><entry>${para('Left')}</entry><entry>${para('Right')}${para('again')}</entry></row></tbody></tgroup></table>
  <figure><title>Curve</title><mediaobject><imageobject><imagedata fileref="a.png"/></imageobject></mediaobject></figure>
  <mediaobject><imageobject><imagedata fileref="a.webp"/></imageobject></mediaobject>
  <bibliography><bibliomixed>Darwin</bibliomixed></bibliography>`;
const info = '<info><author><personname>Ann Moon</personname></author><copyright><year>2020</year></copyright></info>';
const built = (lang) =>
  epub({ 'doc.xml': book(info + chapter(CONTENT, 'Ebb'), `lang="${lang}"`), 'a.png': PNG, 'a.webp': WEBP });
const result = await built('en');
const { lines, line, faults } = await inMupdf(result);

test('MuPDF reads the whole theme, and EPUBCheck takes it, with a WebP', async () => {
  assert.deepEqual(faults, []);
  await assertEpubcheck(result);
});

test('MuPDF shows a title page, a copyright page and contents without the landmarks', () => {
  const onPage = (number) =>
    lines
      .filter(({ page }) => page === number)
      .map(({ text }) => text.replace(/\s/g, ' '))
      .join('|');
  assert.deepEqual([1, 2].map(onPage), ['Tides|Ann Moon', 'Copyright © 2020']);
  assert.equal(onPage(3), 'Contents|Chapter 1. Ebb|Bibliography|List of Figures|List of Tables');
});

test('MuPDF draws the words of the cover', async () => {
  const coverBy = async (authors) => {
    const file = saved(await epub(block('x'), { opf: { authors } }));
    await printedBy('mutool', 'draw', '-q', '-o', `${file}.png`, file, '1');
    return readFileSync(`${file}.png`);
  };
  assert.ok(!(await coverBy('Ann')).equals(await coverBy('Bob')));
});

test('a title whose letters MuPDF cannot set in a drawing is shown as text', async () => {
  const shown = await inMupdf(await epub(block('x'), { opf: { title: 'גאות', authors: 'Ann' } }));
  assert.equal(shown.line('Ann').page, 0);
});

test('a chapter’s number has a line of its own, and captions stay in their places', () => {
  const order = lines
    .filter(({ page }) => page > 3)
    .map(({ text }) => text.replace(/\s/g, ' '))
    .join('|');
  assert.match(
    order,
    /^Chapter 1\.\|Ebb\|Plain.*Lettered.*Table 1\.1\. Heights\|Left.*Figure 1\.1\. Curve.*\|1\W*Noted\.\|/,
  );
  assert.match(order, /A\.\W*Lettered/);
});

test('definitions and quotations are indented, and nothing hangs into the margin', () => {
  const margin = line('Plain').left;
  for (const text of ['Defined', 'Quoted']) assert.ok(line(text).left > margin + 8, text);
  for (const text of ['slackwater', 'Darwin']) assert.ok(Math.abs(line(text).left - margin) <= 1, text);
});

test('in a book that runs from the right, the indents are on the right', async () => {
  const mirrored = await inMupdf(await built('he'));
  assert.ok(mirrored.line('Defined').right < mirrored.line('Term').right - 8);
});

test('the paragraphs of a cell stay in their column, and apart', () => {
  assert.ok(line('Right again').left > line('Left').right);
});

test('a large film opens in Java’s ZipInputStream', async () => {
  const root = project(
    { 'doc.xml': block('<video src="a.mp4"/>'), 'a.mp4': Buffer.alloc(17_000_000) },
    { input: 'doc.xml' },
  );
  await gulp(root, 'epub');
  const entries = await printedBy(
    'java',
    path.join(REPO, 'test/support/ReadZip.java'),
    path.join(root, 'build/doc.epub'),
  );
  includes(entries, 'mimetype 20', 'oebs/video/a.mp4 17000000');
});

test('MuPDF, which has no italics for Chinese, sets its emphasis apart by colour', async () => {
  const file = saved(await epub(book(chapter(para('把<emphasis>麦子</emphasis>')), 'lang="zh"')));
  const drawn = await printedBy('mutool', 'draw', '-q', '-F', 'trace', '-o', '-', file);
  const colourOf = (letter) => /color="([^"]*)"/.exec(drawn.split('<fill_text').find((run) => run.includes(letter)))[1];
  assert.notEqual(colourOf('麦'), colourOf('把'));
});
