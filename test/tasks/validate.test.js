import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { epub, includes } from '../support/build.js';
import { gulpCommand, project, start } from '../support/cli.js';
import { book, chapter, DOCTYPE, hdoc, section, XI } from '../support/documents.js';
import { PNG } from '../support/files.js';

async function validate(files, ...flags) {
  const root = project(files, { input: 'doc.xml' });
  const result = await start(root, gulpCommand(['validate', ...flags]), { XML_CATALOG_FILES: '' }).finished;
  assert.ok(!existsSync(path.join(root, 'build')));
  return result;
}

test('with no grammar installed, a sound document passes with a notice and the install hint', async () => {
  const { status, output } = await validate({ 'doc.xml': DOCTYPE() + book(chapter('<para>x</para>')) });
  assert.equal(status, 0);
  includes(output, 'notice: the grammar was not checked', 'docbook-xml', 'doc.xml: no faults');
});

const DB = 'xmlns="http://docbook.org/ns/docbook" xml:lang="en"';
const article = (version, content = '<para>x</para>') =>
  `<article ${DB} ${XI} ${version && `version="${version}"`}><title>Tides</title>${content}</article>`;
const rng = (pattern) =>
  `<grammar xmlns="http://relaxng.org/ns/structure/1.0"><start>${pattern}</start><define name="any"><element><anyName/>
    <zeroOrMore><choice><attribute><anyName/></attribute><text/><ref name="any"/></choice></zeroOrMore></element></define></grammar>`;

/** With a catalog that has these addresses. Each schema allows only a root named after its place in the list. */
function withSchemas(addresses, files, ...flags) {
  const entries = addresses.map((address, index) => `<uri name="${address}" uri="${index}.rng"/>`);
  const schemas = addresses.map((_, index) => [
    `${index}.rng`,
    rng(`<element name="schema${index}"><empty/></element>`),
  ]);
  const catalog = `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries.join('')}</catalog>`;
  return validate(
    { ...Object.fromEntries(schemas), 'catalog.xml': catalog, ...files },
    '--catalog',
    'catalog.xml',
    ...flags,
  );
}
const at = (version) => `http://docbook.org/xml/${version}/rng/docbook.rng`;

for (const [version, address] of [
  ['5.0.1', 'http://docs.oasis-open.org/docbook/docbook/v5.0.1/cs01/schemas/rng/docbook.rng'],
  ['5.1', 'http://www.docbook.org/xml/5.1CR4/rng/docbook.rng'],
  ['5.2', 'https://docs.oasis-open.org/docbook/docbook/v5.2/os/rng/docbookxi.rng'],
  ['5.12', 'https://cdn.docbook.org/schema/5.12/rng/docbook.rng'],
]) {
  test(`the schema of ${version} is found at ${address}`, async () => {
    const { output } = await withSchemas([address], { 'doc.xml': article(version) });
    includes(output, 'as the root; use <schema0>');
    assert.doesNotMatch(output, /notice/);
  });
}

