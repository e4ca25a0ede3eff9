import assert from 'node:assert/strict';
import path from 'node:path';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inBrowser, open, WAYS } from '../support/browser.js';
import { site } from '../support/build.js';
import { gulp, project } from '../support/cli.js';
import { archive, book, chapter, hdoc, section } from '../support/documents.js';
import { folder } from '../support/files.js';
import { oldModule, STOCK } from '../support/layers.js';

const filler = '<para>line</para>'.repeat(60);
const part = (title) =>
  chapter(
    `<sect1><title>Examples</title>${filler}<sect2><title>Notes</title><para id="on-${title}">x</para>${filler}</sect2></sect1>`,
    title,
    `id="${title}"`,
  );
const long = `<para>${'tide '.repeat(2000)}</para>`.repeat(40);
const root = project({
  'kettle.xml': book(`${part('add')}${part('boil')}${chapter(`${long}<para id="last">z</para>`, 'Long')}`),
  'moved.txt':
    'old/use.html boil--examples.html\nold/use.html#fill add--examples.html#on-add\nboil.html#gone boil--examples.html#on-boil\nold.xhtml /',
  'upper.xsl': oldModule(`<xsl:import href="${STOCK}/html/chunk.xsl"/>
    <xsl:template name="object.id"><xsl:value-of select="translate(@id, 'bilno', 'BILNO')"/></xsl:template>`),
});
const output = path.join(root, 'build');

before(async () => {
  const site = ['webhelp', '--input', 'kettle.xml', '--strict'];
  const plain = await gulp(root, ...site, '--redirects', 'moved.txt', '--single-page');
  const upper = await gulp(
    root,
    ...site,
    '--stylesheet',
    'upper.xsl',
    '--site-folder',
    'upper',
    '--output',
    'build/layer',
  );
  assert.deepEqual([plain.status, upper.status], [0, 0], plain.output + upper.output);
});

/** An address that a reader has kept, and the one that it leads to. */
const MOVES = {
  'kettle/examples-2.html': 'kettle/boil--examples.html',
  'kettle/examples-2.html?highlight=x#notes-2': 'kettle/boil--examples.html?highlight=x#boil--examples--notes',
  'kettle/examples-2.html#on-boil': 'kettle/boil--examples.html#on-boil',
  'kettle/print.html#notes-2': 'kettle/print.html#boil--examples--notes',
  'kettle/index.html?id=notes-2': 'kettle/boil--examples.html#boil--examples--notes',
  'kettle/long.html#last': 'kettle/long-2.html#last',
  'kettle/old/use.html#on-boil': 'kettle/boil--examples.html#on-boil',
  'kettle/old/use.html#fill': 'kettle/add--examples.html#on-add',
  'kettle/boil.html#gone': 'kettle/boil--examples.html#on-boil',
  'kettle/old.xhtml': 'kettle/index.html',
  'layer/upper/boil--examples.html#on-boil': 'layer/upper/boil--examples.html#ON-BOIL',
  'layer/upper/index.html?id=on-boil': 'layer/upper/boil--examples.html#ON-BOIL',
  'layer/upper/index.html?id=ON-BOIL': 'layer/upper/boil--examples.html#ON-BOIL',
  'layer/upper/long-2.html#last': 'layer/upper/long.html#Last',
};

for (const [way, serve] of Object.entries(WAYS)) {
  test(`${way}, a former address leads to its place, which is then in view`, inBrowser, async (context) => {
    const base = await serve(context, output);
    const page = await open(context, `${base}kettle/search.html`);
    for (const [from, to] of Object.entries(MOVES)) {
      await page.goto(`${base}kettle/search.html`);
      await page.evaluate((url) => location.assign(url), `${base}${from}`);
      await page.waitForURL(`${base}${to}`, { timeout: 20_000 });
      const isInView = () =>
        !location.hash || Math.abs(document.querySelector(':target')?.getBoundingClientRect().top) < innerHeight;
      await page.waitForFunction(isInView, undefined, { timeout: 20_000 });
    }
    await page.goBack();
    assert.equal(page.url(), `${base}kettle/search.html`);
  });
}

test('with no script, a former page still leads to the page', inBrowser, async (context) => {
  const base = await Object.values(WAYS)[0](context, output);
  const page = await open(context, `${base}kettle/old/use.html`, { javaScriptEnabled: false });
  await page.waitForURL(`${base}kettle/boil--examples.html`);
  assert.match(await page.title(), /^Examples/);
});

test('a site that keeps its pages whole still cuts a long index, whose anchors lead on', inBrowser, async (context) => {
  const entries = (kind) =>
    Array.from({ length: 400 }, (_, at) => `<p class="primaryie" id="${kind}${at}">${at} ${'x'.repeat(1000)}</p>`).join(
      '',
    );
  const parts = ['text', 'index'].map((kind) => section(kind, entries(kind), `id="long-${kind}" class="${kind}"`));
  const content = hdoc(parts.join(''), '<meta name="hdoc.pages" content="uncut"/>', 'lang="en" data-hdoc-version="1"');
  const place = pathToFileURL(folder(await site({ 'doc.hdoc': await archive(content) })));
  const page = await open(context, `${place}/long-text.html#text399`);
  assert.match(await page.locator(':target').textContent(), /^399 /);
  await page.goto(`${place}/long-index.html#index399`);
  await page.waitForURL(/long-index-2\.html#index399$/);
  const plain = await open(context, `${place}/long-index.html#index399`, { javaScriptEnabled: false });
  assert.equal(await plain.locator('li:has(> :target) a').getAttribute('href'), 'long-index-2.html');
});

test('a page with very many former anchors does not carry them, and they still lead on', inBrowser, async (context) => {
  const notes = '<simplesect><title>Notes</title><para>x</para></simplesect>'.repeat(250);
  const files = await site(book(chapter(notes, 'All', 'id="all"')));
  assert.ok(!String(files['all.html']).includes('hdoc-moved'));
  const page = await open(context, `${pathToFileURL(folder(files))}/all.html#notes-250`);
  await page.waitForURL(/all\.html#all--notes-250$/);
});
