import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { DOCBOOK, HDOC, markup } from '../support/any-markup.js';
import { book, chapter, hdoc } from '../support/documents.js';
import { PNG } from '../support/files.js';
import { pdf, strayWords } from '../support/pdf.js';
import { inBoth } from '../support/processors.js';
import { settings } from '../support/property.js';

const fromTypst = (warnings) => warnings.filter((warning) => warning.includes('Typst'));
const KINDS = [
  [
    'hdoc',
    [
      ...HDOC.filter((tag) => !tag.startsWith('object')),
      'span lang="he"',
      'div style="background: #eee; text-align: right"',
      'td rowspan="3"',
      'td colspan="2"',
      'aside',
      'blockquote',
      'code',
    ],
    hdoc,
  ],
  ['DocBook', DOCBOOK, book],
];

for (const [kind, tags, wrap] of KINDS) {
  test(`any ${kind} tree becomes a PDF that has all its words within the margins`, () =>
    fc.assert(
      fc.asyncProperty(markup(tags), async ({ text, words }) => {
        const made = await pdf({ 'doc.xml': wrap(text), 'a.png': PNG }, { cover: false });
        const letters = made.letters();
        assert.deepEqual(
          words.filter((word) => !letters.includes(word)),
          [],
        );
        assert.deepEqual(strayWords(made), []);
        assert.deepEqual(fromTypst(made.warnings), []);
      }),
      settings(25),
    ));
}

test('the interpreter gives the same PDF as SaxonJS', async () => {
  for (const [, tags, wrap] of KINDS) {
    const property = fc.asyncProperty(markup(tags), async ({ text }) => {
      const files = { 'doc.xml': wrap(text), 'a.png': PNG };
      const [ours, theirs] = await inBoth(() => pdf(files));
      assert.ok(ours.bytes.equals(theirs.bytes));
    });
    await fc.assert(property, settings(10));
  }
});

const CODE = [
  ...'# $ * _ ` @ < > [ ] { } ( ) " \' \\ \\" \\u{41} \\n // /* */ ; , = - -- + ~ ... & %'.split(' '),
  ...[
    '#panic("x")',
    '"); panic("',
    '#read("/main.typ")',
    '#import "@preview/a:0.1.0"',
    '\n',
    '\n= ',
    '\u2028',
    '\u0085',
    '#{1+1}',
  ],
];
const escaped = (text) => text.replace(/[<>&"\n]/g, (letter) => `&#${letter.charCodeAt(0)};`);
const bare = (text) => text.replace(/[\s\u0085]/g, '');

test('no text of a document is read as Typst code, wherever it stands', () => {
  const code = fc.array(fc.oneof(fc.constantFrom(...CODE), fc.string({ maxLength: 3 })), {
    minLength: 1,
    maxLength: 6,
  });
  const property = fc.asyncProperty(code, async (pieces) => {
    const at = (place) => `${place}${escaped(pieces.join(''))}0`;
    const content = `<para id="${at('i')}" role="${at('r')}" lang="${at('l')}">${at('P1')} <literal>${at('C1')}</literal>
        <ulink url="https://example.org/${at('u')}">${at('U1')}</ulink> <xref linkend="${at('i')}" xrefstyle="template:${at('x')} %p"/>
        <footnote label="${at('')}"><para>${at('N1')}</para></footnote><indexterm><primary>${at('X1')}</primary></indexterm></para>
      <programlisting language="${at('g')}">${at('L1')}</programlisting>
      <figure><title>${at('F1')}</title><mediaobject><imageobject><imagedata fileref="a.png" width="${at('')}"/></imageobject>
        <textobject><phrase>${at('a')}</phrase></textobject></mediaobject></figure>
      <informaltable><tr><td>${at('D1')}</td></tr></informaltable>
      <informalequation><math xmlns="http://www.w3.org/1998/Math/MathML"><mi>${at('m')}</mi><mo>${escaped(pieces[0])}</mo></math></informalequation>`;
    const text = `<book lang="en"><title>${at('B1')}</title><bookinfo><author><surname>${at('A1')}</surname></author></bookinfo>
      ${chapter(content, at('T1'), `label="${at('')}"`)}<index/></book>`;
    const made = await pdf({ 'a"#$.xml': text, 'a.png': PNG }, {}, { params: { hyphenate: 0 } });
    const letters = bare(made.letters());
    for (const place of ['P1', 'C1', 'U1', 'N1', 'X1', 'L1', 'F1', 'D1', 'B1', 'A1', 'T1'])
      assert.ok(letters.includes(bare(`${place}${pieces.join('')}0`)), `${place} in ${letters}`);
    assert.deepEqual(fromTypst(made.warnings), []);
  });
  return fc.assert(property, settings(30));
});
