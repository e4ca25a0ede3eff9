import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { FolderSource } from '../../../dist/lib/base/source/folder.js';
import { expandIncludes } from '../../../dist/lib/base/xinclude/xinclude.js';
import { parseXml } from '../../../dist/lib/base/xml/parse.js';
import { Reading } from '../../../dist/lib/base/xml/reading.js';
import { XI } from '../../support/documents.js';
import { folder, write } from '../../support/files.js';
import { settings } from '../../support/property.js';
import { lineAt, SLIPS, slipsIn } from '../../support/slips.js';

const SECTION = (id) => `  <section id="${id}"
      role='tide "table"'>
    <?dbhtml filename="${id}.html"?>
    <!-- ask the harbour master
         about these -->
    <title>When the &sea; isn't high</title>
    <para>Run it with <option>--all</option>, and see "the notes" -> <ulink url="a?b=1&amp;c=2"/>; that
      is all there&#8217;s to it.</para>
    <screen><![CDATA[if (a < b && c[d]) print("<x>");]]></screen>
  </section>
`;
const CHAPTER = `<chapter lang="en">\n${SECTION('ebb')}${SECTION('flood')}</chapter>\n`;
const DECLARATIONS = `<!-- names -->
<!ENTITY sea "North Sea">
<!ENTITY port '<phrase role="port">Hull</phrase>'>
<!-- files -->
<!ENTITY part SYSTEM "part.xml">
<!ENTITY note
  "It's late">
`;
const prolog = (subset) => `<?xml version="1.0"?>
<!DOCTYPE chapter PUBLIC "-//OASIS//DTD DocBook XML V4.5//EN"
  "http://www.oasis-open.org/docbook/xml/4.5/docbookx.dtd" [
${subset}]>
`;

/** For each way to a text: the text, its file, and the main file that leads to it. */
const WAYS = {
  'the main file': [prolog(DECLARATIONS) + CHAPTER, 'main.xml'],
  'an entity': [`<?xml version="1.0"?>\n${CHAPTER}`, 'part.xml', `${prolog(DECLARATIONS)}<book>&part;</book>`],
  'an included file': [prolog(DECLARATIONS) + CHAPTER, 'part.xml', `<book><xi:include ${XI} href="part.xml"/></book>`],
  'a file of entities': [
    DECLARATIONS,
    'names.ent',
    `${prolog('<!ENTITY % n SYSTEM "names.ent">%n;')}<book>&port;</book>`,
  ],
};

const root = folder();

/** The first thing that a reading has to say, from the file's name on. */
function said(text, name = 'main.xml', main = text) {
  if (text !== main) write(root, { [name]: text });
  const messages = [];
  const warn = ({ file, line }, message) => messages.push(`${file}:${line}: ${message}`);
  const reading = new Reading({ source: new FolderSource(root, []), warn });
  try {
    expandIncludes(parseXml(Buffer.from(main), path.join(root, 'main.xml'), reading), reading);
  } catch (error) {
    messages.push(error.message);
  }
  return messages[0]?.replace(/^\S*\/|the XML is not well-formed: /g, '');
}

for (const [way, [text, name, main]] of Object.entries(WAYS)) {
  test(`each slip in ${way} is named, at its line`, () => {
    assert.equal(said(text, name, main), undefined);
    const placesOf = slipsIn(text);
    for (const [slip, [, , cause]] of Object.entries(SLIPS)) {
      // A file of declarations may have these.
      if (name === 'names.ent' && slip === '"--" in a comment') continue;
      for (const make of placesOf(slip)) {
        const made = make();
        const message = said(made.text, name, main);
        const isAtEnd = made.line === lineAt(made.text, made.text.trimEnd().length) && /file ends inside/.test(message);
        assert.ok(message?.startsWith(`${name}:${made.line}: `), `${slip} on line ${made.line}: ${message}`);
        if (!isAtEnd) assert.match(message, cause, slip);
      }
    }
  });

  test(`${way}, cut at any offset, is blamed at its end or where something opens`, () => {
    for (let length = 1; length < text.length; length++) {
      const cut = text.slice(0, length).trimEnd();
      const message = said(cut, name, main);
      // What is left of an entity or of its declarations may be sound.
      if (!message?.startsWith(name) && way !== 'the main file' && way !== 'an included file') continue;
      if (cut === text.trimEnd()) continue;
      assert.doesNotMatch(message, /undefined|NaN|Infinity|<>|correct the markup/, cut);
      if (!/starts here|no closing quote/.test(message))
        assert.ok(message.startsWith(`${name}:${lineAt(cut, length)}: `), message);
    }
  });
}

