import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { builtSite, includes } from '../support/build.js';
import { gulp, gulpCommand, project, start, until, watching } from '../support/cli.js';
import { archive, book, chapter, DOCTYPE, hdoc, section, XI } from '../support/documents.js';
import { folder, PNG, readTree, write } from '../support/files.js';

const SETTINGS = ['user.name=A', 'user.email=a@example.org', 'commit.gpgsign=false', 'protocol.file.allow=always'];

function git(root, args, moment = '2020-01-01T12:00:00Z') {
  const env = { ...process.env, GIT_AUTHOR_DATE: moment, GIT_COMMITTER_DATE: moment };
  execFileSync('git', [...SETTINGS.flatMap((one) => ['-c', one]), ...args], { cwd: root, env, stdio: 'pipe' });
}

/** Commits all, on the first of January of a year. */
function commit(root, year, files = {}, moment = `${year}-01-01T12:00:00Z`) {
  git(write(root, files), ['add', '--all']);
  git(root, ['commit', '--message', 'Edit'], moment);
  return root;
}

function repository(files, root = folder()) {
  git(root, ['init', '--initial-branch', 'main']);
  return commit(root, 2010, { '.gitignore': 'node_modules\nbuild\nmade.xml\n', ...files });
}

const edited = (root, name, old, now) => ({ [name]: readFileSync(path.join(root, name), 'utf8').replace(old, now) });
const edit = (root, year, ...change) => commit(root, year, edited(root, ...change));

