import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { gulp, start } from '../support/cli.js';
import { folder, REPO } from '../support/files.js';

export const CORPUS = path.resolve(REPO, process.env.HDOC_CORPUS ?? '../shared/corpus');
export const CHECK_OUTPUT = path.join(CORPUS, '../tools/check-output');
export const DOCBOOK_XSL = '/usr/share/xml/docbook/stylesheet/docbook-xsl';
assert.ok(existsSync(CORPUS), `There is no corpus at ${CORPUS}; set HDOC_CORPUS to its folder.`);

export const filesIn = (name, extension) =>
  readdirSync(path.join(CORPUS, name))
    .filter((file) => file.endsWith(extension))
    .sort()
    .map((file) => path.join(CORPUS, name, file));

export const HDOCS = filesIn('hdoc', '.hdoc');
export const REFERENCES = path.join(CORPUS, 'dokiel/references.scar');
export const BOOKS = Object.fromEntries(
  Object.entries({
    'pocket-linux': 'books/pocket-linux/Pocket-Linux-Guide.xml',
    'intro-linux': 'books/intro-linux/abook.xml',
    lfs: 'books/lfs/index.xml',
    'webhelp-readme': 'books/webhelp-readme/readme.xml',
    xmllint: 'books/xmllint/xmllint.xml',
    'bash-guide': 'bench/bash-guide.xml',
    dictionary: 'bench/dictionary.xml',
  }).map(([name, file]) => [name, path.join(CORPUS, 'docbook', file)]),
);
export const ELEMENT_SETS = ['docbook/elements-4/tests', 'docbook/elements-5/tests'];

/** EPUBCheck takes seconds to start, so it sees the first of a set of like books. HDOC_EPUBCHECK_EVERY=1 gives it all. */
const EPUBCHECK_EVERY = Number(process.env.HDOC_EPUBCHECK_EVERY ?? Infinity);
export const isForEpubcheck = (index) => index % EPUBCHECK_EVERY === 0;

export const tool = (...command) => start(REPO, command).finished;

/** Runs a task, and gives the folder that it wrote to. */
export async function built(task, inputs, ...flags) {
  const output = folder();
  const result = await gulp(
    REPO,
    task,
    ...[inputs].flat().flatMap((input) => ['--input', input]),
    '--output',
    output,
    ...flags,
  );
  assert.equal(result.status, 0, result.output.slice(-3000));
  return output;
}

export const outputOf = (output, input, extension = '') => path.join(output, path.parse(input).name + extension);

/** EPUBCheck runs for seconds, and Java's optimising compiler takes half of them. */
const QUICK_JAVA = { JAVA_TOOL_OPTIONS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC' };

export async function assertJudged(context, source, output, ...flags) {
  const { status, output: verdict } = await start(REPO, ['python3', CHECK_OUTPUT, source, output, ...flags], QUICK_JAVA)
    .finished;
  assert.equal(status, 0, verdict);
  context.diagnostic(verdict.trim().split('\n').at(-1));
}
