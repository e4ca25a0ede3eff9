import assert from 'node:assert/strict';
import { test } from 'node:test';
import { book, chapter, hdoc, section } from '../support/documents.js';
import { pdf } from '../support/pdf.js';

const SOURCES = {
  DocBook: book(`<subtitle>Ebb</subtitle><bookinfo><corpauthor>Ann</corpauthor></bookinfo>${chapter('<para/>')}`),
  hdoc: hdoc(section('One'), '<meta name="subtitle" content="Ebb"/><meta name="author" content="Ann"/>'),
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`on the title page of a book in ${name}, the people stand apart from the title and the subtitle`, async () => {
    const made = await pdf(source, { layout: 'book' });
    const [title, subtitle, author] = ['Tides', 'Ebb', 'Ann'].map((text) =>
      made.words().find((word) => word.page === 2 && word.text === text),
    );
    assert.ok(author.top - subtitle.bottom > 3 * (subtitle.top - title.bottom) + 11);
  });
}
