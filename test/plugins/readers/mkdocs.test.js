import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, builtSite, epub, includes } from '../../support/build.js';
import { PNG } from '../../support/files.js';

const docs = (yaml, pages, others = {}) => ({
  'mkdocs.yml': `site_name: Tides\ntheme: {name: material, language: en}\n${yaml}`,
  ...Object.fromEntries(Object.entries(pages).map(([name, text]) => [`docs/${name}`, text])),
  ...others,
});
const using = (extensions, text, others) =>
  epub(docs(`markdown_extensions: [${extensions}]\n`, { 'a.md': `# A\n\n${text}` }, others));

test('with no nav, an index comes first, and files before folders', async () => {
  const { read } = await epub(
    docs('exclude_docs: |\n  /x.md\n', { 'z.md': '# Z', 'x.md': '# X', 'my_part/b.md': 'b', 'index.md': '# Home' }),
  );
  assert.equal(/<ol>.*?<\/nav>/s.exec(read('toc.xhtml'))[0].replace(/<[^>]+>|\s/g, ''), 'HomeZMypartB');
});

test('pages have the addresses of MkDocs, whether or not nav lists them', async () => {
  const pages = {
    'index.md': '# Home\n\n[a](g/a.md#uber-uns_1) [b](<my page.md>)',
    'g/a.md': '# A\n\n## Über uns\n\n## Über uns\n\n<img src="../../p.png" alt="P"> [up](../../) [b](../my page.md)',
    'my page.md': '# B',
    'p.png': PNG,
  };
  const yaml = 'nav:\n  - Guide:\n    - g/a.md\nplugins:\n  - redirects:\n      redirect_maps: {old.md: g/a.md}\n';
  const { files, warnings, notices } = await builtSite(docs(yaml, pages));
  includes(String(files['index.html']), 'href="g/a/index.html#uber-uns_1"');
  includes(String(files['g/a/index.html']), 'id="uber-uns"', '<img src="../../images/docs/p.png"');
  includes(String(files['old/index.html']), 'url=../g/a/index.html');
  includes(String(files['my page/index.html']), 'url=../my_page/index.html');
  assert.deepEqual(warnings, []);
  assert.match(notices.join(), /not in "nav", and end the book: my page\.md;/);
  assert.ok((await builtSite(docs('use_directory_urls: false\n', pages))).files['g/a.html']);
});

test('settings may be inherited, and have the tags of Python', async () => {
  const yaml = 'INHERIT: base.yml\nsite_author: !ENV [HOME, Ann]\n';
  const base =
    'docs_dir: text\nmarkdown_extensions:\n  - toc:\n      slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}\n';
  const { opf, html } = await epub(docs(yaml, {}, { 'base.yml': base, 'text/a.md': '# Über' }));
  includes(opf, '>Ann</dc:creator>');
  includes(html, 'id="über"');
});

test('snippets take files, lines and sections, at the indentation of their mark', async () => {
  const text = '- item\n\n    --8<-- "s.txt:part"\n\n--8<--\ns.txt:1:1\n; skipped\n--8<--\n\n;--8<-- "shown"';
  const made = await using('pymdownx.snippets', text, {
    's.txt': 'first\n<!-- --8<-- [start:part] -->\ninner\n<!-- --8<-- [end:part] -->\n',
  });
  assert.match(made.html, /<p>inner<\/p>\s*<\/li>/);
  assert.equal(made.text, 'A item inner first --8<-- "shown"');
  await assert.rejects(
    using('pymdownx.snippets', '--8<-- "s.txt"', { 's.txt': '--8<-- "s.txt"' }),
    /s\.txt:1: "s\.txt" includes itself/,
  );
});

test('the usual extensions are read', async () => {
  const { html, warnings } = await using(
    'attr_list, md_in_html, callouts, pymdownx.keys, pymdownx.mark, pymdownx.arithmatex',
    '[x](#a){ .button } ++ctrl+c++ ==m== \\(y\\)\n{: #p }\n\n<div markdown>\n*em*\n</div>\n\nNOTE: **Own.** Text.\n\n``` py title="a.py"\n1\n```\n\n[TOC]',
  );
  includes(
    html,
    'class="button"',
    '<p id="p">',
    '<kbd>Ctrl</kbd>+<kbd>C</kbd>',
    '<mark>m</mark>',
    'alttext="y"',
    '<em>em</em>',
    '"block-title">Own.',
    '<figcaption>a.py',
  );
  assert.doesNotMatch(html, /TOC/);
  assert.deepEqual(warnings, []);
});

test('one notice names what is not run, and its syntax is a warning and no text', async () => {
  const yaml = 'plugins: [search, macros, mkdocstrings]\nhooks: [h.py]\n';
  const made = await epub(
    docs(yaml, { 'a.md': '# A {#top}\n\n::: pkg.mod\n    options: 1\n\nv {{ version }} [see][top]' }),
  );
  assert.deepEqual(made.notices, [
    'mkdocs.yml: notice: these are not run: the plugin macros, the plugin mkdocstrings, the hook h.py',
  ]);
  assert.deepEqual(
    made.warnings.map((warning) => warning.split(' is left')[0]),
    ['docs/a.md:3: warning: "::: NAME"', 'docs/a.md:6: warning: "{{ version }}"'],
  );
  assert.equal(made.text, 'A v see');
});

