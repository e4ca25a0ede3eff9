import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { includes } from '../support/build.js';
import { gulp, gulpCommand, project, start, until, watching } from '../support/cli.js';
import { block, book, chapter } from '../support/documents.js';
import { folder, REPO, write } from '../support/files.js';
import { openPdf, strayWords } from '../support/pdf.js';

const text = (words) => book(chapter(`<para>${words}</para>`));
const layer = (format, params) => `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="http://docbook.sourceforge.net/release/xsl/current/${format}/docbook.xsl"/>${params}</xsl:stylesheet>`;

test('gulp pdf builds each sample with no warning, and again with the same bytes in another place and time zone', async () => {
  const [first, second] = [folder(), folder()];
  const { status, output } = await gulp(REPO, 'pdf', '--output', first);
  assert.equal(status, 0, output);
  assert.equal(output.match(/\.pdf: \d+ pages, .* 0 warnings/g).length, 4);
  const elsewhere = project();
  await start(elsewhere, gulpCommand(['pdf', '--input', path.join(REPO, 'samples'), '--output', second]), {
    TZ: 'Pacific/Auckland',
  }).finished;
  for (const name of ['course.pdf', 'guide.pdf', 'manual.pdf', 'tides.pdf']) {
    assert.ok(readFileSync(path.join(first, name)).equals(readFileSync(path.join(second, name))), name);
    assert.deepEqual(
      strayWords(openPdf(path.join(first, name))).filter(({ page }) => page > 1),
      [],
    );
  }
});

test('flags and parameters shape the pages of any input, and --output may name the file', async () => {
  const root = project({ 'a.xml': block('<p>Flood</p>') });
  const { output } = await gulp(
    root,
    'pdf',
    '--input',
    'a.xml',
    '--output',
    'out/b.pdf',
    '--param',
    'paper.type=A5',
    '--margins',
    '1in',
  );
  assert.doesNotMatch(output, /warning:/);
  const made = openPdf(path.join(root, 'out/b.pdf'));
  assert.deepEqual([Math.round(made.width), made.word('Flood').left], [420, 72]);
});

test('a project’s layer for print serves the PDF, and its layer for HTML the rest', async () => {
  const root = project(
    {
      'a.xml': text('Flood'),
      'fo.xsl': layer(
        'fo',
        `<xsl:param name="paper.type">A5</xsl:param><xsl:param name="chapter.autolabel">I</xsl:param>`,
      ),
      'html.xsl': layer('html', '<xsl:param name="chapter.autolabel">A</xsl:param>'),
    },
    { input: 'a.xml', stylesheet: ['html.xsl', 'fo.xsl'] },
  );
  const { status, output } = await gulp(root, 'webhelp', '--download', 'pdf');
  assert.equal(status, 0, output);
  const made = openPdf(path.join(root, 'build/a/download/a.pdf'));
  assert.equal(Math.round(made.width), 420);
  includes(made.text, 'Chapter I. One');
  includes(readFileSync(path.join(root, 'build/a/index.html'), 'utf8'), 'href="download/a.pdf"', 'Chapter\u00a0A');
});

test('watch rebuilds the PDF when the document or the template changes', async (context) => {
  const root = project({ 'a.xml': text('Flood'), 'mine.typ': '' }, { input: 'a.xml' });
  const running = await watching(context, root, '--format', 'pdf', '--template', 'mine.typ');
  const shows = (words) =>
    until(
      () => existsSync(path.join(root, 'build/a.pdf')) && openPdf(path.join(root, 'build/a.pdf')).text.includes(words),
      running.output,
    );
  await shows('Flood');
  write(root, { 'a.xml': text('Ebb') });
  await shows('Ebb');
  write(root, { 'mine.typ': '#let para(body) = upper(body)' });
  await shows('EBB');
});

test('a strict build stops on a missing character, and a bad document does not stop the others', async () => {
  const root = project({ 'docs/a.xml': text('\u{10fffd}'), 'docs/b.xml': text('Flood') }, { input: 'docs/*.xml' });
  const { status, output } = await gulp(root, 'pdf', '--strict');
  assert.equal(status, 1, output);
  assert.deepEqual(
    readdirSync(path.join(root, 'build')).filter((name) => name.endsWith('.pdf')),
    ['b.pdf'],
  );
});
