import assert from 'node:assert/strict';
import { test } from 'node:test';
import { docbookToHdoc } from 'gulp-hdoc';
import { run } from '../support/build.js';
import { gulp, project } from '../support/cli.js';
import { book, chapter, DOCTYPE, XI } from '../support/documents.js';
import { folder, write } from '../support/files.js';

const quoting = (attributes = '') =>
  book(chapter(`<xi:include ${XI} href="common.xml" xpointer="note" ${attributes}/>`));
const files = {
  'a.xml': quoting('set-xml-id="renamed"'),
  'b.xml': quoting(),
  'common.xml': `${DOCTYPE('<!ENTITY % names SYSTEM "names.ent">%names;', 'section')}<section><para id="note">&name;</para></section>`,
  'names.ent': '<!ENTITY name "Sea">',
};
const options = { input: ['a.xml', 'b.xml'] };

test('documents that quote one file each get it as it is written, and a later build follows its entities', async () => {
  const root = folder(files);
  const texts = async (names) => {
    const { files: made } = await run(root, names, [docbookToHdoc()]);
    return made.map(({ contents }) => /<p id="\w+">\w+/.exec(String(contents))[0]);
  };
  assert.deepEqual(await texts(['a.xml', 'b.xml']), ['<p id="renamed">Sea', '<p id="note">Sea']);
  write(root, { 'names.ent': '<!ENTITY name "Lake">', 'c.xml': quoting() });
  assert.deepEqual(await texts('c.xml'), ['<p id="note">Lake']);
});

test('each document that quotes a file is warned of what is wrong with it', async () => {
  const { output } = await gulp(project({ ...files, 'names.ent': '%lost; <!ENTITY name "Sea">' }, options), 'webhelp');
  assert.equal(output.match(/names\.ent:1: warning: %lost; is not declared/g).length, 2);
});
