import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, epub, includes } from '../../../support/build.js';
import { book, chapter } from '../../../support/documents.js';
import { PNG } from '../../../support/files.js';

const render = (content, files = {}) =>
  epub({ 'doc.xml': book(chapter(content)), ...files }, { params: { 'generate.toc': '' } });
const item = (text, attributes = '') => `<listitem ${attributes}><para>${text}</para></listitem>`;

const texts = {
  'a block inside a paragraph': [`<para>a<itemizedlist>${item('b')}</itemizedlist>c</para>`, 'a b c'],
  'a formal paragraph': ['<formalpara><title>Run in</title><para>text</para></formalpara>', 'Run in. text'],
  'nested quotations': ['<para><quote>a <quote>b</quote></quote></para>', '“a ‘b’”'],
  'keys and menus': [
    '<para><menuchoice><shortcut><keycombo><keycap>Ctrl</keycap><keycap>Q</keycap></keycombo></shortcut><guimenu>File</guimenu><guimenuitem>Quit</guimenuitem></menuchoice></para>',
    'File → Quit (Ctrl+Q)',
  ],
  'tags and trademarks': [
    '<para><sgmltag class="endtag">p</sgmltag> <trademark class="registered">Sea</trademark></para>',
    '</p> Sea®',
  ],
  admonitions: [
    '<tip><para>a</para></tip><caution><title>Rocks</title><para>b</para></caution>',
    'Tip a Caution Rocks b',
  ],
  'numbered figures, examples and equations': [
    '<figure><title>A</title></figure><example><title>B</title></example><figure><title>C</title></figure><equation><title>D</title><mathphrase>x</mathphrase></equation>',
    'Figure 1.1. A Example 1.1. B Figure 1.2. C Equation 1.1. D x',
  ],
  'a segmented list': [
    '<segmentedlist><segtitle>Port</segtitle><seglistitem><seg>Brest</seg></seglistitem></segmentedlist>',
    'Port: Brest',
  ],
  'questions and answers, after their list': [
    `<qandaset>${'<qandaentry><question><para>Why?</para></question><answer><para>Moon.</para></answer></qandaentry>'.repeat(2)}</qandaset>`,
    '1. Why? 2. Why? 1. Why? Moon. 2. Why? Moon.',
  ],
  'a command synopsis': [
    '<cmdsynopsis><command>ls</command><group choice="req"><arg choice="plain">-a</arg><arg choice="plain">-b</arg></group><arg rep="repeat">file</arg></cmdsynopsis>',
    'ls {-a | -b} [file...]',
  ],
  'a function synopsis': [
    '<funcsynopsis><funcprototype><funcdef>int <function>max</function></funcdef><paramdef>int\n <parameter>a</parameter></paramdef></funcprototype></funcsynopsis>',
    'int max(a); int a;',
  ],
  'a class synopsis': [
    `<classsynopsis><ooclass><modifier>public</modifier><classname>Sea</classname></ooclass><ooclass><classname>Water</classname></ooclass>
      <methodsynopsis><type>int</type><methodname>depth</methodname><methodparam><type>int</type><parameter>hour</parameter></methodparam><exceptionname>Dry</exceptionname></methodsynopsis></classsynopsis>`,
    'public class Sea extends Water { int depth(int hour) throws Dry; }',
  ],
  'a glossary': [
    '<glosslist><glossentry id="e"><glossterm>ebb</glossterm><glossdef><para>Falling.</para></glossdef></glossentry><glossentry><glossterm>fall</glossterm><glosssee otherterm="e"/></glossentry></glosslist>',
    'ebb Falling. fall See ebb.',
  ],
  'a citation and its entry': [
    '<para><citation>D98</citation></para><bibliolist><biblioentry><abbrev>D98</abbrev><author><firstname>George</firstname><surname>Darwin</surname></author><title>The Tides</title></biblioentry></bibliolist>',
    '[D98] [D98] George Darwin. The Tides.',
  ],
  'line numbers': ['<screen linenumbering="numbered" startinglinenumber="4">\na\nb\nc\n</screen>', '4 a 5 b c'],
  'callouts from an areaspec': [
    `<screenco><areaspec><area id="a" coords="2 4"/></areaspec><screen>x\ny\nz</screen><calloutlist><callout arearefs="a"><para>Why</para></callout></calloutlist></screenco>`,
    'x y 1 z 1 Why',
  ],
};
for (const [construct, [content, text]] of Object.entries(texts)) {
  test(`${construct} reads as it should`, async () => {
    const result = await render(content);
    assert.equal(result.text, `Chapter 1. One ${text}`);
    assert.deepEqual(result.warnings, []);
    await assertValid(result);
  });
}

test('a title page has names in their styles, years as ranges, and the long parts', async () => {
  const name = (role) =>
    `<author ${role}><honorific>Sir</honorific><firstname>Isaac</firstname><surname>Newton</surname></author>`;
  const years = [2001, 2002, 2003, 2007].map((year) => `<year>${year}</year>`).join('');
  const result = await epub(
    book(`<bookinfo>${name('')}${name('role="last-first"')}<copyright>${years}<holder>Us</holder></copyright><legalnotice><para>Free.</para></legalnotice>
      <revhistory><revision><revnumber>2</revnumber><date>2007</date><revremark>Mended.</revremark></revision></revhistory></bookinfo>`),
  );
  assert.equal(
    result.front,
    'Tides Sir. Isaac Newton Newton, Sir. Isaac Copyright © 2001–2003, 2007 Us Free. Revision History Revision 2, 2007 Mended.',
  );
});

