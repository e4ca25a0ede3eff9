import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { refentryToMan } from 'gulp-hdoc';
import { assertValid, build, epub, epubChain, includes, run } from '../../../support/build.js';
import { NS, refentry } from '../../../support/docbook.js';
import { folder, PNG } from '../../../support/files.js';
import { svg } from '../../../support/pictures.js';

const book = (id, content) =>
  `<book id="${id}"><title>${id} guide</title><chapter id="${id}-use"><title>Use</title>${content}</chapter></book>`;
const SET = `<set lang="en"><title>All</title>${book(
  'kettle',
  `<section><title>Lid</title><para os="linux">Penguin.</para><para os="bsd">Daemon.</para><para arch="arm">Arm.</para>
  <remark>Ask Tom.</remark><para>See <xref linkend="pot-use"/> and <xref linkend="kettle-use"/>.</para></section>`,
)}${book('pot', '<para>Brew.</para>')}</set>`;
const built = (config, files = {}, options = {}) =>
  epub({ 'DC-kettle': config, 'xml/all.xml': SET, ...files }, options);
const MAIN = 'MAIN="all.xml"\n';

test('a DC file gives its document, its part and its profile, and hides remarks', async () => {
  const result = await built(
    `## The guide\n${MAIN}ROOTID=kettle # one book\nPROFOS = 'linux;mac'\nPROFARCH=x86;power\nPROFVENDOR=""\n`,
  );
  assert.equal(result.text, 'Chapter 1. Use Lid Penguin. See Chapter 1, Use in pot guide and Chapter 1, Use.');
  assert.deepEqual([result.warnings, result.notices], [[], []]);
  await assertValid(result);
  includes((await built(`${MAIN}REMARKS="yes"`)).text, 'Ask Tom.', 'Brew.');
});

test('the output is named after the DC file, dots and all, and XML with such a name keeps its own', async () => {
  const nameOf = async (name, text) =>
    (await build({ [name]: text, 'xml/all.xml': SET }, epubChain())).files[0].basename;
  assert.equal(await nameOf('DC-kettle-15.4', MAIN), 'kettle-15.4.epub');
  assert.equal(await nameOf('DC-power.xml', SET), 'DC-power.epub');
});

test('a DC file may source another and add to it, and a parameter that is given goes over both', async () => {
  const files = {
    'base/DC-base': `export MAIN=all.xml\r\nPROFOS=linux\r\nBOOK=kettle\r\nXSLTPARAM="--param section.autolabel=1"\r\n`,
  };
  const config = `source base/DC-base\nROOTID="\${BOOK}"\nPROFOS="bsd"\nXSLTPARAM+="--stringparam \\"chapter.autolabel=A\\""\nexport DOCCONF`;
  includes((await built(config, files)).text, 'Chapter A. Use 1. Lid Daemon. Arm.');
  includes((await built(config, files, { params: { 'profile.os': 'linux' } })).text, 'Lid Penguin. Arm.');
});

test('XSLTPARAM is read in each form that DAPS and xsltproc take', async () => {
  for (const written of [
    `"--stringparam chapter.autolabel I"`,
    `'--stringparam="chapter.autolabel=I"'`,
    `"--param chapter.autolabel \\"'I'\\""`,
    `"'--stringparam chapter.autolabel=I'"`,
    `"$XSLTPARAM --param section.autolabel=0 \\\n  --stringparam chapter.autolabel=I"`,
  ])
    includes((await built(`${MAIN}XSLTPARAM=${written}`)).text, 'Chapter I. Use');
});

test('one notice tells all that is not used', async () => {
  const { notices, warnings } = await built(
    `${MAIN}PROFOS=linux\nSTYLEROOT=/usr/share/suse\nHTML_CSS=""\nOUTPUTNAME=x\nXSLTPARAM="--stringparam homepage=https://example.org/ --nonet"`,
  );
  assert.deepEqual(warnings, []);
  assert.deepEqual(notices, [
    'DC-kettle: notice: these settings are not used: STYLEROOT, OUTPUTNAME, and in XSLTPARAM homepage, --nonet; for a look of your own, give --css or --stylesheet',
  ]);
});

test('nothing in a DC file runs', async () => {
  const root = folder({ 'xml/all.xml': SET });
  const mark = path.join(root, 'ran');
  const { warnings } = await built(`MAIN="all.xml"; touch ${mark}\nPDFNAME="$(touch ${mark})"`);
  assert.match(
    warnings.join('\n'),
    /^DC-kettle:1: warning: this is neither a setting nor a file to source, and is not run; /,
  );
  await assert.rejects(
    built(`${MAIN}ROOTID="$(touch ${mark})"`),
    /DC-kettle:2: ROOTID has "\$\(touch", which only a shell/,
  );
  assert.equal(existsSync(mark), false);
});

