import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Beyond } from '../../../dist/lib/base/xpath/beyond.js';
import { interpreted, interpretedText, jobOf, stylesheet } from '../../support/processors.js';
import { CASES } from '../../support/xslt-cases.js';

for (const [name, { files, params, expected }] of Object.entries(CASES))
  test(name, () => assert.deepEqual(interpreted(jobOf(files, params)), expected));

const value = (select) => `<xsl:value-of select="${select}"/>`;

test('in XSLT 1.0, what is no number differs from every number', () => {
  const template = `<xsl:template match="/">${value("concat('a' != 1, 'a' = 1, -count(none) * -1)")}</xsl:template>`;
  assert.equal(interpretedText(stylesheet(template, '1.0')), 'truefalse0');
});

test('it gives up where SaxonJS would fail, or could give something else', () => {
  const bodies = [
    ...[
      '1 div 3',
      '0.1 + 0.2',
      '1000 * 1000',
      "'1' = 1",
      '//@n = 5',
      'string(//b)',
      '1 idiv 0',
      "contains(1, '1')",
    ].map(value),
    ...[
      "matches('a', '[a-z-[b]]')",
      "matches('a', 'a', 'x')",
      "tokenize('a', 'b?')",
      "matches('-', '[\\w-.]')",
      "parse-json('[1,]')",
      'codepoints-to-string(1114112)',
      '(1 to 5000000000)[1]',
      "'a'/b",
      '1 instance of xs:double',
    ].map(value),
    '<i>text<xsl:attribute name="late"/></i>',
    '<xsl:variable name="v" as="xs:integer" select="()"/><xsl:sequence select="$v"/>',
    '<xsl:variable name="v"><xsl:message terminate="yes"/></xsl:variable><xsl:value-of select="(1, $v)[1]"/>',
    '<xsl:for-each select="*"><xsl:next-match/></xsl:for-each>',
  ];
  for (const body of bodies)
    assert.throws(() => interpretedText(stylesheet(`<xsl:template match="/">${body}</xsl:template>`)), Beyond, body);
});

test('it gives up at the line of what it lacks', () => {
  const rule = (body) => `<xsl:template match="/"><p>\n${body}</p></xsl:template>`;
  const sheets = [
    rule('<xsl:iterate select="*"/>'),
    rule(value('1 div 3')),
    rule(value('1000 * 1000')),
    '\n<xsl:template match="r[1 div 3]"/>',
    `\n<xsl:template match="/" name="t"><xsl:param name="n" select="0"/>
      <xsl:call-template name="t"><xsl:with-param name="n" select="$n + 1"/></xsl:call-template></xsl:template>`,
    `${rule('').replace('<p>', `<p>${value('f:down()')}`)}<xsl:function name="f:down">${value('f:down()')}</xsl:function>`,
  ];
  const isAtLine = (error) => error instanceof Beyond && error.place.line === 3;
  for (const sheet of sheets) assert.throws(() => interpretedText(stylesheet(sheet)), isAtLine, sheet);
  assert.throws(() => interpretedText(stylesheet(rule(value('current-date()')), '1.0')), isAtLine);
});

test('it gives up on a fault in a template of the user’s that never runs', () => {
  const bodies = [
    ...['$nothing', 'nothing()', 'count()', 'q:b', '1 +', 'a = b = c', 'b[1', "'a"].map(value),
    '<xsl:call-template name="nothing"/>',
    '<xsl:call-template name="idle"><xsl:with-param name="undeclared"/></xsl:call-template>',
    '<xsl:value-of selct="."/>',
    '<xsl:if/>',
    '<xsl:choose><xsl:otherwise/></xsl:choose>',
    '<i/><xsl:param name="late"/>',
    '<i a="{"/>',
    '<i xsl:use-attribute-sets="nothing"/>',
    '<xsl:iterate select="*"/>',
    '</xsl:template><xsl:template name="idle">',
  ];
  const run = (body) =>
    interpretedText(
      stylesheet(`<xsl:template match="/">ran</xsl:template><xsl:template name="idle">${body}</xsl:template>`),
    );
  assert.equal(run(value('.')), 'ran');
  for (const body of bodies) assert.throws(() => run(body), Beyond, body);
});
