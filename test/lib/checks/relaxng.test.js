import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { xmllint } from 'gulp-hdoc';
import { run } from '../../support/build.js';
import { XI } from '../../support/documents.js';
import { folder } from '../../support/files.js';

const RNG = 'xmlns="http://relaxng.org/ns/structure/1.0" datatypeLibrary="http://www.w3.org/2001/XMLSchema-datatypes"';
const SCHEMA = {
  'base.rng': `<grammar ${RNG}>
    <start><element name="log"><element name="title"><text/></element><oneOrMore><ref name="entry"/></oneOrMore></element></start>
    <define name="entry"><notAllowed/></define>
    <define name="extra"><element name="wind"><data type="positiveInteger"/></element></define></grammar>`,
  'log.rng': `<grammar ${RNG}>
    <include href="base.rng"><define name="entry"><element name="tide">
      <attribute name="kind"><choice><value>high</value><value>low</value></choice></attribute>
      <optional><attribute name="id"><data type="ID"/></attribute></optional>
      <optional><attribute name="after"><data type="IDREF"/></attribute></optional>
      <optional><attribute name="lasts"><data type="duration"/></attribute></optional>
      <interleave><element name="height"><text/></element><zeroOrMore><ref name="extra"/></zeroOrMore></interleave>
    </element></define></include>
    <define name="extra" combine="choice"><element name="note"><optional>
      <element name="by"><text/></element><element name="at"><text/></element></optional>
      <optional><element name="to"><text/></element></optional></element></define></grammar>`,
};

/** The faults of a log whose fourth line is this one. */
async function faultsWith(line, files = {}) {
  const tide = '<tide kind="low"><note/><height/><wind>3</wind></tide>';
  const root = folder({ ...SCHEMA, ...files, 'doc.xml': `<log>\n<title/>\n${tide}\n${line}\n${tide}\n</log>` });
  const check = xmllint({ relaxng: path.join(root, 'log.rng'), noout: true, xinclude: true });
  return run(root, 'doc.xml', [check]).then(
    () => [],
    (error) => error.message.split('\n'),
  );
}

const mistakes = {
  '<tide kind="high">rising<height/></tide>': 'the text "rising" is not allowed here in <tide>; put it in <height>',
  '<!-- a --> rising': 'the text "rising" is not allowed here in <log>; put it in <tide>',
  '<tide kind="high"><note/></tide>': '<tide> ends too soon; add <height>',
  '<tide kind="high"><heigth/></tide>':
    '<heigth> is not allowed here in <tide>; move it, or use <height>, <wind> or <note>',
  '<tide kind="low"><height/><note><at/></note></tide>': '<at> comes too soon in <note>; put <by> before it',
  '<tide><height/></tide>': '<tide> lacks an attribute; add kind',
  '<tide kind="neap"><height/></tide>': 'kind="neap" is not allowed on <tide>; write "high" or "low"',
  '<tide kind="low" x="1"><height/></tide>': 'the attribute x is not allowed on this <tide>; remove it',
  '<tide kind="low"><height/><wind>0</wind></tide>':
    'the text "0" is not allowed here in <wind>; write a whole number above 0',
  '<tide kind="low" after="a"><height/></tide>': 'nothing has the id "a" that after names; correct it or add the id',
};
for (const [line, message] of Object.entries(mistakes)) {
  test(`${line} is one fault, at its own line`, async () => {
    assert.deepEqual(await faultsWith(line), [`doc.xml:4: ${message}`]);
  });
}

test('a sound document has no fault, and one in an included file is named there', async () => {
  const including = (text) => faultsWith(`<xi:include ${XI} href="part.xml"/>`, { 'part.xml': text });
  assert.deepEqual(await including('<tide kind="low" id="a" after="a"><height/></tide>'), []);
  assert.deepEqual(await including('<tide kind="low">\n<note/>\n</tide>'), [
    'part.xml:3: <tide> from line 1 ends too soon; add <height>',
  ]);
});

test('a datatype that DocBook does not use is still checked', async () => {
  const lasting = (value) => faultsWith(`<tide kind="low" lasts="${value}"><height/></tide>`);
  assert.deepEqual(await lasting('PT6H'), []);
  assert.notDeepEqual(await lasting('six hours'), []);
});
