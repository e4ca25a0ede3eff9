import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, epub, includes, site } from '../../../support/build.js';
import { article, NS, refentry } from '../../../support/docbook.js';
import { block } from '../../../support/documents.js';

const DATABASE = `<!DOCTYPE targetset [<!ENTITY admin SYSTEM "admin/target.db">]><targetset><sitemap><dir name="docs">
  <dir name="user"><document targetdoc="User"/></dir>
  <dir name="admin"><document targetdoc="Admin" baseuri="book.html">&admin;</document></dir></dir></sitemap>
  <document targetdoc="Web" baseuri="https://example.org/">&admin;</document></targetset>`;
const TARGETS = `<div element="book" href="" targetptr="top"><ttl>Admin Guide</ttl><xreftext>Admin Guide</xreftext>
  <div element="chapter" href="#disks" number="2" targetptr="disks"><ttl>Disks</ttl><xreftext>Chapter 2, <em>Disks</em></xreftext></div></div>`;
const files = (links) => ({
  'doc.xml': article(`<para id="disks">${links}</para>`, `lang="en" ${NS}`),
  'db.xml': DATABASE,
  'admin/target.db': TARGETS,
});
const params = { 'target.database.document': 'db.xml', 'current.docid': 'User' };
const cite = (name) => `<citerefentry><refentrytitle>${name}</refentrytitle><manvolnum>1</manvolnum></citerefentry>`;

test('the target database gives an olink its text, and its way from this book in web help', async () => {
  const source = files('<olink targetdoc="Admin" targetptr="disks"/>');
  const pages = await site(source, { params, search: false });
  includes(String(pages['index.html']), 'href="../admin/book.html#disks">Chapter 2, <em>Disks</em></a>');
  const result = await epub(source, { params });
  assert.deepEqual([result.text, ...result.warnings], ['Chapter 2, Disks']);
  await assertValid(result);
});

test('an olink to the web is a link in an EPUB too, in its XLink form as well', async () => {
  const xlink = '<command xlink:role="http://docbook.org/xlink/role/olink" xlink:href="Web#disks">df</command>';
  const { html, text } = await epub(
    files(`${xlink} <olink targetdoc="Web" targetptr="disks" xrefstyle="select: label docname"/>`),
    { params },
  );
  assert.equal(text, 'df Chapter 2 in Admin Guide');
  assert.equal(html.match(/href="https:\/\/example\.org\/#disks"/g).length, 2);
});

test('an olink to an id that its book lacks is a warning, even when this book has that id', async () => {
  const source = files('<olink targetdoc="Admin" targetptr="own"/><phrase id="own"/>');
  includes(
    (await epub(source, { params })).warnings[0],
    'the olink to "Admin#own" names an id that its book does not have',
  );
});

test('a link to a desktop’s help is kept in web help, and is text in an EPUB', async () => {
  const source = article('<para><ulink url="help:/a/b.html#c">there</ulink></para>');
  includes(String((await site(source, { search: false }))['index.html']), 'href="help:/a/b.html#c"');
  const result = await epub(source);
  assert.deepEqual([result.text, ...result.warnings], ['there']);
  await assertValid(result);
});

test('no script can pose as a link to another book', async () => {
  const pages = await site(block('<p><a data-hdoc-outward="url:javascript:alert(1)">x</a></p>'), { search: false });
  assert.deepEqual(
    Object.keys(pages).filter((name) => name.endsWith('.html') && pages[name].includes('alert')),
    [],
  );
});

test('a citerefentry leads to its page under any of its names, or else to the user’s address', async () => {
  const source = `<reference lang="en"><title>R</title>${refentry('ebb', cite('ebb') + cite('rise') + cite('ls'))}${refentry('flood', '', '<refname>rise</refname>')}</reference>`;
  const links = async (given) =>
    (await epub(source, { params: given })).html.match(/(?<=class="citerefentry" [^>]*href=")[^"]+/g);
  assert.deepEqual(await links({}), ['flood.xhtml#flood']);
  assert.deepEqual(await links({ 'citerefentry.url': 'https://example.org/{section}/{title}' }), [
    'flood.xhtml#flood',
    'https://example.org/1/ls',
  ]);
});
