import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import path from 'node:path';
import { test } from 'node:test';
import { parseXml } from '../../dist/lib/base/xml/parse.js';
import { textOf } from '../../dist/lib/base/xml/tree.js';
import { retyped, Typing } from '../../dist/tasks/preview/typing.js';
import { gulp, project, until, watching } from '../support/cli.js';
import { book, chapter } from '../support/documents.js';
import { folder, readTree, write } from '../support/files.js';

const STYLESHEET = `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://www.w3.org/1999/xhtml">
  <xsl:import href="gulp-hdoc:docbook"/>
  <xsl:template match="token"><b><xsl:value-of select="count(//emphasis)"/> stressed</b></xsl:template>
</xsl:stylesheet>`;
const source = (words) => ({
  'doc.xml': book(chapter(`<para>${words}</para>`, 'One') + chapter('<para><token/></para>', 'Two')),
});

test('under watch the edited page comes first, and then the site is that of a clean build', async (context) => {
  const root = project({ ...source('Low water'), 'my.xsl': STYLESHEET }, { input: 'doc.xml', stylesheet: 'my.xsl' });
  const { url } = await watching(context, root);
  let stream = '';
  const request = get(new URL('/.hdoc/events', url), (response) =>
    response.setEncoding('utf8').on('data', (text) => {
      stream += text;
    }),
  ).on('error', () => {});
  context.after(() => request.destroy());
  const built = () => until(() => /\{"build":.*\n\n$/.test(stream));
  /** The pages that are sent before the build ends. */
  const early = async (words) => {
    await built();
    stream = '';
    write(root, source(words));
    await built();
    await gulp(root, 'webhelp', '--output', 'clean');
    assert.deepEqual(readTree(path.join(root, 'build')), readTree(path.join(root, 'clean')));
    return [...stream.matchAll(/^event: page\ndata: (.*)/gm)].map(([, data]) => JSON.parse(data));
  };
  const pointer = () =>
    /<meta name="hdoc-search"[^>]*>/.exec(readFileSync(path.join(root, 'build/doc/one.html'), 'utf8'))[0];

  const before = pointer();
  const [typed, paged] = (await early('High water')).filter((page) => page.path === '/doc/one.html');
  assert.match(typed.html, /content="Low water".*<p>High water<\/p>/s, 'the words are there before any build');
  assert.match(paged.html, /content="High water".*<p>High water<\/p>/s);
  assert.ok(paged.html.includes(before) && pointer() !== before, 'the index follows');

  const marked = await early('High <emphasis>water</emphasis>');
  assert.deepEqual(marked.map((page) => page.path).slice(-2), ['/doc/one.html', '/doc/two.html']);
  assert.match(marked.at(-1).html, /1 stressed/);
});

test('a page that was changed by hand is not written over, early or late', async (context) => {
  const root = project(source('Low water'), { input: 'doc.xml' });
  const watch = await watching(context, root);
  write(root, { 'build/doc/one.html': 'mine', ...source('High water') });
  await until(() => watch.output.includes('one.html: this file was changed since it was built'));
  assert.equal(readFileSync(path.join(root, 'build/doc/one.html'), 'utf8'), 'mine');
});

test('only a change to words that can be in one place alone is put straight in a page', () => {
  const shown = (before, after, page = before, from = 'a.xml') => {
    const root = folder({ 'a.xml': before });
    const typing = new Typing();
    typing.follow(path.join(root, 'a.xml'));
    write(root, { 'a.xml': after });
    const typed = typing.saved(path.join(root, 'a.xml'));
    const made = typed && retyped(parseXml(`<html>${page}</html>`, path.join(root, from)), typed);
    return made && textOf(made);
  };
  assert.equal(shown('<p>ebb &amp; flow<i>!</i></p>', '<p>ebb &amp; $1 flood<i>!</i></p>'), 'ebb & $1 flood!');
  assert.equal(shown('<p>ebb\r\ntide</p>', '<p>ebb\r\ntides</p>'), 'ebb\ntides');
  const left = {
    markup: ['<p>ebb</p>', '<p>ebb <i>x</i></p>'],
    entity: ['<p>ebb</p>', '<p>ebb &amp;</p>'],
    attribute: ['<p id="ebb">id</p>', '<p id="ebbs">id</p>'],
    comment: ['<p><!-- ebb --> ebb </p>', '<p><!-- ebbs --> ebb </p>'],
    emptied: ['<p>ebb</p>', '<p> </p>'],
    'a like text that is not shown': [
      '<r><p os="a">ebb</p><p>ebb</p></r>',
      '<r><p os="a">ebbs</p><p>ebb</p></r>',
      '<p>ebb</p>',
    ],
    'shown twice': ['<p>ebb</p>', '<p>ebbs</p>', '<p>ebb</p><p>ebb</p>'],
    'from another file': ['<p>ebb</p>', '<p>ebbs</p>', '<p>ebb</p>', 'b.xml'],
  };
  for (const [name, given] of Object.entries(left)) assert.equal(shown(...given), undefined, name);
});
