import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, epub, includes, textOf } from '../../support/build.js';
import { block, hdoc, section } from '../../support/documents.js';

const nested = hdoc(
  `<p>Opening words</p>${section('Moon', `<p><a href="#neaps">see</a></p>${section('Pull', section('Far side', '<div><h6>Aside</h6><p>x</p></div>'))}<footer><p>Last words</p></footer>`)}${section('Sun', section('Neaps', '', 'id="neaps"'))}`,
);

test('each first-level section is a chapter, after what comes before the first', async () => {
  const book = await epub(nested);
  assert.deepEqual(book.chapters, ['text/opening.xhtml', 'text/moon.xhtml', 'text/sun.xhtml']);
  assert.equal(book.text, 'Opening words Moon see Pull Far side Aside x Last words Sun Neaps');
  includes(book.html, '<a href="sun.xhtml#neaps">');
  await assertValid(book);
});

test('depth splits deeper, and the text keeps its order', async () => {
  const book = await epub(nested, { split: { depth: 2 } });
  assert.deepEqual(book.chapters.slice(1), [
    'text/moon.xhtml',
    'text/pull.xhtml',
    'text/sun.xhtml',
    'text/neaps.xhtml',
  ]);
  assert.equal(book.text, 'Opening words Moon see Pull Far side Aside x Last words Sun Neaps');
  includes(book.html, '<a href="neaps.xhtml#neaps">');
});

test('heading levels follow the nesting', async () => {
  const headings = [...(await epub(nested)).bodyOf('text/moon.xhtml').matchAll(/<(h\d)[^>]*>([^<]*)/g)];
  assert.deepEqual(
    headings.map(([, level, text]) => `${level} ${text}`),
    ['h1 Moon', 'h2 Pull', 'h3 Far side', 'h4 Aside'],
  );
});

test('an empty heading is left out, and an old h2 is a subtitle', async () => {
  const book = await epub(
    hdoc(
      `<section><header><h1>Moon</h1><h2>Our neighbour</h2></header>${section('', '<p>Untitled words</p>')}</section>`,
    ),
  );
  assert.equal(book.html.match(/<h\d/g).length, 1);
  includes(book.html, '<p class="subtitle">Our neighbour</p>', 'Untitled words');
});

const lines = Array.from({ length: 4000 }, (_, index) => `${index} ${'tide '.repeat(30)}end.`);
const long = {
  paragraphs: lines.map((line) => `<p>${line}</p>`).join(''),
  'a numbered list': `<ol>${lines.map((line) => `<li>${line}</li>`).join('')}</ol>`,
  'a table': `<table>${lines.map((line) => `<tr><td>${line}</td></tr>`).join('')}</table>`,
  'a listing': `<pre>${lines.join('\n')}</pre>`,
};
for (const [kind, content] of Object.entries(long)) {
  test(`a large chapter that is all ${kind} is split further`, async () => {
    const book = await epub(block(`<p><a href="#last">on</a></p>${content}<p id="last">Last</p>`));
    assert.equal(book.chapters.length, 3);
    for (const name of book.chapters) assert.ok(book.read(name).length < 320_000);
    assert.equal(book.text, `One on ${lines.join(' ')} Last`);
    includes(book.html, 'href="one-3.xhtml#last"');
    assert.equal(textOf(/<nav.*?<\/nav>/s.exec(book.read('toc.xhtml'))[0]), 'Contents One');
  });
}

test('a numbered list that is split goes on counting', async () => {
  const second = (await epub(block(long['a numbered list']))).bodyOf('text/one-2.xhtml');
  const [, start, index] = /<ol start="(\d+)"><li>(\d+)/.exec(second);
  assert.equal(Number(start), Number(index) + 1);
});

test('dead and malformed links are warnings, and keep their text', async () => {
  const book = await epub(
    block(
      '<p><a href="#nowhere">a</a> <a href="http://bad host/">b</a> <a href="gone.html">c</a> <a href="http://example.org/a b|c">d</a></p>',
    ),
  );
  assert.equal(book.warnings.length, 3);
  assert.equal(book.text, 'One a b c d');
  assert.deepEqual(book.html.match(/href="[^"]*"/g), ['href="http://example.org/a%20b%7Cc"']);
  await assertValid(book);
});

test('an unknown element keeps its text and warns at its line', async () => {
  const book = await epub(block('<p>\n<blink>High</blink> water</p>'));
  assert.match(book.warnings[0], /^doc\.xml:3: warning: <blink> is not a known element/);
  includes(book.text, 'High water');
});

test('misplaced markup is made valid with its text in order', async () => {
  const book = await epub(
    block(
      '<p id="a">1<ul>2<li>3</li><ul><li>4</li></ul></ul>5<em>6<table><td>7</td></table></em></p><li id="a">8</li><dl><dd>9</dd></dl>',
    ),
  );
  assert.equal(book.text, 'One 1 2 3 4 56 7 8 9');
  await assertValid(book);
});

test('scripts, event attributes and javascript: URLs do not reach the output', async () => {
  const book = await epub(
    block(`<script>evil()</script><p onclick="evil()" style="color: red; background: url(evil())"><a href=" JavaScript:evil()">go</a></p>
      <svg xmlns="http://www.w3.org/2000/svg" onload="evil()"><a href="javascript:evil()"><text>t</text></a><set attributeName="href" to="javascript:evil()"/></svg>`),
  );
  assert.doesNotMatch(book.html, /evil/);
  includes(book.html, 'style="color: red; --ink');
});
