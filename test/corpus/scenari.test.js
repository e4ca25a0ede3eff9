import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { assertValid } from '../support/build.js';
import { folder, REPO } from '../support/files.js';
import { unzip } from '../support/zip.js';
import { assertJudged, built, CORPUS, isForEpubcheck, tool } from './corpus.js';

async function unpacked(name) {
  const entries = Object.entries(await unzip(readFileSync(path.join(CORPUS, 'opale', name))));
  return folder(Object.fromEntries(entries.filter(([entry]) => !entry.endsWith('/'))));
}

/** Each workspace, the glob of what to publish, and how many that is. */
const WORKSPACES = {
  'the Dokiel guide': [() => path.join(CORPUS, 'dokiel/energie-locale'), '*.pub', 3],
  atelier: [() => path.join(CORPUS, 'opale/atelier'), '*.publi', 4],
  blogue: [() => path.join(CORPUS, 'opale/blogue'), '*.publi', 4],
  fusees: [() => path.join(CORPUS, 'opale/fusees'), '*.publi', 1],
  'the self-test': [() => unpacked('self-test.scar'), '*.xml', 1],
  'the quizzes': [() => unpacked('quizzes.scar'), '*.quiz', 4],
  'our course': [() => path.join(REPO, 'samples/course'), '*.publi', 1],
};

for (const [name, [open, glob, count]] of Object.entries(WORKSPACES)) {
  test(`each publication of ${name} is whole and valid as an EPUB, a site and an hdoc`, async (context) => {
    const workspace = await open();
    const input = name === 'the quizzes' ? path.join(CORPUS, 'opale/quizzes.scar') : workspace;
    const roots = readdirSync(workspace, { recursive: true }).filter(
      (file) => file.endsWith(glob.slice(1)) && !/themeLicence|props\.xml/.test(file),
    );
    assert.equal(roots.length, count);
    const [books, sites, hdocs] = await Promise.all(
      ['epub', 'webhelp', 'hdoc'].map((task) => built(task, input, '--root', glob)),
    );
    const contents = [];
    for (const [index, root] of roots.entries()) {
      const spellings = [root.replace(/\.\w+$/, '').replaceAll(path.sep, '-'), path.parse(root).name];
      const output = spellings
        .map((spelling) => `${path.parse(input).name}-${spelling}`)
        .find((one) => readdirSync(sites).includes(one));
      const book = path.join(books, `${output}.epub`);
      const verdict = await tool('python3', path.join(CORPUS, '../tools/check-scenari'), workspace, root, book);
      assert.equal(verdict.status, 0, verdict.output);
      context.diagnostic(verdict.output.trim());
      await assertValid({ bytes: readFileSync(book) });
      // check-output reads the root item alone, so the text is left to check-scenari.
      const flags = ['--min-text', '0', ...(isForEpubcheck(index) ? [] : ['--no-epubcheck'])];
      for (const made of [book, path.join(sites, output)])
        await assertJudged(context, path.join(workspace, root), made, ...flags);
      contents.push(path.join(folder(await unzip(readFileSync(path.join(hdocs, `${output}.hdoc`)))), 'content.xml'));
    }
    const { status, output } = await tool('jing', path.join(CORPUS, 'hdoc-schema/hdoc1-xhtml.rng'), ...contents);
    assert.equal(status, 0, output);
  });
}
