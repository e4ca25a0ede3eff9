import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, builtSite, epub, includes } from '../../support/build.js';
import { PNG } from '../../support/files.js';

const page = (text, files = {}, options = {}) => epub({ 'doc.md': text, ...files }, options);
const chapter = (text, files) => page(`# Book\n\n## One\n\n${text}`, files);

test('the one top heading of a file is the title of its book, and the next level are chapters', async () => {
  const { opf, chapters, warnings } = await page('# Tides\n\nAn opening.\n\n## High\n\n### Spring\n\n## Low\n');
  includes(opf, '>Tides</dc:title>');
  assert.deepEqual([chapters.toSorted(), warnings], [['text/high.xhtml', 'text/low.xhtml', 'text/opening.xhtml'], []]);
});

for (const [form, front] of [
  ['YAML', '---\ntitle: Marées\nauthor: [Ann, Bo]\nlang: fr\nlayout: secret\n---'],
  ['TOML', '+++\ntitle = "Marées"\nauthor = ["Ann", "Bo"]\nlang = "fr"\nlayout = "secret"\n+++'],
])
  test(`front matter in ${form} describes the book, and is not shown`, async () => {
    const { opf, text } = await page(`${front}\n# Une\n\n# Deux\n`);
    includes(opf, '>Marées</dc:title>', '>Ann</dc:creator>', '>Bo</dc:creator>', '<dc:language>fr<');
    assert.equal(text, 'Une Deux');
  });

test('front matter that cannot be read is a warning at its line', async () => {
  const { warnings, text } = await page('---\ntitle: A\nnote: a: b\n---\n## One\n\n## Two\n');
  assert.match(warnings.join(), /^doc\.md:3: warning: the front matter is left out, as it is not sound YAML/);
  assert.equal(text, 'One Two');
});

