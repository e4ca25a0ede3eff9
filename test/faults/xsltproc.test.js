import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseXml } from '../../dist/lib/base/xml/parse.js';
import { escapeAttribute } from '../../dist/lib/base/xml/serialize.js';
import { childElements, textOf } from '../../dist/lib/base/xml/tree.js';
import { interpret } from '../../dist/lib/base/xslt/run.js';
import { readCustomisation } from '../../dist/lib/book/xslt/customisation.js';
import { Documents } from '../../dist/lib/book/xslt/documents.js';
import { usualWhereabouts } from '../../dist/lib/book/xslt/own-xml.js';
import { plainProgram, sheetOf } from '../../dist/lib/book/xslt/program.js';
import { expressions, KEY } from '../support/any-xpath.js';
import { clashingAttributes } from '../support/any-xslt.js';
import { folder } from '../support/files.js';
import { SOURCE } from '../support/processors.js';
import { settings } from '../support/property.js';

const value = (select) => `<xsl:value-of select="${escapeAttribute(select)}"/>`;
const each = (select, body) => `<xsl:for-each select="${select}">${body};</xsl:for-each>`;
const attributes = (given) =>
  Object.entries(given)
    .map(([name, text]) => `${name}="${text}"`)
    .join(' ');

/** Runs some bodies in both processors, and fails on those whose text differs. */
function assertAlike(bodies, declarations = '', { source = SOURCE, files } = {}) {
  const main = `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:z="urn:z" xmlns:y="urn:y"
    xmlns:exsl="http://exslt.org/common">${declarations}
    <xsl:template match="/"><all>${bodies.map((body) => `<out>${body}</out>`).join('\n')}</all></xsl:template></xsl:stylesheet>`;
  const cwd = folder({ ...files, 'main.xsl': main, 'doc.xml': source });
  const printed = execFileSync('xsltproc', ['main.xsl', 'doc.xml'], { cwd, stdio: 'pipe', maxBuffer: 2 ** 28 });
  const documents = new Documents(usualWhereabouts(), assert.fail);
  const job = {
    program: plainProgram(readCustomisation(`${cwd}/main.xsl`)),
    params: {},
    source: parseXml(source, `${cwd}/doc.xml`, { instructions: true }),
    load: (address, from, place) => documents.find(address, [from], place),
  };
  const { nodes, excused } = interpret(sheetOf(job), job);
  assert.deepEqual(excused, []);
  const [ours, theirs] = [nodes[0], parseXml(printed, 'out.xml')].map((all) => childElements(all).map(textOf));
  assert.equal(theirs.length, bodies.length);
  const apart = bodies.flatMap((body, index) =>
    ours[index] === theirs[index] ? [] : [[body, ours[index], theirs[index]]],
  );
  assert.deepEqual(apart.sort(([a], [b]) => a.length - b.length).slice(0, 8), []);
}

/** Our trees keep no prefix for an element. */
const unprefixed = (expression) => expression.replace(/(?<!-)name\(/g, 'local-name(');
const samples = (arbitrary, count) => [...new Set(fc.sample(arbitrary, settings(count)))];

// With other seeds it can meet a fault of libxml2 2.9, which may put a text before an element that it follows.
test('any expression of XPath 1.0 gives what it does in xsltproc', () =>
  assertAlike(
    samples(expressions(true), 1500).map((expression) => each('//a | //b[1]', value(unprefixed(expression)))),
    KEY,
  ));

test('attributes that clash give what they do in xsltproc', () =>
  assertAlike(samples(clashingAttributes('exsl:node-set($v)'), 200)));

const numbers = fc
  .tuple(
    fc.integer({ min: -99999, max: 99999 }),
    fc.constantFrom(1, 1, 3, 7, 8, 1000, 999983),
    fc.constantFrom(1, 1, 1024, 1e9),
  )
  .map(([top, bottom, factor]) => `${top} div ${bottom} * ${factor}`);

test('any number is written as xsltproc writes it', () =>
  assertAlike(
    [...samples(numbers, 1500), '1 div 0', '-1 div 0', '0 div 0', 'round(-0.2)', '0.1 + 0.2', '1e3', '2147483647'].map(
      value,
    ),
  ));

test('format-number gives what it does in xsltproc', () => {
  const pictures = fc
    .tuple(
      fc.constantFrom('', '', '$'),
      fc.constantFrom('#', '0', '#0', '000', '#,##0', '#,###', '0,00', ''),
      fc.constantFrom('', '.0', '.00', '.#', '.##', '.0##'),
      fc.constantFrom('', '', '%', '‰', ' kB'),
      fc.constantFrom('', '', ';(#)'),
    )
    .filter(([, whole, fraction]) => whole || fraction)
    .map((parts) => parts.join(''));
  const small = fc.tuple(fc.integer({ min: -99999, max: 99999 }), fc.constantFrom(1, 2, 8, 1000, 999983));
  const calls = fc
    .tuple(small, pictures)
    .map(([[top, bottom], picture]) => `format-number(${top} div ${bottom}, "${picture}")`);
  const others = [
    "'x', '0'",
    "1 div 0, '0'",
    "-1234.5, '#.##0,00', 'z:de'",
    "-1 div 0, '0', 'z:de'",
    "'x', '0', 'z:de'",
  ];
  assertAlike(
    [...samples(calls, 1500), ...others.map((given) => `format-number(${given})`)].map(value),
    '<xsl:decimal-format name="z:de" decimal-separator="," grouping-separator="." minus-sign="~" infinity="oo" NaN="?"/>',
  );
});

test('xsl:number counts and writes as it does in xsltproc', () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc
      .tuple(
        fc.constantFrom('a', 'b', 'c'),
        fc.oneof({ maxDepth: 4 }, fc.constant([]), fc.array(tie('tree'), { maxLength: 4 })),
      )
      .map(([name, inner]) => `<${name}>${inner.join('x')}</${name}>`),
  }));
  const source = `<r>${fc.sample(tree, { ...settings(12), numRuns: 12 }).join('')}</r>`;
  const patterns = fc.constantFrom('a', 'a | b', '*', 'b/a', 'a[b]', 'c[1]', 'none');
  const format = fc.constantFrom('1', '1.', 'A.1', '(i)', '01-a', 'I.a.1 ', '', '--', '١');
  const counts = fc.record(
    { level: fc.constantFrom('single', 'multiple', 'any'), count: patterns, from: patterns, format },
    { requiredKeys: [] },
  );
  const given = fc.record(
    {
      value: fc.constantFrom(0, 2.5, 27, 703, 4999, 9999, "'x'"),
      format,
      'grouping-separator': fc.constant(','),
      'grouping-size': fc.nat(3),
    },
    { requiredKeys: ['value'] },
  );
  const orders = ['', '<xsl:sort select="position()" data-type="number" order="descending"/>'];
  assertAlike(
    [
      ...samples(counts.map(attributes), 200).flatMap((written) =>
        orders.map((order) => each('//*', `${order}<xsl:number ${written}/>`)),
      ),
      ...samples(given.map(attributes), 200).map((written) => `<xsl:number ${written}/>`),
      each('//*', '<xsl:variable name="v" select="name()"/><xsl:number level="any" count="*[name() = $v]"/>'),
    ],
    '',
    { source },
  );
});