/** The year that each page shows, and all that the build said of dates. */
async function yearsIn(root, entry = 'doc.xml') {
  const options = { root, entry, search: false, pages: { lastChanged: true, search: false } };
  const { files, warnings, notices } = await builtSite({ [entry]: '' }, options);
  const pages = Object.entries(files).filter(([name, page]) => name.endsWith('.html') && page.includes('<main'));
  const year = (page) => Number(/<time datetime="(\d+)/.exec(page)?.[1]) || undefined;
  return {
    years: Object.fromEntries(pages.map(([name, page]) => [name.slice(0, -5), year(page)])),
    said: [...warnings, ...notices].filter((line) => line.includes('no date')),
  };
}

const lines = (...parts) => `\n${parts.join('\n')}\n`;
const sect = (title, ...paras) =>
  `<sect1>${lines(`<title>${title}</title>`, ...paras.map((text) => `<para>${text}</para>`))}</sect1>`;
const LONG = book(
  lines(
    chapter(lines('<para>intro</para>', sect('A', 'a1', 'a2'), sect('B', 'b1'), sect('C', 'c1', 'c2')), 'M', 'id="m"'),
  ),
);
const OLD = { index: 2010, m: 2010, 'm--a': 2010, 'm--b': 2010, 'm--c': 2010 };
const include = (name, more = '') => `<xi:include ${XI} href="${name}" ${more}/>`;
const part = (id, content = '<para>text</para>') => chapter(lines(content), id, `id="${id}"`);

test('the pages of one file each follow their own lines, and a paragraph that is removed counts', async () => {
  const root = repository({ 'doc.xml': LONG });
  edit(root, 2011, 'doc.xml', 'b1', 'b2');
  edit(root, 2012, 'doc.xml', '<para>a2</para>\n', '');
  edit(root, 2013, 'doc.xml', 'intro', 'intro\nthat\ngrows');
  assert.deepEqual(await yearsIn(root), { years: { ...OLD, m: 2013, 'm--a': 2012, 'm--b': 2011 }, said: [] });
});

test('a section that is added or removed does not date its neighbours', async () => {
  const root = repository({ 'doc.xml': LONG });
  edit(root, 2011, 'doc.xml', sect('B', 'b1'), `${sect('New', 'n')}\n${sect('B', 'b1')}`);
  edit(root, 2012, 'doc.xml', `${sect('A', 'a1', 'a2')}\n`, '');
  const { years } = await yearsIn(root);
  assert.deepEqual([years['m--new'], years['m--b'], years['m--c']], [2011, 2010, 2010]);
});

test('a change is found behind many later ones, and behind a move of its file', async () => {
  const root = repository({ 'old/name.xml': LONG });
  edit(root, 2011, 'old/name.xml', 'c1', 'c3');
  git(root, ['mv', 'old/name.xml', 'doc.xml']);
  commit(root, 2012);
  for (let count = 0; count < 17; count++) edit(root, 2013, 'doc.xml', 'a1', 'a1\nmore');
  assert.deepEqual((await yearsIn(root)).years, { ...OLD, 'm--a': 2013, 'm--c': 2011 });
});

test('a change on a branch counts from its merge', async () => {
  const root = repository({ 'doc.xml': LONG });
  git(root, ['switch', '--create', 'side']);
  edit(root, 2011, 'doc.xml', 'c2', 'c3');
  git(root, ['switch', 'main']);
  edit(root, 2012, 'doc.xml', 'a1', 'a\n3');
  git(root, ['merge', '--no-edit', 'side'], '2013-01-01T12:00:00Z');
  assert.deepEqual((await yearsIn(root)).years, { ...OLD, 'm--a': 2012, 'm--c': 2013 });
});

test('a page follows its entities, includes, listings and pictures, and no others', async () => {
  const names = ['entity', 'word', 'own', 'listing', 'picture', 'quote', 'plain'];
  const root = repository({
    'doc.xml':
      DOCTYPE(lines('<!ENTITY % words SYSTEM "words.ent">%words;', '<!ENTITY entity SYSTEM "entity.xml">')) +
      book(lines('&entity;', ...names.slice(1).map((name) => include(`${name}.xml`)))),
    'words.ent': lines('<!ENTITY name "Sea &number;">', '<!ENTITY number "1">', '<!ENTITY unused "1">'),
    'own.ent': '<!ENTITY mine "1">',
    'entity.xml': part('entity'),
    'word.xml': part('word', '<para>&name;</para>'),
    'own.xml': DOCTYPE('<!ENTITY % own SYSTEM "own.ent">%own;', 'chapter') + part('own', '<para>&mine;</para>'),
    'listing.xml': part('listing', `<screen>${include('--output=x y', 'parse="text"')}</screen>`),
    '--output=x y': '<chapter/>',
    'picture.xml': part('picture', '<graphic fileref="a.png"/>'),
    'a.png': PNG,
    'quote.xml': part('quote', include('plain.xml', 'xpointer="shared"')),
    'plain.xml': part('plain', '<para id="shared">one</para>\n<para>two</para>'),
  });
  edit(root, 2011, 'entity.xml', 'text', 'other');
  edit(root, 2012, 'words.ent', 'number "1"', 'number "2"');
  edit(root, 2013, 'own.ent', '1', '2');
  edit(root, 2014, '--output=x y', 'chapter', 'book');
  commit(root, 2015, { 'a.png': Buffer.concat([PNG, Buffer.from('x')]) });
  edit(root, 2016, 'plain.xml', 'one', 'first');
  edit(root, 2017, 'plain.xml', 'two', 'second');
  edit(root, 2018, 'words.ent', 'unused "1"', 'unused "2"');
  const years = Object.fromEntries(['index', ...names].map((name, at) => [name, 2010 + at]));
  assert.deepEqual(await yearsIn(root), { years, said: [] });
});

test('a page of an archive has the date of the archive', async () => {
  const root = repository({});
  commit(root, 2011, { 'doc.hdoc': await archive(hdoc(section('One', '<div><p>x</p></div>'))) });
  assert.deepEqual((await yearsIn(root, 'doc.hdoc')).years, { index: 2011, one: 2011 });
});

test('a page with lines that are not committed has no date, and the others keep theirs', async () => {
  const root = repository({ 'doc.xml': LONG });
  edit(root, 2011, 'doc.xml', 'b1', 'b2');
  write(root, edited(root, 'doc.xml', 'a1', 'a\n\n\n\n1'));
  const { years, said } = await yearsIn(root);
  assert.deepEqual(years, { ...OLD, 'm--a': undefined, 'm--b': 2011 });
  assert.deepEqual(said, [
    'doc.xml: notice: 1 page has no date, since there are changes to doc.xml that are not committed; commit them',
  ]);
});

test('a file that git does not have gives its page no date, unless it is ignored and only a part of that', async () => {
  const root = repository({ 'doc.xml': book(lines(include('new.xml'), part('table', include('made.xml')))) });
  write(root, { 'new.xml': part('new'), 'made.xml': '<para>generated</para>' });
  const { years, said } = await yearsIn(root);
  assert.deepEqual(years, { index: 2010, new: undefined, table: 2010 });
  assert.match(said.join('\n'), /^doc\.xml: notice: 1 page has no date, since there are changes to new\.xml .*$/);
});

test('a shallow clone dates only what it reaches back to, and says how to mend that', async () => {
  const origin = repository({ 'doc.xml': LONG });
  edit(origin, 2011, 'doc.xml', 'a1', 'a3');
  edit(origin, 2012, 'doc.xml', 'b1', 'b3');
  const root = folder();
  git(root, ['clone', '--depth', '2', String(pathToFileURL(origin)), '.']);
  const { years, said } = await yearsIn(root);
  assert.deepEqual(
    Object.entries(years).filter(([, year]) => year),
    [['m--b', 2012]],
  );
  assert.match(
    said.join('\n'),
    /^doc\.xml: warning: 4 pages have no date, since the clone is shallow; run "git fetch --unshallow".*$/,
  );
  git(root, ['fetch', '--unshallow']);
  assert.deepEqual(await yearsIn(root), { years: { ...OLD, 'm--a': 2011, 'm--b': 2012 }, said: [] });
});

test('a partial clone is not made to fetch', async () => {
  const origin = edit(repository({ 'doc.xml': LONG }), 2011, 'doc.xml', 'a1', 'a3');
  git(origin, ['config', 'uploadpack.allowFilter', 'true']);
  const root = folder();
  git(root, ['clone', '--filter=blob:none', String(pathToFileURL(origin)), '.']);
  assert.match((await yearsIn(root)).said.join('\n'), /^doc\.xml: warning: 5 pages have no date.*without --filter.*$/);
});

test('a page in a submodule has the date of its own commit', async () => {
  const inner = edit(repository({ 'one.xml': part('one') }), 2011, 'one.xml', 'text', 'other');
  const root = repository({ 'doc.xml': book(include('inner/one.xml')) });
  git(root, ['submodule', 'add', inner, 'inner']);
  commit(root, 2012);
  assert.deepEqual((await yearsIn(root)).years, { index: 2010, one: 2011 });
});

test('with no repository, no commit or a broken repository, one message says so and no page has a date', async () => {
  const root = folder({ 'doc.xml': LONG });
  const assertSaid = async (message) => {
    const { years, said } = await yearsIn(root);
    assert.deepEqual([Object.values(years).filter(Boolean), said.length], [[], 1]);
    assert.match(said[0], message);
  };
  await assertSaid(/warning: 5 pages have no date, since no git repository holds doc\.xml; build from a clone/);
  git(root, ['init']);
  await assertSaid(/not committed; commit them/);
  rmSync(path.join(root, '.git'), { recursive: true });
  write(root, { '.git': 'gitdir: gone' });
  await assertSaid(/warning: 5 pages have no date, since git says "not a git repository/);
});

test('with no git, a warning says so', async () => {
  const root = repository({ 'doc.xml': LONG }, project());
  const command = gulpCommand(['webhelp', '--input', 'doc.xml', '--last-changed']);
  const { status, output } = await start(root, command, { PATH: folder() }).finished;
  assert.equal(status, 0, output);
  includes(output, '5 pages have no date, since git is not installed; install it, or leave out --last-changed');
});

test('the date is in the book’s language and in the sitemaps, unsearched, and the same in any zone or thread', async () => {
  const root = repository({ 'en/doc.xml': LONG, 'fr/doc.xml': LONG.replace('"en"', '"fr"') }, project());
  commit(root, 2021, edited(root, 'fr/doc.xml', 'b1', 'b2'), '2021-08-31T23:30:00-07:00');
  const built = async (TZ, ...more) => {
    const flags = ['--last-changed', '--library', 'All', '--site-url', 'https://example.org/', '--strict', ...more];
    rmSync(path.join(root, 'build'), { recursive: true, force: true });
    const { status, output } = await start(root, gulpCommand(['webhelp', '--input', '*/doc.xml', ...flags]), { TZ })
      .finished;
    assert.equal(status, 0, output);
    return readTree(path.join(root, 'build'));
  };
  const files = await built('Pacific/Kiritimati');
  includes(String(files['fr/doc/m--b.html']), '<time datetime="2021-08-31">31 août 2021</time>');
  includes(String(files['en/doc/m--b.html']), 'Last changed: <time datetime="2010-01-01">January 1, 2010</time>');
  for (const name of ['sitemap.xml', 'fr/doc/sitemap.xml'])
    assert.match(String(files[name]), /fr\/doc\/m--b\.html<\/loc>\s*<lastmod>2021-08-31</);
  for (const [name, contents] of Object.entries(files))
    if (name.includes('assets/search/')) assert.doesNotMatch(String(contents), /january/i, name);
  assert.deepEqual(await built('America/Adak', '--jobs', '1'), files);
  await gulp(root, 'webhelp', '--input', 'en/doc.xml');
  assert.doesNotMatch(readFileSync(path.join(root, 'build/doc/m.html'), 'utf8'), /<time/);
});

test('watch takes the date from a page that is edited, and gives it one at the commit', async (context) => {
  const root = repository({ 'doc.xml': LONG }, project());
  await watching(context, root, '--input', 'doc.xml', '--last-changed');
  const day = (name) => /<time datetime="([^"]*)/.exec(readFileSync(path.join(root, `build/doc/${name}.html`)))?.[1];
  assert.equal(day('m--a'), '2010-01-01');
  write(root, edited(root, 'doc.xml', 'a1', 'a\n\n3'));
  await until(() => day('m--a') === undefined);
  commit(root, 2011);
  await until(() => day('m--a') === '2011-01-01');
  assert.equal(day('m--b'), '2010-01-01');
});
