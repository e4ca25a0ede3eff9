import assert from 'node:assert/strict';
import { test } from 'node:test';
import { includes } from '../../../support/build.js';
import { body, pages, refentry, use } from '../../../support/man.js';

const page = async (params, content = '') => (await pages(refentry(use(content)), params))['tide.1'];
const prototype = (name, ...parameters) =>
  `<funcsynopsis><funcprototype><funcdef>int <function>${name}</function></funcdef>${parameters.map((one) => `<paramdef>int <parameter>${one}</parameter></paramdef>`).join('')}</funcprototype></funcsynopsis>`;
const plain = (roff) => roff.replace(/\\f[RBI]/g, '').replaceAll('\\ ', '_');

test('man.hyphenate and man.justify each leave their matter to the formatter', async () => {
  includes(await page({ 'man.hyphenate': 1 }), '""\n.ds AD l\n.ad l\n.SH');
  includes(await page({ 'man.justify': 1 }), '""\n.nr HY 0\n.nh\n.SH');
});

test('a synopsis turns neither on again, and is never hyphenated or justified', async () => {
  const synopsis = '<cmdsynopsis><command>tide</command><arg>-d days</arg></cmdsynopsis>';
  assert.equal(await body(synopsis), '.in +5n\n.ti -5n\n\\fBtide\\fR [\\-d\\ days]\n.in\n');
  assert.match(await body(synopsis, { 'man.hyphenate': 1, 'man.justify': 1 }), /^\.ad l\n\.nh\n.*\.hy 4\n\.ad b\n$/s);
});

for (const [name, content] of [
  ['man.hyphenate.computer.inlines', '<literal>word</literal>'],
  ['man.hyphenate.filenames', '<filename>word</filename>'],
  ['man.hyphenate.urls', '<ulink url="word"/>'],
]) {
  test(`in a hyphenated page, ${content} takes a hyphen only with ${name}`, async () => {
    assert.equal(plain(await body(`<para>a (${content})</para>`, { 'man.hyphenate': 1 })), 'a \\%(word)\n');
    assert.equal(plain(await body(`<para>a (${content})</para>`, { 'man.hyphenate': 1, [name]: 1 })), 'a (word)\n');
  });
}

test('a word may break only if it is too long for a line, and then after its slashes', async () => {
  const folder = 'd'.repeat(30);
  assert.equal(await body(`<para>${folder}/${folder}</para>`), `${folder}/${folder}\n`);
  assert.equal(
    await body(`<para>x://${folder}/${folder}/a.b.${folder}</para>`),
    `x://${folder}/\\:${folder}/\\:a.b.${folder}\n`,
  );
  assert.equal(await body(`<para>${'d'.repeat(80)}</para>`), `${'d'.repeat(71)}\\:${'d'.repeat(9)}\n`);
});

test('a term that would stand one space from its text is widened, and so gets a line of its own', async () => {
  const listOf = (term) =>
    body(
      `<variablelist><varlistentry><term>${term}</term><listitem><para>x</para></listitem></varlistentry></variablelist>`,
    );
  assert.equal(await listOf('cat'), '.TP 4\ncat\\ \\&\nx\n');
  assert.equal(await listOf('ls'), '.TP 4\nls\nx\n');
});

test('man.break.after.slash lets any path break', async () => {
  assert.equal(await body('<para>a/b</para>', { 'man.break.after.slash': 1 }), 'a/\\:b\n');
});

test('Japanese may break between characters, but not inside its punctuation', async () => {
  assert.equal(await body('<para>海「波」。</para>'), '\\[u6D77]\\:\\[u300C]\\[u6CE2]\\[u300D]\\[u3002]\n');
});

test('a prototype’s parameters are kept whole, and line up after its bracket', async () => {
  assert.equal(plain(await body(prototype('tie', 'a', 'b'))), '.in +8n\n.ti -8n\nint_tie(int_a,\nint_b);\n.in\n');
});

