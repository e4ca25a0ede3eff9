import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, builtSite, includes, textOf } from '../../../support/build.js';
import { book, chapter } from '../../../support/documents.js';
import { PNG } from '../../../support/files.js';
import { layer, layered } from '../../../support/layers.js';

const CONTENT = '<xsl:param name="content"><xsl:apply-templates/></xsl:param>';

/** The EPUB, which the layer gives no warning and no notice for. */
async function heard(...given) {
  const built = await layered(...given);
  assert.deepEqual([built.warnings, built.notices], [[], []]);
  return built;
}

test('a font’s template sets each inline that DocBook XSL sets with it, and no other', async () => {
  const { text } = await heard(
    `<xsl:template name="inline.monoseq">${CONTENT}<tt>‹<xsl:copy-of select="$content"/>›</tt></xsl:template>
    <xsl:template name="inline.charseq">${CONTENT}«<xsl:copy-of select="$content"/>»</xsl:template>`,
    `<para><literal>a</literal> <email>b@c.org</email> <command>d</command> <guibutton>e</guibutton> <optional>f</optional></para>`,
  );
  assert.equal(text, 'Chapter 1. One ‹a› ‹b@c.org› d «e» «[f]»');
});

const FIGURES = `<example id="e"><title>Sum</title><para>1</para></example>
  <table><title>Tide</title><tgroup cols="1"><tbody><row><entry>2<footnote><para>m</para></footnote></entry></row></tbody></tgroup></table>
  <itemizedlist><title>Ports</title><listitem><para><xref linkend="e"/></para></listitem></itemizedlist>`;

test('formal.object.heading writes each caption, and the title of a list', async () => {
  const built = await heard(
    `<xsl:param name="generate.toc"/><xsl:template name="formal.object.heading">
      <p class="cap"><xsl:apply-templates select="." mode="object.title.markup"/>!</p></xsl:template>`,
    FIGURES,
  );
  assert.equal(built.text, 'Chapter 1. One Example 1.1. Sum! 1 Table 1.1. Tide! 2a a m Ports! Example 1.1, “Sum”');
  includes(built.html, '<figcaption class="cap">');
  await assertValid(built);
});

test('formal.object frames examples and tables, whose footnotes and links stay whole', async () => {
  const built = await heard(
    `<xsl:param name="generate.toc"/><xsl:template name="formal.object"><div class="box"><xsl:call-template name="anchor"/>
      <xsl:apply-templates/><xsl:call-template name="formal.object.heading"/><xsl:call-template name="table.longdesc"/></div></xsl:template>`,
    FIGURES,
  );
  assert.equal(built.text, 'Chapter 1. One 1 Example 1.1. Sum 2a a m Table 1.1. Tide Ports Example 1.1, “Sum”');
  includes(built.html, '<div class="box"><span id="e"', 'href="#e"');
  await assertValid(built);
});

test('what a heading’s template puts beside the title is shown, and stays out of the contents', async () => {
  const stylesheet =
    layer(`<xsl:template name="section.heading"><xsl:param name="section"/><xsl:param name="level"/><xsl:param name="title"/>
      <h2 class="level{$level}"><xsl:copy-of select="$title"/><a href="#{$section/@id}"> #</a></h2></xsl:template>
    <xsl:template name="component.title"><xsl:param name="node"/>
      <div class="big">§ <xsl:apply-templates select="$node" mode="object.title.markup"/></div></xsl:template>`);
  const source = book(chapter('<sect1 id="s"><title>Springs</title><para>High.</para></sect1>', 'One', 'id="one"'));
  const { files, warnings } = await builtSite(source, { reader: { stylesheet } });
  const heading = (page) => /<h1 (class="\w+")>(.*?)<\/h1>/.exec(files[page]).slice(1).map(textOf);
  assert.deepEqual(heading('s.html'), ['class="level1"', 'Springs #']);
  assert.deepEqual(heading('one.html'), ['class="big"', '§ Chapter 1. One']);
  includes(String(files['s.html']), '<title>Springs – Tides</title>');
  includes(String(files['one.html']), '<title>Chapter\u00a01. One – Tides</title>');
  assert.deepEqual(warnings, []);
});

const ANN = '<author><firstname>Ann</firstname><surname>Lee</surname></author>';
const BO = '<author role="last-first"><personname><firstname>Bo</firstname><surname>Wu</surname></personname></author>';
const BY = `<book lang="en"><bookinfo><title>Tides</title>${ANN}${BO}<copyright><year>2001</year><year>2009</year></copyright></bookinfo>${chapter('')}</book>`;

