import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { MAN_DEFAULTS, MAN_OBSOLETE } from '../../../../dist/lib/readers/docbook/parameters/man.js';
import { includes } from '../../../support/build.js';
import { REPO } from '../../../support/files.js';
import { manPages, refentry } from '../../../support/man.js';

test('the manual lists each parameter once, as supported or obsolete, and no others', () => {
  const page = readFileSync(path.join(REPO, 'docs/man.md'), 'utf8');
  const [supported, obsolete] = /## Parameters(.*?)### Obsolete(.*)/s.exec(page).slice(1);
  // A row of a table starts with its names.
  const namesIn = (text) =>
    [...text.matchAll(/^\| (`[^|]+)/gm)].flatMap(([, names]) => names.match(/[^`,\s]+/g)).sort();
  assert.deepEqual(namesIn(supported), Object.keys(MAN_DEFAULTS).sort());
  assert.deepEqual(
    namesIn(obsolete),
    Object.values(MAN_OBSOLETE)
      .flatMap((names) => [...names])
      .sort(),
  );
});

test('an obsolete parameter warns, with the reason', async () => {
  const { warnings } = await manPages(refentry(), { 'man.charmap.enabled': 0 });
  includes(
    warnings.join('\n'),
    'man.charmap.enabled does nothing: every character is written so that it shows in any locale',
  );
});
