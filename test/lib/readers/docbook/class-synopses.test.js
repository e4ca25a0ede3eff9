import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, epub, includes } from '../../../support/build.js';
import { article } from '../../../support/docbook.js';

/** The lines of the first synopsis, and what the build said. */
async function laidOut(content, params) {
  const result = await epub(article(content), { params });
  const [markup] = /<pre class="\w+synopsis.*?<\/pre>/s.exec(result.html);
  const text = markup
    .replace(/<[^>]+>/g, '')
    .replace(/&(lt|gt|amp);/g, (_, name) => ({ lt: '<', gt: '>', amp: '&' })[name]);
  assert.deepEqual(result.warnings, []);
  return { ...result, lines: text.split('\n') };
}

const parameter = (name, attributes = '', more = '') =>
  `<methodparam ${attributes}><type>int</type><parameter>${name}</parameter>${more}</methodparam>`;
const method = (attributes = '', parameters = parameter('n')) =>
  `<methodsynopsis ${attributes}><type>bool</type><methodname>boil</methodname>${parameters}</methodsynopsis>`;
const kettle = (language) => `<classsynopsis language="${language}">
  <ooclass><classname>Kettle</classname></ooclass><ooclass><classname>Pot</classname></ooclass>
  <oointerface><interfacename>Hot</interfacename></oointerface>
  <fieldsynopsis><type>int</type><varname>level</varname><initializer>0</initializer></fieldsynopsis>
  <constructorsynopsis><void/></constructorsynopsis>
  <methodsynopsis><void/><methodname>pour</methodname>${parameter('cups')}<exceptionname>Dry</exceptionname></methodsynopsis>
</classsynopsis>`;

const classes = {
  Java: [
    'class Kettle extends Pot implements Hot {',
    '  int level = 0;',
    '  Kettle();',
    '  void pour(int cups) throws Dry;',
    '}',
  ],
  'C++': ['class Kettle : Pot, Hot {', '  int level = 0;', '  Kettle();', '  void pour(int cups) throw(Dry);', '};'],
  IDL: ['interface Kettle : Pot, Hot {', '  int level = 0;', '  Kettle();', '  void pour(int cups) raises(Dry);', '};'],
  Perl: [
    'package Kettle;',
    '@ISA = (Pot, Hot);',
    '',
    'int level = 0;',
    'sub new() { ... };',
    'sub pour(int cups) { ... }; # void throws Dry',
  ],
  PHP: [
    'class Kettle extends Pot implements Hot {',
    '    int $level = 0;',
    '    __construct()',
    '    pour(int $cups): void /* throws Dry */',
    '}',
  ],
  Python: [
    'class Kettle(Pot, Hot):',
    '    level: int = 0',
    '    def __init__()',
    '    def pour(cups: int) -> None # raises Dry',
  ],
};
for (const [language, lines] of Object.entries(classes)) {
  test(`a class in ${language} is laid out as ${language}, and so are its members`, async () => {
    const result = await laidOut(kettle(language));
    assert.deepEqual(result.lines, lines);
    assert.deepEqual(result.notices, []);
    await assertValid(result);
  });
}

test('union types, and optional and variadic parameters, are written as the language writes them', async () => {
  const union = '<type class="union"><type>A</type><type>B</type></type>';
  const parameters = `<methodparam>${union}<parameter role="reference">a</parameter></methodparam>${parameter('b', 'choice="opt"')}
    <methodparam choice="opt"><parameter>c</parameter><initializer>3</initializer></methodparam>${parameter('d', 'rep="repeat"')}`;
  const line = async (language) => (await laidOut(method(`language="${language}"`, parameters))).lines.join('\n');
  assert.equal(await line('php'), 'boil(A|B &$a, int $b = ?, $c = 3, int ...$d): bool');
  assert.equal(await line('python'), 'def boil(a: A | B, [b: int], c=3, *d: int) -> bool');
  assert.equal(await line('java'), 'bool boil(A|B a, [int b], c = 3, int... d);');
});

test('a sign that the author wrote is not written twice', async () => {
  const line = async (language, name) =>
    (await laidOut(method(`language="${language}"`, parameter(name, 'rep="repeat"')))).lines[0];
  assert.equal(await line('php', '...$all'), 'boil(int ...$all): bool');
  assert.equal(await line('python', '**all'), 'def boil(**all: int) -> bool');
});

