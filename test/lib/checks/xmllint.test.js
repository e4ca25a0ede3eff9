import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { docbookToHdoc, xmllint } from 'gulp-hdoc';
import gulplog from 'gulplog';
import { epubChain, includes, openEpub, run } from '../../support/build.js';
import { book, chapter, XI } from '../../support/documents.js';
import { folder, PNG } from '../../support/files.js';

const DTD = '<!ELEMENT a (b*)><!ELEMENT b (#PCDATA)><!ATTLIST b n CDATA "1" xml:base CDATA #IMPLIED>';
const GRAMMARS = {
  'a.dtd': DTD,
  'a.rng':
    '<element name="a" xmlns="http://relaxng.org/ns/structure/1.0"><zeroOrMore><element name="b"><text/></element></zeroOrMore></element>',
  'a.xsd':
    '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a"><complexType><sequence><element name="b" maxOccurs="9"/></sequence></complexType></element></schema>',
};

async function linted(text, options = {}, files = {}) {
  const root = folder({ 'doc.xml': text, ...GRAMMARS, ...files });
  const inRoot = Object.entries(options).map(([name, value]) => [
    name,
    /\.(dtd|rng|xsd|xml)$/.test(value) ? path.join(root, value) : value,
  ]);
  const result = await run(root, 'doc.xml', [xmllint({ catalogs: [], ...Object.fromEntries(inRoot) })]);
  return {
    ...result,
    text: result.files[0]?.contents
      .toString('latin1')
      .replace(/^<\?xml.*\n/, '')
      .trim(),
  };
}
const placesOf = async (...args) =>
  (
    await linted(...args).then(
      () => assert.fail('it passed'),
      (error) => error,
    )
  ).message
    .split('\n')
    .map((line) => line.split(': ')[0]);

test('a well-formed file passes unchanged, and noout passes nothing', async () => {
  assert.equal((await linted("<a  n='1' />")).text, "<a  n='1' />");
  assert.deepEqual((await linted('<a/>', { noout: true })).files, []);
});

test('every fault of well-formedness is reported', async () => {
  assert.deepEqual(await placesOf('<a>\n<b n="1" n="2"/>\n<b>&nope;</b>\n</a>'), ['doc.xml:2', 'doc.xml:3']);
});

for (const options of [
  { valid: true },
  { postvalid: true },
  { dtdvalid: 'a.dtd' },
  { relaxng: 'a.rng' },
  { schema: 'a.xsd' },
]) {
  test(`${JSON.stringify(options)} accepts a valid file, and gives the line of a fault`, async () => {
    assert.deepEqual((await linted('<!DOCTYPE a SYSTEM "a.dtd"><a><b/></a>', options)).warnings, []);
    assert.ok((await placesOf('<!DOCTYPE a SYSTEM "a.dtd"><a>\n<b/>\n<c/></a>', options)).includes('doc.xml:3'));
  });
}

test('a fault is reported in the included file or entity that holds it', async () => {
  const text = `<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY e SYSTEM "e.xml">]><a>&e;<xi:include ${XI} href="sub/i.xml"/></a>`;
  const files = { 'e.xml': '\n<b bad="1"/>', 'sub/i.xml': '\n\n<b worse="1"/>' };
  assert.deepEqual(await placesOf(text, { postvalid: true, xinclude: true, noent: true }, files), [
    'e.xml:2',
    'sub/i.xml:3',
  ]);
});

const rewrites = [
  [{ noent: true, dropdtd: true }, '<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', '<a>x</a>'],
  [{ dtdattr: true, dropdtd: true }, '<!DOCTYPE a SYSTEM "a.dtd"><a><b/></a>', '<a><b n="1"/></a>'],
  [{ nocdata: true }, '<a><![CDATA[<]]></a>', '<a>&lt;</a>'],
  [{ nsclean: true }, '<a xmlns="urn:x"><b xmlns="urn:x"/></a>', '<a xmlns="urn:x"><b/></a>'],
  [{ noblanks: true }, '<a>\n <b/>\n</a>', '<a><b/></a>'],
  [{ format: true }, '<a><b/></a>', '<a>\n  <b/>\n</a>'],
  [{ encode: 'ISO-8859-1' }, '<a>é潮</a>', '<a>é&#28526;</a>'],
  [{ c14n: true }, "<a z='1' b='2'/>", '<a b="2" z="1"></a>'],
  [{ xinclude: true, noent: true }, `<a><xi:include ${XI} href="i.xml"/></a>`, '<a><b>own</b></a>'],
];
for (const [options, text, expected] of rewrites) {
  test(`${Object.keys(options).join(' and ')} rewrites the file`, async () => {
    assert.equal(
      (await linted(text, options, { 'i.xml': '<!DOCTYPE b [<!ENTITY o "own">]><b>&o;</b>' })).text,
      expected,
    );
  });
}

test('recover keeps what can be read, and warns', async () => {
  const { text, warnings } = await linted('<a><b>x</a>', { recover: true });
  assert.equal(text, '<a><b>x</b></a>');
  assert.match(warnings[0], /^doc\.xml:1: warning: /);
});

