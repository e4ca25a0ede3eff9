import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { readCustomisation } from '../../../../dist/lib/book/xslt/customisation.js';
import { openLayer } from '../../../../dist/lib/readers/docbook/layer/layer.js';
import { isParameter, resolveParameters } from '../../../../dist/lib/readers/docbook/parameters/parameters.js';
import { Wording } from '../../../../dist/lib/readers/docbook/words/wording.js';
import { folder } from '../../../support/files.js';
import { layer, oldModule, STOCK } from '../../../support/layers.js';

// These stop short of running the layer. layers.test.js does that.
const open = (file) => openLayer(file, { isParameter, isStructure: () => false });

function read(file, given = {}) {
  const warnings = [];
  const warn = (place, message) => warnings.push(`${path.basename(place.file ?? '')}:${place.line} ${message}`);
  const opened = open(file);
  for (const warning of opened.warnings) warn(...warning);
  const params = resolveParameters(given, opened, warn);
  new Wording(opened, warn);
  return { warnings, params };
}

function assertWarnings(file, ...patterns) {
  const { warnings } = read(file);
  assert.equal(warnings.length, patterns.length, warnings.join('\n'));
  for (const [index, pattern] of patterns.entries()) assert.match(warnings[index], pattern);
}

test('an import of DocBook XSL means ours, by any address, there or not', () => {
  const formats = ['html', 'xhtml', 'xhtml5', 'epub3', 'webhelp/xsl', 'manpages', 'fo'];
  const files = ['docbook', 'chunk', 'onechunk', 'profile-docbook', 'profile-chunk', 'profile-onechunk'];
  const homes = [
    `${STOCK}/`,
    'https://cdn.docbook.org/release/xsl-nons/current/',
    'file:///opt/x/',
    '../../vendor/',
    'C:\\xsl\\',
    '',
  ];
  const hrefs = homes.flatMap((home) =>
    formats.flatMap((format) => files.map((file) => `${home}${format}/${file}.xsl`)),
  );
  const imports = [...hrefs, 'docbook.xsl', 'urn:docbkx:stylesheet', `${STOCK}/html/highlight.xsl`].map(
    (href) => `<xsl:import href="${href}"/>`,
  );
  const custom = readCustomisation(layer(imports.join('')));
  assert.deepEqual([[...custom.imports], custom.modules.length], [['docbook'], 1]);
});

test('a copy of DocBook XSL in the project is ours, and a layer with one of its file names is the user’s', () => {
  const copy = Object.fromEntries(
    ['common/common', 'common/l10n', 'lib/lib', 'html/chunk'].map((name) => [`xsl/${name}.xsl`, 'not read']),
  );
  const own = {
    'html/chunk.xsl': oldModule(
      '<xsl:import href="../xsl/html/chunk.xsl"/><xsl:param name="toc.max.depth">3</xsl:param>',
    ),
  };
  assert.equal(read(layer('', 'html/chunk.xsl', { ...copy, ...own })).params['toc.max.depth'], 3);
});

test('a module that is missing, or that imports itself, is an error at its import', () => {
  assert.throws(() => open(layer('', 'docbook-common.xsl')), /my\.xsl:2: "docbook-common.xsl" does not exist/);
  assert.throws(() => open(layer('', 'my.xsl')), /my\.xsl:2: "my.xsl" leads back to this stylesheet/);
});

test('a parameter has the value of highest precedence, and the option’s above all', () => {
  const module = (name, depth) =>
    oldModule(`<xsl:param name="${name}" select="${depth}"/><xsl:param name="toc.max.depth" select="${depth}"/>`);
  const file = layer(
    '<xsl:import href="a.xsl"/><xsl:import href="b.xsl"/><xsl:variable name="toc.section.depth">5</xsl:variable>',
    undefined,
    {
      'a.xsl': module('toc.section.depth', 1),
      'b.xsl': module('chunk.section.depth', 2),
    },
  );
  const { params, warnings } = read(file, { 'chunk.section.depth': 7 });
  assert.deepEqual(
    [params['toc.section.depth'], params['toc.max.depth'], params['chunk.section.depth'], warnings],
    [5, 2, 7, []],
  );
});

test('each parameter that does nothing gets one warning, at its line', () => {
  assertWarnings(
    layer(`<xsl:param name="header.column.widths">2</xsl:param>
      <xsl:param name="root.filename">start</xsl:param>
      <xsl:param name="html.base">x</xsl:param>
      <xsl:param name="section.autolable" select="1"/>
      <xsl:param name="funcsynopsis.style">pascal</xsl:param>
      <xsl:param name="chunker.output.encoding">UTF-8</xsl:param><xsl:param name="own">read</xsl:param>
      <xsl:template match="para"><xsl:value-of select="concat($own, $version, $html.ext)"/></xsl:template>`),
    /^my.xsl:3 the parameter header.column.widths does nothing: a template sets the pages of a PDF/,
    /^my.xsl:4 the parameter root.filename does nothing: --output sets/,
    /^my.xsl:5 the parameter html.base does nothing/,
    /^my.xsl:6 .* did you mean section.autolabel\?/,
    /^my.xsl:7 the parameter funcsynopsis.style is "pascal", and is not used; set it to one of ansi, kr/,
    /^my.xsl:9 nothing sets the parameter version.*--param version=VALUE/,
  );
});

