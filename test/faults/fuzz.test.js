import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { cssReferences } from '../../dist/lib/base/css/references.js';
import { withoutLoads } from '../../dist/lib/base/css/rewrite.js';
import { UserError } from '../../dist/lib/base/diagnostics.js';
import { DEFAULT_LIMITS } from '../../dist/lib/base/limits.js';
import { FolderSource } from '../../dist/lib/base/source/folder.js';
import { expandIncludes } from '../../dist/lib/base/xinclude/xinclude.js';
import { parseXml } from '../../dist/lib/base/xml/parse.js';
import { Reading } from '../../dist/lib/base/xml/reading.js';
import { serializeXml } from '../../dist/lib/base/xml/serialize.js';
import { readArchive } from '../../dist/lib/base/zip/read.js';
import { parseQuery, piecesOf } from '../../dist/lib/writers/search/query.js';
import { XI } from '../support/documents.js';
import { folder } from '../support/files.js';
import { settings } from '../support/property.js';
import { zip } from '../support/zip.js';

const joined = (piece, maxLength) => fc.array(piece, { maxLength, size: 'max' }).map((pieces) => pieces.join(''));

function assertClear(error, file) {
  assert.ok(error instanceof UserError, error);
  assert.match(error.message, file);
}

const shape = (node) => (typeof node === 'string' ? node : [node.name, node.ns, node.attrs, node.children.map(shape)]);

