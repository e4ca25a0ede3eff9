import assert from 'node:assert/strict';
import path from 'node:path';
import { before, test } from 'node:test';
import { inBrowser, isFromCache, open, PHONE, untilInSight, WAYS } from '../support/browser.js';
import { site } from '../support/build.js';
import { gulp, project } from '../support/cli.js';
import { book, chapter } from '../support/documents.js';
import { folder } from '../support/files.js';

const many = (count, make) => Array.from({ length: count }, (_, number) => make(number)).join('');
const filler = '<para>The water comes and goes.</para>'.repeat(12);
const hour = (n) => `<sect2 id="hour${n}"><title>Hour ${n}</title><para id="note${n}">Slack.</para>${filler}</sect2>`;
const tides = `<para><indexterm><primary>moon</primary></indexterm>See <link linkend="port59">the last port</link>.</para>
<sect1 id="day"><title>A day</title><para><link linkend="note55">Late</link></para>${many(60, hour)}</sect1>`;
const source = book(
  chapter(tides, 'Tides', 'id="tides"') +
    chapter('<sect1 id="gales"><title>Gales</title><para>Text.</para></sect1>', 'Winds', 'id="winds"') +
    many(60, (n) => chapter('<para>Text.</para>', `Port ${n}`, `id="port${n}"`)),
);
const served = WAYS['HTTP under a sub-path'];
let root;

before(async () => {
  root = folder(await site(source));
});

const untilReady = (page) => page.locator('.tree-tools').waitFor({ state: 'attached' });
const untilDark = (page) =>
  page.waitForFunction(
    () =>
      getComputedStyle(document.body).backgroundColor === 'rgb(22, 24, 29)' &&
      document.querySelector('#hdoc-theme').ariaPressed === 'true',
  );

async function start(context, url, options) {
  const page = await open(context, url, options);
  await untilReady(page);
  return page;
}

async function follow(page, selector, url) {
  await page.locator(selector).click();
  await page.waitForURL(url);
  await untilReady(page);
}

test('Back and Forward take a served page from the back/forward cache', inBrowser, async (context) => {
  const page = await start(context, `${await served(context, root)}winds.html`);
  assert.equal(await isFromCache(page), false);
  await follow(page, '[rel=next]', /gales/);
  for (const [go, title] of Object.entries({ goBack: /Winds/, goForward: /Gales/ })) {
    await page[go]();
    assert.match(await page.locator('h1').textContent(), title);
    assert.equal(await isFromCache(page), true);
  }
});

for (const [way, serve] of Object.entries(WAYS)) {
  test(`over ${way}, what was chosen on a later page holds after Back`, inBrowser, async (context) => {
    const page = await start(context, `${await serve(context, root)}port0.html`);
    await follow(page, '[rel=next]', /port1/);
    await page.locator('#hdoc-theme').click();
    await page.locator('.resizer').press('ArrowRight');
    await page.locator('.tree li', { hasText: 'Winds' }).locator('.twisty').click();
    await page.getByRole('tab', { name: 'Index' }).click();
    await page.goBack();
    await untilDark(page);
    assert.equal((await page.locator('.pane').boundingBox()).width, 328);
    assert.equal(await page.locator('.resizer').getAttribute('aria-valuenow'), '328');
    assert.equal(await page.getByRole('tab', { selected: true }).textContent(), 'Index');
    await page.getByRole('tab', { name: 'Contents' }).click();
    await page.locator('.tree a', { hasText: 'Gales' }).waitFor();
  });

  test(`over ${way}, the current entry of the contents is in sight after Back`, inBrowser, async (context) => {
    const page = await start(context, `${await serve(context, root)}tides.html`);
    await follow(page, '.tree a[href$="port59.html"]', /port59/);
    await page.goBack();
    await untilInSight(page, '.tree [aria-current]', 'Tides');
  });

  test(`over ${way} on a phone, the drawer is shut after Back and Forward`, inBrowser, async (context) => {
    const page = await start(context, `${await serve(context, root)}tides.html`, PHONE);
    await follow(page, '[rel=next]', /day/);
    await follow(page, '.content a:text("Late")', /#note55/);
    for (const go of ['goBack', 'goBack', 'goForward']) {
      await page.locator('#hdoc-menu').click();
      await page.locator('.pane').waitFor();
      await page[go]();
      await page.locator('.pane').waitFor({ state: 'hidden' });
      assert.equal(await page.locator('#hdoc-menu').getAttribute('aria-expanded'), 'false');
    }
  });
}

test('after a jump within a page, both lists show the section that holds its target', inBrowser, async (context) => {
  const page = await start(context, `${await served(context, root)}day.html`);
  await page.locator('.content a', { hasText: 'Late' }).click();
  await untilInSight(page, '.tree [aria-current]', 'Hour 55');
  await untilInSight(page, '.outline [aria-current]', 'Hour 55');
  await page.goBack();
  await untilInSight(page, '.tree [aria-current]', 'A day');
});

test('a second tab takes the colours and the width as they are chosen', inBrowser, async (context) => {
  const page = await start(context, `${await served(context, root)}tides.html`);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await other.locator('#hdoc-theme').click();
  await other.locator('.resizer').press('ArrowRight');
  await untilDark(page);
  await page.waitForFunction(() => document.querySelector('.pane').offsetWidth === 328);
});

test('dark holds for a whole library, and not for a site beside it', inBrowser, async (context) => {
  const text = book(chapter('<para>Text.</para>'));
  const made = project({ 'ropes.xml': text, 'sails.xml': text });
  await gulp(made, 'webhelp', '--input', '*.xml', '--library', 'Rigging', '--output', 'www/library');
  await gulp(made, 'webhelp', '--input', 'ropes.xml', '--output', 'www');
  const base = await served(context, path.join(made, 'www'));
  const page = await open(context, `${base}library/index.html`);
  await follow(page, 'main a[href*="ropes/"]', /ropes/);
  await page.locator('#hdoc-theme').click();
  await page.goBack();
  await untilDark(page);
  await page.goto(`${base}library/sails/index.html`);
  await untilDark(page);
  await page.goto(`${base}ropes/index.html`);
  assert.equal(await page.locator('#hdoc-theme').getAttribute('aria-pressed'), 'false');
});