test('a page of nav that is missing is a warning at its line, and no page at all is an error', async () => {
  const { warnings } = await epub(docs('nav:\n  - a.md\n  - B: b.md\n', { 'a.md': '# A' }));
  assert.match(warnings.join(), /^mkdocs\.yml:5: warning: the file "docs\/b\.md" was not found/);
  await assert.rejects(epub(docs('docs_dir: none\n', {})), /mkdocs\.yml:3: "none" has no page/);
});

test('raw HTML ends at its closing tag, and holds Markdown where it says so', async () => {
  const text = [
    '<div>x</div>\n## After',
    '<div>\n    <p>aa</p>\n\n    <p>*bb*</p>\n</div>',
    '<figure markdown="span">\n    ![P](p.png)\n    <figcaption>Cap</figcaption>\n</figure>',
    '<div markdown="1">**b**</div>',
    '<details markdown>\n<summary>S</summary>\n[l](no.md)\n</details>',
  ];
  const { html, warnings } = await using('md_in_html', text.join('\n\n'), { 'docs/p.png': PNG });
  includes(html, 'id="after"', '<p>*bb*</p>', 'p.png"', '<figcaption>Cap', '<strong>b</strong>');
  assert.match(warnings.join('\n'), /^docs\/a\.md:21: warning: "no\.md"[^\n]*$/);
});

test('a fence is a listing inside any raw HTML', async () => {
  const fence = '```sh\nls  -l\n<b>\n```';
  const made = await using(
    'toc',
    `<div>\n${fence}\n</div>\n\n<p>\n<details>\n<summary>S</summary>\n\nRun:\n\n${fence}\n</details>\n</p>\n\n<p>Or\n${fence}\n</p>`,
  );
  assert.equal(made.html.match(/<pre[^>]*>/g)?.length, 3);
  assert.deepEqual([made.text, made.warnings], ['A ls -l <b> S Run: ls -l <b> Or ls -l <b>', []]);
  await assertValid(made);
});

test('tildes that close no fence stay text in raw HTML', async () => {
  assert.equal((await using('toc', '<p>\n~~~ Thanks to all ~~~\n</p>')).text, 'A ~~~ Thanks to all ~~~');
});

test('what Python-Markdown forgives is read as it reads it', async () => {
  const text =
    '| a | b |\n|-|-|\n| `x | y` | z |\n\n**注意：**这 [r] n[^a b]\n[r]: https://example.org\n\n##2.0\n\n* i\n\n        code\n\n[^a b]: Note.';
  const { html, warnings } = await using('tables', text);
  includes(
    html,
    '<code>x | y</code>',
    '>z<',
    '注意：</strong>',
    'href="https://example.org"',
    'id="id-20"',
    '<pre>code',
    'Note.',
  );
  assert.deepEqual(warnings, []);
  assert.equal((await epub(docs('', { 'a.md': 'Title: Own\nAuthors: Bo\n\nText.' }))).text, 'Own Text.');
});

test('{!file!} includes a file, or some of its lines', async () => {
  const text = '=== "T"\n    ```\n    {!> a.py [ln:2-3] !}\n    ```\n\n{!a.py!lines=1 3}';
  const { html, warnings } = await using('mdx_include', text, { 'a.py': 'a\nb\nc\n' });
  includes(html, '<pre>b\nc</pre>', '<p>a\nc</p>');
  assert.deepEqual(warnings, []);
});

test('what a plugin would replace in a listing is a warning at its line', async () => {
  const { warnings } = await epub(docs('plugins: [macros]\n', { 'a.md': '# A\n\n```\nv{{ version }}\n```' }));
  assert.match(warnings.join(), /^docs\/a\.md:4: warning: "\{\{ version \}\}" is shown as it is/);
});

test('a no-break space may follow the marks of a heading', async () => {
  const { html, text } = await using('toc', 'One.\n\n##\u00a0 Low tide\n\n###\u00a0Ebb\u00a0');
  includes(html, 'id="low-tide"', 'id="ebb"');
  assert.equal(text, 'A One. Low tide Ebb');
});

test('the line that names the language of a listing is not shown, in a list or with options', async () => {
  const text =
    '    :::python hl_lines="1"\n    a = 1\n\nText.\n\n* i\n\n        :::python\n        b = 2\n\nText.\n\n    #!/bin/sh\n    c';
  const made = await using('codehilite', text);
  assert.equal(made.text, 'A a = 1 Text. i b = 2 Text. #!/bin/sh c');
  assert.equal(made.html.match(/<pre[^>]*python/g).length, 2);
});

test('a tag with a stray quotation mark is read as a browser reads it', async () => {
  const made = await using('toc', 'See <a href=https://example.org/" target="_blank">this</a>, if a <b c> d.');
  assert.match(made.html, /<a href="https:\/\/example\.org\/%22"[^>]*>this<\/a>/);
  assert.doesNotMatch(made.text, /href/);
});

test('angle brackets whose end is escaped are text', async () => {
  const { text, warnings } = await using('toc', '## hash<std::string\\>\n\nA list<T\\> at <https://example.org>.');
  assert.deepEqual([text, warnings], ['A hash<std::string> A list<T> at https://example.org.', []]);
  assert.equal((await using('toc', 'Call <a x=1, y=2\\> now.')).text, 'A Call <a x=1, y=2> now.');
});

test('a definition may have a heading for its term', async () => {
  const { html, text } = await using(
    'def_list',
    '## `ebb()`\n\n:   Falls\n    far.\n\n    * *Low*\n\n: Again.\n\nAfter.',
  );
  assert.equal(text, 'A ebb() Falls far. Low Again. After.');
  includes(html, '<li><em>Low</em></li>');
});
