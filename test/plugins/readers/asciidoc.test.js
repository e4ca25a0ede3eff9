import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, epub, includes } from '../../support/build.js';
import { PNG } from '../../support/files.js';

const book = (text, files = {}, { header = '', ...reader } = {}) =>
  epub({ 'doc.adoc': `= Tides\n:doctype: book${header}\n\n== One\n\n${text}`, ...files }, { reader });

const placesOf = ({ warnings }) => warnings.map((warning) => warning.split(': ')[0]).sort();

test('the cover, callouts, notes, the index and formulas make a valid book', async () => {
  const made = await book(
    'Ebb(((ebb))).footnote:[Low.] stem:[x^2] &copy;\n\n[source,ruby]\n----\nputs 1 # <1>\n----\n<1> Says one.\n\n[index]\n== Index\n',
    { 'c.png': PNG },
    { header: '\n:front-cover-image: image:c.png[]\n:stem: latexmath' },
  );
  includes(made.opf, 'properties="cover-image"');
  includes(made.html, 'class="calloutlist"', 'epub:type="footnote"', 'alttext="x^2"', '©');
  assert.match(made.text, /Index E ebb/);
  assert.deepEqual(made.warnings, []);
  await assertValid(made);
});

test('titles are numbered, and cross-references worded, as Asciidoctor does it', async () => {
  const text =
    'See <<_sub>> and <<p>>.\n\n=== Sub\n\n== Two\n\n[#p]\n.Wave\nimage::c.png[W]\n\n.Code\n----\nx\n----\n\n[appendix]\n== More';
  const plain = await book(text, { 'c.png': PNG });
  for (const words of ['One See Sub and Wave. Sub', 'Two Figure 1. Wave Code x', 'Appendix A. More'])
    includes(plain.text, words);
  assert.doesNotMatch(plain.text, /Chapter|List of/);
  includes(
    (await book(text, { 'c.png': PNG }, { header: '\n:sectnums:\n:xrefstyle: short' })).text,
    'Chapter 1. One See Section 1.1 and Figure 1. 1.1. Sub',
  );
});

test('an attribute of the user goes over the document, and one that is not set is a warning', async () => {
  const made = await book(
    '{sea} `/a/{id}` \\{own}\nand {none}',
    {},
    { header: '\n:sea: North', attributes: { sea: 'Red' } },
  );
  includes(made.text, 'Red /a/{id} {own} and {none}');
  assert.match(made.warnings.join('\n'), /^doc\.adoc:8: warning: the attribute \{none\} is not set[^\n]*$/);
});

test('an include takes lines or tags', async () => {
  const code = 'a\n# tag::x[]\nb\n# tag::y[]\nc\n# end::y[]\n# end::x[]\nd\n';
  const wishes = {
    'lines=1;8..': 'a d',
    'tag=x': 'b c',
    'tags=x;!y': 'b',
    'tag=!x': 'a d',
    'tags=*': 'b c',
    'tags=**': 'a b c d',
    'tags=!*': 'a d',
    'tags=y;!*': 'c',
  };
  const { text } = await book(
    Object.keys(wishes)
      .map((wish) => `----\ninclude::c.rb[${wish}]\n----\n`)
      .join('\n|\n\n'),
    { 'c.rb': code },
  );
  assert.equal(text, `One ${Object.values(wishes).join(' | ')}`);
});

test('messages name the line of the included file, and pictures start from the main one', async () => {
  const part =
    'x\n// tag::t[]\n= Part\n\nText,\nand <<none>>.\n\nimage::c.png[C]\n\nimage::gone.png[G]\n\ninclude::inner.adoc[]\n// end::t[]\n';
  const made = await book('include::p/part.adoc[tag=t,leveloffset=+2]', {
    'p/part.adoc': part,
    'p/inner.adoc': '\n\n====\nopen',
    'c.png': PNG,
  });
  assert.deepEqual(placesOf(made), ['p/inner.adoc:3', 'p/part.adoc:10', 'p/part.adoc:6']);
  includes(made.html, 'c.png"');
});

test('nothing is read outside the allowed folders, or fetched, whatever the document sets', async () => {
  const made = await book(
    'include::/etc/passwd[]\n\ninclude::https://example.org/a.adoc[]\n\nimage::/etc/passwd[P]\n\ninclude::no.adoc[opts=optional]',
    {},
    { header: '\n:allow-uri-read:\n:data-uri:' },
  );
  assert.deepEqual(placesOf(made), ['doc.adoc:10', 'doc.adoc:12', 'doc.adoc:8']);
  assert.doesNotMatch(made.html, /root:|base64|Unresolved/);
});

