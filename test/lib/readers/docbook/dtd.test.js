import assert from 'node:assert/strict';
import { test } from 'node:test';
import { epub, includes } from '../../../support/build.js';
import { article } from '../../../support/docbook.js';
import { block, DOCTYPE, XI } from '../../../support/documents.js';
import { folder, PNG } from '../../../support/files.js';

const RUN = article('<para>Run &product;.</para>');
const PRODUCT = '<!ENTITY product "Tidewater">';
const STOCK =
  '<!ENTITY % db PUBLIC "-//OASIS//DTD DocBook XML V4.5//EN" "http://www.oasis-open.org/docbook/xml/4.5/docbookx.dtd">%db;';

async function assertReads(files, text, options) {
  const result = await epub(files, options);
  assert.deepEqual([result.text, ...result.warnings], [text]);
}

test('a project’s own DTD is read whatever its name or public id', async () => {
  for (const [id, name] of [
    ['SYSTEM', 'docbook.dtd'],
    ['PUBLIC "-//OASIS//DTD DocBook XML V4.5-Based Extension//EN"', 'own.dtd'],
    ['PUBLIC "-//OASIS//DTD DocBook XML V4.5//EN"', 'docbookx.dtd'],
  ])
    await assertReads(
      { 'doc.xml': `<!DOCTYPE article ${id} "${name}">${RUN}`, [name]: STOCK + PRODUCT },
      'Run Tidewater.',
    );
});

test('the standard DTD need not be there, and a variant of it must', async () => {
  const text = article('<para>a&mdash;b</para>');
  await assertReads(`<!DOCTYPE article SYSTEM "/usr/share/sgml/docbook/docbookx.dtd">${text}`, 'a—b');
  const { warnings } = await epub(
    `<!DOCTYPE article PUBLIC "-//OASIS//DTD DocBook V4.5-Based Variant//EN" "own.dtd">${text}`,
  );
  includes(warnings[0], 'doc.xml:1: warning: the declarations in "own.dtd" are not read');
});

test('entities that DocBook’s DTD would take in through dbgenent are read', () =>
  assertReads(
    { 'doc.xml': DOCTYPE('<!ENTITY % dbgenent SYSTEM "own.ent">') + RUN, 'own.ent': PRODUCT },
    'Run Tidewater.',
  ));

test('a default attribute may come from a parameter entity, and hold references', async () => {
  const { html } = await epub({
    'doc.xml': `<!DOCTYPE article SYSTEM "own.dtd">${article('<para><ulink>home</ulink></para>')}`,
    'own.dtd': `<!ENTITY site "https://example.org/"><!ENTITY % url 'url CDATA "&site;?a=1&amp;b=2"'><!ATTLIST ulink %url;>`,
  });
  includes(html, 'href="https://example.org/?a=1&amp;b=2"');
});

test('spaces around DocBook’s ids and keywords mean nothing', async () => {
  const { html, warnings } = await epub(
    article(
      '<orderedlist id=" l" numeration=" loweralpha "><listitem><para><link linkend="l ">x</link></para></listitem></orderedlist>',
    ),
  );
  includes(html, 'type="a"', 'href="#l"');
  assert.deepEqual(warnings, []);
});

test('a fault in a DTD, and one after an entity’s long declaration, name their lines', async () => {
  await assert.rejects(
    epub({ 'doc.xml': `<!DOCTYPE article SYSTEM "own.dtd">${RUN}`, 'own.dtd': '<!ENTITY a\n"a">\n<!ENTITY b>' }),
    /own\.dtd:3: the XML is not well-formed/,
  );
  const { warnings } = await epub({
    'doc.xml': DOCTYPE('<!ENTITY e SYSTEM "e.xml">') + article('&e;'),
    'e.xml': '<?xml version="1.0"\nencoding="UTF-8"?>\n<para><xref linkend="gone"/></para>',
  });
  includes(warnings[0], 'e.xml:3: ');
});

test('an ISO name has DocBook’s character in DocBook, and HTML’s in an hdoc', async () => {
  await assertReads(article('<para>&star;&boxVH;&les;</para>'), '⋆╫≤');
  includes((await epub(block('<p>&star;&boxVH;&les;</p>'))).text, '☆╬⩽');
});

test('a Publican guide has its entities and its brand’s files', async () => {
  const brand = folder({
    'Legal_Notice.xml': `${DOCTYPE('', 'para')}<para>&product; <inlinegraphic fileref="Common_Content/images/logo.png"/></para>`,
    'images/logo.png': PNG,
  });
  const source = DOCTYPE(PRODUCT) + article(`<xi:include ${XI} href="Common_Content/Legal_Notice.xml"/>`);
  await assertReads(source, 'Tidewater', { reader: { path: brand } });
});
