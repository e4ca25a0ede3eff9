import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { epub, includes } from '../../support/build.js';
import { article, catalog } from '../../support/docbook.js';
import { archive, block, DOCTYPE, XI } from '../../support/documents.js';
import { folder, PNG } from '../../support/files.js';

const include = (href) => `<xi:include ${XI} href="${href}"/>`;
const withCatalog = (rules, files) => ({
  reader: { catalogs: path.join(folder({ 'c.xml': catalog(rules), ...files }), 'c.xml') },
});

test('the search path comes after the place that is named, and goes by the last part of a name', async () => {
  const [first, second] = [
    folder({ 'a.xml': '<para>far</para>', 'v.ent': '<!ENTITY v "2">' }),
    folder({ 'b.xml': '<para>B</para>', 'v.ent': '' }),
  ];
  const source =
    DOCTYPE('<!ENTITY % v SYSTEM "https://example.org/v.ent">%v;') +
    article(`${include('a.xml')}${include('gen/b.xml')}<para>&v;</para>`);
  const result = await epub({ 'doc.xml': source, 'a.xml': '<para>near</para>' }, { reader: { path: [first, second] } });
  assert.deepEqual([result.text, ...result.warnings], ['near B 2']);
});

test('pictures are searched for too, from an archive as well', async () => {
  const reader = { path: folder({ 'img/p.png': PNG }) };
  for (const files of [
    article('<para><inlinegraphic fileref="img/p.png"/></para>'),
    { 'a.hdoc': await archive(block('<img src="img/p.png" alt="p"/>')) },
  ]) {
    const result = await epub(files, { reader });
    assert.deepEqual(result.warnings, []);
    assert.deepEqual(
      Object.entries(result.files).flatMap(([name, bytes]) => (name.endsWith('p.png') ? [bytes] : [])),
      [PNG],
    );
  }
});

test('a search folder or a catalog that is not there is a warning', async () => {
  const { warnings } = await epub(article(''), { reader: { path: 'nowhere', catalogs: 'none.xml' } });
  includes(warnings.join('\n'), 'correct the "path" setting', 'correct the "catalogs" setting');
});

test('catalogs map public ids, system ids and URIs, and what a mapped file names may be read', async () => {
  const options = withCatalog('<nextCatalog catalog="gone.xml"/><nextCatalog catalog="more/c.xml"/>', {
    'more/c.xml':
      catalog(`<public publicId="-//T//DTD  Own//EN" uri="../dtd/own.dtd"/><system systemId="b.xml" uri="../b.xml"/>
      <rewriteURI uriStartString="urn:common/" rewritePrefix="../common/"/>`),
    'dtd/own.dtd': '<!ENTITY % names SYSTEM "../ent/names.ent">%names;',
    'ent/names.ent': '<!ENTITY a "A">',
    'b.xml': '<para>B</para>',
    'common/c.xml': '<para>C</para>',
  });
  const source = `<!DOCTYPE article PUBLIC "-//T//DTD Own//EN" "own.dtd">${article(`<para>&a;</para>${include('b.xml')}${include('urn:common/c.xml')}`)}`;
  const result = await epub(source, options);
  assert.deepEqual([result.text, ...result.warnings], ['A B C']);
});

test('a document cannot climb out of a rewritten prefix or a search folder, nor borrow a mapped DTD’s rights', async () => {
  const files = { 'common/c.xml': '<para/>', 'secret.xml': '<para>secret</para>', 'own.dtd': '%slipped;' };
  const options = withCatalog(
    '<rewriteURI uriStartString="urn:common/" rewritePrefix="common/"/><system systemId="own.dtd" uri="own.dtd"/>',
    files,
  );
  for (const href of ['urn:common/../secret.xml', 'urn:common/%2e%2e/secret.xml', 'urn:common/..%2fsecret.xml'])
    await assert.rejects(epub(article(include(href)), options), /is on the network/);
  const reader = { path: path.join(folder(files), 'common') };
  await assert.rejects(epub(article(include('../secret.xml')), { reader }), /is outside the folders/);
  const slipped = `<!DOCTYPE article SYSTEM "own.dtd" [<!ENTITY % slipped '<!ENTITY s SYSTEM "secret.xml">'>]>${article('&s;')}`;
  await assert.rejects(epub(slipped, options), /is outside the folders/);
});
