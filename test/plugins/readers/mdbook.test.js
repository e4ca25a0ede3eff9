import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, builtSite, epub, includes } from '../../support/build.js';

const TOML = '[book]\ntitle = "Tides"\nauthors = ["Ann <ann@example.org>"]\nlanguage = "en"\n';

const book = (pages, toml = '') => ({
  'book.toml': TOML + toml,
  'src/SUMMARY.md': Object.keys(pages)
    .flatMap((name) => (name.endsWith('.md') ? `- [${name}](${name})\n` : []))
    .join(''),
  ...Object.fromEntries(Object.entries(pages).map(([name, text]) => [`src/${name}`, text])),
});

const listings = ({ html }) =>
  [...html.matchAll(/<pre[^>]*>(.*?)<\/pre>/gs)].map(([, code]) => code.replace(/<[^>]+>/g, ''));

test('the summary gives the order, the parts and the short titles', async () => {
  const made = await epub({
    ...book({
      'pre.md': '# Before',
      'a.md': '# Long title',
      'b/c.md': 'No heading.',
      'end.md': '# After',
      'idle.md': '# Idle',
    }),
    'src/SUMMARY.md':
      '# Summary\n\n[Pre](pre.md)\n\n# Sea\n\n- [A](a.md)\n  - [C](./b/c.md)\n  - [Soon]()\n- [Gone](gone.md)\n\n---\n\n[End](end.md)\n',
  });
  const contents = /<ol>.*?<\/nav>/s
    .exec(made.read('toc.xhtml'))[0]
    .replace(/<ol>/g, '(')
    .replace(/<\/ol>/g, ')');
  assert.equal(contents.replace(/<[^>]+>|\s/g, ''), '(PreSea(A(C))End)');
  includes(made.opf, '>Ann</dc:creator>');
  assert.deepEqual(made.notices, ['src/SUMMARY.md:9: notice: "Soon" has no page yet, and is left out']);
  assert.match(
    made.warnings.join('\n'),
    /^src\/SUMMARY\.md:10: warning: the file "src\/gone\.md" was not found[^\n]*$/,
  );
  await assertValid(made);
});