test('parameters that would make a long line get one each, and so does an attribute', async () => {
  const names = ['temperature_in_degrees', 'minutes_until_it_whistles'];
  const source = method('language="php"', names.map((name) => parameter(name)).join(''));
  const { lines } = await laidOut(source.replace('<type>', '<modifier role="attribute">#[Old]</modifier><type>'));
  assert.deepEqual(lines, ['#[Old]', 'boil(', `    int $${names[0]},`, `    int $${names[1]}`, '): bool']);
});

test('with no language of its own, a synopsis follows the parameter, and then the listings', async () => {
  const listings = '<programlisting role="php"/><programlisting language="py"/><programlisting language="PHP"/>';
  const shell = '<programlisting language="sh"/>'.repeat(3);
  const followed = await laidOut(method() + listings + shell);
  assert.deepEqual(followed.lines, ['boil(int $n): bool']);
  assert.match(followed.notices.join(), /doc.xml:1: notice: .* laid out as PHP, like the listings; .*default.language/);
  for (const name of ['classsynopsis.default.language', 'default-classsynopsis-language']) {
    const chosen = await laidOut(method() + listings, { [name]: 'Python' });
    assert.deepEqual([chosen.lines, chosen.notices], [['def boil(n: int) -> bool'], []]);
  }
  const own = await laidOut(method('language="java"') + listings, { 'classsynopsis.default.language': 'php' });
  assert.deepEqual(own.lines, ['bool boil(int n);']);
  assert.deepEqual((await laidOut(method() + shell)).lines, ['bool boil(int n);']);
});

test('a language with no layout gets that of Java, and a notice', async () => {
  const { lines, notices } = await laidOut(method('language="eiffel"'));
  assert.deepEqual(lines, ['bool boil(int n);']);
  assert.match(notices.join(), /a synopsis in "eiffel" is laid out as Java; .* php, python/);
});

test('a PHP class has its namespace, its comments and its constants, and is named once', async () => {
  const name = '<ooclass><classname>Kettle</classname></ooclass>';
  const { lines } = await laidOut(`<packagesynopsis language="php"><package>Tea</package><classsynopsis>${name}
    <classsynopsisinfo> ${name} <ooclass><modifier>extends</modifier><classname>Pot</classname></ooclass> </classsynopsisinfo>
    <classsynopsisinfo role="comment">Constants</classsynopsisinfo>
    <fieldsynopsis><modifier>const</modifier><varname>FULL</varname></fieldsynopsis></classsynopsis>
    <enumsynopsis><enumname>Leaf</enumname><enumitem><enumidentifier>Green</enumidentifier></enumitem></enumsynopsis></packagesynopsis>`);
  assert.equal(
    lines.join('\n'),
    'namespace Tea;\n\nclass Kettle extends Pot {\n    /* Constants */\n    const FULL;\n}\nenum Leaf {\n    case Green;\n}',
  );
});

test('type parameters stand where the language has them', async () => {
  const templates = '<template><templateid>K</templateid></template><template><templateid>V</templateid></template>';
  const head = async (language) =>
    (
      await laidOut(
        `<classsynopsis language="${language}"><ooclass><classname>Map</classname></ooclass>${templates}</classsynopsis>`,
      )
    ).lines.join(' ');
  assert.deepEqual((await laidOut(method('', '<templatename>T</templatename><void/>'))).lines, ['bool boil T();']);
  assert.equal(await head('java'), 'class Map<K, V> { }');
  assert.equal(await head('cpp'), 'template<K, V> class Map { };');
});

test('a role that names a language is that language, unless the listing has its own', async () => {
  const html = async (attributes, params) =>
    (await epub(article(`<programlisting ${attributes}>echo "hot";</programlisting>`), { params })).html;
  for (const attributes of ['role="php"', 'role="wide PHP"', 'role="sh"'])
    includes(await html(attributes), '<span class="hljs-string">"hot"</span>');
  for (const attributes of ['role="root"', 'role="php" language="text"'])
    assert.doesNotMatch(await html(attributes), /hljs|data-language="(root|php)/);
  assert.doesNotMatch(await html('role="php"', { 'highlight.source': 0 }), /hljs/);
});
