import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { openEpub, textOf } from '../support/build.js';
import { folder } from '../support/files.js';
import { BOOKS, built, DOCBOOK_XSL, outputOf, tool } from './corpus.js';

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
