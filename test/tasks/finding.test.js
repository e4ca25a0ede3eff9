import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { includes } from '../support/build.js';
import { gulp, project, until, watching } from '../support/cli.js';
import { article, catalog, NS } from '../support/docbook.js';
import { DOCTYPE, XI } from '../support/documents.js';
import { folder, write } from '../support/files.js';

const read = (root, name) => readFileSync(path.join(root, 'build', name), 'utf8');

test('the --allow that a refusal gives mends every document of the build', async () => {
  const include = (href) => `<xi:include ${XI} href="${href}"/>`;
  const sources = folder({
    'all/books/a/a.xml': article(include('../shared/one.xml')),
    'all/books/b/b.xml': article(include('../../legal/two.xml')),
    'all/books/shared/one.xml': `<section><title>S</title>${include('../../more/three.xml')}</section>`,
    'all/legal/two.xml': '<para>2</para>',
    'all/more/three.xml': '<para>3</para>',
  });
  const root = project({}, { input: ['a/a.xml', 'b/b.xml'].map((name) => path.join(sources, 'all/books', name)) });
  const refused = await gulp(root, 'epub');
  assert.deepEqual(refused.output.match(/(?<=pass --allow ).*/g), Array(2).fill(path.join(sources, 'all')));
  assert.equal((await gulp(root, 'epub', '--strict', '--allow', path.join(sources, 'all'))).status, 0);
});

test('watch follows the search path and XML_CATALOG_FILES', async (context) => {
  const shelf = folder({
    'c.xml': catalog('<system systemId="urn:b" uri="b1.ent"/>'),
    'b1.ent': 'B1',
    'b2.ent': 'B2',
    'gen/a.ent': 'A1',
  });
  const source = DOCTYPE('<!ENTITY a SYSTEM "a.ent"><!ENTITY b SYSTEM "urn:b">') + article('<para>&a;&b;</para>');
  const root = project({ 'doc.xml': source }, { input: 'doc.xml' });
  process.env.XML_CATALOG_FILES = path.join(shelf, 'c.xml');
  context.after(() => delete process.env.XML_CATALOG_FILES);
  await watching(context, root, '--path', path.join(shelf, 'gen'));
  includes(read(root, 'doc/index.html'), 'A1B1');
  write(shelf, { 'gen/a.ent': 'A2' });
  await until(() => read(root, 'doc/index.html').includes('A2B1'));
  write(shelf, { 'c.xml': catalog('<system systemId="urn:b" uri="b2.ent"/>') });
  await until(() => read(root, 'doc/index.html').includes('A2B2'));
});

test('in a folder, an assembly is a document and its topics are not', async () => {
  const root = project({
    'in/all.xml': `<assembly ${NS} xml:lang="en"><resources xml:base="t/"><resource xml:id="a" href="a.xml"/></resources>
      <structure><module resourceref="a"/></structure><structure xml:id="other"/></assembly>`,
    'in/t/a.xml': `<topic ${NS}><title>A</title><para><phrase os="a">1</phrase><phrase os="b">2</phrase></para></topic>`,
  });
  const { output } = await gulp(root, 'epub', '--input', 'in', '--strict');
  assert.deepEqual(readdirSync(path.join(root, 'build')), ['.gulp-hdoc', 'all.epub']);
  includes(
    output,
    'notice: this is the first of 2 structures',
    'such as "a" and "b", is shown; to choose, set the parameter profile.os',
  );
});

test('in a folder of DC files, they are the documents, and watch follows what they source', async (context) => {
  const root = project(
    {
      'doc/DC-base': 'PROFOS=linux',
      'doc/DC-kettle': '. DC-base\nMAIN=all.xml',
      'doc/DC-kettle~': 'MAIN=all.xml',
      'doc/DC-pot': 'MAIN=all.xml\nPROFOS=bsd',
      'doc/xml/all.xml': article(`<xi:include ${XI} href="part.xml"/>`),
      'doc/xml/part.xml':
        '<section id="s"><title>S</title><para os="linux">Penguin</para><para os="bsd">Daemon</para></section>',
      'doc/xml/old.xml': article('<para>Old</para>'),
    },
    { input: 'doc' },
  );
  const { status, output } = await gulp(root, 'webhelp', '--strict');
  assert.equal(status, 0, output);
  assert.deepEqual(readdirSync(path.join(root, 'build')).sort(), ['.gulp-hdoc', 'kettle', 'pot']);
  assert.match(output, /are left out: xml.old.xml \(<article>\); /);
  const shown = (name) => read(root, `${name}/s.html`).match(/Penguin|Daemon/)[0];
  assert.deepEqual([shown('kettle'), shown('pot')], ['Penguin', 'Daemon']);
  await watching(context, root);
  write(root, { 'doc/DC-base': 'PROFOS=bsd' });
  await until(() => shown('kettle') === 'Daemon');
});
