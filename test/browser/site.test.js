import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { assertAccessible, inBrowser, LOOKS, open, PHONE, texts, WAYS } from '../support/browser.js';
import { gulp, project } from '../support/cli.js';
import { archive, book, chapter, hdoc, section, XI } from '../support/documents.js';
import { PNG, REPO, write } from '../support/files.js';

const filler = '<para>line</para>'.repeat(60);
const manual = (lang, [title, knots, loose, word], more = '') =>
  `<book lang="${lang}" ${XI}><title>${title}</title>
${chapter(`${filler}<sect1 id="k"><title>${knots}</title>${filler}<sect2 id="bow:line"><title>${word}</title><para id="loop">${word}</para>${filler}</sect2></sect1>`, knots, 'id="knots"')}
${chapter('<para><olink targetdoc="faq" targetptr="why"/></para>', loose)}${more}</book>`;
const faq = (title) => book(`\n\n${chapter('<para>hemp</para>', title, 'id="why"')}`).replace('Tides', 'Questions');
const root = project(
  {
    'en/manual.xml': manual('en', ['Ropes', 'Knots', 'Care', 'bowline']),
    'fr/manual.xml': manual('fr', ['Cordages', 'Nœuds', 'Entretien', 'chaise']),
    'en/faq.xml': faq('Why'),
    'fr/faq.xml': faq('Pourquoi'),
    'own.js': 'document.body.dataset.own = "ran";',
    'icon.png': PNG,
    'api/index.html': '<title>API</title>',
  },
  { webhelp: { links: { API: 'api/index.html' } } },
);
const output = path.join(root, 'build');
const url = (name) => `${pathToFileURL(output)}/${name}`;
const read = (name) => readFileSync(path.join(output, name), 'utf8');

before(async () => {
  const { status, output: said } = await gulp(
    root,
    ...[
      'webhelp',
      '--input',
      '*/*.xml',
      '--library',
      'Rigging',
      '--site-url',
      'https://example.org/build/',
      '--strict',
    ],
    ...['--header-link', 'Source=https://example.org/git', '--footer', '© <a href="/legal">Rigging</a>'],
    ...['--favicon', 'icon.png', '--site-script', 'own.js', '--site-file', 'api'],
    ...['--edit-url', 'https://example.org/edit/{file}#L{line}'],
  );
  assert.equal(status, 0, said);
});

