import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { epub, includes } from '../support/build.js';
import { gulp, project } from '../support/cli.js';
import { block, book, chapter } from '../support/documents.js';
import { folder } from '../support/files.js';
import { byLine, layer, localised, oldModule, STOCK } from '../support/layers.js';
import { PAGE_OF_TEXT, pdf } from '../support/pdf.js';

const printLayer = (content) =>
  layer(content.replace(/<fo:[\w-]+/g, '$& xmlns:fo="http://www.w3.org/1999/XSL/Format"'), `${STOCK}/fo/docbook.xsl`);
const attributes = (properties) =>
  Object.entries(properties).map(([name, value]) => `<xsl:attribute name="${name}">${value}</xsl:attribute>`);
const set = (name, properties) =>
  `<xsl:attribute-set name="${name}">${attributes(properties).join('')}</xsl:attribute-set>`;

async function printed(content, text, options = {}) {
  const made = await pdf(book(chapter(text)), options, { reader: { stylesheet: printLayer(content) } });
  const warnings = byLine(made.warnings);
  /** The font and the size of the last run that has some text. */
  const fontOf = (word) => {
    const runs = [
      ...made
        .run('mutool', 'draw', '-q', '-F', 'stext', '-o', '-')
        .matchAll(/<font name="([^"]*)" size="([^"]*)">(.*?)<\/font>/gs),
    ];
    const [, name, size] = runs.findLast(([, , , run]) =>
      run
        .match(/(?<= c=")[^"]*/g)
        .join('')
        .includes(word),
    );
    return `${name.replace(/^\w+\+|-Identity.*/g, '')} ${Math.round(size * 10) / 10}`;
  };
  return { ...made, warnings, fontOf };
}

const near = (length, expected) => assert.ok(Math.abs(length - expected) < 1.5, `${length} is not about ${expected}`);
const TABLE = (cell) =>
  `<table><title>Times</title><tgroup cols="1"><tbody><row><entry>${cell}</entry></row></tbody></tgroup></table>`;

test('attribute sets give listings, titles, tables and admonitions their fonts, sizes and colours', async () => {
  const made = await printed(
    set('monospace.verbatim.properties', { 'font-size': '<xsl:value-of select="$body.font.master * 0.7"/>pt' }) +
      set('section.title.level1.properties', { 'font-size': '20pt', 'font-weight': 'normal', color: '#f00' }) +
      set('formal.title.properties', { 'font-style': 'italic' }) +
      set('table.properties', { 'font-size': '8pt' }) +
      set('admonition.properties', { color: 'blue', 'background-color': '#0f0' }) +
      set('root.properties', { 'font-size': '12pt' }),
    `<para>Plain</para><sect1><title>Filling</title><screen>listed</screen>${TABLE('celled')}<note><para>Steam</para></note></sect1>`,
  );
  assert.deepEqual(['Plain', 'listed', 'Filling', 'celled'].map(made.fontOf), [
    'LibertinusSerif-Regular 12',
    'DejaVuSansMono 7',
    'LibertinusSerif-Regular 20',
    'LibertinusSerif-Regular 8',
  ]);
  assert.match(made.fontOf('Times'), /BoldItal/);
  assert.deepEqual([made.colourOf('Filling'), made.colourOf('Steam'), made.warnings], ['1 0 0', '0 0 1', []]);
  includes(made.drawn(), 'color="0 1 0"');
});

test('a block keeps its indents, hanging ones too, its spaces and its alignment', async () => {
  const made = await printed(
    `<xsl:template match="para[@role = 'hang']"><fo:block margin-left="4em" text-indent="-3em" text-align="left"><xsl:apply-templates/></fo:block></xsl:template>
    <xsl:template match="para[@role = 'far']"><fo:block space-before="1in + 2pt" text-align="end"><xsl:apply-templates/></fo:block></xsl:template>
    <xsl:template match="phrase"><fo:inline font-weight="bold" font-size="200%" font-family="{$symbol.font.family}"><xsl:apply-templates/></fo:inline></xsl:template>`,
    `<para>Edge <phrase>loud</phrase></para><para role="hang">First ${'word '.repeat(30)}</para><para>Near</para><para role="far">Far</para>`,
  );
  const [edge, first, word] = ['Edge', 'First', 'word'].map(made.word);
  near(first.left - edge.left, 11);
  near(Math.min(...made.words().flatMap((one) => (one.top === word.top ? one.left : []))) - edge.left, 44);
  near(made.word('Far').top - made.word('Near').top, 74 + 14);
  near(made.word('Far').right, made.width - edge.left);
  assert.deepEqual([made.fontOf('loud'), made.warnings], ['LibertinusSerif-Bold 22', []]);
});

