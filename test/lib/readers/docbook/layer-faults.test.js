import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { epub } from '../../../support/build.js';
import { catalog } from '../../../support/docbook.js';
import { book, chapter } from '../../../support/documents.js';
import { folder } from '../../../support/files.js';
import { layered, oldModule, STOCK } from '../../../support/layers.js';

const TWO = '<para><phrase>ebb</phrase> <phrase role="odd">flow</phrase></para>';

test('the slips that xsltproc passes over are warnings at their lines, and the templates run', async () => {
  const { text, warnings, notices } = await layered(
    `<xsl:template match="phrase" class="loud">
      <xsl:choose>stray<xsl:when test="@role" select="x">!</xsl:when></xsl:choose>
      <xsl:apply-templates><xsl:sort order="down"/></xsl:apply-templates></xsl:template>`,
    TWO,
  );
  assert.equal(text, 'Chapter 1. One ebb !flow');
  assert.deepEqual(warnings, [
    '3 the attribute class has no meaning on this xsl:template, and is passed over; remove it',
    '4 text cannot stand in this xsl:choose, and is passed over; remove it',
    '4 the attribute select has no meaning on this xsl:when, and is passed over; remove it',
    '5 the attribute order cannot be "down", and is passed over; correct it',
  ]);
  assert.deepEqual(notices, []);
});

test('a fault in a template costs only the elements that meet it, which get ours', async () => {
  const { text, warnings } = await layered(
    `<xsl:template match="phrase">[<xsl:apply-templates/>
      <xsl:if test="@role"><xsl:value-of select="count("/></xsl:if>]</xsl:template>`,
    TWO,
  );
  assert.equal(text, 'Chapter 1. One [ebb] flow');
  assert.equal(warnings.length, 1);
  assert.match(warnings[0], /^4 the template for "phrase" is set aside where it meets /);
});

test('so does a call of what is not here, and it is no loss while nothing comes to it', async () => {
  const content = `<xsl:template match="phrase">[<xsl:apply-templates/>
    <xsl:if test="@role"><xsl:call-template name="write.chunk"/></xsl:if>]</xsl:template>`;
  const met = await layered(content, TWO);
  assert.equal(met.text, 'Chapter 1. One [ebb] flow');
  assert.match(
    met.warnings.join(),
    /^4 the template for "phrase" is set aside where it needs the template write.chunk/,
  );
  assert.deepEqual((await layered(content, '<para><phrase>ebb</phrase></para>')).warnings, []);
});

test('endless recursion is refused at its template', async () => {
  const ways = [
    '<xsl:template match="phrase"><b><xsl:apply-templates select="."/></b></xsl:template>',
    '<xsl:template match="phrase" name="again"><xsl:call-template name="again"/></xsl:template>',
  ];
  for (const content of ways)
    await assert.rejects(
      layered(content, TWO),
      /my\.xsl:3: the template for "phrase" calls itself without end in .*doc\.xml; add/,
    );
});

test('a layer that stops the build is heard', async () => {
  await assert.rejects(
    layered('<xsl:template match="phrase"><xsl:message terminate="yes">no phrases</xsl:message></xsl:template>', TWO),
    /my\.xsl:3: the stylesheet stops at .*doc\.xml: no phrases/,
  );
});

test('but not one that only misses an extension of its processor', async () => {
  const { text, warnings } = await layered(
    `<xsl:template match="phrase" xmlns:perl="urn:perl"><xsl:choose><xsl:when test="function-available('perl:go')"/>
      <xsl:otherwise><xsl:message terminate="yes">no Perl</xsl:message></xsl:otherwise></xsl:choose></xsl:template>`,
    TWO,
  );
  assert.equal(text, 'Chapter 1. One ebb flow');
  assert.match(warnings.join(), /^4 the template for "phrase" is set aside where it needs an extension/);
});

test('a layer’s imports and entities go through catalogs, and DocBook XSL’s entities need none', async () => {
  const doctype = `<!DOCTYPE xsl:stylesheet [<!ENTITY % stock SYSTEM "${STOCK}/common/entities.ent"> %stock;
    <!ENTITY % house SYSTEM "http://example.org/house.ent"> %house;]>`;
  const root = folder({
    'doc.xml': book(chapter(TWO)),
    'catalog.xml': catalog(`<rewriteURI uriStartString="http://example.org/" rewritePrefix="house/"/>
      <rewriteSystem systemIdStartString="http://example.org/" rewritePrefix="house/"/>`),
    'house/house.ent': '<!ENTITY mark "¶">',
    'house/base.xsl': oldModule(`<xsl:import href="${STOCK}/html/chunk.xsl"/><xsl:template match="phrase[@role]"/>`),
    'my.xsl': `${doctype}${oldModule(`<xsl:import href="http://example.org/base.xsl"/>
      <xsl:template match="phrase[not(@role)]">&mark;<xsl:value-of select="translate(., &lowercase;, &uppercase;)"/></xsl:template>`)}`,
  });
  const reader = { stylesheet: path.join(root, 'my.xsl'), catalogs: [path.join(root, 'catalog.xml')] };
  const { text, warnings } = await epub({ 'doc.xml': '' }, { root, reader });
  assert.deepEqual([text, warnings], ['Chapter 1. One ¶EBB', []]);
});
