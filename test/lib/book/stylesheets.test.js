import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { mock, test } from 'node:test';
import { parseXml } from '../../../dist/lib/base/xml/parse.js';
import { transform } from '../../../dist/lib/book/xslt/transform.js';
import { epub, includes, site } from '../../support/build.js';
import { gulp, project } from '../../support/cli.js';
import { block, book, chapter, hdoc, section } from '../../support/documents.js';
import { folder } from '../../support/files.js';

const module = (content) => `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:h="http://www.utc.fr/ics/hdoc/xhtml" xmlns:d="http://docbook.org/ns/docbook">\n${content}</xsl:stylesheet>`;
const layer = (name, content, files = {}) =>
  path.join(folder({ 'my.xsl': module(`<xsl:import href="gulp-hdoc:${name}"/>\n${content}`), ...files }), 'my.xsl');

test('a stylesheet overrides one template, with its own modules and parameters', async () => {
  const part = module(
    `<xsl:param name="word"/><xsl:template match="h:div[@data-hdoc-type = 'warning']"><p><xsl:value-of select="$word"/></p></xsl:template>`,
  );
  const stylesheet = layer('hdoc', '<xsl:include href="parts/warning.xsl"/>', { 'parts/warning.xsl': part });
  const source = hdoc(section('One', '<div data-hdoc-type="warning"/><div data-hdoc-type="advice"><p>x</p></div>'));
  assert.equal((await epub(source, { split: { stylesheet, params: { word: 'Beware' } } })).text, 'One Beware Advice x');
});

test('a DocBook layer sets parameters and overrides templates, with or without the DocBook 5 prefix', async () => {
  const stylesheet = layer(
    'docbook',
    `<xsl:param name="section.autolabel" select="1"/>
     <xsl:template match="command"><b>!<xsl:apply-templates/></b></xsl:template>
     <xsl:template match="d:option"><i>?<xsl:next-match/></i></xsl:template>`,
  );
  const result = await epub(
    book(chapter('<sect1><title>Use</title><para><command>ls</command> <option>-l</option></para></sect1>')),
    { reader: { stylesheet } },
  );
  assert.equal(result.text, 'Chapter 1. One 1. Use !ls ?-l');
  assert.deepEqual(result.warnings, []);
});

test('a web help stylesheet adds to the frame and keeps ours, and the files that it names come along', async () => {
  const stylesheet = layer(
    'webhelp',
    `<xsl:template name="footer"><p xmlns="http://www.w3.org/1999/xhtml"><a href="index.html">Own footer</a></p></xsl:template>
     <xsl:template name="head"><script src="js/extra.js"/></xsl:template>
     <xsl:template name="header"><div>Above</div><xsl:next-match/></xsl:template>
     <xsl:template name="f:banner" xmlns:f="urn:gulp-hdoc"><p>Banner</p><video poster="sea.png"/></xsl:template>
     <xsl:template name="f:header-links" xmlns:f="urn:gulp-hdoc"><a href="https://example.org/">Shop</a></xsl:template>`,
    { 'js/extra.js': 'extra()' },
  );
  const files = await site(book(chapter('<?dbhtml dir="deep"?>')), { pages: { stylesheet } });
  const page = String(files['deep/one.html']);
  includes(page, '<a href="../index.html">Own footer</a>', '<script src="../js/extra.js"></script>', '<p>Banner</p>');
  includes(page, '<video poster="../sea.png">');
  assert.match(
    page,
    /<div>Above<\/div><header class="masthead">.*id="hdoc-menu".*>Shop<.*id="hdoc-search-button".*<\/header>/,
  );
  assert.deepEqual([page.split('id="hdoc-contents"').length, String(files['js/extra.js'])], [2, 'extra()']);
});

test('SaxonJS takes over a stylesheet that the interpreter cannot finish, and each message comes once', async () => {
  const stylesheet = layer(
    'hdoc',
    '<xsl:template match="h:p"><xsl:message>met</xsl:message><p><xsl:value-of select="1 div 8"/></p></xsl:template>',
  );
  const root = project({ 'doc.xml': block('<p>x</p>') }, { input: 'doc.xml', stylesheet });
  const { output } = await gulp(root, 'webhelp');
  assert.match(
    output,
    /my\.xsl:4: notice: SaxonJS runs this stylesheet, which is slower, because of arithmetic with fractions/,
  );
  assert.match(output, /warning: met\n/);
  includes(readFileSync(path.join(root, 'build/doc/one.html'), 'utf8'), '<p>0.125</p>');
});

test('the notice of that does not wait for SaxonJS to finish', async () => {
  const stylesheet = layer('hdoc', '<xsl:template match="h:p"><xsl:value-of select="error()"/></xsl:template>');
  const { output } = await gulp(project({ 'doc.xml': block('<p>x</p>') }, { input: 'doc.xml', stylesheet }), 'epub');
  assert.match(output, /my\.xsl:4: notice: SaxonJS runs .* because of error\(\)\n.*the stylesheet failed on/s);
});

test('there is one too when SaxonJS takes over a stylesheet of ours', async () => {
  const params = { 'callout.unicode': 1, 'callout.unicode.start.character': 13 };
  const { notices } = await epub(book(chapter('<screen>ls <co id="c"/></screen>')), { params });
  assert.match(notices.join(), /^doc\.xml: notice: SaxonJS runs gulp-hdoc:docbook on this document, which is slower/);
});

test('a bug in the interpreter is an error, though SaxonJS could have run', async () => {
  const bug = new TypeError('a bug');
  const locate = mock.fn(() => false);
  locate.mock.mockImplementationOnce(() => assert.fail(bug));
  const publication = { facts: { lang: 'en' }, labels: {}, place: {} };
  await assert.rejects(transform('docbook', parseXml('<para/>', 'doc.xml'), publication, { locate }), bug);
});

test('a message that terminates is told once, at its line, after those before it', async () => {
  const stylesheet = layer(
    'hdoc',
    `<xsl:template match="h:p"><xsl:message>met</xsl:message>
      <xsl:message terminate="yes">no paragraphs</xsl:message></xsl:template>`,
  );
  const { output } = await gulp(project({ 'doc.xml': block('<p>x</p>') }, { input: 'doc.xml', stylesheet }), 'epub');
  assert.match(output, /warning: met\n.*my\.xsl:5: .*the stylesheet stops at doc\.xml: no paragraphs; /s);
  assert.deepEqual(output.match(/no paragraphs|SaxonJS/g), ['no paragraphs']);
});

test('a fault in a stylesheet names its file and line', async () => {
  const built = (stylesheet) => epub(block('<p>x</p>'), { split: { stylesheet } });
  await assert.rejects(
    built(layer('hdoc', '<xsl:template match="h:p"><xsl:value-of select="1 +"/></xsl:template>')),
    /my\.xsl:4: the stylesheet does not compile/,
  );
  await assert.rejects(
    built(layer('hdoc', '<xsl:template match="h:p"><xsl:value-of select="error()"/></xsl:template>')),
    /my\.xsl:4: the stylesheet failed on/,
  );
  await assert.rejects(built(layer('docbook', '')), /does not import gulp-hdoc:hdoc; give it to docbookToHdoc/);
  await assert.rejects(
    built(layer('hdoc', '<xsl:import href="/usr/share/docbook-xsl/html/docbook.xsl"/>')),
    /my\.xsl:1: it imports both DocBook XSL and gulp-hdoc:hdoc/,
  );
});
