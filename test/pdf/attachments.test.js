import assert from 'node:assert/strict';
import { test } from 'node:test';
import { block } from '../support/documents.js';
import { folder, readTree } from '../support/files.js';
import { pdf } from '../support/pdf.js';

test('an attached file comes out as it went in, though it reads like a part of the PDF', async () => {
  const text = '\n\r\nendstream\nendobj\nstartxref\n0\n';
  const made = await pdf({ 'doc.xml': block('<p><a href="a.txt">Log</a></p>'), 'a.txt': text });
  const into = folder();
  made.run('pdfdetach', '-saveall', '-o', into);
  assert.deepEqual(Object.values(readTree(into)).map(String), [text]);
});

test('an empty file is not attached, with a warning at its link', async () => {
  const made = await pdf({ 'doc.xml': block('<p><a href="a.txt">Log</a></p>'), 'a.txt': '' });
  assert.deepEqual(made.warnings, [
    'doc.xml:2: warning: "a.txt" is empty, so it is not attached to the PDF; fill it, or remove the link',
  ]);
  assert.match(made.run('pdfdetach', '-list'), /^0 embedded/);
});
