import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, builtSite, epub, textOf } from '../../../support/build.js';

const entry = (id, names, body = '') =>
  `<refentry id="${id}"><refnamediv>${names.map((name) => `<refname>${name}</refname>`).join('')}<refpurpose>p</refpurpose></refnamediv>
  <refsect1><title>Use</title><para>${body}</para></refsect1></refentry>`;
const term = (content, attributes = '') =>
  `<variablelist><varlistentry ${attributes}><term>${content}</term><listitem><para>So.</para></listitem></varlistentry></variablelist>`;
const chapter = (id, content) => `<chapter id="${id}"><title>${id}</title>${content}</chapter>`;
const book = (uses, rest) => `<book lang="en"><title>K</title>${chapter('uses', `<para>${uses}</para>`)}${rest}</book>`;
const reference = (entries) => `<reference><title>Calls</title>${entries}</reference>`;
const synopsis = (name, members = '') =>
  `<classsynopsis><ooclass><classname>${name}</classname></ooclass>${members}</classsynopsis>`;
const method = (name) => `<methodsynopsis><methodname>${name}</methodname></methodsynopsis>`;

/** What the names on each page lead to, as "name > address". */
async function linked(source, params = { 'link.api': 1 }) {
  const { files, warnings, notices } = await builtSite(source, { params, search: false });
  assert.deepEqual(warnings, []);
  const on = (page) =>
    [...String(files[`${page}.html`]).matchAll(/<code[^>]*><a class="link" href="([^"]*)">(.*?)<\/a>/g)].map(
      ([, href, name]) => `${textOf(name)} > ${href}`,
    );
  return { on, notices };
}

test('a function leads to the entry that has its name, however its call is written', async () => {
  const source = book(
    '<function>boil</function> <function>boil(<parameter>n</parameter>)</function> <methodname>Pot->heat()</methodname> <function>Boil</function>',
    reference(entry('b', ['boil', 'Pot::heat'])),
  );
  assert.deepEqual((await linked(source)).on('uses'), ['boil > b.html', 'boil(n) > b.html', 'Pot->heat() > b.html']);
  assert.deepEqual((await linked(source, {})).on('uses'), []);
  await assertValid(await epub(source, { params: { 'link.api': 1 } }));
});

test('a name stays text on its own page, in a heading, and where the author has linked it', async () => {
  const uses = '<link linkend="p"><function>boil</function></link>';
  const titled = '<chapter id="titled"><title><function>boil</function></title><para>So.</para></chapter>';
  const entries = entry('b', ['boil'], '<function>boil</function> <function>pour</function>') + entry('p', ['pour']);
  const { on } = await linked(book(uses, titled + reference(entries)));
  assert.deepEqual([on('uses'), on('titled'), on('b')], [[], [], ['pour > p.html']]);
});

test('a name with two homes stays text, and one notice names it', async () => {
  const terms = chapter('one', term('<constant>HOT</constant>')) + chapter('two', term('<constant>HOT</constant>'));
  const { on, notices } = await linked(
    book(
      '<function>boil</function> <constant>HOT</constant>',
      terms + reference(entry('a', ['boil']) + entry('b', ['boil'])),
    ),
  );
  assert.deepEqual(on('uses'), []);
  assert.equal(notices.length, 1);
  assert.match(notices[0], /^doc.xml:1: notice: .* more than one place, and stay text: boil, HOT; /);
});

test('a constant leads to the term that opens with it, and a type beside it is not defined there', async () => {
  const terms =
    term('<constant>HOT</constant> (<type>int</type>)') +
    term('<type>long</type> <varname>n</varname>') +
    term('<type>cup</type>', 'id="cup"');
  const uses = '<constant>HOT</constant> <type>int</type> <type>long</type> <type>cup</type>';
  const { on } = await linked(book(uses, chapter('terms', `${terms}<para><constant>HOT</constant></para>`)));
  assert.deepEqual(on('uses'), ['HOT > terms.html#terms--hot', 'cup > terms.html#cup']);
  assert.deepEqual(on('terms'), []);
});

test('a term that only lists a name gives way to its definition, and leads there itself', async () => {
  const rest = chapter('errors', term('<classname>Dry</classname>')) + chapter('classes', synopsis('Dry'));
  const { on } = await linked(book('<exceptionname>Dry</exceptionname>', rest));
  assert.deepEqual([on('uses'), on('errors')], Array(2).fill(['Dry > classes.html#classes--dry']));
});

test('a class leads to its own page, and its synopsis to the pages of its methods', async () => {
  const page = `<reference id="pot"><title>The Pot class</title><titleabbrev>Pot</titleabbrev>
    <partintro>${synopsis('Pot', method('Pot::heat'))}</partintro>${entry('heat', ['Pot::heat'], '<type>Pot</type>')}</reference>`;
  const { on } = await linked(book('<classname>\\Pot</classname>', page));
  assert.deepEqual(
    [on('uses'), on('pot'), on('heat')],
    [['\\Pot > pot.html'], ['Pot::heat > heat.html'], ['Pot > pot.html']],
  );
});

test('a method with no entry leads to its class’s synopsis, and a class is known with its package or without', async () => {
  const classes = `<packagesynopsis><package>tea</package>${synopsis('Pot', method('heat') + method('heat'))}</packagesynopsis>`;
  const uses = '<methodname>Pot.heat</methodname> <classname>tea.Pot</classname> <classname>Pot</classname>';
  const { on } = await linked(book(uses, chapter('c', classes)));
  assert.deepEqual(on('uses'), [
    'Pot.heat > c.html#c--pot-heat',
    'tea.Pot > c.html#c--tea-pot',
    'Pot > c.html#c--tea-pot',
  ]);
});

test('a method in a class does not lead to a function outside it', async () => {
  const classes = chapter('c', synopsis('Pot', method('close') + method('heat')));
  const { on } = await linked(book('', classes + reference(entry('f', ['close']) + entry('h', ['Pot.heat']))));
  assert.deepEqual(on('c'), ['heat > h.html']);
});

test('a type does not lead to a function of its name', async () => {
  const source = book(
    '<type>array</type> <function>array</function>',
    reference(entry('f', ['array'], method('array'))),
  );
  assert.deepEqual((await linked(source)).on('uses'), ['array > f.html']);
});