test('an include takes a file, a line, a range or an anchor, and an escaped one is text', async () => {
  const parts = ['', ':1', '::1', ':5:', ':3:3', ':all'].map((part) => `\`\`\`\n{{#include x.txt${part}}}\n\`\`\`\n`);
  const text = 'one\n// ANCHOR: all\nthree\n// ANCHOR: inner\nfive\n// ANCHOR_END: all';
  const made = await epub(book({ 'a.md': `# A\n${parts.join('')}\n\`\\{{#include y}}\`{{#title T}}`, 'x.txt': text }));
  assert.deepEqual(listings(made), [text, 'one', 'one', 'five\n// ANCHOR_END: all', 'three', 'three\nfive']);
  assert.match(made.text, / \{\{#include y\}\}$/);
});

test('rustdoc_include takes each stretch of an anchor, and include only the first', async () => {
  const code = '// ANCHOR: here\none\n// ANCHOR_END: here\ntwo\n// ANCHOR: here\nthree\n// ANCHOR_END: here\nfour';
  const page = ['rustdoc_include', 'include']
    .map((helper) => `\n\`\`\`rust\n{{#${helper} x.rs:here}}\n\`\`\``)
    .join('');
  assert.deepEqual(listings(await epub(book({ 'a.md': `# A${page}`, 'x.rs': code }))), ['one\nthree', 'one']);
});

test('a playground whose anchor is missing leaves no empty listing', async () => {
  const { html, warnings } = await epub(book({ 'a.md': '# A\n\n{{#playground x.rs:none}}', 'x.rs': 'one' }));
  assert.match(warnings.join(), /"x\.rs" has nothing at "none"/);
  assert.doesNotMatch(html, /<pre/);
});

test('a fault in an included page is told at its own line, and a missing anchor at the include', async () => {
  const { warnings } = await epub(
    book({ 'a.md': '# A\n\n{{#include p.txt}}\n\n{{#include p.txt:none}}', 'p.txt': 'x\n[y](no.md)' }),
  );
  assert.deepEqual(
    warnings.map((warning) => warning.slice(0, 38)),
    ['src/a.md:5: warning: "p.txt" has nothi', 'src/p.txt:2: warning: "no.md" is no pa'],
  );
});

test('an include stays in the allowed folders, and cannot include itself', async () => {
  const { warnings } = await epub(book({ 'a.md': '# A\n{{#include /etc/passwd}}' }));
  assert.match(warnings.join(), /a\.md:2: warning: the file "\/etc\/passwd" is outside the folders/);
  for (const target of ['a.md', 'a.md:2'])
    await assert.rejects(epub(book({ 'a.md': `# A\n{{#include ${target}}}` })), /a\.md:2: .*includes itself/);
});

test('hidden lines are not shown', async () => {
  const fences =
    '```rust,ignore\n# fn main() {\n#[x]\n## y\n#\n```\n```python\n~a\n# b\n```\n```sh,hidelines=!\n!c\nd\n```';
  const made = await epub(book({ 'a.md': `# A\n${fences}` }, '[output.html.code.hidelines]\npython = "~"\n'));
  assert.deepEqual(listings(made), ['#[x]\n# y', '# b', 'd']);
});

test('pages that share a heading each keep its anchor in a site, and links reach the right one in an EPUB', async () => {
  const pages = book({
    'a.md': '# A\n\n## Use\n\n[b](d/b.html#use) [c](d/b.md#1-go)',
    'd/b.md': '# B\n\n## Use\n\n## Use\n\n## 1. Go\n\n[a](../a.md#use)',
  });
  const { files, warnings } = await builtSite(pages, { pages: { singlePage: true } });
  includes(String(files['a.html']), 'id="use"', 'href="d/b.html#use"', 'href="d/b.html#1-go"');
  includes(String(files['d/b.html']), 'id="use"', 'id="use-1"', 'id="1-go"', 'href="../a.html#use"');
  assert.equal(String(files['print.html']).match(/id="use"/g).length, 1);
  const made = await epub(pages);
  includes(made.html, 'href="d/b.xhtml#d-b--use"', 'href="../a.xhtml#use"');
  assert.deepEqual([...warnings, ...made.warnings], []);
});

test('redirects become pages, links follow them, and a dead one is a warning at its line', async () => {
  const toml = '[output.html.redirect]\n"/old/x.html" = "../a.html"\n"/y.html" = "none.html"\n';
  const { files, warnings } = await builtSite(book({ 'a.md': '# A', 'b.md': '# B\n[x](old/x.html)' }, toml));
  includes(String(files['old/x.html']), 'url=../a.html');
  includes(String(files['b.html']), '<a href="a.html">x');
  assert.match(warnings.join('\n'), /^book\.toml:7: warning: this redirect leads to "none\.html"[^\n]*$/);
});

test('a link to a neighbour on the host stays in a site, and is whole in an EPUB once the address is known', async () => {
  const pages = book({ 'd/a.md': '# A\n[std](../../std/vec.md#new)' });
  includes(String((await builtSite(pages)).files['d/a.html']), 'href="../../std/vec.html#new"');
  const { html } = await epub(pages, { reader: { siteUrl: 'https://example.org/v1/tides' } });
  includes(html, 'href="https://example.org/v1/std/vec.html#new"');
});

test('a preprocessor is named and not run, and its syntax is a warning and no text', async () => {
  const made = await epub(
    book({ 'a.md': '# A\n\nv\n{{#version}} `{{kept}}`' }, '[preprocessor.stamp]\ncommand = "touch ran"\n'),
  );
  assert.deepEqual(made.notices, ['book.toml: notice: these are not run: the preprocessor stamp']);
  assert.match(made.warnings.join(), /^src\/a\.md:4: warning: "\{\{#version\}\}" is left out/);
  assert.equal(made.text, 'A v {{kept}}');
});

test('settings that are not TOML are an error at their line', () =>
  assert.rejects(epub(book({ 'a.md': '# A' }, 'src = \n')), /book\.toml:5: this is not sound TOML/));

test('the folder of a book stands for its settings', async () => {
  const files = Object.entries(book({ 'a.md': '# A', 'idle.md': '# Idle', 'SUMMARY.md': '- [A](a.md)' }));
  const { text, opf } = await epub(Object.fromEntries(files.map(([name, own]) => [`pages/${name}`, own])), {
    entry: 'pages',
  });
  assert.equal(text, 'A');
  includes(opf, '>Tides</dc:title>');
});

test('a first heading that repeats the summary is the title, whatever its level', async () => {
  const { text } = await epub({ ...book({ 'a.md': '## Home\n\n## More' }), 'src/SUMMARY.md': '- [Home](a.md)' });
  assert.equal(text, 'Home More');
});
