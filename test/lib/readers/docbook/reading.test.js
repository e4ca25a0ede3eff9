import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, epub, includes, textOf } from '../../../support/build.js';
import { book, chapter, DOCTYPE, XI } from '../../../support/documents.js';
import { PNG } from '../../../support/files.js';

const picture = (attribute) => `<mediaobject><imageobject><imagedata ${attribute}/></imageobject></mediaobject>`;

test('DocBook 4 and 5 give the same book', async () => {
  const four = `${DOCTYPE()}<book lang="en"><bookinfo><title>T</title></bookinfo><chapter id="c"><title>One</title><para><ulink url="https://example.org/">a</ulink> <sgmltag>b</sgmltag></para></chapter></book>`;
  const five = `<book xmlns="http://docbook.org/ns/docbook" xmlns:l="http://www.w3.org/1999/xlink" xml:lang="en"><info><title>T</title></info>
    <chapter xml:id="c"><info><title>One</title></info><para><link l:href="https://example.org/">a</link> <tag>b</tag></para></chapter></book>`;
  assert.deepEqual((await epub(five)).bytes, (await epub(four)).bytes);
});

for (const root of [
  'set',
  'book',
  'part',
  'article',
  'chapter',
  'appendix',
  'section',
  'sect1',
  'glossary',
  'figure',
]) {
  test(`the root may be a ${root}`, async () => {
    const result = await epub(`<${root} lang="en"><title>Tides</title><para>Flood</para></${root}>`);
    includes(result.opf, '>Tides</dc:title>');
    includes(result.text, 'Flood');
    await assertValid(result);
  });
}

test('internal, external, parameter and ISO entities work with no DTD installed', async () => {
  const result = await epub({
    'doc.xml': DOCTYPE('<!ENTITY % draft "IGNORE"><!ENTITY % names SYSTEM "ent/names.ent">%names;') + book('&one;'),
    'ent/names.ent': `<![%draft;[<!ENTITY state "draft"><![INCLUDE[ ]]>]]><!ENTITY state "final"><!ENTITY % n "2">
      <!ENTITY cmd "<command>tide%n;</command>"><!ENTITY one SYSTEM "../parts/one.xml"><!ENTITY lt2 "&#38;#60;">`,
    'parts/one.xml': Buffer.from(
      `<?xml version="1.0" encoding="ISO-8859-1"?>${chapter('<para>&cmd; &state; é &mdash; &agr;&OHacgr; &lt2;</para>')}`,
      'latin1',
    ),
  });
  assert.equal(result.text, 'Chapter 1. One tide2 final é — αΏ <');
  assert.deepEqual(result.warnings, []);
});

test('a message names the line of the included file or entity', async () => {
  const result = await epub({
    'doc.xml': DOCTYPE('<!ENTITY one SYSTEM "one.xml">') + book(`&one;<xi:include ${XI} href="parts/two.xml"/>`),
    'one.xml': chapter('\n\n<para><xref linkend="gone"/></para>'),
    'parts/two.xml': chapter(`\n${picture('fileref="gone.png"')}`),
  });
  assert.deepEqual(
    result.warnings.map((warning) => warning.split(': ')[0]),
    ['parts/two.xml:2', 'one.xml:3'],
  );
  await assert.rejects(
    epub({ 'doc.xml': book(`<xi:include ${XI} href="two.xml"/>`), 'two.xml': '<chapter>\n<para>\n</chapter>' }),
    /^\w*Error.*two\.xml:3: |two\.xml:3: /,
  );
});

test('XInclude takes XML, text, fallbacks and every kind of pointer', async () => {
  const include = (attributes, content = '') => `<xi:include ${XI} ${attributes}>${content}</xi:include>`;
  const pointers = [
    'b',
    'element(/1/3)',
    'xpointer(/section/para[1])',
    "xmlns(d=urn:x) xpointer(//para[@role='r' or @d:no])",
    "xpointer(id('b')/text())",
  ];
  const result = await epub({
    'doc.xml': book(
      chapter(`${pointers.map((pointer) => include(`href="more.xml" xpointer="${pointer}"`)).join('')}
        <screen>${include('href="run.sh" parse="text" fragid="line=1,2"')}</screen>${include('href="gone.xml"', '<xi:fallback><para>instead</para></xi:fallback>')}`),
    ),
    'more.xml': '<section><para>A</para><para id="b">B</para><para role="r">C</para></section>',
    'run.sh': 'skipped\na < b\nskipped',
  });
  assert.equal(result.text, 'Chapter 1. One B C A C B a < b instead');
});

test('a missing include is an error, and a missing or undeclared entity a warning that stays in the text', async () => {
  await assert.rejects(
    epub(book(`\n<xi:include ${XI} href="gone.xml"/>`)),
    /doc\.xml:2: the included file "gone\.xml" was not found/,
  );
  const result = await epub(
    DOCTYPE('<!ENTITY gone SYSTEM "gone.xml">') + book(chapter('<para>&gone; &unheard;</para>')),
  );
  includes(result.text, '&gone; &unheard;');
  assert.equal(result.warnings.length, 2);
});

test('a picture is looked for beside the file that names it, and then beside the main file', async () => {
  const near = Buffer.concat([PNG, Buffer.from('near')]);
  const result = await epub({
    'doc.xml':
      DOCTYPE('<!ENTITY c SYSTEM "c.png" NDATA PNG>') +
      book(`<xi:include ${XI} href="part/one.xml"/>${chapter(picture('entityref="c"'))}`),
    'part/one.xml': chapter(picture('fileref="a.png"') + picture('fileref="b.png"')),
    'part/a.png': near,
    ...{ 'a.png': PNG, 'b.png': PNG, 'c.png': PNG },
  });
  assert.deepEqual(result.html.match(/(?<=src="\.\.\/images\/)[^"]+/g), ['part/a.png', 'b.png', 'c.png']);
});

test('SGML DocBook gets a message that says what it is', async () => {
  await assert.rejects(
    epub('<!doctype book PUBLIC "-//OASIS//DTD DocBook V4.1//EN">\n<book id=x><title>T</book>'),
    /doc\.xml:1: this is SGML DocBook/,
  );
});

test('an unknown element keeps its text and warns once; a repeated id is made unique', async () => {
  const result = await epub(
    book(
      chapter(
        '<para id="a"><buoy>red</buoy> <buoy>green</buoy></para>\n<para id="a"><link linkend="a">again</link></para>',
      ),
    ),
  );
  assert.equal(textOf(result.html), 'Chapter 1. One red green again');
  includes(result.html, 'id="a"', 'id="a-2"');
  assert.equal(result.warnings.length, 2);
  includes(
    result.warnings.join('\n'),
    'doc.xml:2: warning: the id "a" is used more than once',
    'doc.xml:1: warning: <buoy> is not a DocBook element',
  );
});

test('a repeated id that nothing links to is made unique without a warning', async () => {
  const result = await epub(book(chapter('<para id="a">once</para><para id="a">again</para>')));
  includes(result.html, 'id="a"', 'id="a-2"');
  assert.deepEqual(result.warnings, []);
});
