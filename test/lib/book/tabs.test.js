import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, builtSite, epub, includes, textOf } from '../../support/build.js';
import { block, book, chapter } from '../../support/documents.js';
import { layered } from '../../support/layers.js';
import { body } from '../../support/man.js';

const entry = (term, text = 'Text.', attributes = '') =>
  `<varlistentry ${attributes}><term>${term}</term><listitem><para>${text}</para></listitem></varlistentry>`;
const list = (...entries) => `<variablelist role="tabs">${entries.join('\n')}</variablelist>`;
const group = (...blocks) => `<informalexample role="tabs">${blocks.join('\n')}</informalexample>`;
const screen = (attributes, text = 'run') => `<screen ${attributes}>${text}</screen>`;
const SYSTEMS = group(screen('os="linux" language="sh"', 'apt'), screen('os="mac;freebsd" language="sh"', 'brew'));

/** The text of each panel in a site, the text of its page, and the messages. */
async function panelsOf(source, options) {
  const { files, warnings, notices } = await builtSite(source, { search: false, ...options });
  const [, content] = /<div class="content">(.*?)<nav class="pager"/s.exec(files['one.html']);
  const panels = [...content.matchAll(/<div class="tab-panel"[^>]*>(.*?)<\/dd><\/dl>(<a [^>]*><\/a>)?<\/div>/gs)];
  return {
    panels: panels.map(([, inner]) => textOf(inner)),
    text: textOf(content),
    messages: [...warnings, ...notices],
  };
}

const FORMS = {
  'a variablelist': [list(entry('Tea', 'Steep.'), entry('Coffee', 'Grind.')), 'Tea Steep.', 'Coffee Grind.'],
  'a variablelist with a title': [list('<title>Drinks</title>', entry('A'), entry('B')), 'A Text.', 'B Text.'],
  'listings for systems': [SYSTEMS, 'Linux apt', 'macOS, FreeBSD brew'],
  'listings in languages, in a paragraph': [
    `<para role="tabs">Call:${screen('language="js"')}${screen('language="ruby"')}${screen('xreflabel="npm"')}</para>`,
    'JavaScript run',
    'Ruby run',
    'npm run',
  ],
  'listings that each have the role': [
    `${screen('role="tabs" arch="arm"')}\n${screen('role="tabs" arch="x86"')}${screen('language="c"')}`,
    'arm run',
    'x86 run',
  ],
  'titled listings': [
    group(
      `<formalpara><title>By hand</title><para>${screen('language="sh"')}</para></formalpara>`,
      `<example><title>By script</title>${screen('')}</example>`,
    ),
    'By hand run',
    'Example 1.1. By script run',
  ],
  'listings with their callouts': [
    group(
      screen('os="linux"'),
      screen('os="windows"', 'run <co id="c"/>'),
      '<calloutlist><callout arearefs="c"><para>Runs.</para></callout></calloutlist>',
    ),
    'Linux run',
    'Windows run 1 1 Runs.',
  ],
};

for (const [name, [content, ...expected]] of Object.entries(FORMS))
  test(`tabs are made of ${name}`, async () => {
    const { panels, messages } = await panelsOf(book(chapter(content)));
    assert.deepEqual({ panels, messages }, { panels: expected, messages: [] });
  });

test('tabs are made of a list, of titled blocks and of listings in hdoc', async () => {
  const { panels, messages } = await panelsOf(
    block(`<dl class="tabs"><div><dt>A</dt><dt>B</dt><dd>one</dd><dd>two</dd></div><dt>C</dt><dd>three</dd></dl>
      <div class="tabs"><div><h6>D</h6><p>four</p></div><pre title="e">five</pre><pre data-language="php">six</pre></div>`),
  );
  assert.deepEqual(panels, ['A, B one two', 'C three', 'D four', 'e five', 'PHP six']);
  assert.deepEqual(messages, []);
});

const FAULTS = [
  [group(screen('os="linux"', 'one'), screen('', 'two')), /^doc.xml:2: .*has no name; give it a title/],
  [list(entry('one'), entry('', 'two')), /^doc.xml:2: .*has no name; give it a term/],
  [group(screen('language="c"', 'one'), screen('language="c"', 'two')), /^doc.xml:2: .*two are named "C"/],
  [group(screen('os="a"', 'one'), '<para>or</para>', screen('os="b"', 'two')), /^doc.xml:2: .*text stands between/],
  [`\n${list(entry('one', 'two'))}`, /^doc.xml:2: .*nothing to choose between/],
  [`\n<sect1 role="tabs"><title>one</title><para>two</para></sect1>`, /^doc.xml:2: .*this cannot be tabs/],
];

test('what cannot be tabs gets one warning at its line, and is shown as it is', async () => {
  for (const [content, pattern] of FAULTS) {
    const { warnings, html, text } = await epub(book(chapter(content)));
    assert.equal(warnings.length, 1, content);
    assert.match(warnings[0], pattern);
    assert.match(text, /one.* two/);
    assert.doesNotMatch(html, /tabs/);
  }
  const { messages } = await panelsOf(block('\n<div class="tabs"><pre title="A">one</pre>\n<pre>two</pre></div>'));
  assert.match(messages.join('\n'), /^doc.xml:4: .*has no name[^\n]*$/);
});

test('under a layer, the warning has its line too', async () => {
  const { warnings } = await layered('<xsl:template match="guibutton"/>', `\n${list(entry('one'))}`);
  assert.match(warnings.join('\n'), /^doc.xml:2: .*nothing to choose between/);
});

test('a profile that leaves one alternative leaves no tabs, and no warning', async () => {
  const result = await panelsOf(book(chapter(SYSTEMS)), { params: { 'profile.os': 'linux' } });
  assert.deepEqual(result, { panels: [], text: 'Chapter 1. One apt', messages: [] });
});

test('an EPUB and a man page show each alternative under its name', async () => {
  const made = await epub(book(chapter(SYSTEMS)));
  includes(made.text, 'Linux apt macOS, FreeBSD brew');
  await assertValid(made);
  assert.match(await body(SYSTEMS), /^Linux$.*^apt$.*^macOS, FreeBSD$.*^brew$/ms);
});
