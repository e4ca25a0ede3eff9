import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { gulpCommand, start } from '../support/cli.js';
import { folder, REPO, readTree } from '../support/files.js';
import { assertRanIn, PROCESSORS } from '../support/processors.js';
import { BOOKS, CORPUS, ELEMENT_SETS, filesIn, HDOCS } from './corpus.js';

const layer = (name) => ['--stylesheet', path.join(REPO, 'test/corpus/layers', name)];
const SYSTEMD = path.join(CORPUS, 'docbook/projects/systemd');
const RUNS = {
  'the element sets': [
    'hdoc',
    ELEMENT_SETS.flatMap((set) => filesIn(set, '.xml')).filter((_, index) => index % 2),
    '--allow',
    CORPUS,
  ],
  'lfs as a site': ['webhelp', [BOOKS.lfs]],
  'the hdocs': ['epub', HDOCS],
  'a book with a layer': ['epub', [BOOKS['pocket-linux']], ...layer('book.xsl')],
  'some of systemd’s pages': [
    'man',
    filesIn('docbook/projects/systemd/man', '.xml').filter((file) => /systemd-[a-c]/.test(file)),
    '--path',
    path.join(SYSTEMD, 'build'),
  ],
};

for (const [name, [task, inputs, ...flags]] of Object.entries(RUNS))
  test(`the interpreter and SaxonJS give the same bytes and warnings for ${name}`, async () => {
    const output = folder();
    const command = gulpCommand([
      task,
      '-LLLL',
      ...inputs.flatMap((input) => ['--input', input]),
      '--output',
      output,
      ...flags,
    ]);
    const build = async (processor) => {
      const env = { GULP_HDOC_XSLT: PROCESSORS[processor], SOURCE_DATE_EPOCH: '0' };
      const { output: said } = await start(REPO, command, env).finished;
      assertRanIn(processor, said);
      return { files: readTree(output), messages: said.match(/(?<=\] ).*(warning|notice): .*/g) };
    };
    const [ours, theirs] = [await build('the interpreter'), await build('SaxonJS')];
    assert.ok(Object.keys(ours.files).length > inputs.length);
    assert.deepEqual(ours.messages, theirs.messages);
    assert.deepEqual(
      Object.keys(theirs.files).filter((file) => !theirs.files[file].equals(ours.files[file])),
      [],
    );
  });