test('names and years are as the layer’s templates have them', async () => {
  const whole = await heard(
    `<xsl:template name="person.name"><xsl:param name="node" select="."/>
      <xsl:choose><xsl:when test="$node/personname"><xsl:apply-templates select="$node/personname"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="concat(substring($node/firstname, 1, 1), '. ', $node/surname)"/></xsl:otherwise></xsl:choose></xsl:template>
    <xsl:template name="copyright.years"><xsl:param name="years"/>since <xsl:value-of select="$years[1]"/></xsl:template>`,
    BY,
  );
  includes(whole.front, 'A. Lee B. Wu', '© since 2001');
  const style = await heard(
    '<xsl:template name="person.name.last-first"><xsl:param name="node" select="."/><xsl:value-of select="$node//surname"/></xsl:template>',
    BY,
  );
  includes(style.front, 'Ann Lee Wu');
});

test('the modes of a bibliography set its fields, and ours set the rest', async () => {
  const { text } = await heard(
    `<xsl:template match="isbn" mode="bibliography.mode">ISBN <xsl:apply-templates mode="bibliography.mode"/>; </xsl:template>
    <xsl:template match="publishername" mode="bibliography.mode">from <xsl:apply-imports/></xsl:template>
    <xsl:template match="title" mode="bibliomixed.mode">*<xsl:apply-templates/>*</xsl:template>
    <xsl:template name="biblioentry.label">(<xsl:value-of select="@id"/>) </xsl:template>`,
    book(`<bibliography><biblioentry id="a">${ANN}<isbn>12</isbn><publisher><publishername>Quay</publishername></publisher></biblioentry>
      <bibliomixed id="b"><title>Sea</title>, <isbn>34</isbn></bibliomixed></bibliography>`),
  );
  assert.equal(text, 'Bibliography (a) Ann Lee. ISBN 12; from Quay. (b) *Sea*, 34');
});

test('the classes and titles that a layer gives are added to ours', async () => {
  const built = await heard(
    `<xsl:template match="note[@os] | para[@os]" mode="class.value">only-<xsl:value-of select="@os"/></xsl:template>
    <xsl:template match="acronym" mode="html.title.attribute"><xsl:attribute name="title">Mean sea level</xsl:attribute></xsl:template>`,
    '<note os="mac"><para><acronym>MSL</acronym></para></note>',
  );
  includes(built.html, 'class="block note only-mac"', '<p><abbr title="Mean sea level" class="acronym">');
});

test('body.attributes dresses each page, and an EPUB takes what is valid of it', async () => {
  const content = `<xsl:template name="body.attributes"><xsl:attribute name="id">doc</xsl:attribute>
    <xsl:attribute name="class">in-<xsl:value-of select="name()"/></xsl:attribute><xsl:attribute name="onload">go()</xsl:attribute></xsl:template>`;
  const { files } = await builtSite(book(chapter('')), { reader: { stylesheet: layer(content) } });
  includes(String(files['one.html']), '<body class="in-chapter" onload="go()" id="doc">');
  includes(String(files['index.html']), '<body class="in-book"');
  const built = await layered(content, '<para>Calm.</para>');
  includes(built.read('text/one.xhtml'), '<body class="in-chapter" id="doc"');
  assert.match(built.warnings.join(), /^3 the attribute onload from body.attributes is left out of the EPUB/);
  await assertValid(built);
});

test('a template for fileref says where a picture is, or what the site calls it', async () => {
  const stylesheet = layer(
    `<xsl:template match="imagedata/@fileref"><xsl:value-of select="substring-after(., '/')"/></xsl:template>`,
  );
  const picture = (name) => `<mediaobject><imageobject><imagedata fileref="${name}"/></imageobject></mediaobject>`;
  const source = {
    'doc.xml': book(chapter(picture('art/ebb.png') + picture('gone/flow.png'))),
    'art/ebb.png': PNG,
    'flow.png': PNG,
  };
  const { files, warnings } = await builtSite(source, { reader: { stylesheet } });
  assert.deepEqual(String(files['one.html']).match(/(?<=<img src=")[^"]*/g), ['ebb.png', 'flow.png']);
  assert.deepEqual([files['ebb.png'], files['flow.png'], warnings], [PNG, PNG, []]);
});