test('breaks and keeps turn the page, and what is too long to keep whole is still all there', async () => {
  const made = await printed(
    `<xsl:template match="processing-instruction('hard-pagebreak')"><fo:block break-after="page"/></xsl:template>
    ${set('example.properties', { 'keep-together.within-column': 'always' })}`,
    `<para>Before</para><?hard-pagebreak?><para>After</para>${'<para>Line</para>'.repeat(27)}
    <example><title>Short</title>${'<para>kept</para>'.repeat(8)}</example><example><title>Long</title>${PAGE_OF_TEXT}${PAGE_OF_TEXT}</example>`,
    { contentsDepth: 0 },
  );
  assert.deepEqual(
    ['After', 'Short', 'kept'].map((word) => made.pageOf(word) - made.pageOf('Before')),
    [1, 2, 2],
  );
  assert.equal(made.words().filter(({ text, bottom }) => text === 'rises.' && bottom < made.height - 60).length, 80);
});

test('a paragraph’s look holds for the list in it, and turns the page once', async () => {
  const made = await printed(
    set('para.properties', { color: 'red', 'break-before': 'page' }),
    `<screen>Edge</screen><para>Before<itemizedlist><listitem><screen>Within</screen></listitem></itemizedlist>After</para>`,
  );
  const words = ['Before', 'Within', 'After'];
  assert.deepEqual(words.map(made.colourOf), ['1 0 0', '1 0 0', '1 0 0']);
  assert.deepEqual(
    words.map((word) => made.pageOf(word) - made.pageOf('Edge')),
    [1, 1, 1],
  );
});

test('the font that a layer chooses for an inline is its only one', async () => {
  const made = await printed(
    '<xsl:template match="command"><xsl:call-template name="inline.monoseq"/></xsl:template>',
    '<para><command>boil</command></para>',
  );
  assert.match(made.fontOf('boil'), /^DejaVuSansMono \d/);
});

test('a section that a layer writes in XSL-FO keeps its place in the contents', async () => {
  const made = await printed(
    `<xsl:template match="sect1"><fo:block id="{@id}"><fo:block font-size="15pt"><xsl:value-of select="title"/></fo:block><xsl:apply-templates/>
      <fo:block>On page <fo:page-number-citation ref-id="{@id}"/></fo:block></fo:block></xsl:template>`,
    '<sect1 id="s"><title>Lid</title><para>Shut.</para></sect1>',
  );
  includes(made.outline().join('|'), '|  Lid');
  includes(made.text, 'Lid Shut. On page 1');
  assert.equal(made.fontOf('Lid'), 'LibertinusSerif-Bold 15');
});

test('a layer’s own words are in the PDF, with those for pages', async () => {
  const words = `<l:gentext key="TableofContents" text="Inside"/><l:gentext key="Table" text="Chart"/>
    <l:context name="xref"><l:template name="page.citation" text=" [p. %p]"/><l:template name="sect1" text="%t on %p"/></l:context>
    <l:context name="index"><l:template name="term-separator" text=" – "/></l:context>`;
  const made = await printed(
    `${localised(words)}<xsl:param name="insert.xref.page.number">yes</xsl:param><xsl:param name="xref.with.number.and.title" select="0"/>`,
    `<sect1 id="s"><title>Lid</title>${TABLE('<indexterm><primary>ebb</primary></indexterm>x').replace('<table', '$& id="t"')}
    <para><xref linkend="t"/>; <xref linkend="s"/></para></sect1><index/>`,
  );
  includes(made.text, 'Inside', 'Chart 1.1 [p. 1]; Lid on 1', 'ebb – 1');
});

