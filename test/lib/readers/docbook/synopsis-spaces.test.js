import assert from 'node:assert/strict';
import { test } from 'node:test';
import { epub } from '../../../support/build.js';
import { book, chapter } from '../../../support/documents.js';

/** The text of a synopsis, with its white space as it is in the page. */
async function shown(synopsis) {
  const { html } = await epub(book(chapter(synopsis)));
  return /<div class="(?:cmd|func)synopsis">(.*?)<\/div>/s
    .exec(html)[1]
    .replace(/<br ?\/>/g, '\n')
    .replace(/<[^>]+>/g, '');
}
const command = (args) => shown(`<cmdsynopsis><command> rope </command>${args}</cmdsynopsis>`);

test('white space at the ends of an argument is not shown', async () => {
  assert.equal(await command('<arg>\n  verbose\n</arg>'), 'rope [verbose]');
  assert.equal(
    await command('<arg rep="repeat"> <option> -k</option>\n  <replaceable>knot </replaceable> </arg>'),
    'rope [-k knot...]',
  );
  assert.equal(
    await command('<group choice="req"><arg choice="plain"> a </arg><option> b </option></group>'),
    'rope {a | b}',
  );
});

test('white space in an inner argument still parts it from its neighbours', async () => {
  assert.equal(await command('<arg>-k<arg choice="plain"> knot </arg>twice</arg>'), 'rope [-k knot twice]');
  assert.equal(await command('<arg>--knot<arg>=name</arg></arg>'), 'rope [--knot[=name]]');
});

test('a line break in a command has no spaces around it', async () => {
  assert.equal(await command('<arg>a</arg><sbr/><arg>b</arg>'), 'rope [a]\n[b]');
});

test('an argument whose choice is not valid is optional, as one with none is', async () => {
  assert.equal(await command('<arg choice="option">file</arg>'), 'rope [file]');
});

test('a prototype does not show how its source is laid out', async () => {
  const prototype = '<funcdef>\n  int\n  <function>tie</function>\n</funcdef><paramdef> void\n</paramdef>';
  assert.equal(
    await shown(`<funcsynopsis><funcprototype>${prototype}</funcprototype></funcsynopsis>`),
    'int tie(void);',
  );
});

test('white space at the end of a term or a member does not stand before its comma', async () => {
  const terms = '<term>\n-a\n</term><term><option>--all</option>\n</term><term>-A</term>';
  const members = '<simplelist type="inline"><member>ebb </member><member>flood</member></simplelist>';
  const list = `<variablelist><varlistentry>${terms}<listitem><para>${members}</para></listitem></varlistentry></variablelist>`;
  assert.match((await epub(book(chapter(list)))).text, /-a, --all, -A ebb, flood$/);
});
