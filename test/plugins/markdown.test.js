import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findResources, splitSections, webhelpLlms, webhelpPages } from 'gulp-hdoc';
import { build, includes } from '../support/build.js';
import { PNG } from '../support/files.js';
import { rendered } from '../support/markdown.js';

async function copyOf(source, name, files = {}) {
  const chain = [findResources(), splitSections(), webhelpPages(), webhelpLlms()];
  const built = await build({ 'doc.xml': source, ...files }, chain);
  return String(built.files.find((file) => file.basename === name).contents);
}

/** The Markdown of a chapter, without its heading. */
const docbook = async (content, files) =>
  (
    await copyOf(
      `<book lang="en"><title>B</title><chapter id="c"><title>C</title>${content}</chapter></book>`,
      'c.md',
      files,
    )
  )
    .replace(/^# Chapter.1\. C\n\n/, '')
    .replaceAll('\u00a0', ' ')
    .trimEnd();

const hdoc = async (content, files) =>
  (
    await copyOf(
      `<html lang="en" data-hdoc-version="1"><head><title>B</title></head><body>
        <section id="c"><header><h1>C</h1></header>${content}</section></body></html>`,
      'c.md',
      files,
    )
  )
    .replace('# C\n\n', '')
    .trimEnd();

const lines = (...all) => all.join('\n');
const row = (...cells) => `<row>${cells.map((cell) => `<entry>${cell}</entry>`).join('')}</row>`;
const cals = (head, body) =>
  `<informaltable><tgroup cols="2"><colspec colname="a"/><colspec colname="b" align="right"/>
    ${head && `<thead>${head}</thead>`}<tbody>${body}</tbody></tgroup></informaltable>`;

for (const [behaviour, convert, source, expected] of [
  [
    'text that looks like Markdown stays text',
    docbook,
    '<para>1. *a* [b](c) &lt;d&gt; $5 ~e~ snake_case</para><para># f</para>',
    '1\\. \\*a\\* \\[b]\\(c) \\<d> \\$5 \\~e\\~ snake_case\n\n\\# f',
  ],
  [
    'code is one span, whatever is marked in it, and keeps its spaces and links',
    docbook,
    `<para id="p"><literal>'a  <replaceable>b</replaceable>'</literal><option>\`</option>
      <type><link linkend="p">int</link>[]</type></para>`,
    '<a id="p"></a>`` \'a  b\'` `` [`int`](#p)`[]`',
  ],
  [
    'emphasis that asterisks cannot mark has tags',
    hdoc,
    '<p>这是<strong>「重点」</strong>吗 <em> so </em>H<sub>2</sub>O</p>',
    '这是<strong>「重点」</strong>吗 *so* H<sub>2</sub>O',
  ],
  [
    'an address stands alone only where Markdown reads it as one',
    docbook,
    '<para><ulink url="https://example.org/"/> <email>a@example.org</email> <email>@host</email></para>',
    '<https://example.org/> <a@example.org> [@host](mailto:@host)',
  ],
  [
    'text is kept whose role is also a class of the site’s',
    docbook,
    '<para><phrase role="anchor">a</phrase> <phrase role="line-number">b</phrase></para><para role="indexentry">c</para>',
    'a b\n\nc',
  ],
  [
    'headings skip no level',
    docbook,
    '<bridgehead renderas="sect4">A</bridgehead><para>x</para><section><title>B</title><para>y</para></section>',
    '## A\n\nx\n\n## B\n\ny',
  ],
  [
    'a listing has its language and its bytes, and no line numbers',
    docbook,
    '<programlisting language="make" linenumbering="numbered">a: b  \n\techo "```" &lt;*&gt;\n\n# c</programlisting>',
    '````make\na: b  \n\techo "```" <*>\n\n# c\n````',
  ],
  [
    'callouts stay out of the code, and quote their lines',
    docbook,
    `<screen>cmd \\ <co id="x"/>\n  -a <co id="y"/>-b</screen>
      <calloutlist><callout arearefs="x"><para>Runs.</para></callout><callout arearefs="y"><para>Both.</para></callout></calloutlist>`,
    lines(
      '```',
      'cmd \\',
      '  -a -b',
      '```',
      '',
      '- **(1)** `cmd \\`',
      '',
      '  Runs.',
      '',
      '- **(2)** `-a (2)-b`',
      '',
      '  Both.',
    ),
  ],
  [
    'the links, notes and unlisted callouts of a listing follow it',
    docbook,
    `<screen><ulink url="https://example.org/">ls</ulink> <co id="x"/>\ncd<footnote><para>Home.</para></footnote></screen>
      <para>See <xref linkend="x"/>.</para>`,
    lines(
      ...['<a id="x"></a>', '', '```', 'ls', 'cd', '```', '', '- (1) `ls`', '- [^1] `cd`', ''],
      ...['[ls](https://example.org/)', '', 'See [1](#x).', '', '[^1]: Home.'],
    ),
  ],
  [
    'a command’s synopsis is fenced',
    docbook,
    '<cmdsynopsis><command>ls</command>\n<arg>-l</arg><sbr/><arg rep="repeat"><replaceable>file</replaceable></arg></cmdsynopsis>',
    '```\nls [-l]\n  [file...]\n```',
  ],
  [
    'a plain table is GFM’s, with its alignment',
    docbook,
    cals(row('Op', 'Use'), row('<literal>||</literal>', '<para>a|b</para><para>c</para>')),
    lines('| Op | Use |', '| - | -: |', '| `\\|\\|` | a\\|b<br><br>c |'),
  ],
  [
    'a table with no header makes none of its first row',
    docbook,
    cals('', row('a', 'b')),
    '| | |\n| - | -: |\n| a | b |',
  ],
  [
    'a table with a span or a listing is HTML, with Markdown in its cells',
    docbook,
    cals(
      '',
      `<row><entry namest="a" nameend="b">a &lt; b</entry></row>${row('<screen>x\n\ny</screen>', '<literal>z</literal>')}`,
    ),
    lines(
      ...['<table>', '<tbody>', '<tr>', '<td colspan="2">a &lt; b</td>', '</tr>', '<tr>', '<td>', ''],
      ...['```', 'x', '', 'y', '```', '', '</td>', '<td><code>z</code></td>', '</tr>', '</tbody>', '</table>'],
    ),
  ],
  [
    'a definition stays under its term',
    docbook,
    `<variablelist><varlistentry><term>a</term><term>b</term><listitem><para>c</para><screen>d</screen></listitem></varlistentry>
      </variablelist><para>e</para>`,
    lines('- **a, b**', '', '  c', '', '  ```', '  d', '  ```', '', 'e'),
  ],
  [
    'steps keep the labels that the text refers to',
    docbook,
    `<procedure><step><para>a</para><substeps><step><para>b</para></step><step><para>c</para></step></substeps></step>
      <step><para>d</para></step></procedure><orderedlist numeration="upperroman" startingnumber="4"><listitem><para>e</para></listitem></orderedlist>`,
    lines('1. a', '   - **a.** b', '   - **b.** c', '2. d', '', '- **IV.** e'),
  ],
  [
    'an admonition is a quotation under its label',
    docbook,
    '<warning><title>Hot</title><para>a</para></warning><note><para>b</para></note>',
    lines('> **Warning – Hot**', '>', '> a', '', '> **Note**', '>', '> b'),
  ],
  [
    'a note that is called twice stands once, at the end',
    docbook,
    '<para><footnote id="n"><para>a</para><para>b</para></footnote>: c<footnoteref linkend="n"/>(d)</para><para>e</para>',
    lines('[^1]\\: c[^1]\\(d)', '', 'e', '', '[^1]: a', '', '    b'),
  ],
  [
    'a figure has its title and its text alternative',
    docbook,
    `<figure id="sea"><title>Sea</title><mediaobject><imageobject><imagedata fileref="a.png"/></imageobject>
      <textobject><phrase>A [wave]</phrase></textobject></mediaobject></figure>`,
    '<a id="sea"></a>**Figure 1.1. Sea**\n\n![A \\[wave\\]](images/a.png)',
  ],
  [
    'a formula is TeX, and is shielded if it could be read as Markdown',
    hdoc,
    ['x_1', 'a*b*c', '\\[y^2\\]', '\\[a\\,b\\]']
      .map((tex) => `<p><span data-hdoc-type="latex">${tex}</span></p>`)
      .join(''),
    lines('$x_1$', '', '$`a*b*c`$', '', '$$y^2$$', '', '```math', 'a\\,b', '```'),
  ],
  [
    'a formula with no TeX stays MathML, and a drawing’s words lead to the page',
    hdoc,
    `<p><math xmlns="http://www.w3.org/1998/Math/MathML"><msup><mi>x</mi><mo>*</mo></msup></math>
      <svg xmlns="http://www.w3.org/2000/svg"><title>Moon</title></svg></p>`,
    '<math><msup><mi>x</mi><mo>\\*</mo></msup></math> [SVG: Moon](c.html)',
  ],
  [
    'an answer stays behind its disclosure, and what else is accepted is not told',
    hdoc,
    '<div><p>A <span data-hdoc-type="blank" data-hdoc-accept=\'["neap","weak"]\'>neap</span> tide</p></div>',
    lines('A (1) tide', '', '<details>', '<summary>Answer</summary>', '', '**(1)** neap', '', '</details>'),
  ],
  [
    'every one of some tabs is there',
    docbook,
    `<variablelist role="tabs">${['apt', 'dnf']
      .map(
        (name) =>
          `<varlistentry id="${name}"><term>${name}</term><listitem><para>Use ${name}.</para></listitem></varlistentry>`,
      )
      .join('')}</variablelist>`,
    lines('- **apt**', '', '  Use apt.', '', '- **dnf**', '', '  Use dnf.'),
  ],
])
  test(behaviour, async () => assert.equal(await convert(source, { 'a.png': PNG }), expected));

test('code with a backslash before a bar is whole in a table', async () => {
  const table = rendered(await docbook(cals(row('a', 'b'), row('<literal>x\\|y</literal>', 'z'))));
  includes(table, '<td><code>x\\|y</code></td>\n<td>z</td>');
});