test('an include of itself, and attributes that double, are errors at their lines', async () => {
  await assert.rejects(book('include::a.adoc[]', { 'a.adoc': '\ninclude::a.adoc[]' }), /a\.adoc:2: .*includes itself/);
  await assert.rejects(
    book('{a}', {}, { header: `\n:a: aa${'\n:a: {a}{a}'.repeat(40)}` }),
    /doc\.adoc:3: the attribute \{a\} has over/,
  );
});

test('an attribute that doubles in the body is an error too', () =>
  assert.rejects(book(`:a: aa${'\n:a: {a}{a}'.repeat(40)}\n\n{a}`), /doc\.adoc:6: the attribute \{a\} has over 5000/));

test('HTML in a passthrough is kept, but for scripts, and the macro of an extension is a warning', async () => {
  const made = await book(
    '+++<b>bold</b><br>on+++\n\n++++\n<p>Raw</p><script>run()</script>\n++++\n\nplantuml::a.puml[]\n\nvideo::id[youtube]',
  );
  assert.equal(made.text, 'One bold on Raw https://www.youtube.com/watch?v=id');
  assert.deepEqual(placesOf(made), ['doc.adoc:12', 'doc.adoc:8']);
});

test('files saved with CRLF, a BOM or in UTF-16 give the same book', async () => {
  const [main, part] = ['= Été\n\n== Un\n\ninclude::a.adoc[tag=t]\n', '// tag::t[]\nMarée\n// end::t[]\n'];
  const untidy = {
    'doc.adoc': `\uFEFF${main.replaceAll('\n', '\r\n')}`,
    'a.adoc': Buffer.from(`\uFEFF${part}`, 'utf16le'),
  };
  assert.deepEqual((await epub(untidy)).bytes, (await epub({ 'doc.adoc': main, 'a.adoc': part })).bytes);
});

test('a DC file may name AsciiDoc, with its attributes and its pictures', async () => {
  const { text, html, warnings } = await epub({
    'DC-tides': 'MAIN=main.adoc\nADOC_ATTRIBUTES="--attribute sea=Red --attribute wide"\n',
    'adoc/main.adoc': '= Tides\n\n== One\n\nifdef::wide[{sea}]\n\nimage::c.png[C]',
    'images/src/png/c.png': PNG,
  });
  assert.deepEqual([text, warnings], ['One Red', []]);
  includes(html, 'c.png"');
});

test('callouts and captions are as the author wrote them', async () => {
  const { text } = await book(
    '----\nb <2>\na <1>\n----\n<1> one\n<2> two\n\n[caption="Exhibit A: "]\n.Own\n====\nstd::vector[0]\n====',
  );
  assert.equal(text, 'One b 2 a 1 1 one 2 two Exhibit A: Own std::vector[0]');
});

test('raw markup that never ends, and what Asciidoctor leaves out, are warnings, and the rest is kept', async () => {
  const made = await book('a +++<!--+++ b\n\n++++\n</chapter></book>\n++++\n\n[partintro]\nLost.\n\n== Two');
  assert.equal(made.text, 'One a <!-- b Two');
  assert.deepEqual(placesOf(made), ['doc.adoc:13', 'doc.adoc:6', 'doc.adoc:9', 'doc.adoc:9']);
});

test('a document with no language has that of its text', async () => {
  const text =
    'La marée est la variation de la hauteur du niveau des mers et des océans, causée par les forces de la Lune et du Soleil. ';
  includes((await book(text.repeat(4))).opf, '<dc:language>fr<');
});

test('a docinfo in XML describes the book, and one in HTML is not read', async () => {
  const files = { 'docinfo.xml': '<publishername>{office}</publishername>', 'docinfo.html': '<style>p {}</style>' };
  const { opf, warnings } = await book('Ebb.', files, { header: '\n:docinfo: shared\n:office: Harbour' });
  includes(opf, '<dc:publisher>Harbour<');
  assert.deepEqual(warnings, []);
});

test('a cross-reference by title may be wrapped', async () => {
  const made = await book('See <<Spring\ntides>>, <<Spring\ntides,these>> and <<Neap\ntides>>.\n\n== Spring tides');
  includes(made.text, 'See Spring tides, these and');
  assert.equal(made.html.match(/href="_spring_tides/g).length, 2);
  assert.match(made.warnings.join(), /^doc\.adoc:\d+: warning: nothing has the id "Neap tides", [^\n]*id$/);
});
