import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { gulp, gulpCommand, project, start } from '../support/cli.js';
import { block, book, chapter, hdoc, section } from '../support/documents.js';
import { folder, PNG } from '../support/files.js';
import { openPdf, pdf } from '../support/pdf.js';
import { assertConform, verdicts } from '../support/verapdf.js';

const DATE = '<bookinfo><pubdate>2024-03-05</pubdate></bookinfo>';
const dated = (content) => book(DATE + chapter(content));
const picture = (name, words = '<textobject><phrase>A wave</phrase></textobject>') =>
  `<mediaobject><imageobject><imagedata fileref="${name}"/></imageobject>${words}</mediaobject>`;
const drawing = (attributes = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9" ${attributes}/></svg>`;
/** One black pixel in four inks. */
const CMYK = Buffer.from(
  '/9j/7gAOQWRvYmUAZAAAAAAA/9sAQwD//////////////////////////////////////////////////////////////////////////////////////8AAFAgAAQABBEMRAE0RAFkRAEsRAP/EABQAAQAAAAAAAAAAAAAAAAAAAAP/xAAUEAEAAAAAAAAAAAAAAAAAAAAA/9oADgRDAE0AWQBLAAA/AEIQb//Z',
  'base64',
);

test('each standard is claimed when it is asked for, and veraPDF agrees', async () => {
  const content = `<para>See <xref linkend="s"/>.<footnote><para>Low</para></footnote></para>${picture('a.svg')}
    <note><para><keycap>Esc</keycap> <emphasis>now</emphasis></para></note><screen>ebb <co id="c"/></screen>
    <section id="s"><title>Two</title><informaltable><tr><th>Time</th></tr><tr><td>Noon</td></tr></informaltable></section>`;
  const text = book(DATE + chapter(content), 'lang="en" status="draft"');
  const names = 'ua-1 a-1a a-1b a-2a a-2b a-2u a-3a a-3b a-3u a-4 a-4e a-4f'.split(' ');
  const files = [];
  for (const standard of names) {
    const made = await pdf({ 'doc.xml': text, 'a.svg': drawing() }, { standard });
    assert.deepEqual([made.claim(), made.warnings], [standard, []]);
    files.push(made.file);
  }
  const offer = { 'doc.xml': dated('<para><ulink url="tides.csv">Data</ulink></para>'), 'tides.csv': '1,2' };
  const taking = ['ua-1', 'a-3a', 'a-3b', 'a-3u', 'a-4e', 'a-4f'];
  for (const standard of taking) files.push((await pdf(offer, { standard })).file);
  assert.deepEqual(
    (await assertConform(files)).map((title) => title.slice(4).toLowerCase()),
    [...names, ...taking],
  );
});

test('a plain version, or none, claims nothing and has nothing to tell', async () => {
  for (const [standard, version] of [['1.4'], ['2.0'], ['none', '1.7']]) {
    const made = await pdf({ 'doc.xml': dated(picture('a.png', '')), 'a.png': PNG }, { standard });
    assert.deepEqual([made.claim(), made.warnings, made.notices], [undefined, [], []]);
    assert.equal(/PDF version: +(.*)/.exec(made.info)[1], version ?? standard);
  }
});

test('each picture with no text alternative is a notice at its line, and the PDF claims nothing', async () => {
  const text = block(`<p><img src="a.png"/></p>\n<p><img src="a.png" alt="a.png"/></p>\n<p>${drawing()}</p>`);
  const made = await pdf({ 'doc.xml': text, 'a.png': PNG });
  const told = (line, what) =>
    `doc.xml:${line}: notice: ${what} has no text alternative, so the file is not PDF/UA-1; give it an alt, a textobject (DocBook) or a title (Scenari), or an empty alt if it is only decoration`;
  assert.deepEqual(made.notices, [
    told(2, 'the picture "a.png"'),
    told(3, 'the picture "a.png"'),
    told(4, 'this picture'),
  ]);
  assert.deepEqual([made.claim(), made.warnings], [undefined, []]);
  assert.equal(made.tags().match(/Figure/g).length, 3);
  assert.deepEqual((await verdicts([made.file], 'ua1'))[0].broken, ['5-1', '7.1-10', '7.3-1']);
});

test('notices of one kind stop at twenty', async () => {
  const { notices } = await pdf({ 'many.xml': block('<p><img src="a.png"/></p>\n'.repeat(25)), 'a.png': PNG });
  assert.deepEqual(notices.slice(20), [
    'many.xml:22: notice: the same holds for 5 more, from here on; --pdf-standard ua-1 lists them',
  ]);
});

test('all that a standard which was asked for refuses is a warning at its line', async () => {
  const content = `\n${picture('a.png')}\n${picture('b.svg')}\n${picture('c.jpg')}\n<para><ulink url="tides.csv">Data</ulink></para>`;
  const files = { 'a.png': PNG, 'b.svg': drawing('opacity=".5"'), 'c.jpg': CMYK, 'tides.csv': '1,2' };
  const made = await pdf({ 'doc.xml': book(chapter(content)), ...files }, { standard: 'PDF/A-1b' });
  const flatten = 'save it as a JPEG or as a PNG with no alpha channel, or choose a-2a or a-2b';
  assert.deepEqual(made.warnings.map((text) => text.replace(', so the file is not PDF/A-1b;', ' |')).sort(), [
    'doc.xml: warning: the document has no date | give it one, such as a <pubdate> (DocBook) or a <meta name="date"> (hdoc), or set SOURCE_DATE_EPOCH',
    `doc.xml:2: warning: the picture "a.png" has transparency | ${flatten}`,
    `doc.xml:3: warning: the picture "b.svg" has transparency | ${flatten}`,
    'doc.xml:4: warning: the picture "c.jpg" is in CMYK | save it in RGB',
    'doc.xml:5: warning: this link attaches the file "tides.csv" | link to its URL, or choose a standard that takes one: a-3a, a-3b, a-3u, a-4e or a-4f',
  ]);
  assert.equal(made.claim(), undefined);
  assert.match(made.run('pdfdetach', '-list'), /tides\.csv/);
});

test('a file that an hdoc offers as an object is told at its line', async () => {
  const text = hdoc(section('One', '<div><p>Ebb</p>\n<object data="tides.csv" type="text/csv"/></div>'));
  const { warnings } = await pdf({ 'doc.xml': text, 'tides.csv': '1,2' }, { standard: 'a-2b' });
  assert.match(warnings[0], /^doc.xml:3: warning: this link attaches the file "tides.csv"/);
});

test('a character that no font has, or one for private use, is told at its line', async () => {
  const text = dated('<para>Ebb</para>\n<para>&#x10FFFD;</para>');
  const usual = await pdf({ 'box.xml': text });
  assert.deepEqual(usual.notices, [
    'box.xml:2: notice: a box stands for a character, so the file is not PDF/UA-1; give it a font, as the warning says',
  ]);
  assert.deepEqual([usual.claim(), usual.warnings.length], [undefined, 1]);
  assert.deepEqual((await pdf(text.replace('10FFFD', 'E000'), { standard: 'a-2a' })).warnings, [
    'doc.xml:2: warning: U+E000 is a character for private use, so the file is not PDF/A-2a; write a character that Unicode defines, or choose a-2u or a-3u',
  ]);
});

test('what only Typst finds, as in a template, is told in its words', async () => {
  const root = folder({
    'look.typ': '#let para(body) = body + image("a.png") + heading(level: 5, "Deep")',
    'a.png': PNG,
  });
  const made = await pdf(dated('<para>Ebb</para>'), { template: path.join(root, 'look.typ'), standard: 'ua-1' });
  assert.equal(made.claim(), undefined);
  assert.match(
    made.warnings.join('\n'),
    /\ndoc.xml: warning: Typst objects \(skipped from heading level 1 to 5\), so the file is not PDF\/UA-1; correct that in the template \S*look.typ/,
  );
});

test('a name that is no standard, or several, is refused', async () => {
  const refusal = (standard) => pdf(dated(''), { standard }).then(assert.fail, ({ message }) => message);
  assert.match(await refusal('A2b'), /"A2b" is not a PDF standard; did you mean "a-2b"\?/);
  assert.match(await refusal('x-4'), /"x-4" is not a PDF standard; choose ua-1, a-1a, .* 2\.0 or none/);
  assert.match(await refusal('a-2a,ua-1'), /a PDF can claim only one standard, and "a-2a,ua-1" is 2; choose one/);
});

test('--strict passes a document that cannot conform, unless the standard was asked for', async () => {
  const root = project({ 'a.xml': dated(picture('a.png', '')), 'a.png': PNG });
  assert.equal((await gulp(root, 'pdf', '--input', 'a.xml', '--strict')).status, 0);
  const { status, output } = await gulp(root, 'pdf', '--input', 'a.xml', '--strict', '--pdf-standard', 'ua-1');
  assert.notEqual(status, 0);
  assert.match(output, /a.xml:1: warning: the picture "a.png" has no text alternative/);
});

test('the PDF of a site takes the flag, and SOURCE_DATE_EPOCH dates a document that has no date', async () => {
  const root = project({ 'a.xml': hdoc(section('One', '<div><p>Ebb</p></div>')) });
  const flags = ['webhelp', '--input', 'a.xml', '--output', 'out', '--download', 'pdf', '--pdf-standard', 'a-2a'];
  const { output } = await start(root, gulpCommand(flags), { SOURCE_DATE_EPOCH: '1700000000' }).finished;
  assert.doesNotMatch(output, /warning:/);
  const made = openPdf(path.join(root, 'out/a/download/a.pdf'));
  assert.equal(made.claim(), 'a-2a');
  assert.match(made.run('pdfinfo', '-isodates'), /CreationDate: +2023-11-14/);
});
