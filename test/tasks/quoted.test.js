import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { gulp, project, until, watching } from '../support/cli.js';
import { book, chapter, DOCTYPE, XI } from '../support/documents.js';
import { write } from '../support/files.js';

const quoting = (attributes = '') =>
  book(chapter(`<xi:include ${XI} href="common.xml" xpointer="note" ${attributes}/>`));
const files = {
  'a.xml': quoting('set-xml-id="renamed"'),
  'b.xml': quoting(),
  'common.xml': `${DOCTYPE('<!ENTITY % names SYSTEM "names.ent">%names;', 'section')}<section><para id="note">&name;</para></section>`,
  'names.ent': '<!ENTITY name "Sea">',
};
const options = { input: ['a.xml', 'b.xml'] };
const page = (root, name) => readFileSync(path.join(root, 'build', name, 'one.html'), 'utf8');

test('documents that quote one file each get it as it is written, and follow its entities', async (context) => {
  const root = project(files, options);
  await watching(context, root);
  assert.match(page(root, 'a'), /<p id="renamed">Sea</);
  assert.match(page(root, 'b'), /<p id="note">Sea</);
  write(root, { 'names.ent': '<!ENTITY name "Lake">' });
  await until(() => ['a', 'b'].every((name) => page(root, name).includes('>Lake<')));
});

test('each document that quotes a file is warned of what is wrong with it', async () => {
  const { output } = await gulp(project({ ...files, 'names.ent': '%lost; <!ENTITY name "Sea">' }, options), 'webhelp');
  assert.equal(output.match(/names\.ent:1: warning: %lost; is not declared/g).length, 2);
});