test('tables, tasks, terms, ids and alerts make a valid book', async () => {
  const book = await chapter(
    '| a | b |\n|:-:|--:|\n| 1 | ~~2~~ |\n\n- [x] done\n- [ ] open\n\nEbb\n: The fall.\n\n### Named {#own .wide}\n\n> [!TIP]\n> Wait.\n',
  );
  includes(
    book.html,
    '<td style="text-align:right"><s>2</s>',
    '☑ done',
    '☐ open',
    '<dt>Ebb</dt>',
    'id="own" class="wide"',
  );
  assert.match(book.html, /class="block tip".*Tip.*Wait\./s);
  assert.doesNotMatch(book.text, /[[{]/);
  await assertValid(book);
});

test('a footnote is on the page of its call, and one that lacks a call or a text is a warning', async () => {
  const { bodyOf, warnings } = await chapter('Here[^a] and[^a],\nnot[^b].\n\n## Two\n\n[^a]: The note.\n[^c]: Idle.\n');
  assert.match(bodyOf('text/one.xhtml'), /noteref.*noteref.*<aside.*The note\./s);
  assert.deepEqual(warnings, [
    'doc.md:6: warning: the footnote [^b] is not defined; add a line "[^b]: TEXT"',
    'doc.md:11: warning: nothing calls the footnote [^c], so it is left out; call or remove it',
  ]);
});

test('formulas become MathML, and prices and shell variables stay text', async () => {
  const { html, text } = await chapter(
    '$a^2$ costs $5-$10 in $HOME/$USER.\n\n$$\n- b\n$$\n\n```math\nc\n```\n\n$$ open\n\nEnd.\n',
  );
  assert.deepEqual(html.match(/alttext="[^"]*"/g), ['alttext="a^2"', 'alttext="- b"', 'alttext="c"']);
  includes(text, 'costs $5-$10 in $HOME/$USER.', '$$ open End.');
});

test('admonitions and tabs hold any Markdown, and end where their indentation does', async () => {
  const { html, warnings } = await chapter(
    '!!! warning "Mind `this`"\n    - a\nOutside.\n\n??? note\n    Shut.\n\n=== "A"\n    !!! tip\n        In.\n\n=== "B"\n    b\n\n:::danger\nHot.\n:::\n',
  );
  assert.match(html, /class="block warning".*Mind <code>this<\/code>.*<li>a<\/li>\s*<\/ul>\s*<\/div>\s*<p>Outside/s);
  assert.match(html, /<details><summary>Note<\/summary>.*class="tabs".*block tip.*>B<.*block danger/s);
  assert.deepEqual(warnings, []);
});

test('raw HTML is kept, and what could run is left out with a warning at its line', async () => {
  const book = await chapter(
    '<div align="center">\n<img src="a.png" width="50%" alt="A" onerror="x()">\n<script>x()</script>\n</div>\n\n<kbd>K</kbd>\n[j](javascript:x()) <title> <b hidden>no</b>\n\n<!-- aside -->',
    { 'a.png': PNG },
  );
  includes(book.html, 'text-align: center', 'width: 50%', '<kbd>K</kbd>', '&lt;title&gt;');
  assert.doesNotMatch(book.html, /x\(\)|aside|>no</);
  assert.deepEqual(book.warnings.map((warning) => /:(\d+):/.exec(warning)[1]).sort(), ['11', '11', '6', '7']);
  await assertValid(book);
});

test('a link that leads nowhere is a warning at its own line', async () => {
  const { warnings } = await chapter(
    'Some `long\ncode` and\n[a](#none), then\n[b](gone.md) and\n[c][label], but m[i][j].\n',
  );
  assert.deepEqual(warnings.map((warning) => warning.replace(/: warning: /, ' ').slice(0, 24)).sort(), [
    'doc.md:7 "#none" leads t',
    'doc.md:8 "gone.md" is no',
    'doc.md:9 the link [label',
  ]);
});

for (const [how, bytes] of Object.entries({
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'a BOM': (text) => `\uFEFF${text}`,
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
}))
  test(`Markdown saved with ${how} gives the same book`, async () => {
    const text = '---\ntitle: Été\n---\n## Un\n\n```\na\nb\n```\n\n## Deux\n';
    assert.deepEqual((await page(bytes(text))).bytes, (await page(text)).bytes);
  });

for (const [what, text] of Object.entries({ quotes: `${'>'.repeat(5000)} deep`, tags: '<div>'.repeat(50_000) }))
  test(`${what} that nest past the limit are an error`, () =>
    assert.rejects(page(`a\n\n${text}`), /doc\.md:3: elements nest too deeply/));

test('a folder is a book: its README is the home page, and the rest follow by rank and by number', async () => {
  const { files, warnings, notices } = await builtSite(
    {
      'pages/README.md': '# Tides\n\nSee [ten](10-b.md#use) and [more](more/).',
      'pages/10-b.md': '# Ten\n\n## Use\n',
      'pages/2-a.md': '# Two\n\n## Use\n',
      'pages/z.md': '---\nweight: 1\n---\n# First\n',
      'pages/draft.md': '---\ndraft: true\n---\n# Secret\n',
      'pages/more/index.md': '# More\n\n![A](../a.png)',
      'pages/a.png': PNG,
    },
    { entry: 'pages', reader: { lang: 'en' } },
  );
  assert.match(String(files['index.html']), /href="10-b.html#use".*href="more\/index.html".*First.*Two.*Ten.*More/s);
  includes(String(files['10-b.html']), 'id="use"');
  includes(String(files['2-a.html']), 'id="use"');
  assert.deepEqual([warnings, notices], [[], ['pages/draft.md: notice: this page is a draft, and is left out']]);
});

test('a title in a centred block is the title of the book', async () =>
  includes((await page('<div align="center">\n\n# Cool\n\nA line.\n\n</div>\n\n## One')).opf, '>Cool</dc:title>'));

test('surplus cells, and the tags of a site generator, are warnings', async () => {
  const { warnings, text } = await chapter('| a |\n|-|\n| `x|y` |\n\n{% hint %}Hi{% endhint %}');
  assert.deepEqual(
    warnings.map((warning) => warning.slice(0, 30)),
    ['doc.md:7: warning: this row ha', 'doc.md:9: warning: "{% hint %}', 'doc.md:9: warning: "{% endhint'],
  );
  assert.match(text, / Hi$/);
});

test('a footnote may be called just after a link, or after words in brackets', async () => {
  const { html, text, warnings } = await chapter(
    '[Ebb][^low] and [flood][^high].\n\n[ebb]: https://example.org\n\n[^low]: Low.\n\n[^high]: High.',
  );
  assert.match(html, /<a href="https:\/\/example\.org[^>]*>Ebb<\/a><sup>/);
  includes(text, '[flood]', 'Low.', 'High.');
  assert.deepEqual(warnings, []);
});
