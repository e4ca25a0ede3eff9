import assert from 'node:assert/strict';
import { test } from 'node:test';
import { movesBetween } from '../../dist/tasks/preview/moves.js';

const moves = (before, after) =>
  [...movesBetween([...before], [...after])].map(([page, { to, isGone }]) => `${page}${isGone ? '<' : '>'}${to}`);

test('a new page in the place of a lost one is that page, and otherwise the one before it stands in', () => {
  assert.deepEqual(moves('abcd', 'axyd'), ['b>x', 'c>y']);
  assert.deepEqual(moves('abcd', 'abd'), ['c<b']);
  assert.deepEqual(moves('abc', 'acxb'), []);
});
