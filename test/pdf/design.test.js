import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { generateTypst } from 'gulp-hdoc';
import { includes } from '../support/build.js';
import { block, book, chapter, hdoc, section } from '../support/documents.js';
import { folder } from '../support/files.js';
import { PAGE_OF_TEXT, pdf } from '../support/pdf.js';

const SHORT = book(chapter('<para>Flood</para>'));
const sizeOf = ({ width, height }) => [Math.round(width), Math.round(height)];

for (const [options, params, size] of [
  [{}, {}, [595, 842]],
  [{ paper: 'letter' }, { 'paper.type': 'A5' }, [612, 792]],
  [{ paper: 'A5 landscape' }, {}, [595, 420]],
  [{ paper: '6 x 9in' }, {}, [432, 648]],
  [{}, { 'paper.type': 'USletter', 'page.orientation': 'landscape' }, [792, 612]],
  [{}, { 'page.width': '15cm', 'page.height': '20cm' }, [425, 567]],
]) {
  test(`${JSON.stringify({ ...options, ...params })} gives pages of ${size.join(' by ')} points`, async () => {
    const made = await pdf(SHORT, options, { params });
    assert.deepEqual([sizeOf(made), made.warnings], [size, []]);
  });
}

test('two-sided pages mirror their margins, and a chapter starts on the right after a page with nothing on it', async () => {
  const text = book(
    chapter(`<para>Recto</para>${PAGE_OF_TEXT}`) + chapter('<para>Second</para>') + chapter('<para>Third</para>'),
  );
  const made = await pdf(
    text,
    {},
    { params: { 'double.sided': 1, 'page.margin.inner': '100pt', 'page.margin.outer': '50pt' } },
  );
  const first = made.pageOf('Recto');
  const leftOn = (page) =>
    Math.round(
      Math.min(
        ...made
          .words()
          .filter((word) => word.page === page)
          .map(({ left }) => left),
      ),
    );
  assert.deepEqual([first % 2, leftOn(first), leftOn(first + 1)], [1, 100, 50]);
  assert.equal(made.pageOf('Third'), made.pageOf('Second') + 2);
  assert.equal(made.pages[made.pageOf('Second')], '');
});

test('margins go round from the top, as in CSS', async () => {
  const made = await pdf(block(`<p>Start</p><p style="text-align: right">End</p>`), { margins: '2in 1in 2in 3in' });
  assert.deepEqual([made.word('Start').left, Math.round(made.width - made.word('End').right)], [216, 72]);
});

test('body.font.family and body.font.master set the text', async () => {
  const made = await pdf(
    SHORT,
    {},
    { params: { 'body.font.family': "'New Computer Modern', serif", 'body.font.master': 14 } },
  );
  assert.ok(/NewCM10-Regular"[^>]* trm="14 0 0 -14">\s*<g unicode="F"/.test(made.drawn()));
  assert.deepEqual(made.warnings, []);
});

test('a font is found in a font folder, and one that is nowhere is a warning', async () => {
  const renamed = readFileSync(execFileSync('fc-match', ['-f', '%{file}', 'DejaVu Serif'], { encoding: 'utf8' }))
    .toString('latin1')
    .replaceAll('DejaVu', 'Harbor')
    .replaceAll([...'DejaVu'].join('\0'), [...'Harbor'].join('\0'));
  const fontFolders = folder({ 'deep/a.ttf': Buffer.from(renamed, 'latin1') });
  const found = await pdf(SHORT, { font: 'Harbor Serif', fontFolders });
  includes(found.run('pdffonts'), 'HarborSerif');
  assert.deepEqual(found.warnings, []);
  assert.deepEqual((await pdf(SHORT, { font: 'Harbor Serif' })).warnings, [
    'doc.xml: warning: the font "Harbor Serif" is not installed, so Libertinus Serif is used; install it, or give --font-folder',
  ]);
  await assert.rejects(pdf(SHORT, { fontFolders: path.join(fontFolders, 'none') }), /none: this is no folder/);
});

test('Japanese is set in an installed font', async () => {
  const made = await pdf(hdoc(section('潮汐', '<p>潮は六時間\nかけて満ちる。</p>'), '', 'lang="ja"'));
  includes(made.text, '潮は六時間かけて満ちる。');
  assert.deepEqual(made.warnings, []);
});

test('Hebrew starts at the right margin, and code in it keeps its order', async () => {
  const made = await pdf(hdoc(section('גאות', '<p>שלום <code>--port</code></p>'), '', 'lang="he"'));
  assert.ok(made.words().every(({ left }) => left > made.width * 0.4));
  includes(made.text, '--port');
  includes((await pdf(block('<p lang="he">שלום <code dir="ltr">--port</code></p>'))).text, '--port');
  assert.deepEqual(made.warnings, []);
});

for (const [kind, text] of [
  ['DocBook', book(chapter('<para>a</para>\n<blockquote>\n<para>b \u{10fffd}</para></blockquote>'))],
  ['hdoc', block('<h6>a</h6>\n\n<p>b \u{10fffd}</p>')],
]) {
  test(`a character that no font has is a warning at its line of ${kind}`, async () => {
    const line = text.split('\n').length - text.slice(text.indexOf('\u{10fffd}')).split('\n').length + 1;
    assert.deepEqual((await pdf(text)).warnings, [
      `doc.xml:${line}: warning: no font has U+10FFFD, so the PDF shows a box; install a font that does, or give --font-folder`,
    ]);
  });
}

test('a bad option is refused with what to give, and a bad parameter of the document is a warning', async () => {
  assert.throws(() => generateTypst({ paper: 'A44' }), /the PDF option paper is "A44"; give a name such as A4/);
  assert.throws(() => generateTypst({ margins: '2' }), /margins is "2"; give one to four lengths/);
  assert.throws(() => generateTypst({ margins: '10cm' }), /leave too little room/);
  assert.throws(
    () => generateTypst({ params: { 'double.sided': 'both' } }),
    /double.sided is "both"; set it to 1 or 0/,
  );
  const made = await pdf(SHORT, {}, { params: { 'paper.type': 'Big' } });
  assert.match(made.warnings.join(), /the parameter paper.type is "Big", and is not used/);
});

test('margins with no room for the heads and the page numbers leave them out', async () => {
  const made = await pdf(book(chapter(PAGE_OF_TEXT.repeat(2))), { margins: '5mm' });
  assert.match(made.pages.at(-1), /^(The tide rises\.\n?)+$/);
});
