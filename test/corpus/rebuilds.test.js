import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { recordDependencies } from '../../dist/lib/base/dependencies.js';
import { preparedTree } from '../support/prepared.js';
import { BOOKS, CORPUS, ELEMENT_SETS, filesIn } from './corpus.js';

const POSTGRESQL = path.join(CORPUS, 'large/postgresql');
const DOCUMENTS = [
  ...[...ELEMENT_SETS.flatMap((set) => filesIn(set, '.xml')), ...Object.values(BOOKS)].map((file) => [file, {}]),
  [path.join(POSTGRESQL, 'postgres.sgml'), { stylesheet: path.join(POSTGRESQL, 'stylesheet.xsl') }],
];

/** The tree that the passes make of a file, and their warnings. */
async function prepared(name, options) {
  const warnings = [];
  return JSON.stringify([await preparedTree(name, options, warnings), warnings]);
}

test('the passes make of each document in watch, time after time, what they make of it in a clean build', async () => {
  for (const [file, own] of DOCUMENTS) {
    const prepare = () => prepared(file, { allow: [CORPUS], ...own });
    const clean = await prepare();
    for (const _ of [1, 2]) assert.ok((await recordDependencies(new Set(), prepare)) === clean, file);
  }
});