test('the rest of XSLT 1.0 gives what it does in xsltproc', () => {
  const tree = (content, select) =>
    `<xsl:variable name="v">${content}</xsl:variable>${value(select.replaceAll('$v', 'exsl:node-set($v)'))}`;
  const words = '<w>b</w><w>B</w><w>é</w><w>a b</w><w>_</w><w>10</w><w>2</w><w/><w>A</w>';
  const sorted = (sort) => each("document('words.xml')//w", `<xsl:sort ${sort}/>${value('.')}`);
  assertAlike(
    [
      ...['', 'order="descending"', 'data-type="number"', 'case-order="lower-first"'].map(sorted),
      value(
        "concat(count(document('')/*/xsl:key), count(document('words.xml') | document('words.xml')), document(/r/@file)//w)",
      ),
      value("concat(count(//z:d/node()), count(/r/node()), count(document('words.xml')/ws/node()))"),
      value("concat(name(id('x y')), count(id(//@n)), count(key('none', 1)))"),
      value(
        "concat(system-property('xsl:version'), system-property('xsl:vendor'), function-available('key'), function-available('z:f'))",
      ),
      value(
        "concat(element-available('xsl:if'), element-available('z:e'), function-available('exsl:node-set'), exsl:node-set('a'))",
      ),
      each('//*', '<xsl:apply-templates select="." mode="m"/>'),
      tree(
        'a<xsl:comment>c</xsl:comment><xsl:processing-instruction name="p">d</xsl:processing-instruction>',
        'concat($v, $v/comment(), count($v/processing-instruction()))',
      ),
      tree(
        '<xsl:attribute name="lost">1</xsl:attribute><e><xsl:attribute name="q:k" namespace="urn:q">1<b>2</b></xsl:attribute></e>',
        'concat($v/e/@*, namespace-uri($v/e/@*))',
      ),
      tree(
        '<y:e/><xsl:element name="n:e" namespace="urn:n"/>',
        'concat(namespace-uri($v/*[1]), namespace-uri($v/*[2]))',
      ),
      '<xsl:variable name="v"><b>x</b></xsl:variable><xsl:variable name="w"><e><xsl:attribute name="a"><xsl:copy-of select="$v"/></xsl:attribute></e></xsl:variable><xsl:value-of select="exsl:node-set($w)/e/@a"/>',
      '<xsl:copy-of select="2048 * 1024"/><i xml:space="preserve"> <b/> </i><xsl:if test="1"><xsl:fallback>no</xsl:fallback></xsl:if>',
      `<xsl:if test="function-available('z:f')">${value('z:f()')}</xsl:if><i xsl:use-attribute-sets="none">i</i>`,
      '<xsl:call-template name="slips" mode="m">stray<xsl:with-param name="p" select="1"/><xsl:with-param name="p" select="2"/></xsl:call-template>',
      '<xsl:call-template name="down"><xsl:with-param name="n" select="700"/></xsl:call-template>',
    ],
    `${KEY}<xsl:strip-space elements="*"/><xsl:preserve-space elements="z:*"/><xsl:namespace-alias stylesheet-prefix="y" result-prefix="z"/>
    <xsl:template match="*" mode="m"/><xsl:template match="key('k', '2')" mode="m">k</xsl:template><xsl:template match="id('x')/b" mode="m">i</xsl:template>
    <xsl:template name="slips" mode="m" select=".">-<xsl:param name="p"/><xsl:value-of select="1" kind="x">no</xsl:value-of><xsl:odd/>${value('$p')}</xsl:template>
    <xsl:template name="down"><xsl:param name="n"/><xsl:if test="$n > 0"><xsl:variable name="rest"><xsl:call-template name="down">
      <xsl:with-param name="n" select="$n - 1"/></xsl:call-template></xsl:variable>${value('string-length($rest)')}</xsl:if></xsl:template>`,
    {
      source: SOURCE.replace('<r id="r"', '<r file="words.xml"').replace('<a id="a1"', '<a xml:id="x"'),
      files: { 'words.xml': `<ws> ${words} </ws>` },
    },
  );
});
