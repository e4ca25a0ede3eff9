import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, builtSite, includes } from '../../../support/build.js';
import { book, chapter } from '../../../support/documents.js';
import { layer, layered } from '../../../support/layers.js';

const UPPER = `<xsl:template name="object.id"><xsl:param name="object" select="."/><xsl:choose>
  <xsl:when test="$object/@id"><xsl:value-of select="translate($object/@id, 'abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ')"/></xsl:when>
  <xsl:otherwise>id-<xsl:for-each select="$object"><xsl:number level="multiple" count="*"/></xsl:for-each></xsl:otherwise></xsl:choose></xsl:template>`;
const TWO = book(
  chapter('<para id="heat">Hot<footnote id="fn"><para>Very.</para></footnote></para>', 'Use', 'id="use"') +
    chapter(
      '<para><xref linkend="heat"/></para><sect1><title>Lid</title><sect2><title>Hinge</title><para/></sect2></sect1>',
      'Care',
      'id="care"',
    ),
);
const idsOn = (page) => [...String(page).matchAll(/ id="(?!hdoc-)([^"]*)"/g)].map(([, id]) => id);

test('object.id gives the ids of a site and its links, and pages keep the names that their author gave', async () => {
  const { files, warnings } = await builtSite(TWO, { reader: { stylesheet: layer(UPPER) } });
  assert.deepEqual(idsOn(files['use.html']), ['USE', 'HEAT', 'FN', 'ftn.FN']);
  assert.deepEqual(idsOn(files['care--lid.html']), ['id-1.3.3', 'id-1.3.3.2']);
  includes(String(files['care.html']), 'href="use.html#HEAT"');
  includes(String(files['use.html']), 'href="#ftn.FN"', 'href="#FN"', 'heat=%23HEAT');
  assert.deepEqual(warnings, []);
});

test('the layer’s own anchors and links agree with ours, in an EPUB and its hooks too', async () => {
  const built = await layered(
    `${UPPER}<xsl:template match="para[@id]"><xsl:variable name="id"><xsl:call-template name="object.id"/></xsl:variable>
      <p id="{$id}" title="{$id}"><xsl:apply-templates/></p></xsl:template>
    <xsl:template name="user.footer.content"><a><xsl:attribute name="href"><xsl:call-template name="href.target">
      <xsl:with-param name="object" select="//sect2"/></xsl:call-template></xsl:attribute>From <xsl:value-of select="@id"/></a></xsl:template>`,
    TWO,
  );
  includes(built.read('text/use.xhtml'), '<p id="HEAT" title="HEAT">', '<a href="care.xhtml#id-1.3.3.2">From use</a>');
  includes(built.read('text/care.xhtml'), 'href="use.xhtml#HEAT"');
  assert.deepEqual(built.warnings, []);
  await assertValid(built);
});

test('an id that object.id gives twice is a warning, and each element stays in reach', async () => {
  const content = '<xsl:template name="object.id"><xsl:value-of select="substring-before(@id, \'-\')"/></xsl:template>';
  const { html, warnings } = await layered(
    content,
    '<para id="a-1">x</para><para id="a-2"><link linkend="a-2">y</link></para>',
  );
  includes(html, '<p id="a">', '<p id="a-2"><a class="link" href="#a-2">');
  assert.match(warnings.join(), /the id "a" is another element's, so this one has "a-2"/);
});

test('a footnote’s call takes the id that the note gives up', async () => {
  const stylesheet = layer('<xsl:template name="object.id"><xsl:value-of select="@id"/></xsl:template>');
  const { files, warnings } = await builtSite(TWO, { reader: { stylesheet } });
  assert.deepEqual([idsOn(files['use.html']), warnings], [['use', 'heat', 'fn', 'ftn.fn'], []]);
  includes(String(files['use.html']), 'content="fn-call=%23fn"');
});