const SOUND = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE a [<!ENTITY % p "<!ENTITY t 'tide &#233;'>">%p;<!ENTITY m "<b c='&t;'>&t;</b>"><!ENTITY f SYSTEM "part.xml">
<!ENTITY % d SYSTEM "more.ent">%d;<!ATTLIST b d CDATA "e"><!-- c -->]>
<a xmlns:n="urn:n" ${XI}>&m;&f;&e;<n:b n:c="&amp;" id="i"><![CDATA[<&]]></n:b><?p d?>&#x1F30A;&nbsp;
<xi:include href="part.xml" xpointer="element(/1/1)"/><xi:include xpointer="xpointer(//*[@id='i'])"/>
<xi:include href="part.xml" parse="text" fragid="line=0,1"/><xi:include href="gone.xml"><xi:fallback>x</xi:fallback></xi:include></a>`;
const PIECES = [
  ...`< > </ /> & ; % " ' = [ ] ]]> <![ <!-- --> <? ?> &m; &f; %p; &#0; &#x110000; &#xD800; xmlns xmlns: : xml:base="../"
    <a> </a> <!ENTITY <!DOCTYPE __proto__ constructor &constructor; &__proto__; 99999999999 href="doc.xml" ( ) ^ / %00`.split(
    /\s+/,
  ),
  ...[' ', '\n', '\r', '\0', '\v', '\uFFFF', '\uFEFF', ' __proto__="x" ', ' xmlns:xi="" ', ' encoding="x" '],
];
const edit = fc.record({
  at: fc.nat(),
  cut: fc.nat(12),
  put: fc.oneof(
    { arbitrary: fc.constantFrom('', ...PIECES).map(Buffer.from), weight: 6 },
    fc.uint8Array({ maxLength: 3 }),
  ),
});
const edited = (bytes, edits) =>
  edits.reduce((whole, { at, cut, put }) => {
    const start = at % (whole.length + 1);
    return Buffer.concat([whole.subarray(0, start), put, whole.subarray(start + (cut % 3 ? 0 : cut))]);
  }, bytes);

test('damaged XML gives a tree that can be written and read again, or an error with its file and line', async () => {
  const root = folder({
    'doc.xml': SOUND,
    'part.xml': '<p><q>x</q></p>',
    'more.ent': '<![INCLUDE[<!ENTITY e "ebb">]]>',
  });
  const outcomes = { read: 0, refused: 0 };
  const property = fc.asyncProperty(fc.array(edit, { maxLength: 3 }), async (edits) => {
    const reading = new Reading({ source: new FolderSource(root) });
    let tree;
    try {
      tree = expandIncludes(parseXml(edited(Buffer.from(SOUND), edits), path.join(root, 'doc.xml'), reading), reading);
    } catch (error) {
      outcomes.refused++;
      return assertClear(error, /^\S+\.(xml|ent):\d+: /);
    }
    outcomes.read++;
    const written = serializeXml(tree);
    assert.equal(serializeXml(parseXml(written, 'again.xml')), written);
  });
  await fc.assert(property, settings(4000));
  assert.ok(outcomes.read > 100 && outcomes.refused > 100, JSON.stringify(outcomes));
});

test('any tree comes back the same from its XML, in UTF-8 and UTF-16', () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(...'<>&"\'\n\r\t ]'), fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 })),
    minLength: 1,
  });
  const name = fc.constantFrom('a', 'b-c', 'é', '潮', 'toString');
  const { node } = fc.letrec((tie) => ({
    node: fc.record({
      name,
      ns: fc.constantFrom('', 'urn:a', 'urn:b&c'),
      attrs: fc
        .array(fc.tuple(fc.oneof(name, fc.constant('xml:lang')), text), { maxLength: 3 })
        .map(Object.fromEntries),
      children: fc.oneof(
        { maxDepth: 4 },
        fc.tuple(text),
        fc.array(fc.tuple(tie('node'), text), { maxLength: 3 }).map((pairs) => pairs.flat()),
      ),
    }),
  }));
  const property = fc.property(node, fc.constantFrom('utf8', 'utf16le'), (tree, encoding) => {
    assert.deepEqual(shape(parseXml(Buffer.from(`\uFEFF${serializeXml(tree)}`, encoding), 'doc.xml')), shape(tree));
  });
  fc.assert(property, settings(1000));
});

test('an archive with any value in any field gives its files as they were packed, or an error that names it', async () => {
  const files = { 'a.txt': 'ebb', 'é/b.txt': 'flood '.repeat(500), 'c.txt': '' };
  const field = fc.record({
    at: fc.nat(),
    bytes: fc.constantFrom('00', 'ff', 'ffff', 'ffffffff', 'ffffff7f', '00000000', '01', 'ff'.repeat(8)),
  });
  const property = fc.asyncProperty(
    fc.boolean(),
    fc.array(field, { minLength: 1, maxLength: 3 }),
    async (zip64, fields) => {
      const archive = zip(files, { zip64 });
      for (const { at, bytes } of fields) archive.write(bytes, at % archive.length, 'hex');
      const read = [];
      try {
        for (const entry of (await readArchive(archive, 'doc.zip', DEFAULT_LIMITS)).list())
          read.push(String(await entry.read()));
      } catch (error) {
        assertClear(error, /^doc\.zip/);
      }
      for (const text of read) assert.ok(Object.values(files).includes(text));
    },
  );
  await fc.assert(property, settings(3000));
});

test('no name of an entry leads out of its archive', async () => {
  const name = joined(fc.constantFrom('..', '.', '/', '\\', 'a', 'C:', '%2e', '\0', 'é', ' '), 7);
  const property = fc.asyncProperty(name, async (written) => {
    const source = await readArchive(zip([[written, 'x']]), 'doc.zip', DEFAULT_LIMITS).catch((error) =>
      assertClear(error, /^doc\.zip: /),
    );
    for (const entry of source?.list() ?? []) {
      assert.ok(path.posix.join('/book', entry.path).startsWith('/book'), entry.path);
      assert.ok(path.win32.join('D:\\book', entry.path).startsWith('D:\\book'), entry.path);
    }
  });
  await fc.assert(property, settings(2000));
});

test('any query is a shallow tree that loses no word', () => {
  const signs = fc.constantFrom(
    '(',
    ')',
    '"',
    '“',
    '”',
    '-',
    '-(',
    ' ',
    ' AND ',
    ' OR ',
    ' NOT ',
    '\\',
    '*',
    '$',
    '\n',
    '潮',
    '('.repeat(20),
  );
  const terms = (query, depth = 0) => {
    assert.ok(depth < 20);
    return query.kind === 'term'
      ? [query.text]
      : (query.options ?? [...query.wanted, ...query.unwanted]).flatMap((part) => terms(part, depth + 1));
  };
  const property = fc.property(joined(fc.oneof(signs, fc.constant(' tide ')), 30), (typed) => {
    const count = (text) => text.split('tide').length;
    assert.equal(count(terms(parseQuery(piecesOf(typed))).join(' ')), count(typed.slice(0, 300)));
  });
  fc.assert(property, settings(5000));
});

test('taking the loads out of any CSS leaves none', () => {
  const pieces = [
    ...'{}()[];:,"\'\\ \n',
    'url(',
    '\\75rl(',
    'image-set(',
    'var(',
    '@import ',
    '@font-face',
    '/*',
    '*/',
    '//h/a',
    'u',
    'rl(',
    'a',
  ];
  const property = fc.property(joined(fc.constantFrom(...pieces), 16), (css) => {
    // An address before a block is in no declaration, and becomes an empty one.
    const left = cssReferences(withoutLoads(css)).filter(({ url, rule }) => url !== undefined || rule);
    assert.deepEqual(left, []);
  });
  fc.assert(property, settings(20_000));
});
