import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { site } from '../../../support/build.js';
import { gulp, project } from '../../../support/cli.js';
import { book, chapter } from '../../../support/documents.js';
import { readTree } from '../../../support/files.js';
import { searcher } from '../../../support/search.js';

const entry = (id, ...names) =>
  `<refentry id="${id}"><refnamediv>${names.map((name) => `<refname>${name}</refname>`).join('')}<refpurpose>does its job</refpurpose></refnamediv>
  <refsect1><title>Use</title><para>Call it.</para></refsect1></refentry>`;
/** A chapter that has a name for its title, and says it again and again. */
const rival = (name) => chapter(`<para>${`<emphasis>${name}</emphasis> `.repeat(20)}</para>`, name);
const reference = (...entries) => `<reference><title>Functions</title>${entries.join('')}</reference>`;
const first = async (index, query) => (await index.hits(query))[0]?.url.replace(/#.*/, '');

test('each name of an entry finds it first, in any case and as a call', async () => {
  const names = ['Tide::format', 'tide_format', 'Sea\\Tide', 'tide.conf', 'tide-table', '$_TIDE', 'Tide::$height'];
  const index = searcher(await site(book(names.map(rival).join('') + reference(entry('wanted', 'Other', ...names)))));
  for (const name of names)
    for (const query of [name, name.toUpperCase(), name.toLowerCase(), `${name}()`, `${name}(3)`, `"${name}"`])
      assert.equal(await first(index, query), 'wanted.html', query);
  for (const query of ['\\Sea\\Tide', '_TIDE', 'Tide::height'])
    assert.equal(await first(index, query), 'wanted.html', query);
});

test('a constant is found first where a term with an id defines it', async () => {
  const term = (id, content) =>
    `<variablelist><varlistentry ${id}><term>${content}</term><listitem><para>So.</para></listitem></varlistentry></variablelist>`;
  const name = '<constant>Tide::HIGH</constant>';
  const wanted = `<chapter id="wanted"><title>Constants</title>${term('id="high"', `${name} (<type>int</type>)`)}</chapter>`;
  const others = chapter(term('', name).repeat(9) + term('id="not"', `Not ${name}`));
  assert.equal(await first(searcher(await site(book(others + wanted))), 'Tide::HIGH'), 'wanted.html');
});

test('several names in one refname each count', async () => {
  const index = searcher(await site(book(rival('flood') + reference(entry('wanted', 'ebb, flood')))));
  assert.equal(await first(index, 'flood'), 'wanted.html');
});

test('a class is found first by its short title, without its number', async () => {
  const page = `<reference id="wanted"><title>The Tide class</title><titleabbrev>Tide</titleabbrev>${entry('get', 'Tide::get')}</reference>`;
  assert.equal(
    await first(
      searcher(await site(book(rival('Tide').replace('</title>', '$&<titleabbrev>Tide</titleabbrev>') + page))),
      'tide',
    ),
    'wanted.html',
  );
});

test('of two names that differ in case, the one that was typed comes first', async () => {
  const index = searcher(await site(book(reference(entry('class', 'Swell'), entry('function', 'swell')))));
  assert.deepEqual([await first(index, 'Swell'), await first(index, 'swell')], ['class.html', 'function.html']);
});

test('a section whose title is a call is found first by the bare name', async () => {
  const others = rival('tide_new or tide_new') + chapter('<para>Makes one.</para>', 'tide_new\u00a0()', 'id="wanted"');
  assert.equal(await first(searcher(await site(book(others))), 'tide_new'), 'wanted.html');
});

test('the hit for an entry shows its names and its purpose', async () => {
  const hits = await searcher(await site(book(reference(entry('ebb', 'ebb', 'flood'))))).hits('flood');
  assert.deepEqual(
    hits.map(({ title, summary }) => [title, summary]),
    [['ebb', 'ebb, flood — does its job']],
  );
});

test('a library puts the entry first, whichever book has it', async () => {
  const shortened = chapter('<titleabbrev>Sea</titleabbrev><para>Text.</para>', 'The Sea class', 'id="sea"');
  const root = project({
    'guide.xml': book(rival('Tide::format') + rival('Sea')),
    'api.xml': book(shortened + reference(entry('wanted', 'Other', 'Tide::format'))),
  });
  await gulp(root, 'webhelp', '--input', '*.xml', '--library', 'All');
  const index = searcher(readTree(path.join(root, 'build')));
  assert.deepEqual(
    [await first(index, 'Tide::format'), await first(index, 'Sea')],
    ['api/wanted.html', 'api/sea.html'],
  );
});