test('a chunker’s internals, XSL-FO and extensions are set aside, each with one warning', () => {
  assertWarnings(
    layer(`<xsl:template name="chunk-element-content"><xsl:call-template name="helper"/></xsl:template><xsl:template name="helper"><script/></xsl:template>
      <xsl:template match="chapter" mode="toc"/>
      <xsl:template match="sect1" mode="toc"/>
      <xsl:template match="para"><fo:block xmlns:fo="http://www.w3.org/1999/XSL/Format"/></xsl:template>
      <xsl:template match="book"><xsl:call-template name="sitemap"/><xsl:apply-imports/></xsl:template>
      <xsl:template name="sitemap"><xsl:call-template name="write.chunk"/></xsl:template>
      <xsl:attribute-set name="monospace.properties"/>
      <xsl:template match="/"/>
      <xsl:template name="user.heder.content"/>
      <xsl:template match="tip" xmlns:dyn="http://exslt.org/dynamic"><xsl:value-of select="dyn:evaluate(@role)"/></xsl:template>
      <xsl:template match="chapter"><xsl:call-template name="component.toc"/><xsl:call-template name="anchor"/></xsl:template>
      <xsl:template name="anchor"/>
      <xsl:output method="html" encoding="ISO-8859-1"/>
      <xsl:template match="@url">x</xsl:template>
      <xsl:template name="user.head.content"><xsl:comment>#include</xsl:comment><xsl:comment/></xsl:template>`),
    /^my.xsl:3 the template chunk-element-content is set aside.*chunk.section.depth/,
    /^my.xsl:4 the mode toc \(also at .*my.xsl:5\) is set aside.*toc.max.depth/,
    /^my.xsl:6 the template for "para" is set aside, since it writes XSL-FO/,
    /^my.xsl:7 the template for "book" is set aside, since it needs the template sitemap \(.*:8\), and that needs the template write.chunk/,
    /^my.xsl:9 the attribute set monospace.properties is set aside.*CSS/,
    /^my.xsl:10 the template for "\/" is set aside/,
    /^my.xsl:11 .*did you mean user.header.content\?/,
    /^my.xsl:12 .*the function evaluate, an extension that is not here/,
    /^my.xsl:13 the call of component.toc is left out/,
    /^my.xsl:14 the template anchor counts only where the layer itself uses it/,
    /^my.xsl:15 xsl:output is set aside.*remove its encoding/,
    /^my.xsl:16 the template for "@url" never runs/,
    /^my.xsl:17 xsl:comment is left out/,
  );
});

test('raw roff is set aside, however it is spelt, and text that only looks like it is not', () => {
  assertWarnings(
    layer(
      `<xsl:template match="literal">\\fB<xsl:apply-templates/>\\fR</xsl:template>
      <xsl:template match="simpara"><xsl:apply-templates/><xsl:text>&#10;.sp&#10;</xsl:text></xsl:template>
      <xsl:template match="option"><xsl:value-of select="$backslash"/></xsl:template><xsl:param name="backslash">\\</xsl:param>
      <xsl:template name="TH.title.line">.TH x</xsl:template>
      <xsl:template match="filename"><xsl:if test="contains(., '\\fB')">in C:\\files. It is .so</xsl:if><xsl:message>\\fB</xsl:message></xsl:template>
      <xsl:template match="para"><xsl:apply-templates/><xsl:text>&#10;&#10;</xsl:text></xsl:template>`,
      `${STOCK}/manpages/docbook.xsl`,
    ),
    /^my.xsl:3 .*raw roff; call inline.boldseq/,
    /^my.xsl:4 .*raw roff/,
    /^my.xsl:5 .*needs the parameter backslash .* raw roff/,
    /^my.xsl:6 the template TH.title.line .*man.th.\*/,
    /^my.xsl:8 .*raw roff/,
  );
});

test('generated text that nothing would show gets a warning', () => {
  const texts = `<l:i18n xmlns:l="http://docbook.sourceforge.net/xmlns/l10n/1.0"><l:l10n language="en">
    <l:gentext key="Note" text="Psst"/><l:gentext key="Notte" text="Psst"/>
    <l:context name="title"><l:template name="figure" text="Figure %n, %d"/></l:context></l:l10n></l:i18n>`;
  assertWarnings(layer(texts), /^my.xsl:3 this text is not used; add <xsl:param name="local.l10n.xml"/);
  assertWarnings(
    layer(`<xsl:param name="local.l10n.xml" select="document('words.xml')"/>`, undefined, { 'words.xml': texts }),
    /^words.xml:2 the text for "Notte" is not used/,
    /^words.xml:3 the title template for figure is not used, since %d stands for nothing here/,
  );
});

test('a stylesheet of our own kind may use DocBook XSL’s names for its own ends, and takes no module of xsl/compat', () => {
  const text = `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:import href="gulp-hdoc:docbook"/>
    <xsl:param name="page.width" select="3"/><xsl:param name="spare"/><xsl:variable name="rootid" select="/*/@id"/>
    <xsl:template name="anchor"><xsl:value-of select="for $n in 1 return $n + $page.width"/></xsl:template><xsl:template name="unused"/>
    <xsl:template match="para"><xsl:call-template name="anchor"/></xsl:template></xsl:stylesheet>`;
  const file = path.join(folder({ 'my.xsl': text }), 'my.xsl');
  assertWarnings(file);
  assert.deepEqual([open(file).program.modules.length, open(file).computed], [1, []]);
});
