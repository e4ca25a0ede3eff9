import assert from 'node:assert/strict';
import { test } from 'node:test';
import { book, chapter } from '../support/documents.js';
import { pdf } from '../support/pdf.js';

const isWhite = (colour) => colour.split(' ').every((part) => part === '1');

test('text is white on a dark cell, and not in a formula, which gets no ground', async () => {
  const cell = '<informaltable><tr><td bgcolor="navy">Deep</td></tr></informaltable>';
  const formula = `<informalequation><math xmlns="http://www.w3.org/1998/Math/MathML">
<mstyle mathbackground="black"><mtext mathcolor="white">Shoal</mtext></mstyle></math></informalequation>`;
  const { colourOf } = await pdf(book(chapter(cell + formula)));
  assert.deepEqual(['Deep', 'Shoal'].map(colourOf).map(isWhite), [true, false]);
});
