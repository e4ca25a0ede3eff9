import assert from 'node:assert/strict';
import { test } from 'node:test';
import { includes } from '../../../support/build.js';
import { manPages, pages, refentry } from '../../../support/man.js';

const META = `<refentryinfo><title>Own</title><date>2024-03-05</date><productname>Sea</productname><edition>3</edition>
  <releaseinfo role="x">beta</releaseinfo></refentryinfo><refmeta><refmiscinfo class="version">2.1</refmiscinfo></refmeta>`;
const BOOK = `<book lang="en"><bookinfo><title>Book</title><pubdate>2020-01-02</pubdate><corpname>Port</corpname></bookinfo>${refentry('', META)}</book>`;

/** Title, section, date, source and manual. */
const fields = async (text, ...rest) =>
  [
    ...Object.values(await pages(text, ...rest))[0]
      .split('\n')[0]
      .matchAll(/"(.*?)"/g),
  ].map(([, field]) => field);
const profile = (field, expression) => ({
  [`refentry.${field}.profile`]: expression,
  [`refentry.${field}.profile.enabled`]: 1,
});

for (const [params, expected] of [
  [{}, ['TIDE', '1', '2024-03-05', 'Sea 2.1', 'Own']],
  [{ 'man.th.extra1.suppress': 1 }, ['TIDE', '1', '', 'Sea 2.1', 'Own']],
  [{ 'man.th.extra2.suppress': 1 }, ['TIDE', '1', '2024-03-05', '', 'Own']],
  [{ 'man.th.extra3.suppress': 1 }, ['TIDE', '1', '2024-03-05', 'Sea 2.1', '']],
  [{ 'refentry.source.name.suppress': 1 }, ['TIDE', '1', '2024-03-05', '2.1', 'Own']],
  [{ 'refentry.version.suppress': 1 }, ['TIDE', '1', '2024-03-05', 'Sea', 'Own']],
  [
    { 'man.th.title.max.length': 3, 'man.th.extra2.max.length': 4, 'man.th.extra3.max.length': 1 },
    ['TID', '1', '2024-03-05', 'Sea', 'O'],
  ],
  [profile('date', '($info/pubdate)[1]'), ['TIDE', '1', '2020-01-02', 'Sea 2.1', 'Own']],
  [profile('source.name', '/d:book/d:bookinfo/d:corpname'), ['TIDE', '1', '2024-03-05', 'Port 2.1', 'Own']],
  [
    profile('version', "concat('v', refentryinfo/releaseinfo[@role = 'x'])"),
    ['TIDE', '1', '2024-03-05', 'Sea vbeta', 'Own'],
  ],
  [profile('manual', '$info[1]/title'), ['TIDE', '1', '2024-03-05', 'Sea 2.1', 'Book']],
  [profile('manual', '$info[last()]/title'), ['TIDE', '1', '2024-03-05', 'Sea 2.1', 'Own']],
  [{ 'refentry.version.profile.enabled': 1 }, ['TIDE', '1', '2024-03-05', 'Sea 3', 'Own']],
]) {
  test(`the header follows ${JSON.stringify(params)}`, async () =>
    assert.deepEqual(await fields(BOOK, params), expected));
}

test('a stylesheet can give a profile as its parameter’s content', async () => {
  const layer = `<xsl:param name="refentry.manual.profile.enabled" select="1"/>
    <xsl:param name="refentry.manual.profile">
      ../title/node()
    </xsl:param>`;
  assert.equal((await fields(BOOK, {}, layer))[4], 'Book');
});

test('a source or a manual that is stated nowhere falls back to a refmiscinfo with no class, or to an expression', async () => {
  const bare = refentry('', '<refmeta><refmiscinfo>GNU</refmiscinfo></refmeta>');
  assert.deepEqual((await fields(bare)).slice(3), ['GNU', 'GNU']);
  const params = { 'refentry.source.fallback.profile': '', 'refentry.manual.fallback.profile': 'refnamediv/refname' };
  assert.deepEqual((await fields(bare, params)).slice(3), ['', 'tide']);
});

test('fields that would be printed over each other are shortened, unless their length is left empty', async () => {
  const top = `<refmeta><refmiscinfo class="manual">${'m'.repeat(40)}</refmiscinfo></refmeta>`;
  const long = refentry('', top, ['t'.repeat(30)]);
  assert.deepEqual(await fields(long), [`${'T'.repeat(17)}...`, '1', '', '', `${'m'.repeat(27)}...`]);
  assert.deepEqual(await fields(long, { 'man.th.title.max.length': '', 'man.th.extra3.max.length': '' }), [
    'T'.repeat(30),
    '1',
    '',
    '',
    'm'.repeat(40),
  ]);
});

test('a profile that is not switched on warns, and a wrong expression or length is an error', async () => {
  const { warnings } = await manPages(BOOK, { 'refentry.date.profile': 'x' });
  includes(warnings.join('\n'), 'refentry.date.profile does nothing by itself; set refentry.date.profile.enabled to 1');
  await assert.rejects(
    pages(BOOK, profile('date', '$info[')),
    /refentry\.date\.profile is "\$info\[", which is not valid XPath/,
  );
  await assert.rejects(pages(BOOK, { 'man.th.title.max.length': 'long' }), /set it to a whole number/);
});