test('whatever is typed or deleted, a message has a line of the file, a cause and a cure', () => {
  const [text] = WAYS['the main file'];
  const typed = fc.constantFrom('', ...`<>&"'=/!?-[]%; \n“`, '<!--', ']]>', '</');
  const edit = fc.tuple(fc.nat(text.length), fc.nat(3), typed);
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    const edited = edits.reduce((all, [at, count, put]) => all.slice(0, at) + put + all.slice(at + count), text);
    const message = said(edited);
    if (message === undefined || /are not read/.test(message)) return;
    assert.doesNotMatch(message, /undefined|NaN|Infinity|<>|correct the markup/);
    const [, line] = /^main\.xml:(\d+): .*(; \S|write )/.exec(message) ?? assert.fail(message);
    assert.ok(line >= 1 && line <= lineAt(edited, edited.length), message);
  });
  fc.assert(property, settings(500));
});

const MESSAGES = {
  '<book': '1: the file ends inside the tag <book; finish it',
  '<book>\n<para id="a>b</para>\n<para id="c"/></book>': '2: the value of id has no closing quote; end it with "',
  '<book id="a",\nlang="en"/>': '1: "," cannot stand there in the tag <book; correct the tag',
  '<book\u00a0id="a"/>':
    '1: the unseen character U+00A0 cannot stand there in the tag <book; correct the tag, or write a lone "<" as &lt;',
  '<book id="a"\n<<<<<<< HEAD\n/>': '2: a merge left its conflict markers here; resolve it',
  '<book>\n<!-- a\n<para/></book>': '2: the comment that starts here is never closed; end it with -->',
  '<book><para>\na</b></para></book>': '2: </b> has no start tag; add one, or delete it',
  '<book><para>\na</pra></book>': '2: </pra> has no start tag, and <para> from line 1 is still open; close it first',
  '<book>\n <s>\n  <s>\n  <s>\n  </s>\n </s>\n</book>':
    '7: <s> from line 2 (or, by its indentation, the one from line 3) is still open; close it first',
  '<book/>\n\ntext\n\n':
    '3: this stands after the root element <book>, which ends on line 1; move it inside, or delete it',
  '<!DOCTYPE book [\n<!ENTITY a "b">\n\n<book>]</book>': '2: the DOCTYPE from line 1 is not closed; end it with ]>',
  '<!DOCTYPE book [\n<!ELEMENT a (b)\n<!ENTITY c "d">]><book/>': '2: the declaration <!ELEMENT has no ">"; add it',
  '<!DOCTYPE book [<!ENTITY a\n"\n<b c=d/>">]>\n<book>&a;</book>':
    '3: in the text of &a;, the value of c has no opening quote; put it between quotes',
  '<book>\r\r<a b/></book>': '3: the attribute b has no value; write b="…"',
  '<book>\n&#x110000;</book>': '2: &#x110000; is not a character; delete it',
};

test('a message says what is wrong and what to do', () => {
  for (const [text, message] of Object.entries(MESSAGES)) assert.equal(said(text), `main.xml:${message}`);
});

test('the file of an entity is told that it cannot have a DOCTYPE', () => {
  const [, name, main] = WAYS['an entity'];
  assert.match(said('\n<!DOCTYPE chapter>\n<chapter/>', name, main), /^part\.xml:2: an entity cannot have a DOCTYPE/);
});

test('an encoding with no closing quote is still that encoding', () => {
  const bytes = Buffer.from('<?xml version="1.0" encoding="ISO-8859-1?>\n<a b="c">é</a>', 'latin1');
  assert.deepEqual(parseXml(bytes, 'a.xml').children, ['é']);
});
