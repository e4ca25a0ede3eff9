import assert from 'node:assert/strict';
import { test } from 'node:test';
import { book, chapter } from '../support/documents.js';
import { pdf } from '../support/pdf.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const section = '<section><title>Ebb</title><para/></section>';

test('in the contents, a chapter stays with its first section', async () => {
  const chapters = times(60, (index) => chapter(section.repeat(1 + (index % 7 === 0)), 'Tide'));
  const { pages } = await pdf(book(chapters), { paper: 'A6' });
  const feet = pages.filter((page) => /Ebb \d/.test(page)).map((page) => page.split('\n').at(-2));
  assert.ok(feet.length > 4);
  assert.deepEqual(
    feet.filter((line) => line.includes('Tide')),
    [],
  );
});

test('in an index, a term stays with the first that is under it', async () => {
  const term = (index, second) =>
    `<indexterm><primary>tide${100 + index}</primary><secondary>${second}</secondary></indexterm>`;
  const terms = times(90, (index) => term(index, 'ebb') + (index % 7 === 0 ? term(index, 'flow') : ''));
  const made = await pdf(book(`${chapter(`<para>Sea${terms}</para>`)}<index/>`), { paper: 'A6' });
  const words = made.words();
  const [heads, subs] = [/^tide\d/, /^ebb/].map((pattern) => words.filter(({ text }) => pattern.test(text)));
  const hasItsOwn = (head) =>
    subs.some(({ page, top, left }) => page === head.page && top > head.top && Math.abs(left - head.left) < 20);
  assert.equal(heads.length, 90);
  assert.deepEqual(
    heads.filter((head) => !hasItsOwn(head)),
    [],
  );
});
