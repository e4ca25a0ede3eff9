import assert from 'node:assert/strict';
import { test } from 'node:test';
import { xmllint } from 'gulp-hdoc';
import { run } from '../support/build.js';
import { gulp, start } from '../support/cli.js';
import { REPO } from '../support/files.js';
import { BOOKS, CORPUS, ELEMENT_SETS, filesIn } from './corpus.js';

const [four, five] = ELEMENT_SETS.map((set) => filesIn(set, '.xml'));
const books = Object.values(BOOKS).filter((file) => file !== BOOKS.dictionary);

async function ours(file, options) {
  return run(CORPUS, file, [xmllint({ ...options, allow: CORPUS })]).then(
    ({ files }) => ({ passes: true, text: String(files[0]?.contents) }),
    () => ({ passes: false }),
  );
}

async function debians(file, options) {
  const flags = Object.entries(options).flatMap(([name, value]) =>
    value === true ? `--${name}` : [`--${name}`, value],
  );
  const { status, output } = await start(CORPUS, [
    'sh',
    '-c',
    'exec xmllint --nonet "$@" 2>/dev/null',
    'sh',
    ...flags,
    file,
  ]).finished;
  return { passes: status === 0, text: output };
}

const verdicts = [
  [{ noout: true }, [...books, ...four, ...five]],
  [{ noout: true, valid: true }, [...books, ...four]],
  [{ noout: true, postvalid: true, xinclude: true, noent: true }, books],
  [
    { noout: true, relaxng: '/usr/share/xml/docbook/schema/rng/5.0/docbook.rng' },
    five.filter((_, index) => index % 12 === 0),
  ],
];
for (const [options, files] of verdicts) {
  test(`the verdicts of ${Object.keys(options)} are those of Debian’s xmllint`, async (context) => {
    let passing = 0;
    for (const file of files) {
      const { passes } = await debians(file, options);
      assert.equal((await ours(file, options)).passes, passes, file);
      if (passes) passing++;
    }
    context.diagnostic(`${passing} of ${files.length} pass`);
  });
}

/**
 * Leaves out where Debian's older libxml2 differs: with xinclude it copies the entities and the opening comments of
 * included files, and with format it drops more of the white space in mixed content.
 */
function comparable(text = '', { xinclude, format }) {
  if (xinclude) return text.replace(/<!DOCTYPE book \[.*?\n\]>\n|<!--.*?-->/gs, '');
  return format ? text.replace(/>\s+</g, '><') : text;
}

const outputs = [
  [{ c14n: true }, [...books, ...four, ...five]],
  [
    { format: true, encode: 'UTF-8', noent: true, loaddtd: true, dropdtd: true, nocdata: true },
    [...books, ...four, ...five],
  ],
  [{ xinclude: true, noent: true, loaddtd: true, dropdtd: true, encode: 'UTF-8' }, books],
];
for (const [options, files] of outputs) {
  test(`the output of ${Object.keys(options)} is that of Debian’s xmllint`, async (context) => {
    const differing = [];
    let identical = 0;
    for (const file of files) {
      const [expected, actual] = await Promise.all([debians(file, options), ours(file, options)]);
      if (expected.passes && comparable(actual.text, options) !== comparable(expected.text, options))
        differing.push(file);
      if (actual.text === expected.text) identical++;
    }
    assert.deepEqual(differing, []);
    context.diagnostic(`${identical} of ${files.length} are the same to the byte`);
  });
}

test('gulp validate finds DocBook’s DTD through the system catalog', async () => {
  const { status, output } = await gulp(REPO, 'validate', '--input', BOOKS.xmllint, '--input', 'samples/manual');
  assert.equal(status, 0, output);
  assert.doesNotMatch(output, /not checked/);
});
