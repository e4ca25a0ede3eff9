import assert from 'node:assert/strict';
import { test } from 'node:test';
import { includes } from '../support/build.js';
import { article } from '../support/docbook.js';
import { block, book, chapter } from '../support/documents.js';
import { PNG } from '../support/files.js';
import { pdf, strayWords } from '../support/pdf.js';
import { svg } from '../support/pictures.js';

const row = (...cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
const formula = (tex) => `<p><span data-hdoc-type="latex">${tex.replaceAll('&', '&amp;')}</span></p>`;
const PROSE = 'The tide rises for six hours and then it falls again. ';

test('a long table repeats its head on each page', async () => {
  const made = await pdf(
    block(`<table><thead><tr><th>Hour</th><th>Height</th></tr></thead>${row('1', '2').repeat(80)}</table>`),
  );
  assert.ok(made.pages.length > 1);
  for (const page of made.pages) includes(page, 'Hour Height\n1 2');
  includes(made.run('pdfinfo', '-struct'), 'THead', 'TH');
});

test('spans keep each cell in its column, also when they overlap or run past the table', async () => {
  const made = await pdf(
    block(`<table>${row('a1', 'b1', 'c1')}<tr><td>a2</td><td rowspan="9">b2</td><td>c2</td></tr>
      <tr><td colspan="2">a3</td><td>c3</td></tr>${row('a4')}</table>`),
  );
  for (const [cell, above] of [
    ['a3', 'a1'],
    ['c3', 'c1'],
    ['b2', 'b1'],
    ['a4', 'a1'],
  ])
    assert.equal(made.word(cell).left, made.word(above).left);
});

test('a column is as wide as its content needs, or as its author asks', async () => {
  const cells = row('Hour', `Start ${PROSE.repeat(4)}`);
  assert.ok((await pdf(block(`<table>${cells}</table>`))).word('Start').left < 130);
  const asked = await pdf(block(`<table><col style="width: 50%"/><col style="width: 50%"/>${cells}</table>`));
  assert.equal(Math.round(asked.word('Start').left - asked.word('Hour').left), 223);
});

const LONG = 'abcdefghij'.repeat(25);
for (const [what, markup] of Object.entries({
  'a long word': `<p>${LONG}</p>`,
  'a long word in changing markup': `<p>${'<b>abcde</b><code>fghij</code>'.repeat(25)}</p>`,
  'an address': `<p><a href="https://example.org/">https://example.org/${LONG}</a></p>`,
  'a heading': `<h6>${LONG}</h6><p>x</p>`,
  'a line of a listing': `<pre data-language="js">x = "${LONG}"; // and a comment after it</pre>`,
  'a cell': `<table>${row('x', LONG, 'y')}</table>`,
  'a table of many columns': `<table>${row(...Array(25).fill('abcdefghij'))}</table>`,
  'the text of lists twenty deep': `${'<ul><li>x'.repeat(20)}<p>${LONG}</p>${'</li></ul>'.repeat(20)}`,
})) {
  test(`${what} stays within the margins, and loses nothing`, async () => {
    const made = await pdf(block(markup), { params: { hyphenate: 0 } });
    assert.deepEqual(strayWords(made), []);
    includes(made.letters(), LONG);
  });
}

test('margins that are too narrow for the check are found by it', async () => {
  assert.notDeepEqual(strayWords(await pdf(block(`<p>${PROSE}</p>`), { margins: '1cm' })), []);
});

test('a listing keeps its indentation, its tabs, its colours and its callouts', async () => {
  const listing = `<programlisting language="python">def rise():\n\treturn 6 <co id="a" linkends="b"/>\n        pass</programlisting>
    <calloutlist><callout id="b" arearefs="a"><para>Hours.</para></callout></calloutlist>`;
  const made = await pdf(book(chapter(listing)));
  assert.equal(made.word('return').left, made.word('pass').left);
  assert.ok(made.word('return').left > made.word('def').left + 30);
  includes(made.pages.at(-1), 'return 6 1\n', '1 Hours.');
  assert.deepEqual(new Set(made.linksOn(4)), new Set([4]));
  assert.notEqual(made.colourOf('def'), made.colourOf('Hours.'));
});

test('lists keep their numerals, starts and terms', async () => {
  const lists =
    '<ol type="i" start="4"><li>a</li><li value="9">b</li></ol><ol reversed=""><li>c</li><li>d</li></ol><dl><dt>neap</dt><dd>Small.</dd></dl>';
  includes((await pdf(block(lists))).pages[0], 'iv. a\nix. b\n2. c\n1. d\nneap Small.');
});

test('a picture keeps its shape and fits the page, however wide or tall it is', async () => {
  const made = await pdf({
    'doc.xml': block('<img src="a.png" alt="a" width="3000"/><img src="b.svg" alt="b"/>'),
    'a.png': PNG,
    'b.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" width="100" height="9000"><text y="8990" font-size="200">z</text></svg>',
  });
  const [, across, down] = /<fill_image[^>]* transform="([\d.]+) \S+ \S+ ([\d.]+)/.exec(made.drawn());
  assert.deepEqual([Math.round(across), Math.round(down)], [446, 446]);
  assert.ok(made.word('z').bottom < made.height - 70);
});

test('the labels and colours of diagram tools are drawn', async () => {
  const label = (text) => `<div xmlns="http://www.w3.org/1999/xhtml">${text}</div>`;
  const drawing = svg(
    `<rect width="200" height="120" style="fill: light-dark(#ff0000, #000)"/><foreignObject width="200" height="30">${label('Start here')}</foreignObject>
    <switch><foreignObject width="100%" height="100%">${label('Pump house')}</foreignObject><text x="9" y="90">Pump...</text></switch>`,
  );
  const made = await pdf({ 'doc.xml': block('<img src="a.svg" alt="a"/>'), 'a.svg': drawing });
  includes(made.text, 'Start here', 'Pump house');
  assert.match(made.drawn(), /<fill_path[^>]* color="1 0 0"/);
  assert.deepEqual(made.warnings, []);
});

test('a drawing in the text keeps what it uses of another', async () => {
  const shapes =
    '<svg xmlns="http://www.w3.org/2000/svg" width="0" height="0"><defs><text id="t" y="20">Shared</text></defs></svg>';
  includes((await pdf(block(shapes + svg('<use href="#t"/>')))).text, 'Shared');
});

test('a picture that Typst cannot read is named, with a warning at its line', async () => {
  const made = await pdf({
    'doc.xml': block('<p>x</p>\n\n<img src="a.png" alt="A buoy"/>'),
    'a.png': PNG.subarray(0, 45),
  });
  includes(made.text, 'a.png A buoy');
  assert.match(
    made.warnings.join(),
    /^doc\.xml:\d+: warning: a PDF cannot show "a\.png" \(.+\), so it is only named; save it/,
  );
  assert.equal(Number(/:(\d+)/.exec(made.warnings[0])[1]), block('\n\n§').split('§')[0].split('\n').length);
});

test('formulas are set, and carry their TeX as an alternative', async () => {
  const made = await pdf(
    block(formula(String.raw`$$\frac{7}{8} + x^{5}$$`) + formula(String.raw`$$\begin{pmatrix}1&2\\3&4\end{pmatrix}$$`)),
  );
  const at = (digit) => made.words().find(({ text }) => text.includes(digit));
  assert.ok(at('7').top + 8 < at('8').top && Math.abs(at('7').left - at('8').left) < 1);
  assert.ok(at('3').top > at('2').top && at('4').left > at('3').left);
  includes(made.run('pdfinfo', '-struct'), 'Formula');
  includes(made.run('pdffonts'), 'Math');
  assert.deepEqual(made.warnings, []);
});

test('a formula that is wider than the page shrinks or goes on in the next line', async () => {
  const terms = Array.from({ length: 60 }, (_, index) => `a_{${index}}`);
  const made = await pdf(
    block([`$$${terms.join('+')}$$`, terms.join(''), `\\frac{${terms.join('+')}}{2}`].map(formula).join('')),
  );
  assert.deepEqual(strayWords(made), []);
  assert.equal(made.letters().match(/59/g).length, 3);
});

test('sound and video are notes with their addresses, and a linked file is packed', async () => {
  const content =
    '<video src="media/surf.mp4"/><audio src="horn.mp3">A foghorn</audio><p><a href="tides.csv">the table</a></p>';
  const made = await pdf({ 'doc.xml': block(content), 'media/surf.mp4': 'x', 'horn.mp3': 'x', 'tides.csv': '1,2' });
  includes(made.pages[0], 'Video media/surf.mp4\nAudio horn.mp3 A foghorn\nthe table (Attachment: tides.csv)');
  assert.equal(made.run('pdfdetach', '-list'), '1 embedded files\n1: tides.csv\n');
});

test('what a style hides is not shown, and what it centres is centred', async () => {
  const made = await pdf(block('<p style="text-align: center">middle<span style="display: none">secret</span></p>'));
  assert.equal(Math.round(made.word('middle').left + made.word('middle').right), Math.round(made.width));
});

test('a web link can be followed, and the parameters print its address', async () => {
  const text = book(chapter('<para>See <ulink url="https://example.org/a">this</ulink>.</para>'));
  const made = await pdf(text);
  includes(made.run('pdfinfo', '-url'), 'https://example.org/a');
  includes(made.text, 'See this.');
  includes((await pdf(text, {}, { params: { 'ulink.show': 1 } })).text, 'See this [https://example.org/a].');
  assert.ok((await pdf(text, {}, { params: { 'ulink.footnotes': 1 } })).word('https://example.org/a').top > 700);
});

test('a line never ends within a command’s flag', async () => {
  const flags = Array.from({ length: 150 }, (_, index) => `<option>--${'x'.repeat(1 + (index % 7))}-run</option> -v`);
  const { pages } = await pdf(book(chapter(`<para>${flags.join(' ')}</para>`)));
  const text = pages.at(-1);
  assert.equal(text.match(/--x+-run\s-v/g).length, flags.length);
  assert.doesNotMatch(text, /-\n/);
});

test('short terms stand beside their definitions, unless a listing there needs the room', async () => {
  const list = (more) =>
    pdf(
      book(
        chapter(
          `<variablelist><varlistentry><term>Springs</term><listitem><para>High</para>${more}</listitem></varlistentry></variablelist>`,
        ),
      ),
    );
  includes((await list('')).pages.at(-1), 'Springs High');
  includes((await list('<screen>ls</screen>')).pages.at(-1), 'Springs\nHigh');
});

test('Chinese runs on over a line break, its emphasis has dots, and its bold an outline if the font has none', async () => {
  const built = (text) => pdf(article(`<para>${text}</para>`, 'lang="zh"'), { font: 'WenQuanYi Micro Hei' });
  const strokes = (result) => result.drawn().match(/<stroke_\w+/g) ?? [];
  const emphasised = await built('把<emphasis>麦子</emphasis>\n  倒进');
  assert.match(emphasised.text, /把麦子倒进/);
  assert.deepEqual(strokes(emphasised), ['<stroke_path']);
  assert.notDeepEqual(strokes(await built('<emphasis role="strong">石磨</emphasis>')), []);
  assert.deepEqual(strokes(await built('把麦子倒进')), []);
});
