import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { findResources, splitSections, webhelpIndex, webhelpLlms, webhelpPages } from 'gulp-hdoc';
import replace from 'gulp-replace';
import { build, includes } from '../support/build.js';
import { folder, PNG } from '../support/files.js';

const BOOK = `<book lang="en" id="top"><bookinfo><title>Knots</title><abstract><para>How to *tie* them.</para></abstract></bookinfo>
  <chapter id="loops"><?dbhtml dir="été"?><title>Loops</title><para>Fixed ones.<footnote><para>First.</para></footnote></para>
    <section id="bowline"><title>Bowline</title><para id="use">It holds.<indexterm><primary>hold</primary></indexterm></para>
      <para id="unlinked"><inlinegraphic fileref="a.png"/> <link linkend="use">Up</link>, <link linkend="bends">on</link>.</para>
    </section></chapter>
  <chapter id="bends"><title>Bends</title><para>See <link linkend="use">this</link>.<footnote><para>Second.</para></footnote></para>
    <screen><![CDATA[

x]]></screen></chapter>
  <index id="terms"/></book>`;

async function site({ pages, llms, between = [], after = [] } = {}) {
  const chain = [
    findResources(),
    splitSections({ depth: 2 }),
    webhelpPages(pages),
    ...between,
    webhelpLlms(llms),
    ...after,
  ];
  const { files } = await build({ 'doc.xml': BOOK, 'a.png': PNG }, chain);
  return Object.fromEntries(
    files.map((file) => [file.publication.path, String(file.contents).replaceAll('\u00a0', ' ')]),
  );
}

const copiesIn = (files) =>
  Object.keys(files)
    .filter((name) => name.endsWith('.md'))
    .sort();
const COPIES = ['bends.md', 'index.md', 'terms.md', 'été/bowline.md', 'été/loops.md'];
const own = (files) => Object.keys(files).map((name) => path.join(folder(files), name));

test('each page of the book has a copy and points to it, and the site’s other pages have none', async () => {
  const [redirects] = own({ 'moved.txt': 'old.html bends.html' });
  const files = await site({ pages: { singlePage: true, siteUrl: 'https://example.org/', redirects } });
  assert.deepEqual(copiesIn(files), COPIES);
  includes(files['été/loops.html'], '<link rel="alternate" type="text/markdown" href="loops.md"/>');
  for (const name of ['print.html', 'search.html', '404.html', 'old.html'])
    assert.doesNotMatch(files[name], /markdown/);
});

test('links lead to the copies, where only what is linked has an anchor', async () => {
  const files = await site();
  assert.equal(
    files['été/bowline.md'],
    '# Bowline\n\n<a id="use"></a>It holds.\n\n![](../images/a.png) [Up](#use), [on](../bends.md).\n',
  );
  includes(files['bends.md'], 'See [this](%C3%A9t%C3%A9/bowline.md#use).');
  includes(files['terms.md'], 'hold, [Bowline](%C3%A9t%C3%A9/bowline.md#use)');
});

test('llms.txt lists each page once, under the one above it', async () => {
  assert.equal(
    (await site({ llms: { siteUrl: 'https://example.org/docs' } }))['llms.txt'].replace(/(terms\.md\)).*/, '$1'),
    `# Knots

> How to \\*tie\\* them.

[llms-full.txt](https://example.org/docs/llms-full.txt)

## Contents

- [Knots](https://example.org/docs/index.md)
- [Chapter 1. Loops](https://example.org/docs/%C3%A9t%C3%A9/loops.md): Fixed ones.
- [Chapter 2. Bends](https://example.org/docs/bends.md): See this.
- [Index](https://example.org/docs/terms.md)

## Chapter 1. Loops

- [Bowline](https://example.org/docs/%C3%A9t%C3%A9/bowline.md): It holds. Up, on.
`,
  );
});

test('llms-full.txt has one outline, notes that differ, and links that start from its own place', async () => {
  const whole = (await site())['llms-full.txt'];
  assert.deepEqual(whole.match(/^#.*/gm), [
    '# Knots',
    '## Chapter 1. Loops',
    '### Bowline',
    '## Chapter 2. Bends',
    '## Index',
    '### H',
  ]);
  includes(
    whole,
    'Fixed ones.[^1]\n\n[^1]: First.',
    '.[^2]\n',
    '[^2]: Second.',
    '<!-- %C3%A9t%C3%A9/bowline.md -->\n\n### Bowline',
  );
  includes(whole, '![](images/a.png) [Up](%C3%A9t%C3%A9/bowline.md#use), [on](bends.md).');
  const absolute = (await site({ llms: { siteUrl: 'https://example.org/' } }))['llms-full.txt'];
  includes(absolute, '![](https://example.org/images/a.png) [Up](https://example.org/%C3%A9t%C3%A9/bowline.md#use)');
});

for (const extension of ['xhtml', 'en.htm'])
  test(`pages that end in .${extension} have the same copies`, async () => {
    const files = await site({ pages: { extension } });
    assert.deepEqual(copiesIn(files), COPIES);
    includes(files['bends.md'], '(%C3%A9t%C3%A9/bowline.md#use)');
  });

test('a plugin may rewrite the pages before it, and the search may come after it', async () => {
  const files = await site({ between: [replace('See ', 'Mind&nbsp;<br>')], after: [webhelpIndex()] });
  assert.equal(files['bends.md'], (await site())['bends.md'].replace('See ', 'Mind \\\n'));
  includes(files['bends.html'], 'text/markdown', 'name="hdoc-search"');
});

test('a site that is kept from robots, in a frame of the user’s own, has the same copies', async () => {
  const [stylesheet] = own({
    'site.xsl': `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://www.w3.org/1999/xhtml">
      <xsl:import href="gulp-hdoc:webhelp"/>
      <xsl:template match="site"><html>
        <head><meta name="robots" content="noindex"/><title><slot name="title"/></title><slot name="head"/></head>
        <body><nav>Ours</nav><slot name="breadcrumbs"/><article><slot name="content"/></article><slot name="pager"/></body>
      </html></xsl:template></xsl:stylesheet>`,
  });
  const [files, plain] = [await site({ pages: { stylesheet } }), await site()];
  assert.equal(files['llms-full.txt'], plain['llms-full.txt']);
});

test('the user’s own llms.txt takes the place of ours', async () => {
  const files = await site({ pages: { files: own({ 'llms.txt': 'Mine' }) } });
  assert.equal(files['llms.txt'], 'Mine');
  includes(files['llms-full.txt'], '# Knots');
});

for (const [options, message] of [
  [
    { pages: { files: own({ 'Bends.md': '' }) } },
    /doc\.xml:6: the site has a "Bends\.md", where the Markdown of bends\.html goes; rename that file/,
  ],
  [{ pages: { extension: 'md' } }, /has a "index\.md", where .*; give the pages another extension/],
  [{ llms: { siteUrl: 'docs' } }, /the siteUrl of webhelpLlms is "docs"; give a whole address/],
])
  test(`it is refused: ${message.source}`, () => assert.rejects(site(options), message));

test('with no site before it, it says what to add', () =>
  assert.rejects(
    build({ 'doc.xml': BOOK, 'a.png': PNG }, [findResources(), splitSections(), webhelpLlms()]),
    /webhelpLlms needs the pages of a site; add \.pipe\(webhelpPages\(\)\) before it/,
  ));