test('what does not carry over is a warning at its line, and a template of the user’s needs no look', async () => {
  const template = path.join(
    folder({ 'own.typ': '#let listing(kind: "", runs) = [own: #runs.at(0).body]' }),
    'own.typ',
  );
  const made = await printed(
    `${set('monospace.verbatim.properties', { 'font-size': '7pt', float: 'left' })}
    ${set('toc.line.properties', {})}
    <xsl:template match="para"><fo:float/></xsl:template>
    <xsl:template match="phrase"><fo:inline color="sea"><xsl:apply-templates/></fo:inline></xsl:template>`,
    '<para><phrase>Calm</phrase></para><screen>listed</screen>',
    { template },
  );
  assert.deepEqual(
    made.warnings.map((warning) => warning.split(/[,;]/)[0]),
    [
      '3 the property float does not carry over',
      '4 the attribute set toc.line.properties is set aside',
      '5 the template for "para" is set aside',
      '6 color="sea" cannot be read',
    ],
  );
  includes(made.text, 'Calm own: listed');
  assert.match(made.fontOf('listed'), / 7$/);
});

test('a value that is not followed is a warning at its line, and the fine points that Typst decides are in the notice', async () => {
  const made = await printed(
    `${set('normal.para.spacing', { 'space-after.minimum': '1pt', widows: '3', 'wrap-option': 'wrap' })}
    ${set('monospace.verbatim.properties', { 'wrap-option': 'no-wrap' })}
    <xsl:template match="sidebar"><fo:block break-before="odd-page" border="3pt double red"><xsl:apply-templates/></fo:block></xsl:template>
    <xsl:template match="phrase"><fo:block text-align-last="{@role}">Tea<fo:leader leader-pattern="dots"/>2</fo:block></xsl:template>`,
    '<screen>listed</screen><sidebar><para><phrase role="justify"/><phrase role="justify"/></para></sidebar>',
  );
  assert.deepEqual(made.warnings.map((warning) => warning.split(/[,;]/)[0]).sort(), [
    '4 wrap-option="no-wrap" is left out',
    '5 border="3pt double red" is drawn solid',
    '5 break-before="odd-page" goes to the next page',
    '6 leader-pattern="dots" is left out',
    '6 text-align-last="justify" is left out',
  ]);
  assert.deepEqual(byLine(made.notices), [
    'these have nothing left to do here: the properties space-after.minimum, widows',
  ]);
  assert.equal(made.pageOf('Tea 2'), made.pageOf('listed') + 1);
});

test('a look in an hdoc that cannot be read is a warning at its line, and the rest of it holds', async () => {
  const looks = ['color: red', '["red"]', '{"color":"blue","colour":"red","font-size":"vast"}'];
  const made = await pdf(block(looks.map((look, index) => `\n<p data-hdoc-look='${look}'>Line${index}</p>`).join('')));
  assert.deepEqual(
    made.warnings.map((warning) => warning.replace(/^.*?:(\d+): warning:(.*?),.*/, '$1$2')),
    [
      '3 data-hdoc-look is no JSON object',
      '5 colour="red" in data-hdoc-look cannot be read',
      '5 font-size="vast" in data-hdoc-look cannot be read',
    ],
  );
  assert.equal(made.colourOf('Line2'), '0 0 1');
});

test('no advice in a PDF build is about CSS, whatever the layer was written for', async () => {
  const content = `${set('callout.properties', {})}<xsl:param name="table.cell.border.color">red</xsl:param><xsl:param name="refentry.pagebreak" select="0"/>
    <xsl:param name="html.stylesheet">look.sheet</xsl:param><xsl:template match="para"><float xmlns="http://www.w3.org/1999/XSL/Format"/></xsl:template>`;
  for (const format of ['fo', 'html']) {
    const files = {
      'doc.xml': book(chapter('')),
      'look.sheet': '',
      'my.xsl': oldModule(`<xsl:import href="${STOCK}/${format}/docbook.xsl"/>${content}`),
    };
    const { output } = await gulp(
      project(files),
      'pdf',
      '--input',
      'doc.xml',
      '--stylesheet',
      'my.xsl',
      '--param',
      'css.decoration=0',
    );
    includes(output, ', 5 warnings');
    assert.doesNotMatch(output, /CSS/);
  }
});

test('an EPUB from a print layer has its text, and is told that the looks are for paper', async () => {
  const stylesheet = printLayer(
    '<xsl:template match="para"><fo:block color="red">[<xsl:apply-templates/>]</fo:block></xsl:template>',
  );
  const { text, warnings } = await epub(book(chapter('<para>Calm</para>')), { reader: { stylesheet } });
  includes(text, '[Calm]');
  assert.match(warnings.join(), /its XSL-FO properties are for a PDF, and an EPUB shows none of them/);
});
