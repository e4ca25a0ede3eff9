import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { includes } from '../support/build.js';
import { gulp, project, until, watching } from '../support/cli.js';
import { book, chapter, DOCTYPE, XI } from '../support/documents.js';
import { folder, write } from '../support/files.js';

const sound = book(chapter('<para>Flood</para>'));
const include = (name, more = '') => `<xi:include ${XI} href="${name}" ${more}/>`;
const built = (root) => readdirSync(path.join(root, 'build')).filter((name) => !name.startsWith('.'));

const BROKEN = {
  conflict: [`<<<<<<< HEAD\n${sound}`, 1],
  stray: [`x<?xml version="1.0"?>${sound}`, 1],
  comment: [`<!-- draft\n${sound}`, 1],
  misspelt: [`\n\n${sound.replace('<book', '<bok')}`, 3],
  empty: ['', 1],
  encoding: [Buffer.from(`<?xml version="1.0" encoding="x-none"?>${book('é')}`, 'latin1'), 1],
};

test('in a folder, each document that cannot be read is an error with its line, and the others are built', async () => {
  const files = Object.entries(BROKEN).map(([name, [text]]) => [`docs/${name}.xml`, text]);
  const root = project({ ...Object.fromEntries(files), 'docs/good.xml': sound }, { input: 'docs' });
  symlinkSync('gone.xml', path.join(root, 'docs/link.xml'));
  for (const task of ['hdoc', 'validate']) {
    const { status, output } = await gulp(root, task);
    assert.equal(status, 1);
    for (const [name, [, line]] of Object.entries(BROKEN)) includes(output, `docs/${name}.xml:${line}: `);
    includes(
      output,
      'docs/link.xml: the file cannot be read (ENOENT): it is a link that leads nowhere',
      'conflict markers',
      '7 of 8',
    );
  }
  assert.deepEqual(built(root), ['good.hdoc']);
});

test('watch keeps the last good site of a document whose first line is broken', async (context) => {
  const root = project({ 'docs/doc.xml': sound, 'docs/other.xml': sound }, { input: 'docs' });
  const watch = await watching(context, root);
  for (const [text] of Object.values(BROKEN)) {
    watch.output = '';
    write(root, { 'docs/doc.xml': text });
    await until(() => /docs\/doc\.xml:\d: /.test(watch.output));
    includes(readFileSync(path.join(root, 'build/doc/one.html'), 'utf8'), 'Flood');
  }
});

test('a document is left out only when another includes it whole', async () => {
  const part = (id) => chapter(`<para id="${id}-para">x</para>`, 'Part', `id="${id}"`);
  const whole = {
    plain: '',
    byId: 'xpointer="byId"',
    byPath: 'xpointer="xpointer(/chapter)"',
    inside: 'xpointer="xpointer(/*/*)"',
  };
  const names = [...Object.keys(whole), 'entity', 'quoted', 'shown', 'commented', 'unused'];
  const root = project({
    ...Object.fromEntries(names.map((name) => [`docs/${name}.xml`, part(name)])),
    'docs/main.xml':
      DOCTYPE('<!ENTITY % parts SYSTEM "parts.ent">%parts;') +
      book(`&used;${Object.entries(whole)
        .map(([name, pointer]) => include(`${name}.xml`, pointer))
        .join('')}
        <!-- ${include('commented.xml')} &unused; -->
        ${chapter(include('quoted.xml', 'xpointer="quoted-para"') + include('shared.xml', 'xpointer="a"'))}
        ${chapter(`<screen>${include('shown.xml', 'parse="text"')}${include('faulty.xml', 'parse="text"')}</screen>`)}`),
    'docs/parts.ent': '<!ENTITY used SYSTEM "entity.xml"><!ENTITY unused SYSTEM "unused.xml">',
    'docs/shared.xml': `${DOCTYPE()}<variablelist><para id="a">x</para></variablelist>`,
    'docs/faulty.xml': '<para>An example of a fault',
    'docs/pom.xml': '<project/>',
  });
  const { status, output } = await gulp(root, 'hdoc', '--rich', '--strict', '--input', 'docs');
  assert.equal(status, 0, output);
  assert.deepEqual(built(root), ['commented.hdoc', 'main.hdoc', 'quoted.hdoc', 'shown.hdoc', 'unused.hdoc']);
  includes(
    output,
    'docs: notice: these are neither documents nor parts of one, and are left out: pom.xml (<project>);',
  );
});

test('documents that include one another are an error, not left out', async () => {
  const files = { 'in/a.xml': book(include('b.xml')), 'in/b.xml': book(include('a.xml')), 'in/c.xml': sound };
  const { status, output } = await gulp(project(files), 'hdoc', '--input', 'in');
  assert.equal(status, 1);
  includes(output, 'includes itself');
});

test('linked folders are searched once each, within the allowed folders', async () => {
  const outside = folder({ 'far.xml': sound });
  const root = project(
    { 'docs/own/own.xml': sound, 'common/near.xml': sound },
    { input: 'docs', hdoc: { rich: true } },
  );
  const links = { near: '../common', again: 'own', 'own/loop': '..', far: outside };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, path.join(root, 'docs', name));
  assert.equal((await gulp(root, 'hdoc', '--strict')).status, 1);
  includes((await gulp(root, 'hdoc')).output, 'docs/far: warning: this linked folder is left out', 'pass --allow');
  assert.deepEqual(built(root), ['near.hdoc', 'own.hdoc']);
  assert.equal((await gulp(root, 'hdoc', '--strict', '--allow', outside)).status, 0);
  assert.deepEqual(built(root), ['far.hdoc', 'near.hdoc', 'own.hdoc']);
});

test('a path that matches nothing from the gulpfile’s folder is tried from where the command was typed', async () => {
  const root = project({ 'sub/doc.xml': sound, 'sub/own.css': 'p {}', 'sub/both.xml': '<book>', 'both.xml': sound });
  const flags = ['--input', 'do*.xml', '--input', 'both.xml', '--css', 'own.css'];
  const { status, output } = await gulp(path.join(root, 'sub'), 'epub', ...flags);
  assert.equal(status, 0, output);
  assert.deepEqual(built(root), ['both.epub', 'doc.epub']);
  assert.ok(!existsSync(path.join(root, 'sub/build')));
});

test('among many documents, those that give no man page are named', async () => {
  const page = '<refentry lang="en"><refnamediv><refname>ebb</refname></refnamediv></refentry>';
  const { status, output } = await gulp(project({ 'in/a.xml': sound, 'in/b.xml': page }), 'man', '--input', 'in');
  assert.equal(status, 0);
  includes(output, 'notice: these have no refentry, and so no man page: in/a.xml');
});
