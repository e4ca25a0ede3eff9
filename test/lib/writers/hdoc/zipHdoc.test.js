import assert from 'node:assert/strict';
import { test } from 'node:test';
import { zipHdoc } from 'gulp-hdoc';
import { build, epub, includes } from '../../../support/build.js';
import { archive, block, book, chapter, hdoc, section } from '../../../support/documents.js';
import { PNG } from '../../../support/files.js';
import { unzip } from '../../../support/zip.js';

async function packed(input, options) {
  const { files, warnings } = await build(input, [zipHdoc(options)]);
  const entries = await unzip(files[0].contents);
  const body = /<body>(.*)<\/body>/s.exec(entries['content.xml'])[1].replace(/\n\s*/g, '');
  return { bytes: files[0].contents, entries, body, warnings };
}

const rich = book(
  chapter(
    `<para id="p">Run <command>ls</command><footnote><para>Or dir.</para></footnote>, see <xref linkend="p"/>.</para><note><para>Mind.</para></note>
     <programlisting>a &lt; b</programlisting><mediaobject><imageobject><imagedata fileref="pics/a b.png"/></imageobject></mediaobject><index/>`,
  ),
);

test('an hdoc keeps its resources under their own names, used or not, and a second trip gives the same bytes', async () => {
  const first = await packed({
    'doc.hdoc': archive(block('<img src="pics/a b.png" alt="A"/>'), { 'pics/a b.png': PNG, 'notes.txt': 'kept' }),
  });
  assert.deepEqual(Object.keys(first.entries), [
    'mimetype',
    'META-INF/container.xml',
    'content.xml',
    'notes.txt',
    'pics/a b.png',
  ]);
  assert.equal(
    first.body,
    '<section><header><h1>One</h1></header><div><img src="pics/a%20b.png" alt="A"/></div></section>',
  );
  assert.deepEqual(first.warnings, []);
  assert.deepEqual((await packed({ 'doc.hdoc': first.bytes })).bytes, first.bytes);
});

test('richer markup is narrowed with its text kept, and one warning sums it up', async () => {
  const { body, warnings } = await packed({ 'doc.xml': rich, 'pics/a b.png': PNG });
  includes(
    body,
    '<span data-hdoc-type="syntax">ls</span>',
    '<p>Or dir.</p>',
    '<div data-hdoc-type="remark"><h6>Note</h6><p>Mind.</p></div>',
    'a &lt; b',
  );
  assert.doesNotMatch(body, /<(pre|aside|code)| (id|class)=/);
  assert.equal(warnings.length, 1);
  assert.match(warnings[0], /simplified for the 2014 hdoc grammar.*footnotes \(1\).*--rich/);
});

test('blocks outside a section, or after one, get a section of their own', async () => {
  const { body } = await packed(hdoc(`<p>a</p>${section('One', `${section('Two')}<p>b</p>`)}`));
  const wrapped = (title, content) =>
    `<section><header>${title ? `<h1>${title}</h1>` : '<h1/>'}</header>${content}</section>`;
  assert.equal(
    body,
    wrapped('Tides', '<div><p>a</p></div>') + wrapped('One', wrapped('Two', '') + wrapped('', '<div><p>b</p></div>')),
  );
});

test('a spanning cell leaves empty ones, so that the others keep their columns', async () => {
  const { body } = await packed(block('<table><tr><th rowspan="2">a</th><td>b</td></tr><tr><td>c</td></tr></table>'));
  includes(body, '<tr><td><p/></td><td><p>c</p></td></tr>');
});

test('the rich form gives the same book as its source', async () => {
  const files = { 'doc.xml': rich, 'pics/a b.png': PNG };
  const { bytes, warnings } = await packed(files, { rich: true });
  assert.deepEqual(warnings, []);
  assert.deepEqual((await epub({ 'doc.hdoc': bytes })).bytes, (await epub(files)).bytes);
});

test('version 1 of the rich form opens whole', async () => {
  const content = hdoc(
    `<div class="titlepage"><h1>Own title page</h1></div>
     <section id="a" data-hdoc-split="yes" data-hdoc-file="guide/start" data-hdoc-title="Short"><header><h1>A long title</h1></header>
       <p>Text<span class="indexterm" id="t" data-index='{"terms":["tide"]}'/><a epub:type="noteref" href="#n">1</a></p>
       <aside epub:type="footnote" id="n"><p>Note</p></aside><pre data-language="bash" data-lines="7,1,2, ">echo x</pre>
       <section data-hdoc-toc="no"><header><h1>Unlisted</h1></header></section></section>`,
    '',
    'lang="en" data-hdoc-version="1" xmlns:epub="http://www.idpf.org/2007/ops"',
  );
  const opened = await epub({ 'doc.hdoc': archive(content) });
  assert.deepEqual(opened.chapters, ['text/guide/start.xhtml']);
  assert.equal(opened.text, 'A long title Text1 7 echo x Unlisted 1 Note');
  includes(opened.read('title.xhtml'), 'Own title page');
  includes(opened.read('toc.xhtml'), '>Short<');
  assert.doesNotMatch(opened.read('toc.xhtml'), /Unlisted/);
});
