import assert from 'node:assert/strict';
import { test } from 'node:test';
import { includes } from '../../../support/build.js';
import { body, pages, refentry } from '../../../support/man.js';

const item = (text, attributes = '') => `<listitem ${attributes}><para>${text}</para></listitem>`;
const line = async (content) =>
  (await body(`<para>${content}</para>`)).trim().replaceAll('\\(ha', '^').replaceAll('\\(ti', '~');
const marks = async (content) => (await body(content)).match(/(?<=^\.IP ")[^"]+/gm);

test('raised and lowered text is marked, with brackets where its end is in doubt', async () => {
  assert.equal(await line('2<superscript>32</superscript> x<subscript>i</subscript>'), '2^32 x_i');
  assert.equal(await line('2<superscript>n+1</superscript> H<subscript>2</subscript>O'), '2^(n+1) H_(2)O');
  assert.equal(await line('Tide<superscript>®</superscript>'), 'Tide\\(rg');
});

test('text that is struck out is marked', async () => {
  assert.equal(await line('<emphasis role="strikethrough">old</emphasis> new'), '~~old~~ new');
});

test('a formula keeps its structure', async () => {
  const math =
    '<mfrac><mrow><mi>a</mi><mo>+</mo><mn>1</mn></mrow><mn>2</mn></mfrac><mo>=</mo><msup><mi>x</mi><mn>2</mn></msup>';
  assert.equal(
    await line(`<inlineequation><math xmlns="http://www.w3.org/1998/Math/MathML">${math}</math></inlineequation>`),
    '(a+1)/2=x^2',
  );
  assert.equal(await line('<inlineequation><mathphrase role="tex">x^2</mathphrase></inlineequation>'), 'x^2');
});

test('an abbreviation keeps what it stands for', async () => {
  assert.equal(await line('<acronym>HW<alt>high water</alt></acronym>'), 'HW (high water)');
});

test('code in a heading keeps its case', async () => {
  const { 'tide.1': page } = await pages(refentry('<refsect1><title>The <option>-v</option> flag</title></refsect1>'));
  includes(page, '.SH "THE \\-v FLAG"');
});

test('a section below the second level is indented', async () => {
  assert.equal(
    await body('<refsect2><title>Two</title><refsect3><title>Three</title><para>x</para></refsect3></refsect2>'),
    '.SS "Two"\n.RS 4\n\\fBThree\\fR\n.PP\nx\n.RE\n',
  );
});

test('a list counts on from an item’s own number, and can inherit the outer one', async () => {
  assert.deepEqual(await marks(`<orderedlist>${item('a')}${item('b', 'override="7"')}${item('c')}</orderedlist>`), [
    '1.',
    '7.',
    '8.',
  ]);
  const inner = `<orderedlist inheritnum="inherit">${item('b')}</orderedlist>`;
  assert.deepEqual(await marks(`<orderedlist>${item(inner)}</orderedlist>`), ['1.', '1.a.']);
});

test('a question and its answer hang from their labels', async () => {
  const entry = '<qandaentry><question><para>Why</para></question><answer><para>So</para></answer></qandaentry>';
  includes(await body(`<qandaset defaultlabel="qanda">${entry}</qandaset>`), '.IP "Q:" 4\nWhy\n.IP "A:" 4\nSo\n');
});

test('a warning with a title still says that it is one', async () => {
  includes(await body('<warning><title>Hot</title><para>x</para></warning>'), '\\fBWarning:\\fR \\fBHot\\fR');
});

test('an address keeps its lines, and a listing its line numbers', async () => {
  assert.equal(await body('<address>1 Quay\n<city>Port</city></address>'), '1 Quay\n.br\nPort\n');
  includes(await body('<programlisting linenumbering="numbered">a\nb</programlisting>'), '.nf\n  1 a\n    b\n.fi');
});

test('a reference to a fragment of a synopsis has its number', async () => {
  const synopsis = `<cmdsynopsis><command>t</command><arg><synopfragmentref linkend="f">more</synopfragmentref></arg>
    <synopfragment id="f"><arg>z</arg></synopfragment></cmdsynopsis>`;
  includes(await body(synopsis), '(1)\\ more');
});