for (const [version, installed, used, notice] of [
  [
    '5.2',
    ['5.0', '5.1'],
    1,
    /checked against DocBook 5\.1 and the additions up to 5\.2 .*docbook\.rng of DocBook 5\.2/,
  ],
  ['5.1', ['5.0', '5.2'], 0, /checked against DocBook 5\.0 and the additions up to 5\.1 /],
  ['5.0', ['5.1', '5.2'], 0, /checked against DocBook 5\.1 \(what that added passes.*docbook5-xml/],
  ['5.3', ['5.0', '5.2'], 1, /checked against DocBook 5\.2 \(anything newer is taken for a fault\).*; get a copy/],
  ['5.1-variant tides', ['5.0', '5.1'], 1, /"5\.1-variant tides" is taken for plain DocBook 5\.1; .*--relaxng/],
  ['', ['5.0', '5.2'], 1, /names no version of DocBook 5, so 5\.2 is assumed/],
]) {
  test(`version="${version}" is checked against ${installed[used]} of ${installed}, with one notice`, async () => {
    const { output } = await withSchemas(installed.map(at), { 'doc.xml': article(version) });
    includes(output, `use <schema${used}>`);
    assert.match(output, notice);
    assert.equal(output.match(/notice/g).length, 1);
  });
}

test('with no schema at all, the notice says where each of the two that would do is to be had', async () => {
  const { status, output } = await validate({ 'doc.xml': article('5.2') });
  assert.equal(status, 0);
  assert.match(output, /the grammar was not checked, .*\/v5\.2\/os\/.* 5\.0 can stand in for it: .*docbook5-xml/);
});

test('DocBook 5 whose DTD is in no catalog is checked against its schema', async () => {
  const doctype = '<!DOCTYPE article SYSTEM "http://docbook.org/xml/5.1/dtd/docbook.dtd">';
  includes((await withSchemas([at('5.1')], { 'doc.xml': doctype + article('5.1') })).output, 'use <schema0>');
});

test('XInclude 1.1 is no fault, and an undeclared entity in an included file is', async () => {
  const including = '<xi:include href="a.xml"/><screen><xi:include href="a.txt" parse="text/plain"/></screen>';
  const { output } = await withSchemas([at('5.2')], {
    '0.rng': rng('<ref name="any"/>'),
    'doc.xml': article('5.2', including),
    'a.xml': `<para ${DB}>\n&nbsp;</para>`,
    'a.txt': 'a < b',
  });
  includes(output, "a.xml:2: Entity 'nbsp' not defined", 'doc.xml: 1 fault');
});

test('includes that come near the limit on expansion are checked as they are built', async () => {
  const part = `<para ${DB}>${'<code>x</code>y'.repeat(200)}</para>`;
  const files = {
    'doc.xml': article('5.2', '<xi:include href="a.xml" xpointer="element(/1)"/>'.repeat(20)),
    'a.xml': part,
  };
  const under = async (limit) => (await withSchemas([at('5.2')], files, '--limit', `entityExpansion=${limit}`)).output;
  includes(await under(100_000), 'past the entityExpansion limit');
  includes(await under(20_000_000), 'use <schema0>');
});

test('an assembly is checked against its own schema, and its resources against that of DocBook', async () => {
  const files = {
    'doc.xml': `<assembly ${DB} version="5.1"><resources><resource xml:id="a" href="a.xml"/><resource xml:id="b" href="b.xml"/>
      </resources><structure resourceref="a"><module resourceref="b"/></structure></assembly>`,
    'a.xml': article('5.2'),
    'b.xml': '<section><title>Old</title><para>x</para></section>',
  };
  const { output } = await withSchemas(['http://docbook.org/xml/5.1/rng/assembly.rng', at('5.2')], files);
  assert.match(output, /doc\.xml:1: .*use <schema0>/);
  assert.match(output, /a\.xml:1: .*use <schema1>/);
  includes(output, 'the grammar of some resources was not checked');
});

test('what no grammar catches is reported at each of its lines', async () => {
  const lines = [
    '<para id="a"><xref linkend="gone"/></para>',
    '<para id="a"><xref linkend="gone"/></para>',
    '<graphic fileref="gone.png"/>',
    '<graphic fileref="a.png"/>',
  ];
  const { status, output } = await validate({ 'doc.xml': book(chapter(lines.join('\n'))), 'a.png': PNG });
  assert.equal(status, 1);
  for (const fault of [
    /:1: .*nothing has the id "gone"/,
    /:2: .*nothing has the id "gone"/,
    /:2: .*id "a" is used more/,
    /:3: .*"gone\.png" was not found/,
    /:4: .*"a\.png" has no text alternative/,
  ]) {
    assert.match(output, fault);
  }
});

test('a grammar that a flag supplies is used', async () => {
  const files = {
    'doc.xml': book('\n<chapter/>', ''),
    'own.dtd': '<!ELEMENT book (title, chapter)><!ELEMENT title (#PCDATA)><!ELEMENT chapter (title)>',
  };
  const { status, output } = await validate(files, '--dtdvalid', 'own.dtd');
  assert.equal(status, 1);
  includes(output, 'doc.xml:2: Element chapter content does not follow the DTD');
});

test('an hdoc is checked against our own rules', async () => {
  const { status, output } = await validate({
    'doc.xml': hdoc(
      `<section/>\n${section('One', '<span data-hdoc-type="example"/>\n<div data-hdoc-type="choice-incorrect"/>')}`,
    ),
  });
  assert.equal(status, 1);
  for (const fault of [
    /:2: .*has no heading/,
    /:3: .*"example" cannot stand on this <span>/,
    /:3: .*has no right answer/,
  ])
    assert.match(output, fault);
});

test('a link whose target is of the wrong kind is reported, and no longer shown as a question mark', async () => {
  const links = [
    '<para>Hot<footnoteref linkend="c"/>.<footnote id="f"><para>x</para></footnote><footnoteref linkend="f"/></para>',
    '<screen><coref linkend="f"/></screen>',
    '<calloutlist><callout arearefs="c"><para>x</para></callout></calloutlist>',
    '<para><glossterm linkend="c">x</glossterm></para>',
  ];
  const text = book(chapter(links.join('\n'), 'One', 'id="c"'));
  const { status, output } = await validate({ 'doc.xml': text });
  assert.equal(status, 1);
  assert.deepEqual(output.match(/:\d: warning: this <\w+> leads to the <\w+>/g).sort(), [
    ':1: warning: this <footnoteref> leads to the <chapter>',
    ':2: warning: this <coref> leads to the <footnote>',
    ':3: warning: this <callout> leads to the <chapter>',
    ':4: warning: this <glossterm> leads to the <chapter>',
  ]);
  includes((await epub(text)).text, 'Hot (Chapter 1, One).');
});
