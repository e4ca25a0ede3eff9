import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { refentryToMan } from 'gulp-hdoc';
import { run } from '../support/build.js';
import { folder } from '../support/files.js';
import { BOOKS, built, CORPUS, DOCBOOK_XSL, ELEMENT_SETS, filesIn, tool } from './corpus.js';

const xsltproc = (stylesheet, source, output, ...flags) =>
  tool('xsltproc', '--nonet', '--xinclude', ...flags, '-o', output, `${DOCBOOK_XSL}/${stylesheet}`, source);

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