const faults = {
  'no MAIN': ['PROFOS=linux', /DC-kettle: this DC file names no document; add a line/],
  'a MAIN that is not there': ['\nMAIN=none.xml', /DC-kettle:2: the file "none.xml" is neither in xml\/ nor beside/],
  'no such AsciiDoc': ['MAIN=all.adoc', /DC-kettle:1: the file "all.adoc" is neither in adoc\//],
  'a quote that is not closed': ['MAIN="all.xml\nROOTID=pot', /DC-kettle:1: the quotes of MAIN do not match/],
  'a ROOTID that nothing has': [`${MAIN}ROOTID=pan`, /DC-kettle:2: nothing has the id "pan" that ROOTID names/],
  'a bad value': [`${MAIN}XSLTPARAM="--param toc.max.depth=all"`, /DC-kettle:2: the parameter toc.max.depth is "all"/],
  'a source that is not there': ['. DC-none', /DC-kettle:1: the file "DC-none" was not found/],
  'a source of itself': ['. ./DC-kettle', /DC-kettle:1: ".\/DC-kettle" sources this file in turn/],
  'values that double': [`A=aaaa\n${'A=$A$A\n'.repeat(40)}`, /DC-kettle:\d+: the settings come to over/],
};
for (const [what, [config, message]] of Object.entries(faults))
  test(`a DC file with ${what} is an error that says where`, () => assert.rejects(built(config), message));

test('a DC file reads only what a document may', async () => {
  const outside = path.join(folder({ 'secret.xml': '<style>p {}</style>' }), 'secret.xml');
  for (const line of [`MAIN=${outside}`, `. ${outside}`, `XSLTPARAM="--stringparam custom.css.source=${outside}"`])
    await assert.rejects(built(MAIN + line), /DC-kettle:2: .* is outside the folders that a document may read/);
});

test('ROOTID or STRUCTID chooses the structure of an assembly, which may lie in SRC_DIR', async () => {
  const structure = (id) =>
    `<structure xml:id="${id}" renderas="article"><merge><title>${id}</title></merge><module resourceref="t"/></structure>`;
  const files = {
    'articles/a.asm.xml': `<assembly ${NS} xml:lang="en"><resources><resource xml:id="t" href="../tasks/t.xml"/></resources>${structure('one')}${structure('two')}</assembly>`,
    'tasks/t.xml': `<section ${NS}><title>Boil</title><para>So.</para></section>`,
  };
  for (const setting of ['ROOTID', 'STRUCTID']) {
    const { front, notices } = await built(`MAIN=a.asm.xml\nSRC_DIR=articles\n${setting}=two`, files);
    assert.deepEqual([front, notices], ['two', []]);
  }
});

test('man pages are made from a DC file', async () => {
  const root = folder({
    'DC-boil': 'MAIN=boil.xml\nPROFOS=linux',
    'xml/boil.xml': refentry('boil', '<phrase os="bsd">Daemon</phrase>Hot'),
  });
  const { files } = await run(root, 'DC-boil', [refentryToMan()]);
  assert.equal(files[0].basename, 'boil.1');
  assert.match(String(files[0].contents), /^Hot$/m);
});

const pictured = (...names) =>
  book(
    'k',
    names
      .map((name) => `<mediaobject><imageobject><imagedata fileref="${name}"/></imageobject></mediaobject>`)
      .join(''),
  ).replace('<book', '<book lang="en"');
const shown = ({ html }) => [...html.matchAll(/<img[^>]* src="[^"]*?([^/"]*)"/g)].map(([, name]) => name);

test('a picture is found in the folder of its format, or beside those, and an SVG serves for a PNG', async () => {
  const files = {
    'xml/all.xml': pictured('lid.png', 'spout.png', 'base.png', 'lid.svg', 'both.png'),
    'images/src/svg/lid.svg': svg(''),
    'images/src/png/spout.png': PNG,
    'images/src/base.svg': svg('<g/>'),
    'images/src/svg/both.svg': svg(''),
    'images/src/png/both.png': PNG,
  };
  const root = folder({ 'DC-kettle': MAIN, ...files });
  const reader = { allow: root };
  for (const result of [await built(MAIN, files), await epub(files, { root, reader })]) {
    assert.deepEqual(shown(result), ['lid.svg', 'spout.png', 'base.svg', 'lid.svg', 'both.png']);
    assert.deepEqual(result.warnings, []);
  }
  const elsewhere = await built(`${MAIN}IMG_SRC_DIR=art`, {
    'xml/all.xml': pictured('lid.png'),
    'art/lid.svg': svg(''),
  });
  assert.deepEqual(shown(elsewhere), ['lid.svg']);
});

test('a picture that only Dia can draw is a warning that names its source', async () => {
  const { warnings } = await built(MAIN, { 'xml/all.xml': pictured('lid.png'), 'images/src/dia/lid.dia': '<dia/>' });
  assert.match(
    warnings.join('\n'),
    /^xml\/all.xml:1: warning: readers cannot show ".*lid.dia".*; convert it to PNG, JPEG or SVG$/,
  );
});
