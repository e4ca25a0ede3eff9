import assert from 'node:assert/strict';
import { test } from 'node:test';
import { book, chapter } from '../support/documents.js';
import { pdf } from '../support/pdf.js';

test('a long listing leaves neither its first line alone at the foot of a page, nor its last at the top', async () => {
  const line = (word) => `${word} ${'x'.repeat(42)}\n`;
  const screen = `<screen>${line('first')}${line('middle').repeat(12)}${line('last')}</screen>`;
  const chapters = Array.from({ length: 26 }, (_, count) =>
    chapter('<para>The tide rises.</para>'.repeat(count) + screen),
  );
  const { pages } = await pdf(book(chapters.join('')), { paper: 'A6' });
  const parts = pages.map((page) => page.match(/first|middle|last/g) ?? []).filter(({ length }) => length > 0);
  assert.ok(parts.length > chapters.length + 5);
  assert.deepEqual(
    parts.filter(({ length }) => length === 1),
    [],
  );
});