test('parameters that would not fit after the bracket start on the next line', async () => {
  const [name, long] = ['n'.repeat(40), 'p'.repeat(30)];
  assert.equal(plain(await body(prototype(name, long))), `.in +4n\n.ti -4n\nint_${name}(\n.br\nint_${long});\n.in\n`);
});

test('either style parameter asks for K&R, and that for man pages wins', async () => {
  const styled = async (params) => plain(await body(prototype('tie', 'a'), params));
  includes(await styled({ 'man.funcsynopsis.style': 'kr' }), 'int_tie(a);\n.br\nint_a;');
  includes(await styled({ 'funcsynopsis.style': 'kr' }), 'int_tie(a);');
  includes(await styled({ 'funcsynopsis.style': 'kr', 'man.funcsynopsis.style': 'ansi' }), 'int_tie(int_a);');
});

test('a simple list is plain lines', async () => {
  assert.equal(await body('<simplelist><member>a</member><member>b</member></simplelist>'), '.RS 4\na\n.br\nb\n.RE\n');
});

test('a simple list that is read across keeps its rows, with no box', async () => {
  const members = '<member>a</member><member>b</member><member>c</member>';
  includes(
    await body(`<simplelist type="horiz" columns="2">${members}</simplelist>`),
    'nokeep;',
    'a\nT}\tT{\nb\nT}\nT{\nc',
  );
});

const LIST = '<itemizedlist><listitem><para>x</para></listitem></itemizedlist>';
const TABLE = '<table><title>Sea</title><tgroup cols="1"><thead><row><entry>H</entry></row></thead></tgroup></table>';
for (const [name, value, content, usual, changed] of [
  ['man.indent.width', 2, LIST, '.IP "\\(bu" 4', '.IP "\\(bu" 2'],
  ['man.indent.lists', 0, LIST, '.IP "\\(bu" 4', '.IP "\\(bu" 7'],
  ['man.indent.verbatims', 0, '<screen>x</screen>', '"USE"\n.RS 4\n.nf', '"USE"\n.nf'],
  ['man.indent.refsect', 1, '', '.ad l\n.SH', '.ad l\n.nr IN 4n\n.nr BP 4n\n.SH'],
  ['man.font.links', 'I', '<para><ulink url="x:y">a</ulink></para>', '\\fBa\\fR[1]', '\\fIa\\fR[1]'],
  ['man.font.funcprototype', 'RB', prototype('f', 'a'), '\\fBint\\ \\fR\\fIa\\fR', '(int\\ \\fBa\\fR)'],
  [
    'man.font.funcsynopsisinfo',
    'R',
    '<funcsynopsis><funcsynopsisinfo>#x</funcsynopsisinfo></funcsynopsis>',
    '\\fB#x',
    '\n#x',
  ],
  ['man.font.table.headings', 'I', TABLE, '\nlbw', '\nliw'],
  ['man.font.table.title', 'I', TABLE, '\\fBTable', '\\fITable'],
  ['man.subheading.divider.enabled', 1, '', 'sea\n.SH "USE"', `sea\n.\\" ${'='.repeat(72)}\n.SH "USE"\n.\\" =`],
]) {
  test(`${name}=${value} has its effect`, async () => {
    includes(await page({}, content), usual);
    includes(await page({ [name]: value }, content), changed);
  });
}

test('a font that a terminal lacks is an error', async () => {
  await assert.rejects(
    page({ 'man.font.table.title': 'CW' }),
    /man\.font\.table\.title is "CW"; set it to one of R, B, I, BI/,
  );
});

test('a callout’s text stands beside its number', async () => {
  const callouts = '<calloutlist><callout arearefs="c"><para>Why</para></callout></calloutlist>';
  includes(await body(`<screen>tide <co id="c"/></screen>${callouts}`), '.IP "(1)" 4\nWhy\n');
});

test('a synopsis that is written as a quotation starts at the margin', async () => {
  const synopsis = '<refsynopsisdiv><blockquote><literallayout>tide</literallayout></blockquote></refsynopsisdiv>';
  includes((await pages(refentry(synopsis)))['tide.1'], '.SH "SYNOPSIS"\n.nf\ntide\n.fi\n');
});