test('ordered lists nest their styles, and can go on counting', async () => {
  const { html } = await render(
    `<orderedlist>${item(`a<orderedlist>${item('b')}</orderedlist>`)}</orderedlist><orderedlist continuation="continues">${item('c')}</orderedlist>`,
  );
  assert.deepEqual(html.match(/(?<=<ol class="orderedlist" )[^>]*/g), ['type="1"', 'type="a"', 'type="1" start="2"']);
});

test('a CALS table gets its spans, gaps, widths and inner tables', async () => {
  const result = await render(`<informaltable><tgroup cols="3">
    <colspec colname="a" colwidth="2*"/><colspec colname="b"/><colspec colname="c" align="right"/><spanspec spanname="s" namest="a" nameend="b"/>
    <thead><row><entry spanname="s">H</entry><entry>I</entry></row></thead>
    <tbody><row><entry morerows="1">1</entry><entry colname="c">2</entry></row>
    <row><entrytbl cols="1"><tbody><row><entry>3</entry></row></tbody></entrytbl><entry>4</entry></row></tbody></tgroup></informaltable>`);
  includes(
    result.html,
    '<col style="width: 50%"/><col style="width: 25%"/>',
    '<th scope="col" colspan="2">H</th>',
    '<tr><td rowspan="2">1</td><td></td><td style="text-align: right">2</td></tr>',
    '<tr><td style="padding: 0"><table class="entrytbl" style="width: 100%; border-top-style: hidden;',
    '<tbody><tr><td>3</td></tr></tbody></table></td>',
  );
  await assertValid(result);
});

test('a footnote used twice is a pop-up note that links back to both places', async () => {
  const result = await render(
    '<para>a<footnote id="n"><para>Note</para></footnote> b<footnoteref linkend="n"/></para><para>c</para>',
  );
  assert.equal(result.text, 'Chapter 1. One a1 b1 c 1 ↑ Note');
  includes(result.html, 'epub:type="noteref"', 'epub:type="footnote"', 'href="#n-call"', 'href="#n-call-2"');
  await assertValid(result);
});

test('a cross-reference whose style asks for a number that is not there still has words', async () => {
  const { text } = await render(
    '<para><xref linkend="s" xrefstyle="template:%n"/></para><section id="s"><title>S</title></section>',
  );
  assert.equal(text, 'Chapter 1. One the section called “S” S');
});

test('a table’s footnotes are lettered, and stay under it', async () => {
  const { text } = await render(
    '<informaltable><tr><td>x<footnote><para>Note</para></footnote></td></tr></informaltable><para>after</para>',
  );
  assert.equal(text, 'Chapter 1. One xa a Note after');
});

test('a listing is highlighted around its callouts, which link both ways', async () => {
  const { html } = await render(
    '<programlisting language="sh">echo "a"<co id="c"/></programlisting><calloutlist><callout arearefs="c"><para>x</para></callout></calloutlist>',
  );
  includes(
    html,
    '<span class="hljs-string">"a"</span><a class="co circled" id="c" href="#c-text">1</a>',
    '<dt id="c-text"><a class="co circled" href="#c">1</a>',
  );
});

test('a media object is chosen by role, and then by what a browser shows', async () => {
  const object = (file, role = '') => `<imageobject ${role}><imagedata fileref="${file}"/></imageobject>`;
  const media = (...objects) =>
    `<mediaobject>${objects.join('')}<textobject><phrase>A gauge</phrase></textobject></mediaobject>`;
  const { html } = await render(
    media(object('x.eps'), object('a.png'), object('b.png')) +
      media(object('a.png', 'role="fo"'), object('b.png', 'role="html"')),
    {
      ...{ 'x.eps': '%!PS', 'a.png': PNG, 'b.png': PNG },
    },
  );
  assert.deepEqual(html.match(/<img[^>]*>/g), [
    '<img src="../images/a.png" alt="A gauge"/>',
    '<img src="../images/b.png" alt="A gauge"/>',
  ]);
});

test('MathML and SVG pass through', async () => {
  const result =
    await render(`<informalequation><mml:math><mml:msqrt><mml:mi>x</mml:mi></mml:msqrt></mml:math></informalequation>
    <mediaobject><imageobject><imagedata><svg:svg viewBox="0 0 1 1"><svg:rect width="1" height="1"/></svg:svg></imagedata></imageobject></mediaobject>`);
  includes(result.html, '<msqrt><mi>x</mi></msqrt>', '<rect width="1" height="1"/>');
  includes(result.opf, 'properties="mathml svg"');
});

test('the rules and text styles that Asciidoctor writes are kept', async () => {
  const result = await render(
    `<simpara><phrase role="line-through">a</phrase> <phrase role="underline">b</phrase> <emphasis role="marked">c</emphasis></simpara>
     <simpara><?asciidoc-hr?></simpara>`,
  );
  await assertValid(result);
  assert.match(result.bodyOf('text/one.xhtml'), /<s [^>]*>a<\/s> <u [^>]*>b<\/u> <mark [^>]*>c<\/mark><\/p>\s*<hr\/>/);
});
