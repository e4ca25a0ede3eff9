import assert from 'node:assert/strict';
import { test } from 'node:test';
import { includes } from '../../../support/build.js';
import { book, chapter } from '../../../support/documents.js';
import { layered, localised } from '../../../support/layers.js';

const context = (name, templates) =>
  `<l:context name="${name}">${Object.entries(templates)
    .map(([key, text]) => `<l:template name="${key}" text="${text}"/>`)
    .join('')}</l:context>`;
const EXAMPLE = '<example id="e"><title>Sum</title><para>1</para></example>';
const person = (name) => `<author><surname>${name}</surname></author>`;

/** The entries of a language, a chapter's content, and what that then says. */
const TEXTS = [
  [
    '<l:gentext key="Example" text="Case"/>',
    `${EXAMPLE}<para><xref linkend="e"/></para>`,
    'Case 1.1. Sum 1 Case 1.1, “Sum”',
  ],
  [
    '<l:gentext key="sectioncalled" text="the bit named"/>',
    '<para><xref linkend="s"/></para><sect1 id="s"><title>S</title></sect1>',
    'the bit named “S”',
  ],
  [
    '<l:gentext key="or" text="or else"/>',
    '<para><simplelist type="inline"><?dbchoice choice="or"?><member>a</member><member>b</member></simplelist></para>',
    'a or else b',
  ],
  [context('title', { note: '%t:', example: 'Ex. %n' }), `<note><para>x</para></note>${EXAMPLE}`, 'Note: x Ex. 1.1 1'],
  [
    context('title', { formalpara: '%t —', 'procedure.formal': 'How %n: %t' }),
    '<formalpara><title>A</title><para>b</para></formalpara><procedure><title>P</title><step/></procedure>',
    'A — b How 1.1: P',
  ],
  [context('subtitle', { sect1: '(%s)' }), '<sect1><title>S</title><subtitle>low</subtitle></sect1>', 'S (low)'],
  [
    '<l:context name="xref-number-and-title"><l:template name="example" style="short" text="#%n"/></l:context>',
    `${EXAMPLE}<para><xref linkend="e" xrefstyle="short"/>; <xref linkend="e"/></para>`,
    '#1.1; Example 1.1, “Sum”',
  ],
  [
    context('keycap', { control: 'Strg' }),
    '<para><keycap function="control"/> <keycap function="alt"/></para>',
    'Strg Alt',
  ],
  [context('termdef', { prefix: '⟨', suffix: '⟩' }), '<para><termdef>x</termdef></para>', '⟨x⟩'],
  [
    context('msgset', { MsgAud: 'For ' }),
    '<msgset><msgentry><msginfo><msgaud>all</msgaud></msginfo></msgentry></msgset>',
    'For all',
  ],
  [
    context('authorgroup', { sep: '; ', seplast: ' + ' }),
    `<para><authorgroup>${['A', 'B', 'C'].map(person).join('')}</authorgroup></para>`,
    'A; B + C',
  ],
  [
    context('styles', { 'person-name': 'last-first' }),
    '<para><author><firstname>Ann</firstname><surname>Lee</surname></author></para>',
    'Lee, Ann',
  ],
  [
    context('glossary', { see: '→ %t', seealso: '(cf. %t)', 'seealso-separator': '/' }),
    '<glosslist><glossentry><glossterm>a</glossterm><glosssee>b</glosssee></glossentry><glossentry><glossterm>c</glossterm><glossdef><glossseealso>d</glossseealso><glossseealso>e</glossseealso></glossdef></glossentry></glosslist>',
    'a → b c (cf. d/e)',
  ],
  [
    context('index', { 'term-separator': ' … ' }),
    '<para><indexterm><primary>ebb</primary></indexterm></para><index/>',
    'ebb … One',
  ],
  [context('datetime', { format: '[-]' }), '<para><?dbtimestamp?></para>', '[-]'],
];

test('each text of local.l10n.xml that we also generate is used', async () => {
  for (const [entries, content, expected] of TEXTS) {
    const { text, warnings, notices } = await layered(localised(entries), content);
    includes(text, expected);
    assert.deepEqual([warnings, notices], [[], []], entries);
  }
});

test('a word for a number goes where the language has its own', async () => {
  const { text } = await layered(
    localised('<l:gentext key="Chapter" text="lecke"/>', 'hu'),
    book(chapter(''), 'lang="hu"'),
  );
  assert.match(text, /^1\. lecke/);
});

