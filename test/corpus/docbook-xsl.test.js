import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { refentryToMan } from 'gulp-hdoc';
import { openEpub, run, textOf } from '../support/build.js';
import { folder } from '../support/files.js';
import { BOOKS, built, CORPUS, DOCBOOK_XSL, ELEMENT_SETS, filesIn, outputOf, tool } from './corpus.js';

const xsltproc = (stylesheet, source, output, ...flags) =>
  tool('xsltproc', '--nonet', '--xinclude', ...flags, '-o', output, `${DOCBOOK_XSL}/${stylesheet}`, source);
const all = (html, pattern) => [...html.matchAll(pattern)].map((match) => textOf(match.at(-1)));

const numbered = { 'section.autolabel': '1', 'section.label.includes.component.label': '1' };
for (const [name, params] of [
  ['pocket-linux', {}],
  ['pocket-linux', numbered],
  ['intro-linux', numbered],
]) {
  test(`headings, captions and cross-references of ${name} agree with DocBook XSL, given ${JSON.stringify(params)}`, async () => {
    const file = path.join(folder(), 'book.html');
    await xsltproc(
      'xhtml/docbook.xsl',
      BOOKS[name],
      file,
      ...Object.entries(params).flatMap((pair) => ['--stringparam', ...pair]),
    );
    const theirs = readFileSync(file, 'utf8');
    const output = await built(
      'epub',
      BOOKS[name],
      ...Object.entries(params).flatMap((pair) => ['--param', pair.join('=')]),
    );
    const ours = (await openEpub(readFileSync(outputOf(output, BOOKS[name], '.epub')))).html;

    const headings = all(
      theirs.replace(/<div class="(note|tip|warning|caution|important)".*?<\/h3>/gs, ''),
      /<h([1-6]) class="title"[^>]*>(.*?)<\/h\1>/gs,
    ).slice(1);
    const captions = all(theirs, /<p class="title"><strong>((?:Figure|Table|Example).*?)<\/strong><\/p>/gs);
    const own = new Set(all(ours, /<(h[1-6]|figcaption)[^>]*>(.*?)<\/\1>/gs));
    assert.ok(headings.length > 50);
    assert.deepEqual(
      [...headings, ...captions].filter((heading) => !own.has(heading)),
      [],
    );
    // A quotation within a quoted title gets inner marks from us, and the same marks twice from DocBook XSL.
    const links = (html) =>
      all(html.replaceAll('‘', '“').replaceAll('’', '”'), /<a class="xref"[^>]*>(.*?)<\/a>/gs).sort();
    assert.deepEqual(links(ours), links(theirs));
  });
}

/** What mandoc says of a page, apart from a date that its source lacks or spells in its own way. */
async function lintFaults(file) {
  const { output } = await tool('mandoc', '-T', 'lint', '-W', 'warning', file);
  return output.split('\n').filter((line) => line && !/missing date|cannot parse date/.test(line));
}

test('the xmllint page passes mandoc, and has the words of DocBook XSL’s', async () => {
  const theirs = folder();
  await xsltproc('manpages/docbook.xsl', BOOKS.xmllint, `${theirs}/`);
  const ours = await built('man', BOOKS.xmllint);
  assert.deepEqual(await lintFaults(path.join(ours, 'xmllint.1')), []);
  const words = async (root) =>
    (await tool('sh', '-c', 'mandoc -T ascii "$0" | col -b', path.join(root, 'xmllint.1'))).output.match(/\S+/g);
  // The source has no date, and DocBook XSL prints today's.
  assert.deepEqual(
    await words(ours),
    (await words(theirs)).filter((word) => !/^\d\d\/\d\d\/\d{4}$/.test(word)),
  );
});

test('every refentry of the element sets passes mandoc', async () => {
  const sources = ELEMENT_SETS.flatMap((set) => filesIn(set, '.xml')).filter((file) =>
    /<refentry[\s>]/.test(readFileSync(file, 'utf8')),
  );
  assert.ok(sources.length > 10);
  for (const source of sources) {
    const { files } = await run(CORPUS, source, [refentryToMan({ allow: CORPUS })]);
    const root = folder(
      Object.fromEntries(
        files.filter((file) => !String(file.contents).startsWith('.so')).map((file) => [file.relative, file.contents]),
      ),
    );
    for (const page of readdirSync(root)) assert.deepEqual(await lintFaults(path.join(root, page)), [], source);
  }
});
