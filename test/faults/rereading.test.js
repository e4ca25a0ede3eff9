import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { recordDependencies } from '../../dist/lib/base/dependencies.js';
import { UserError } from '../../dist/lib/base/diagnostics.js';
import { fileText } from '../../dist/lib/base/xml/file-text.js';
import { keptFor } from '../../dist/lib/base/xml/kept.js';
import { folder, write } from '../support/files.js';
import { preparedTree } from '../support/prepared.js';
import { settings } from '../support/property.js';

const oneOf = fc.constantFrom;
const filled = (make, ...parts) => fc.tuple(...parts).map((values) => make(...values));
const some = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join('\n'));
const seldom = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 15 }, rare);

const inline = oneOf(
  ...['text', '&word;', '&marked;', '&nested;', '&mdash;', '&unknown;', '&snippet;', '<EMPHASIS>loud</EMPHASIS>'],
  ...['<xref linkend="a"/>', '<phrase role="&word;" id="a">x</phrase>', '<literal>plain</literal>', 'bell \u0007'],
  ...['<indexterm><primary>&word;</primary></indexterm>', '<footnote><para>note</para></footnote>', '<?lb?><?own?>'],
  ...['<inlinegraphic entityref="picture"/>', '<literal linkend="b">linked</literal>', '<type>int</type>'],
);
const block = fc.oneof(
  some(inline, 4).map((text) => `<para>${text}</para>`),
  oneOf(
    '<example id="b"><info><title>An <literal>example</literal></title></info><screen>\n&word; </screen></example>',
    '<informaltable><tgroup cols="2" align="center"><tbody><row><entry>&word;</entry></row></tbody></tgroup></informaltable>',
    '<screenco><areaspec><area coords="1 2"/></areaspec><screen><literal>a <type>b c</type></literal></screen></screenco>',
    '<variablelist><varlistentry><term>a </term><term>b</term><listitem><para>c</para></listitem></varlistentry></variablelist>',
  ),
);
const section = (...references) =>
  filled(
    (attributes, content) => `<section${attributes}><title>Title</title>${content}</section>`,
    oneOf('', '', ' id="c"', ' lang="de"', ' xmlns="http://docbook.org/ns/docbook"'),
    some(seldom(fc.oneof(block, oneOf('', ...references)), oneOf('<para>', '&one;')), 4),
  );
const doctype = (subset) => `<!DOCTYPE book SYSTEM "docbookx.dtd" [${subset}]>\n`;
const SHARED = '<!ENTITY % names SYSTEM "names.ent">%names;';
const include = (attributes) => `<xi:include ${attributes}><xi:fallback><para>no</para></xi:fallback></xi:include>`;

const FILES = {
  'main.xml': filled(
    (own, first, second) =>
      `${doctype(own + SHARED)}<book><title>B</title><chapter><title>C</title>&one;${first}${second}</chapter><index/></book>`,
    oneOf('', '', '\n', '<!ENTITY word "own">', '<!ENTITY unknown "known">'),
    section('&one;', '&two;', include('xpointer="c"')),
    some(
      oneOf(
        include('href="part.xml"'),
        include('href="part.xml" set-xml-id="d"'),
        include('href="part.xml" xpointer="xpointer(//para[1])"'),
      ),
      2,
    ),
  ),
  'names.ent': filled(
    (word, marked, two, more) => `${more}<!ENTITY word "${word}"><!ENTITY marked "${marked}">
      <!ENTITY nested "&word; and &marked;"><!ENTITY one SYSTEM "one.xml"><!ENTITY two ${two}>
      <!ENTITY snippet SYSTEM "snippet.xml"><!ENTITY picture SYSTEM "picture.png" NDATA PNG>`,
    oneOf('sea', 'lake', 'long '.repeat(400)),
    oneOf('<emphasis>&word;</emphasis>', 'bare', '<quote>&snippet;</quote>'),
    oneOf('SYSTEM "two.xml"', 'SYSTEM "sub/two.xml"', '"<para>inner</para>"'),
    oneOf('', '', '%lost;', '<!ATTLIST para role CDATA "&word;">'),
  ),
  'one.xml': section('&two;', include('href="part.xml" xpointer="element(/1/2)"')),
  'two.xml': filled((start, text) => start + text, oneOf('', '<?xml version="1.0"\n?>'), section()),
  'sub/two.xml': section(),
  'part.xml': filled((start, text) => start + text, oneOf('', doctype(''), doctype(SHARED)), section('&two;')),
  'snippet.xml': oneOf('', 'words', 'a <literal>b</literal> &word;'),
  'picture.png': oneOf('png'),
};
const edit = oneOf(...Object.keys(FILES)).chain((name) =>
  fc.tuple(oneOf(name), name === 'main.xml' ? FILES[name] : fc.option(FILES[name], { nil: undefined, freq: 6 })),
);
const limits = fc.oneof(
  oneOf({}),
  oneOf({}),
  fc.record({ entityExpansion: fc.integer({ min: 10_000, max: 300_000 }) }),
  fc.record({ nesting: fc.integer({ min: 7, max: 12 }), includeDepth: fc.integer({ min: 4, max: 6 }) }),
);

