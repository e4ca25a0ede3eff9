import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseXml } from '../../../dist/lib/base/xml/parse.js';
import { findAll } from '../../../dist/lib/base/xml/tree.js';
import { interpret } from '../../../dist/lib/base/xslt/run.js';
import { anyBook, anyEdit, edited, whole } from '../../support/any-book.js';
import { settings } from '../../support/property.js';

let sheets = 0;

/** Runs a stylesheet that shows what `read` gives in each paragraph. With `kept`, it goes on from the run before. */
function runner(read, version = '3.0') {
  const root = parseXml(
    `<xsl:stylesheet version="${version}" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
      <xsl:key name="titled" match="*[title]" use="title"/>
      <xsl:variable name="examples" select="//example"/><xsl:variable name="total" select="count(//para)"/>
      <xsl:variable name="copy"><xsl:message>copied</xsl:message><xsl:copy-of select="//chapter/title"/></xsl:variable>
      <xsl:template match="*"><xsl:param name="given" select="string(title)"/>
        <xsl:copy><xsl:copy-of select="@data-at"/><xsl:apply-templates><xsl:with-param name="given" select="$given"/></xsl:apply-templates></xsl:copy>
      </xsl:template>
      <xsl:template match="para"><xsl:param name="given"/><p>${read}</p></xsl:template>
    </xsl:stylesheet>`,
    'my.xsl',
    { declarations: true },
  );
  const sheet = {
    key: `chapters ${sheets++}`,
    main: 'my.xsl',
    modules: new Map([['my.xsl', { root, isUsers: true }]]),
  };
  return (text, kept, other = '') => {
    const messages = [];
    const job = {
      source: parseXml(text, 'doc.xml'),
      params: {},
      locate: () => true,
      load: () => parseXml(`<other>${other}</other>`, 'other.xml'),
      chapters: { has: ({ name }) => /^(book|chapter|sect1)$/.test(name), kept },
    };
    const { nodes, excused } = interpret(sheet, job, messages);
    return {
      nodes,
      faults: excused.map(({ fault }) => fault.message),
      messages: messages.map((one) => JSON.stringify(one)).sort(),
    };
  };
}

const show = (path) => `<xsl:value-of select="${path}"/>`;

/** Each reads outside its chapter in another way. */
const READS = [
  ...['ancestor::*/@role', '/*/title', 'ancestor::chapter/preceding-sibling::*[1]/title'].map((path) => [show(path)]),
  ...['count(ancestor::*/following-sibling::*)', 'preceding::para[1]', 'count(//emphasis)'].map((path) => [show(path)]),
  ...["key('titled', ../title)/@id", "key('titled', 'moon')[1]/para", '$examples[1]/title'].map((path) => [show(path)]),
  ...['$total', '$copy/*[last()]', '$given', 'generate-id(), position()', 'string-length(/)'].map((path) => [
    show(path),
  ]),
  ['<xsl:number level="multiple" count="*"/>'],
  [`<xsl:variable name="own"><a/></xsl:variable>${show('generate-id($own)')}`],
  ['<xsl:message><at><xsl:copy-of select="@data-at"/></at></xsl:message>'],
  ['<xsl:copy-of select="/*/*[last()]/@data-at"/>'],
  ['<xsl:number level="any"/>', '1.0'],
  [show("concat(id('a')/title, document('other.xml'))"), '1.0'],
  [`<xsl:if test="emphasis">${show('1/*')}</xsl:if>`, '1.0'],
];

test('whatever a template reads, a run that goes on from the one before gives what a new one does', () => {
  const runners = READS.map((read) => runner(...read));
  const holds = (first, edits) => {
    const books = [first];
    for (const edit of edits) books.push(edited(books.at(-1), edit));
    for (const [index, run] of runners.entries()) {
      const kept = {};
      for (const [turn, text] of books.map(whole).entries())
        assert.deepEqual(run(text, kept, turn >> 1), run(text, undefined, turn >> 1), READS[index][0]);
    }
  };
  fc.assert(fc.property(anyBook, fc.array(anyEdit, { minLength: 6, maxLength: 6 }), holds), settings(12));
});

const book = (...chapters) =>
  `<book>${chapters.map((text, index) => `<chapter id="c${index}"><title>T</title>\n${text}</chapter>`).join('')}</book>`;

/** For each chapter of the second book, whether its templates ran. */
function ranAgain(read, before, after) {
  const [run, kept] = [runner(read, '1.0'), {}];
  const [old, now] = [before, after].map((text) => findAll(run(text, kept).nodes[0], ({ name }) => name === 'chapter'));
  // A rendering that has only moved is a copy, but shares its attributes.
  return now.map(({ attrs }, index) => attrs !== old[index].attrs);
}

test('the templates of a chapter run again only when it has changed, and not when its lines have', () => {
  const after = book('<para>a</para>', '<para>b\n<emphasis/></para>', '<para>c</para>');
  assert.deepEqual(ranAgain(show('.'), book('<para>a</para>', '<para>b</para>', '<para>c</para>'), after), [
    false,
    true,
    false,
  ]);
});

test('they also run again when what they read in another chapter has changed, and not when something else there has', () => {
  const withLast = (text) => book('<para>a</para>', '', text);
  const read = show("id('c2')/note");
  const before = withLast('<note>old</note><tip>old</tip>');
  assert.deepEqual(ranAgain(read, before, withLast('<note>new</note><tip>old</tip>')), [true, false, true]);
  assert.deepEqual(ranAgain(read, before, withLast('<note>old</note><tip>new</tip>')), [false, false, true]);
});
