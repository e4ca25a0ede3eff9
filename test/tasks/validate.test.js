import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { epub, includes } from '../support/build.js';
import { gulpCommand, project, start } from '../support/cli.js';
import { book, chapter, DOCTYPE, hdoc, section } from '../support/documents.js';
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