test('the gentext templates change our words, and l10n.language their language', async () => {
  const { text, warnings } = await layered(
    `<xsl:template name="l10n.language">fr</xsl:template>
    <xsl:template name="gentext.startquote">&lt;</xsl:template><xsl:template name="gentext.endquote">></xsl:template>
    <xsl:template name="gentext"><xsl:param name="key"/><xsl:param name="lang"><xsl:call-template name="l10n.language"/></xsl:param>
      <xsl:for-each select="document($l10n.xml/*/*[@language = $lang]/@href)">
        <xsl:value-of select="key('l10n-gentext', $key)/@text"/><xsl:if test="$key = 'Warning'"> !</xsl:if></xsl:for-each></xsl:template>
    <xsl:template match="example" mode="object.title.template">%t (n° %n)</xsl:template>`,
    `<warning><para><quote>x</quote></para></warning><tip><para>y</para></tip>${EXAMPLE}`,
  );
  includes(text, 'Chapitre 1. One Attention ! <x> Astuce y Sum (n° 1.1) 1');
  assert.deepEqual(warnings, []);
});

test('an override of gentext.template words titles and references', async () => {
  const { text } = await layered(
    `<xsl:template name="gentext.template"><xsl:param name="context"/><xsl:param name="name"/>
      <xsl:if test="$name = 'example'"><xsl:value-of select="$context"/> %n %t</xsl:if></xsl:template>`,
    `${EXAMPLE}<para><xref linkend="e"/></para>`,
  );
  includes(text, 'title 1.1 Sum 1 xref-number-and-title 1.1 Sum');
});

test('all that has nothing left to do is told in one notice, and what a reader would miss in warnings', async () => {
  const { warnings, notices } = await layered(
    `<xsl:template name="header.navigation"><a><xsl:call-template name="navig.content"/></a></xsl:template>
    <xsl:template name="footer.navigation"><xsl:call-template name="ours"/></xsl:template><xsl:template name="ours">By the Harbour</xsl:template>
    <xsl:template name="chunk-all-sections"/><xsl:template match="indexterm" mode="reference"><b/></xsl:template>
    <xsl:template match="sect1" mode="toc"/>
    <xsl:param name="base.dir">html/</xsl:param><xsl:param name="chunk.quietly" select="1"/><xsl:param name="html.ext">.htm</xsl:param>
    ${localised('<l:gentext key="nav-home" text="Start"/>')}`,
    '<para>Calm.</para>',
  );
  assert.deepEqual(notices, [
    'these have nothing left to do here: the overrides header.navigation, chunk-all-sections, reference; the parameters base.dir, chunk.quietly; the texts nav-home',
  ]);
  assert.deepEqual(
    warnings.map((warning) => warning.split(' ').slice(0, 4).join(' ')),
    ['4 the template footer.navigation', '6 the mode toc', '7 the parameter html.ext'],
  );
});

test('an override of the contents, the index or the addresses is a warning when it adds something of its own', async () => {
  const uri = '<xsl:call-template name="href.target.uri"/>';
  const told = async (content) => {
    const { warnings, notices } = await layered(content, '<para>Calm.</para>');
    return [...warnings.map((text) => text.split(' is ')[0]), ...notices.map((text) => text.split(': ')[1])];
  };
  const address = (content) => `<xsl:template name="href.target">${content}</xsl:template>`;
  assert.deepEqual(await told(address(`<xsl:value-of select="'../'"/>${uri}`)), ['the overrides href.target']);
  for (const own of [
    address(`<xsl:variable name="to">https://example.org/${uri}</xsl:variable><xsl:value-of select="$to"/>`),
    address(`<xsl:value-of select="concat('/docs/', @id)"/>`),
    `${address(`<xsl:value-of select="$site"/>${uri}`)}<xsl:param name="site">/</xsl:param>`,
  ])
    assert.deepEqual(await told(own), ['3 the template href.target']);
  assert.deepEqual(
    await told(`<xsl:template name="toc.line"><xsl:if test="@revision">New!</xsl:if></xsl:template>
      <xsl:template match="indexterm" mode="reference"><img src="arrow.png"/></xsl:template>`),
    ['3 the template toc.line', '4 the mode reference'],
  );
});
