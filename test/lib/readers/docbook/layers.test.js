import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, epub, includes, site, textOf } from '../../../support/build.js';
import { book, chapter } from '../../../support/documents.js';
import { PNG } from '../../../support/files.js';
import { layer } from '../../../support/layers.js';

const stylesheet = layer(
  `<xsl:template match="formalpara/para">never</xsl:template>
  <xsl:template match="screen"><fo:block xmlns:fo="http://www.w3.org/1999/XSL/Format"><xsl:apply-templates/></fo:block></xsl:template>
  <xsl:template name="user.head.content"><link rel="stylesheet" href="look/house.css"/><script src="count.js"/></xsl:template>
  <xsl:template name="user.header.content"><a href="index.html"><img src="logo.png"/></a></xsl:template>
  <xsl:template name="user.footer.content"><p>Zanzibar <xsl:value-of select="@id"/></p><xsl:if test="@role"><img src="{@role}"/></xsl:if></xsl:template>
  <xsl:template match="d:appendix"><div class="own"><h2><xsl:value-of select="d:title"/></h2><xsl:apply-templates/></div></xsl:template>
  <xsl:template match="d:colophon"/>
  <xsl:template match="d:phrase"><b title="{../d:emphasis}"><xsl:attribute name="class"><i>a</i><i>b</i></xsl:attribute>
    <xsl:apply-templates select="@role"/><xsl:value-of select="document('data.xml')/book/bookinfo/title"/></b></xsl:template>
  <xsl:template match="@type">as <xsl:value-of select="."/></xsl:template><xsl:template match="olink"><xsl:apply-templates select="@type"/></xsl:template>
  <xsl:template name="user.footer.navigation"><xsl:if test="@id = 'old'"><BR/><SCRIPT><xsl:comment>go(1 &lt; 2)</xsl:comment></SCRIPT></xsl:if></xsl:template>
  <xsl:template match="ulink[@type]">typed</xsl:template><xsl:template match="ulink">plain</xsl:template>`,
  undefined,
  {
    'look/house.css': 'p { background: url(../logo.png) }',
    'count.js': 'count()',
    'logo.png': PNG,
    'data.xml': '<book><bookinfo><title>!</title></bookinfo></book>',
  },
);
const reader = { stylesheet };
const lines = ({ warnings }) => warnings.map((warning) => warning.replace(/.*my\.xsl:(\d+): warning:/, '$1'));

test('a layer’s hooks add to each page of a site, with their files, and stay out of the search', async () => {
  const files = await site(book(chapter('<?dbhtml dir="deep"?><para>Calm.</para>')), { reader });
  const page = String(files['deep/one.html']);
  includes(
    page,
    '<link rel="stylesheet" href="../look/house.css"/><script src="../count.js"></script>',
    'id="hdoc-menu"',
  );
  includes(page, '<a href="../index.html"><img src="../logo.png"/></a>', '<p>Zanzibar one</p>');
  includes(String(files['search.html']), 'Zanzibar');
  assert.deepEqual(
    [String(files['count.js']), String(files['look/house.css'])],
    ['count()', 'p { background: url("logo.png") }'],
  );
  assert.ok(files['look/logo.png'].equals(PNG));
  const index = Object.entries(files).flatMap(([name, contents]) =>
    name.startsWith('assets/search/') ? String(contents) : [],
  );
  assert.deepEqual([/calm/i.test(index.join()), /zanzibar/i.test(index.join())], [true, false]);
});

test('in an EPUB they keep the book valid, and what it cannot hold gets a warning', async () => {
  const result = await epub(book(chapter('<screen>ls</screen>', 'One', 'role="/etc/hostname.png"')), { reader });
  assert.equal(result.text, 'Chapter 1. One ls Zanzibar one');
  includes(
    result.read('text/one.xhtml'),
    'href="../layer/look/house.css"',
    '<a href="../title.xhtml"><img src="../layer/logo.png" alt=""/>',
  );
  includes(textOf(result.bodyOf('toc.xhtml')), 'Chapter 1. One');
  assert.equal(result.warnings.length, 3);
  includes(
    lines(result).join('\n'),
    '4 the template for "screen" is set aside',
    '5 <script> from user.head.content is left out',
    '7 the file "/etc/hostname.png"',
  );
  await assertValid(result);
});

test('--strict fails on what is set aside', async () => {
  await assert.rejects(epub(book(chapter('')), { reader: { stylesheet, strict: true } }), /warning/);
});

test('a section stays a page and an entry of the contents, whatever a layer makes of it', async () => {
  const source = book(
    `<appendix id="a"><title>Ports</title><sect1><title>Brest</title></sect1></appendix><colophon><para>Set.</para></colophon>`,
  );
  const result = await epub(source, { reader });
  assert.deepEqual([result.chapters, result.text], [['text/a.xhtml'], 'Ports Brest Zanzibar a']);
  includes(result.html, 'class="appendix own"');
  includes(textOf(result.bodyOf('toc.xhtml')), 'Ports Brest');
});

test('XSLT 1.0 keeps its meaning, and a renamed element its priority', async () => {
  const source = book(
    chapter('<para><emphasis>e</emphasis><emphasis>f</emphasis><phrase role="r"/> <ulink url="a:b" type="t"/></para>'),
  );
  includes((await epub(source, { reader })).html, '<b title="e" class="ab">r!</b> typed');
});

test('a template that matches something and never runs gets a warning', async () => {
  const result = await epub(book(chapter('<formalpara><title>T</title><para>p</para></formalpara>')), { reader });
  includes(
    lines(result).join('\n'),
    `3 the template for "formalpara/para" never runs, since <para> is written by its parent's template`,
  );
});

test('a template for an attribute runs only where the layer applies it', async () => {
  const source = book(
    chapter(
      '<para><simplelist type="inline"><member>m</member></simplelist> <olink type="own" targetptr="one">o</olink></para>',
      'One',
      'id="one"',
    ),
  );
  includes((await epub(source, { reader })).text, 'One m as own');
});

test('HTML in capitals, and a script in a comment, work as they did', async () => {
  const files = await site(book(chapter('', 'Old')), { reader });
  includes(String(files['old.html']), '<br/><script>go(1 < 2)</script>');
});
