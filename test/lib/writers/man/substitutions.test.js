import assert from 'node:assert/strict';
import { test } from 'node:test';
import { includes } from '../../../support/build.js';
import { body, manPages, refentry, use } from '../../../support/man.js';

const rule = (from, to) => `<substitution oldstring="${from}" newstring="${to}"/>`;
const replaced = (text, ...rules) => body(`<para>${text}</para>`, { 'man.string.subst.map': rules.join('') });

test('a stylesheet’s substitutions put roff in the place of text, in the header too', async () => {
  const layer = `<xsl:param name="man.string.subst.map.local.pre">${rule('→', '\\(->')}${rule('{{v}}', '2')}</xsl:param>`;
  const top = '<refmeta><refmiscinfo class="version">{v}</refmiscinfo></refmeta>';
  const { files, warnings } = await manPages(refentry(use('<para>a → b</para>'), top), {}, layer);
  includes(files['tide.1'], '"1" "" "2" ""', '\na \\(-> b\n');
  assert.deepEqual(warnings, []);
});

test('the three maps take their turns, and none replaces what another wrote', async () => {
  const params = {
    'man.string.subst.map.local.post': rule('a', '3') + rule('b', '3') + rule('c', '3') + rule('1', '3'),
    'man.string.subst.map': rule('a', '2') + rule('b', '2'),
    'man.string.subst.map.local.pre': rule('a', '1'),
  };
  assert.equal(await body('<para>abc</para>', params), '123\n');
});

test('an oldstring may be spelled as roff, and its spaces match a line’s end', async () => {
  assert.equal(
    await replaced('a-b • high\n  water', rule('\\-', '-'), rule('\\(bu', '*'), rule('high water', 'HW')),
    'a-b * HW\n',
  );
});

test('a substitution never makes code of the text around it', async () => {
  assert.equal(await replaced('X.so secret', rule('X', '')), '\\&.so secret\n');
  assert.equal(await replaced('Xso secret', rule('X', "'")), "\\&'so secret\n");
  assert.equal(await replaced('\\fB', rule('e', '')), '\\efB\n');
});

test('a substitution that leaves an escape or a request open, or looks for one, warns and is not used', async () => {
  for (const [from, to, fault] of [
    ['X', '\\', 'not text and whole escapes'],
    ['X', '\\*[', 'not text and whole escapes'],
    ['X', '&#10;.so ', 'not text and whole escapes'],
    ['.sp&#10;.PP', '.PP', 'only text is replaced'],
  ]) {
    const { files, warnings } = await manPages(refentry(use('<para>Xa</para>')), {
      'man.string.subst.map': rule(from, to),
    });
    includes(files['tide.1'], '\nXa\n');
    includes(warnings.join('\n'), `"${from}" in man.string.subst.map is not used`, fault);
  }
});

test('a map that is not a list of substitutions is an error', async () => {
  for (const map of ['a=b', '<substitution', '<substitution newstring="x"/>'])
    await assert.rejects(replaced('x', map), /man\.string\.subst\.map is not a list of substitutions/);
});