for (const [way, serve] of Object.entries(WAYS)) {
  test(`over ${way}, ?id= and #id lead from the home page to any id`, inBrowser, async (context) => {
    const home = `${await serve(context, output)}en/manual/index.html`;
    const page = await open(context, 'data:,');
    const places = { '?id=loop': 'k.html#loop', '#bow:line': 'k.html#bow-line', '?id=knots': 'knots.html' };
    for (const [asked, place] of Object.entries(places)) {
      await page.goto(home + asked, { waitUntil: 'commit' });
      await page.waitForURL(home.replace('index.html', place));
    }
    await page.goto(`${home}?id=nope`);
    assert.equal(await page.getByRole('alert').textContent(), 'Page not found: nope');
    await page.evaluate(() => location.assign('#loop'));
    await page.waitForURL(/k\.html#loop$/);
  });

  test(
    `over ${way}, the library lists its books, searches them all, and each leads back`,
    inBrowser,
    async (context) => {
      const base = await serve(context, output);
      const page = await open(context, `${base}index.html`);
      assert.deepEqual(await texts(page, '.cards a'), [
        'Questions',
        'English',
        'Français',
        'Ropes',
        'English',
        'Français: Cordages',
      ]);
      await page.goto(`${base}search.html?q=chaise+OR+bowline`);
      await page.locator('#search-results a').first().waitFor();
      assert.deepEqual((await texts(page, '#search-results .hit-path')).map((text) => text.split(' › ')[0]).sort(), [
        'Cordages (Français)',
        'Ropes (English)',
      ]);
      await page.locator('#search-results').getByRole('link', { name: 'chaise' }).click();
      await page.waitForURL(/fr\/manual\/k\.html\?highlight=chaise#bow-line$/);
      await page.getByRole('banner').getByRole('link', { name: 'Rigging' }).click();
      await page.waitForURL(`${base}index.html`);
    },
  );
}

test('the switcher keeps the section, and the page where the ids are not shared', inBrowser, async (context) => {
  const page = await open(context, url('en/manual/k.html'));
  const switchTo = async (name, place) => {
    await page.locator('#hdoc-editions summary').press('Enter');
    await page.locator('#hdoc-editions').getByRole('link', { name }).click();
    await page.waitForURL(url(place));
  };
  await page.locator('#bow-line').evaluate((section) => section.scrollIntoView());
  await switchTo('Français', 'fr/manual/k.html#bow-line');
  await page.goto(url('fr/manual/entretien.html'));
  await switchTo('English', 'en/manual/care.html');
});

test('a translation links to the other books of its own language', () => {
  assert.match(read('fr/manual/entretien.html'), /href="\.\.\/\.\.\/fr\/faq\/why\.html"[^>]*>.{0,40}Pourquoi/);
});

test('a page has the user’s links, footer, icon and script, and a link to its source', inBrowser, async (context) => {
  const page = await open(context, url('en/faq/why.html'));
  const href = (name) => page.getByRole('link', { name, exact: true }).getAttribute('href');
  assert.equal(await href('Edit this page'), 'https://example.org/edit/en/faq.xml#L3');
  assert.equal(await href('Source'), 'https://example.org/git');
  assert.equal(await page.locator('footer').textContent(), '© Rigging');
  assert.match(await page.locator('link[rel=icon]').getAttribute('href'), /^assets\/icon-/);
  assert.equal(await page.locator('body').getAttribute('data-own'), 'ran');
  assert.equal(
    await page.locator('link[rel=canonical]').getAttribute('href'),
    'https://example.org/build/en/faq/why.html',
  );
  await page.setViewportSize(PHONE.viewport);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
  await page.locator('#hdoc-menu').click();
  await page.getByRole('link', { name: 'API' }).click();
  await page.waitForURL(url('api/index.html'));
});

test('the library’s sitemap lists every page that is to be found', () => {
  const listed = read('sitemap.xml').match(/(?<=<loc>https:\/\/example\.org\/build\/)[^<]*/g);
  assert.deepEqual(listed.filter((name) => !name.startsWith('fr/')).sort(), [
    ...['en/faq/index.html', 'en/faq/why.html', 'en/manual/care.html', 'en/manual/index.html'],
    ...['en/manual/k.html', 'en/manual/knots.html', 'index.html'],
  ]);
});

test('the 404 page is styled, searches and leads home from any depth', inBrowser, async (context) => {
  const onNoMatch = (_, response) =>
    response.writeHead(404, { 'Content-Type': 'text/html' }).end(read('en/manual/404.html'));
  const server = createServer(sirv(root, { dev: true, onNoMatch })).listen(0, '127.0.0.1');
  context.after(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const base = `http://127.0.0.1:${server.address().port}/build/en/manual/`;
  const page = await open(context, `${base}no/such/page.html`);
  await assertAccessible(page);
  assert.equal(await page.locator('main .call-to-action').evaluate(({ href }) => href), `${base}index.html`);
  await page.keyboard.press('Control+k');
  await page.keyboard.type('bowline');
  await page.locator('dialog').getByRole('link', { name: 'bowline' }).click();
  await page.waitForURL(`${base}k.html?highlight=bowline#bow-line`);
});

for (const [name, options] of Object.entries(LOOKS)) {
  test(`the library and the open switcher pass axe-core, in ${name}`, inBrowser, async (context) => {
    const page = await open(context, url('index.html'), options);
    await assertAccessible(page);
    await page.goto(url('fr/faq/why.html'));
    await page.locator('#hdoc-editions summary').click();
    await assertAccessible(page);
  });
}

test('--site-folder names the site’s folder, which is then the one at --site-url', async () => {
  const flags = ['--output', 'one', '--site-folder', 'help/v2', '--site-url', 'https://example.org/help/'];
  assert.equal((await gulp(root, 'webhelp', '--input', 'en/faq.xml', ...flags)).status, 0);
  assert.match(read('../one/help/v2/sitemap.xml'), /<loc>https:\/\/example\.org\/help\/why\.html</);
  assert.match(
    (await gulp(root, 'webhelp', '--input', '*/faq.xml', ...flags)).output,
    /--site-folder is for one document/,
  );
});

test('"Edit this page" names the included file or the item that a section is in', async () => {
  await gulp(REPO, 'webhelp', '--output', path.join(root, 'samples'), '--edit-url', 'https://example.org/edit');
  const sources = {
    'manual/curve': 'manual/first-steps.xml <sect',
    'tides/index': 'tides/content.xml <html',
    'tides/the-pull-of-the-moon--two-bulges': 'tides/content.xml <section',
    'guide/main-window': 'guide/items/main-window.unit <dk:',
    'course/index': 'course/web.publi <op:',
    'course/sill': 'course/exercises/sill.xml <op:',
  };
  for (const [name, source] of Object.entries(sources)) {
    const [, file, line] = /example\.org\/edit\/([^#]*)#L(\d+)/.exec(read(`../samples/${name}.html`));
    assert.equal(file, `samples/${source.split(' ')[0]}`);
    assert.ok(readFileSync(path.join(REPO, file), 'utf8').split('\n')[line - 1].includes(source.split(' ')[1]), name);
  }
  assert.doesNotMatch(read('../samples/manual/list-of-tables.html'), /edit-page/);
});

test('"Edit this page" names the archive that a page is in', async () => {
  write(root, { 'packed.hdoc': await archive(hdoc(section('One'))) });
  await gulp(root, 'webhelp', '--input', 'packed.hdoc', '--output', 'packed', '--edit-url', 'https://example.org/edit');
  assert.match(read('../packed/packed/one.html'), /example\.org\/edit\/packed\.hdoc#L1"/);
});

test('clean removes a library with its books', async () => {
  await gulp(root, 'webhelp', '--input', '*/faq.xml', '--library', 'Rigging', '--output', 'gone');
  assert.ok(existsSync(path.join(root, 'gone/search.html')));
  await gulp(root, 'clean', '--output', 'gone');
  assert.ok(!existsSync(path.join(root, 'gone')));
});