test('a grammar resolves through catalogs, by public id or URL, and otherwise gets the install hint', async () => {
  const catalog = (rule) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${rule}</catalog>`;
  const text = '<!DOCTYPE a PUBLIC "-//T//DTD A//EN" "http://localhost/dtd/a.dtd"><a/>';
  for (const rule of [
    '<public publicId="-//T//DTD A//EN" uri="a.dtd"/>',
    '<rewriteSystem systemIdStartString="http://localhost/dtd/" rewritePrefix="./"/>',
  ]) {
    const files = { 'top.xml': catalog('<nextCatalog catalog="next.xml"/>'), 'next.xml': catalog(rule) };
    assert.deepEqual((await linted(text, { valid: true, catalogs: 'top.xml' }, files)).warnings, []);
  }
  await assert.rejects(
    linted(text, { valid: true }),
    /is in no XML catalog, and the network is never used; get a copy, and name a catalog/,
  );
});

test('a package is advised only for a grammar that it has', async () => {
  for (const [address, advice] of [
    ['http://www.oasis-open.org/docbook/xml/4.3/docbookx.dtd', /\(on Debian: docbook-xml\)/],
    ['http://docbook.org/xml/5.0/rng/docbook.rng', /\(on Debian: docbook5-xml\)/],
    ['http://docbook.org/xml/5.1/rng/docbook.rng', /^(?!.*Debian).*docbook_5.*\/v5\.1\/os\//],
    ['http://docbook.org/xml/5.2/rng/assembly.rng', /^(?!.*Debian).*docbook_5.*\/v5\.2\/os\//],
    ['http://docbook.org/xml/5.3/rng/docbook.rng', /never used; get a copy/],
  ])
    await assert.rejects(linted(`<!DOCTYPE a SYSTEM "${address}"><a/>`, { valid: true }), advice);
});

test('an entity outside the allowed folders is not read', async () => {
  const outside = path.join(folder({ 'secret.txt': 'secret' }), 'secret.txt');
  const { text, warnings } = await linted(`<!DOCTYPE a [<!ENTITY e SYSTEM "${outside}">]><a>&e;</a>`, {
    noent: true,
    dropdtd: true,
    recover: true,
  });
  assert.equal(text, '<a/>');
  includes(warnings.join(), 'is outside the folders that a document may read');
});

test('its output goes on to docbookToHdoc, with the pictures of included files', async () => {
  const root = folder({
    'doc.xml': book(`<xi:include ${XI} href="sub/c.xml"/>`),
    'sub/c.xml': chapter('<graphic fileref="a.png"/>'),
    'sub/a.png': PNG,
  });
  const { files } = await run(root, 'doc.xml', [xmllint({ xinclude: true }), docbookToHdoc(), ...epubChain()]);
  assert.deepEqual((await openEpub(files[0].contents)).files['oebs/images/sub/a.png'], PNG);
});

test('xpath passes on a value, or each node on a line', async () => {
  const text = '<a><b k="1 &amp; 2">x &lt; y<!--c--><?p d?></b><b/></a>';
  const result = async (xpath) => (await linted(text, { xpath })).text;
  assert.equal(await result('count(a/b)'), '2');
  assert.equal(await result('//b'), '<b k="1 &amp; 2">x &lt; y<!--c--><?p d?></b>\n<b/>');
  assert.equal(await result('//@k | //b/node()'), 'k="1 &amp; 2"\nx &lt; y\n<!--c-->\n<?p d?>');
  await assert.rejects(result('//c'), /doc\.xml: "\/\/c" finds nothing/);
  await assert.rejects(result('//b['), /doc\.xml: "\/\/b\[" is not an XPath 1\.0 expression/);
  await assert.rejects(result('/a/namespace::*'), /put it in string\(\)/);
});

test('noxincludenode includes, and leaves no marks in the tree', async () => {
  const text = '<a><include xmlns="http://www.w3.org/2001/XInclude" href="b.xml"/></a>';
  const options = { noxincludenode: true, xpath: 'concat(count(a/node()), name(a/node()))' };
  assert.equal((await linted(text, options, { 'b.xml': '<b/>' })).text, '1b');
});

test('path finds an entity, load-trace names it, and nowarning hides its absence', async (context) => {
  const text = '<!DOCTYPE a [<!ENTITY e SYSTEM "gone/e.ent">]><a>&e;</a>';
  const elsewhere = folder({ 'e.ent': 'found' });
  const traced = [];
  const listen = (...parts) => traced.push(path.basename(parts.at(-1)));
  gulplog.on('info', listen);
  context.after(() => gulplog.off('info', listen));
  const found = await linted(text, { noent: true, dropdtd: true, path: `/none ${elsewhere}`, 'load-trace': true });
  assert.equal(found.text, '<a>found</a>');
  assert.deepEqual(traced, ['doc.xml', 'e.ent']);
  assert.equal((await linted(text, { noent: true })).warnings.length, 1);
  assert.deepEqual((await linted(text, { noent: true, nowarning: true })).warnings, []);
});

test('dtdvalidfpi takes its DTD from a catalog, unless there are to be none', async () => {
  const files = { 'c.xml': '<catalog><public publicId="-//T//DTD A//EN" uri="a.dtd"/></catalog>' };
  const options = { dtdvalidfpi: '-//T//DTD A//EN', catalogs: 'c.xml' };
  assert.equal((await linted('<a><b/></a>', options, files)).text, '<a><b/></a>');
  await assert.rejects(linted('<a><c/></a>', options, files), /doc\.xml:1: .*element c/i);
  await assert.rejects(linted('<a/>', { ...options, nocatalogs: true }, files), /is in no XML catalog/);
});

test('XMLLINT_INDENT is the indent of format', async (context) => {
  process.env.XMLLINT_INDENT = '\t';
  context.after(() => delete process.env.XMLLINT_INDENT);
  assert.equal((await linted('<a><b/></a>', { format: true })).text, '<a>\n\t<b/>\n</a>');
});
