import assert from 'node:assert/strict';
import { test } from 'node:test';
import { book, chapter } from '../support/documents.js';
import { pdf } from '../support/pdf.js';

test('a PDF shows each alternative under its name', async () => {
  const listings = '<screen os="linux">apt install</screen><screen os="windows">winget install</screen>';
  const { pages } = await pdf(book(chapter(`<informalexample role="tabs">${listings}</informalexample>`)));
  assert.match(pages.join('\n'), /Linux\napt install\nWindows\nwinget install/);
});
