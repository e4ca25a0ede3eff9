import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { findRessources, splitSections, webhelpPages } from 'gulp-hdoc';
import { build, epub, includes, site } from '../../../support/build.js';
import { book, chapter, hdoc, section } from '../../../support/documents.js';
import { folder, PNG } from '../../../support/files.js';

const source = book(
  chapter(
    '<para>The Moon pulls.</para><sect1 id="pull"><title>Pull</title><para id="far">Far side.</para></sect1>',
    'Moon',
  ) + chapter('<?dbhtml dir="sky" filename="sün.html"?><sect1><title>Rays</title></sect1>', 'Sun'),
);
const descriptionIn = (page) => /<meta name="description" content="([^"]*)"/.exec(page)?.[1];

test('a page is described by its abstract, its opening words, the pages under it or its title', async () => {
  const abstract = chapter('<abstract><para>In short.</para></abstract><para>At length.</para>', 'Brief');
  const long = chapter(`<note><para>Aside.</para></note><para>${'word '.repeat(100)}</para>`, 'Long');
  const files = await site(source.replace('</book>', `${abstract}${long}</book>`));
  assert.deepEqual(
    ['brief', 'moon', 'sky/sün', 'sky/sun--rays'].map((name) => descriptionIn(files[`${name}.html`])),
    ['In short.', 'The Moon pulls.', 'Rays', 'Rays'],
  );
  assert.match(descriptionIn(files['long.html']), /^(word ){31}word…$/);
});

test('a description does not give an answer away', async () => {
  const gap = '<div><p>A small tide is a <span data-hdoc-type="blank">neap</span>.</p></div>';
  assert.equal(descriptionIn((await site(hdoc(section('Quiz', gap))))['quiz.html']), 'A small tide is a (1).');
});

test('a site with a URL has a sitemap, canonical links and Open Graph data', async () => {
  const logo = path.join(folder({ 'logo.png': PNG }), 'logo.png');
  const files = await site(source, { pages: { siteUrl: 'https://example.org/docs', singlePage: true, logo } });
  assert.deepEqual(
    String(files['sitemap.xml']).match(/(?<=<loc>)[^<]*/g),
    ['index', 'moon', 'pull', 'sky/s%C3%BCn', 'sky/sun--rays'].map((name) => `https://example.org/docs/${name}.html`),
  );
  includes(
    String(files['pull.html']),
    '<link rel="canonical" href="https://example.org/docs/pull.html"/>',
    '<meta property="og:title" content="Pull"/><meta property="og:description" content="Far side."/>',
    '<meta property="og:image" content="https://example.org/docs/assets/logo-',
  );
  includes(String(files['404.html']), 'content="noindex"');
  const plain = await site(source);
  assert.deepEqual(
    [plain['sitemap.xml'], plain['404.html'], /canonical|og:/.test(plain['pull.html'])],
    [undefined, undefined, false],
  );
});

test('a wrong URL, link or placeholder is refused by name', () => {
  assert.throws(() => webhelpPages({ siteUrl: 'example.org' }), /"example.org"; give a whole address/);
  assert.throws(() => webhelpPages({ links: { API: true } }), /"API" has no address/);
  assert.throws(() => webhelpPages({ editUrl: 'https://example.org/{path}' }), /\{path\}, which stands for nothing/);
});

test('the user’s files keep their names, and never take the place of a page in silence', async () => {
  const own = folder({
    CNAME: 'x',
    'api/a.html': 'a',
    'public/robots.txt': 'r',
    'public/404.html': 'mine',
    'moon.html': 'm',
  });
  const named = (...names) => ({
    pages: { siteUrl: 'https://example.org', files: names.map((name) => `${own}/${name}`) },
  });
  const files = await site(source, named('CNAME', 'api', 'public/.'));
  assert.deepEqual(
    ['CNAME', 'api/a.html', 'robots.txt', '404.html'].map((name) => String(files[name])),
    ['x', 'a', 'r', 'mine'],
  );
  await assert.rejects(site(source, named('moon.html')), /moon\.html: the site has a "moon\.html" of its own/);
  await assert.rejects(site(source, named('absent')), /does not exist; correct the "files" setting/);
});

const linking = (...urls) =>
  source.replace(
    '<sect1><title>Rays',
    `\n<para>${urls.map((url) => `<ulink url="${url}">go</ulink>`).join('')}</para>$&`,
  );

async function linksOf(input, options) {
  const { files, warnings } = await build(input, [
    findRessources(),
    splitSections({ depth: 2 }),
    webhelpPages(options),
  ]);
  const on = (name) => String(files.find((file) => file.basename === name).contents).match(/(?<=href=")[^"]*(?=">go)/g);
  return { on, warnings };
}

test('links that leave the book, or name one of its pages, are kept as written', async () => {
  const urls = [
    '../../api/',
    '/download/',
    'man:ls(1)',
    'help:/ropes',
    'rays.html',
    '../pull.html#far',
    '../index.html?id=far',
  ];
  const { on, warnings } = await linksOf(linking(...urls, 'pull.html'), { singlePage: true });
  assert.deepEqual([on('sün.html'), warnings], [[...urls, '../pull.html'], []]);
  assert.deepEqual(on('print.html').slice(0, 5), ['sky/../../api/', ...urls.slice(1, 4), 'sky/rays.html']);
});

test('a page of the site wins over an old copy of it beside the source', async () => {
  const { on } = await linksOf({ 'doc.xml': linking('rays.html'), 'rays.html': 'old' });
  assert.deepEqual(on('sün.html'), ['rays.html']);
});

test('a link to a page that the site lacks is shown as text, with a warning', async () => {
  const { on, warnings } = await linksOf(linking('nope.html', 'example.org'));
  assert.deepEqual([on('sün.html'), warnings.length], [null, 2]);
  assert.match(warnings[0], /^doc\.xml:2: warning: the linked file "nope\.html" was not found/);
});

test('a link to a download or an id that the site lacks is kept, with a warning at its line', async () => {
  const { on, warnings } = await linksOf(linking('rope.pdf', '../pull.html#near'));
  assert.deepEqual(on('sün.html'), ['rope.pdf', '../pull.html#near']);
  assert.deepEqual(warnings, [
    'doc.xml:2: warning: the link to "rope.pdf" is kept as written, but the site has no such file; correct it, or add the file with the "files" option',
    'doc.xml:2: warning: the link to "../pull.html#near" is kept as written, but nothing on that page has the id "near"; correct it',
  ]);
  const files = path.join(folder({ 'rope.pdf': '%PDF' }), 'rope.pdf');
  assert.deepEqual((await linksOf(linking('rope.pdf'), { files })).warnings, []);
});

test('an EPUB still warns of such a link, and keeps no trace of its address', async () => {
  const { html, warnings } = await epub(linking('/download/'));
  assert.match(warnings.join(), /^doc\.xml:2: warning: the linked file "\/download\/"/);
  assert.doesNotMatch(html, /download/);
});
