import assert from 'node:assert/strict';
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { gulp, project } from '../support/cli.js';
import { folder, REPO, write } from '../support/files.js';
import { BOOKS, built, CORPUS, HDOCS, outputOf, REFERENCES } from './corpus.js';

const examplesIn = (page) =>
  [...readFileSync(path.join(REPO, page), 'utf8').matchAll(/```js\n(\/\/ gulpfile\.mjs\n.*?)```/gs)].map(
    ([, code]) => code,
  );
const chain = (page, task) => examplesIn(page).find((code) => code.includes(`export const ${task} = () =>`));

/** A project with the manual's chain as its gulpfile, and a copy of some of the corpus in it. */
function using(gulpfile, copies) {
  const root = project({ 'gulpfile.mjs': gulpfile });
  for (const [name, source] of Object.entries(copies)) cpSync(source, path.join(root, name), { recursive: true });
  for (const name of readdirSync(root, { recursive: true }).filter((file) => !file.startsWith('node_modules')))
    chmodSync(path.join(root, name), 0o755);
  return root;
}

async function assertFails(root, task, message, ...flags) {
  const { status, output } = await gulp(root, task, ...flags);
  assert.equal(status, 1, output);
  assert.match(output, message);
  assert.doesNotMatch(output, /Finished/);
}

test('the manual’s EPUB chain gives the task’s bytes for each hdoc, and fails when the last is cut short', async () => {
  const courses = Object.fromEntries(HDOCS.map((file) => [`courses/${path.basename(file)}`, file]));
  const root = using(chain('docs/plugins.md', 'epub'), courses);
  const [{ status }, byTask] = await Promise.all([gulp(root, 'epub'), built('epub', HDOCS)]);
  assert.equal(status, 0);
  for (const file of HDOCS)
    assert.ok(
      readFileSync(outputOf(path.join(root, 'build'), file, '.epub')).equals(
        readFileSync(outputOf(byTask, file, '.epub')),
      ),
    );
  write(root, { 'courses/z.hdoc': readFileSync(HDOCS[0]).subarray(0, 900) });
  await assertFails(root, 'epub', /z\.hdoc: the archive is damaged/);
});

test('the manual’s site chain builds a Dokiel archive, and fails on one that is cut short', async () => {
  const root = using(chain('docs/plugins.md', 'site'), { 'guide.scar': REFERENCES });
  assert.equal((await gulp(root, 'site')).status, 0);
  assert.ok(existsSync(path.join(root, 'build/guide/print.html')));
  write(root, { 'guide.scar': readFileSync(REFERENCES).subarray(0, 900) });
  await assertFails(root, 'site', /guide\.scar: the archive is damaged/);
});

for (const [page, task, output] of [
  ['docs/customising.md', 'draft', 'manual.epub'],
  ['docs/plugins.md', 'flatten', 'manual.xml'],
]) {
  test(`the manual’s ${task} chain builds intro-linux, and fails on a broken chapter of it`, async () => {
    const main = BOOKS['intro-linux'];
    const root = using(chain(page, task), { docs: path.dirname(main), 'docs/manual.xml': main });
    assert.equal((await gulp(root, task)).status, 0);
    assert.ok(existsSync(path.join(root, 'build', output)));
    write(root, { 'docs/chap3.xml': '<chapter>\n<para>\n</chapter>' });
    await assertFails(root, task, /docs\/chap3\.xml:3: /);
  });
}

test('systemd’s folder gives a page for each refentry, also for those that another quotes', async () => {
  const root = folder();
  cpSync(path.join(CORPUS, 'docbook/projects/systemd/man'), root, { recursive: true });
  chmodSync(root, 0o755);
  write(root, {
    'custom-entities.ent': readFileSync(path.join(CORPUS, 'docbook/projects/systemd/build/custom-entities.ent')),
  });
  const output = await built('man', root);
  const pages = readdirSync(root).filter((name) => /^<refentry\b/m.test(readFileSync(path.join(root, name), 'utf8')));
  assert.equal(readdirSync(path.join(output, '.gulp-hdoc')).length, pages.length);
  for (const name of ['systemctl.1', 'systemd.service.5']) assert.ok(existsSync(path.join(output, name)), name);
});
