import assert from 'node:assert/strict';
import { test } from 'node:test';
import { epub, includes } from '../../../support/build.js';
import { gulp, project } from '../../../support/cli.js';
import { article } from '../../../support/docbook.js';
import { XI } from '../../../support/documents.js';
import { PNG } from '../../../support/files.js';

const include = (attributes) => `<xi:include ${XI} ${attributes}/>`;
const textWith = async (attributes, files) => (await epub({ 'doc.xml': article(include(attributes)), ...files })).text;
const TWO = {
  'b.xml': `<section><para>A</para>${include('href="c.xml"')}</section>`,
  'c.xml': '<para id="c">C</para>',
};

test('a pointer sees what its file includes', async () => {
  assert.equal(await textWith('href="b.xml" xpointer="xpointer(/section/para)"', TWO), 'A C');
  assert.equal(await textWith('href="b.xml" xpointer="c"', TWO), 'C');
});

test('a path that goes on after the last bracket of a pointer is followed, and a notice says so', async () => {
  const paragraphs = '<section><para>A</para><para>B</para></section>';
  const doc = article(include('href="b.xml" xpointer="xpointer(/section)/para[2]"'));
  assert.equal((await epub({ 'doc.xml': doc, 'b.xml': paragraphs })).text, 'B');
  const { status, output } = await gulp(
    project({ 'doc.xml': doc, 'b.xml': paragraphs }, { input: 'doc.xml' }),
    'epub',
    '--strict',
  );
  assert.equal(status, 0, output);
  includes(
    output,
    'doc.xml:1: notice: what follows the last bracket of the xpointer "xpointer(/section)/para[2]" is read as the end of its path',
  );
  assert.equal(await textWith('href="b.xml" xpointer="element(/1/1) stray"', { 'b.xml': paragraphs }), 'A');
});

test('two files may quote each other', async () => {
  const quoting = (id, other) =>
    `<section><para id="${id}">${id}</para>${include(`href="${other}.xml" xpointer="xpointer(/section/para[1])"`)}</section>`;
  assert.equal(await textWith('href="b.xml"', { 'b.xml': quoting('b', 'c'), 'c.xml': quoting('c', 'b') }), 'b c');
});

test('a fragment in href is a pointer, unless a file has that name', async () => {
  assert.equal(await textWith('href="b.xml#c"', TWO), 'C');
  assert.equal(await textWith('href="C#.xml"', { 'C#.xml': '<para>sharp</para>' }), 'sharp');
  await assert.rejects(textWith('href="b.xml#d"', TWO), /doc\.xml:1: the included file "b\.xml" has nothing at "d"/);
  await assert.rejects(textWith('href="b.xml#c" xpointer="c"', TWO), /has a fragment, and there is an xpointer too/);
});

test('xml:base is a URL, and holds for what a pointer picks under it', async () => {
  const picture = '<inlinegraphic fileref="p.png"/>';
  const result = await epub({
    'doc.xml': article(include('href="sub/b.xml" xpointer="p"')),
    'sub/b.xml': `<section xml:base="my%20dir/"><para id="p">${picture}${include('href="c.xml"')}</para></section>`,
    'sub/my dir/c.xml': '<phrase>C</phrase>',
    'sub/my dir/p.png': PNG,
  });
  assert.deepEqual([result.text, ...result.warnings], ['C']);
  includes(result.html, 'images/sub/my_dir/p.png');
});

test('what a pointer picks keeps its language', async () => {
  const files = { 'b.xml': '<section xml:lang="de"><tip id="t"><para><quote>Ja</quote></para></tip></section>' };
  assert.equal(await textWith('href="b.xml" xpointer="t"', files), 'Tipp „Ja“');
});

test('a part of a file counts against the limit for what it holds, however large the file is', async () => {
  const files = { 'b.xml': `<section><para id="a">A</para><para>${'long '.repeat(100_000)}</para></section>` };
  const doc = article(include('href="b.xml" xpointer="a"').repeat(200));
  assert.equal((await epub({ 'doc.xml': doc, ...files })).text.match(/A/g).length, 200);
});
