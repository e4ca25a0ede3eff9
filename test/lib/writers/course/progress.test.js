import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { test } from 'node:test';
import fc from 'fast-check';
import { decode, encode } from '../../../../dist/lib/writers/course/progress.js';
import { settings } from '../../../support/property.js';

const keyed = (name) => ({ name, key: createHash('sha256').update(name).digest().readUInt32BE() });
const names = (prefix, length) => Array.from({ length }, (_, index) => prefix + index);
const courseOf = (edition, pages, exercises = []) => ({
  edition,
  pages: pages.map(keyed),
  exercises: exercises.map(keyed),
});
const seenIn = ({ pages }, { seen }) => [...seen].map((index) => pages[index].name).sort();
const right = (...values) => ({ values, mark: 1, isChecked: true });

const value = fc.oneof(fc.nat(50), fc.string({ unit: 'grapheme', minLength: 1 }));
const answer = fc.record(
  { values: fc.array(value), mark: fc.constantFrom(undefined, 0, 1 / 3, 2 / 7, 1), isChecked: fc.boolean() },
  { noNullPrototype: true },
);

test('any progress comes back as it was, from letters that every platform stores', () => {
  const course = courseOf(1, names('p', 40), names('q', 10));
  const progress = fc.record({
    seen: fc.uniqueArray(fc.nat(39)).map((all) => new Set(all)),
    answers: fc.array(fc.tuple(fc.nat(9), answer)).map((all) => new Map(all)),
  });
  fc.assert(
    fc.property(progress, fc.nat(1), ({ seen, answers }, step) => {
      const { text } = encode({ seen, answers }, course);
      assert.match(text, /^hdoc1\.[\w-]+$/);
      assert.deepEqual(decode(text, { ...course, edition: 1 + step }), { seen, answers });
    }),
    settings(200),
  );
});

test('1,000 pages and 300 answers fit SCORM 1.2 whole, and are found again in a new edition', () => {
  const [pages, exercises] = [names('p', 1000), names('q', 300)];
  const course = courseOf(1, pages, exercises);
  const next = courseOf(2, [...names('new', 100), ...pages.slice(50).reverse()], ['new', ...exercises]);
  for (const every of [1, 2, 7]) {
    const seen = new Set([...pages.keys()].filter((index) => index % every === 0));
    const answers = new Map(exercises.map((_, index) => [index, right(index % 4, 1)]));
    const { text, isWhole } = encode({ seen, answers }, course, 4096);
    assert.ok(isWhole && text.length <= 4096, `${text.length} characters`);
    assert.deepEqual(decode(text, course), { seen, answers });
    const later = decode(text, next);
    assert.deepEqual(seenIn(next, later), pages.filter((_, index) => index >= 50 && seen.has(index)).sort());
    assert.deepEqual(later.answers, new Map([...answers].map(([index, one]) => [index + 1, one])));
  }
});

test('what does not fit loses its longest answers first, and never a mark or a page', () => {
  const course = courseOf(1, names('p', 1000), names('q', 3));
  const seen = new Set(course.pages.keys());
  const answers = new Map(['short', 'long '.repeat(900), 'brief'].map((text, index) => [index, right(text)]));
  const { text, isWhole } = encode({ seen, answers }, course, 4096);
  assert.deepEqual([isWhole, text.length <= 4096], [false, true]);
  assert.deepEqual(decode(text, course), { seen, answers: answers.set(1, { values: [], mark: 1, isChecked: false }) });
});

test('the pages of a course of 12,000 fit as well', () => {
  const course = courseOf(1, names('p', 12_000));
  const seen = new Set([...course.pages.keys()].filter((index) => index % 2));
  const { text } = encode({ seen, answers: new Map() }, course, 4096);
  assert.ok(text.length <= 4096, `${text.length} characters`);
  assert.deepEqual(decode(text, course).seen, seen);
});

test('text that is cut short or is not ours is refused, and no text throws', () => {
  const course = courseOf(1, names('p', 40), names('q', 2));
  const { text } = encode({ seen: new Set([1, 2]), answers: new Map([[1, right('neap')]]) }, course);
  for (let length = 0; length < text.length; length++) assert.equal(decode(text.slice(0, length), course), undefined);
  assert.equal(decode(text.replace('hdoc1', 'hdoc2'), course), undefined);
  fc.assert(
    fc.property(fc.stringMatching(/^[\w-]{0,200}$/), (junk) =>
      [...(decode(`hdoc1.${junk}`, course)?.seen ?? [])].every((index) => index < 40),
    ),
    settings(500),
  );
});