/** Reads a document as watch does. */
async function read(root, name, options) {
  const [files, warnings] = [new Set(), []];
  const tree = await recordDependencies(files, () => preparedTree(path.join(root, name), options, warnings)).catch(
    (error) => (error instanceof UserError ? error.message : Promise.reject(error)),
  );
  const outcome = () => JSON.stringify([tree, warnings, [...files].sort()], null, 1).replaceAll(name, 'main.xml');
  return { outcome, isRead: typeof tree !== 'string' };
}

test('after any edits, a document that is read again has the tree, the warnings, the files and the errors of a new one', async () => {
  const results = [];
  const holds = async (files, edits, limits) => {
    const root = folder(files);
    let last = await read(root, 'main.xml', { limits });
    for (const [index, [name, text]] of edits.entries()) {
      const before = last.outcome();
      if (text === undefined) rmSync(path.join(root, name), { force: true });
      else write(root, { [name]: text });
      const again = await read(root, 'main.xml', { limits });
      // Nothing is kept for a document of another name.
      write(root, { [`new${index}.xml`]: readFileSync(path.join(root, 'main.xml')) });
      assert.equal(again.outcome(), (await read(root, `new${index}.xml`, { limits })).outcome());
      assert.equal(last.outcome(), before, 'the tree of the reading before must stay as it was');
      results.push(again.isRead);
      last = again;
    }
  };
  await fc.assert(fc.asyncProperty(fc.record(FILES), fc.array(edit, { minLength: 5 }), limits, holds), settings(60));
  assert.ok(results.filter(Boolean).length > results.length / 3, 'many of the documents must be readable');
});

test('an entity file that has not changed still takes its namespaces and its depth from where it is used', async () => {
  const main = (content) => `${doctype('<!ENTITY one SYSTEM "one.xml">')}<article><title>A</title>${content}</article>`;
  const root = folder({ 'one.xml': '<para><x:mark/></para>' });
  const outcomeOf = async (content) =>
    (await read(write(root, { 'main.xml': main(content) }), 'main.xml', { limits: { nesting: 4 } })).outcome();
  assert.match(await outcomeOf('<note xmlns:x="urn:one">&one;</note>'), /urn:one/);
  assert.match(await outcomeOf('<note xmlns:x="urn:two">&one;</note>'), /urn:two/);
  assert.match(
    await outcomeOf('<note xmlns:x="urn:two"><tip>&one;</tip></note>'),
    /one\.xml:1: elements nest too deeply/,
  );
});

test('only the file that changed is parsed again', async () => {
  const root = folder({
    'main.xml': `${doctype(SHARED)}<book><title>B</title>&one;&two;</book>`,
    'names.ent': '<!ENTITY one SYSTEM "one.xml"><!ENTITY two SYSTEM "two.xml"><!ENTITY word "sea">',
    'one.xml': '<chapter><title>&word;</title></chapter>',
    'two.xml': '<chapter><title>Two</title></chapter>',
  });
  const trees = async () => {
    await read(root, 'main.xml', {});
    const kept = keptFor(path.join(root, 'main.xml'));
    return ['one.xml', 'two.xml'].map((name) => kept.shelf('tree').get(`false ${path.join(root, name)}`).nodes);
  };
  const parsedAgain = async (files) => {
    const before = await trees();
    write(root, files);
    return (await trees()).map((tree, index) => tree !== before[index]);
  };
  assert.deepEqual(await parsedAgain({ 'two.xml': '<chapter><title>2</title></chapter>' }), [false, true]);
  const names = readFileSync(path.join(root, 'names.ent'), 'utf8').replace('sea', 'lake');
  assert.deepEqual(await parsedAgain({ 'names.ent': names }), [true, false]);
});

test('a file with the same stamp is not read again, unless it was so fresh that the stamp may hide a change', () => {
  const textAfterChange = (age, change) => {
    const shelf = new Map();
    const stat = { dev: 1, ino: 1, size: 3, mtimeMs: 0, ctimeMs: Date.now() - age };
    fileText({ label: 'a.xml', stat, readSync: () => Buffer.from('old') }, shelf);
    return fileText({ label: 'a.xml', stat: { ...stat, ...change }, readSync: () => Buffer.from('new') }, shelf).text;
  };
  assert.equal(textAfterChange(60_000, {}), 'old');
  assert.equal(textAfterChange(0, {}), 'new');
  for (const field of ['ino', 'size', 'mtimeMs', 'ctimeMs'])
    assert.equal(textAfterChange(60_000, { [field]: 2 }), 'new');
});
