import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { posix as path } from 'node:path';
import { test } from 'node:test';
import { REPO } from '../support/files.js';

/** From the top down. An import stays in its wing, or goes to a later one. */
const WINGS = ['tasks', 'plugins', 'kit', 'lib/writers', 'lib/checks', 'lib/readers', 'lib/book', 'lib/base'];

const FILES = ['tasks', 'plugins', 'kit', 'lib'].flatMap((top) =>
  readdirSync(`${REPO}/${top}`, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${top}/${name.replaceAll('\\', '/')}`),
);

/** Each import between our own files, those of types too. */
const IMPORTS = FILES.flatMap((from) =>
  [...readFileSync(`${REPO}/${from}`, 'utf8').matchAll(/(?:from |import\(|import )'(\.[^']+)\.js'/g)].map(
    ([, name]) => [from, `${path.join(path.dirname(from), name)}.ts`],
  ),
);

const wingOf = (file) => WINGS.findIndex((wing) => file.startsWith(`${wing}/`));

/** A way from something back to itself, if there is one. */
function circleIn(links) {
  const cleared = new Set();
  const visit = (trail) => {
    const here = trail.at(-1);
    if (trail.indexOf(here) < trail.length - 1) return trail.slice(trail.indexOf(here)).join(' → ');
    if (cleared.has(here)) return undefined;
    for (const [from, to] of links) {
      const circle = from === here && to !== here ? visit([...trail, to]) : undefined;
      if (circle) return circle;
    }
    cleared.add(here);
    return undefined;
  };
  return links.map(([from]) => visit([from])).find(Boolean);
}

test('every file is in a wing, and no import goes up', () => {
  assert.ok(IMPORTS.length > FILES.length);
  assert.deepEqual(
    FILES.filter((file) => wingOf(file) < 0),
    [],
  );
  assert.deepEqual(
    IMPORTS.filter(([from, to]) => wingOf(to) < wingOf(from)),
    [],
  );
});

test('no folders import each other, and no files do', () => {
  assert.equal(
    circleIn([
      ['a', 'b'],
      ['b', 'c'],
      ['c', 'b'],
    ]),
    'b → c → b',
  );
  assert.equal(circleIn(IMPORTS.map((files) => files.map(path.dirname))), undefined);
  assert.equal(circleIn(IMPORTS), undefined);
});

test('of the writers, only the one for man pages knows a reader', () => {
  const knowing = IMPORTS.filter(([from, to]) => from.startsWith('lib/writers/') && to.startsWith('lib/readers/'));
  assert.deepEqual([...new Set(knowing.map(([from]) => path.dirname(from)))], ['lib/writers/man']);
});

test('only the tasks may import gulp', () => {
  const importsGulp = (file) => /(from |import\()'gulp'/.test(readFileSync(`${REPO}/${file}`, 'utf8'));
  assert.deepEqual(
    FILES.filter((file) => wingOf(file) > 0 && importsGulp(file)),
    [],
  );
});

for (const folder of ['plugins/llms/', 'plugins/markdown/', 'plugins/asciidoc/'])
  test(`${folder} imports nothing of ours but the public kit`, () => {
    const leaving = IMPORTS.filter(([from, to]) => from.startsWith(folder) && !to.startsWith(folder));
    assert.deepEqual([...new Set(leaving.map(([, to]) => to))], ['kit/index.ts']);
  });
