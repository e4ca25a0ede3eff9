import assert from 'node:assert/strict';
import path from 'node:path';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { assertAccessible, inBrowser, LOOKS, open, PHONE, texts, WAYS } from '../support/browser.js';
import { site } from '../support/build.js';
import { gulp } from '../support/cli.js';
import { book, chapter } from '../support/documents.js';
import { folder, REPO, readTree } from '../support/files.js';
import { indexOf } from '../support/search.js';

const output = folder();
const manual = path.join(output, 'manual');
const url = (name) => `${pathToFileURL(output)}/${name}`;
const treeLinks = '.tree a:visible';

before(() => gulp(REPO, 'webhelp', '--output', output, '--single-page'));

for (const [way, serve] of Object.entries(WAYS)) {
  test(
    `over ${way}, / opens search, hits follow the typing, and the page highlights them`,
    inBrowser,
    async (context) => {
      const page = await open(context, `${await serve(context, manual)}index.html`);
      await page.keyboard.press('/');
      await page.keyboard.type('amplit');
      await page.locator('.hits mark', { hasText: 'amplitude' }).waitFor();
      assert.deepEqual(await texts(page, '.hits .hit-path'), ['Chapter\u00a02. Describing a harbour']);
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Enter');
      await page.waitForURL(/harbour-files\.html/);
      await page.locator('.match-bar').waitFor();
      assert.deepEqual(await texts(page, 'main mark'), ['amplitude']);
    },
  );

  test(`over ${way}, search.html?q= lists hits`, inBrowser, async (context) => {
    const page = await open(context, `${await serve(context, manual)}search.html?q=decimetre`);
    assert.equal(await page.locator('#search-results li a').textContent(), 'Your first tide table');
  });

  test(`over ${way}, the contents tree follows the page and keeps its state`, inBrowser, async (context) => {
    const page = await open(context, `${await serve(context, manual)}curve.html`);
    await page.locator('.tree li', { hasText: 'Commands' }).locator('.twisty').first().click();
    assert.deepEqual(await texts(page, '.tree [aria-current]'), ['Reading the curve']);
    const opened = await texts(page, treeLinks);
    await page.locator('.tree').getByText('Glossary').click();
    await page.waitForURL(/glossary/);
    await page.getByText('Expand all').waitFor();
    assert.deepEqual(await texts(page, treeLinks), opened);
    await page.getByText('Expand all').click();
    assert.ok((await texts(page, treeLinks)).includes('From a script'));
    await page.getByText('Collapse all').click();
    assert.ok(!(await texts(page, treeLinks)).includes('Reading the curve'));
  });
}

test('a long name in the contents wraps between its parts', inBrowser, async (context) => {
  const name = 'HarbourTideTable::nextHighWaterAfterSunset_in_local_time';
  const root = pathToFileURL(folder(await site({ 'doc.xml': book(chapter('<para>Text.</para>', name)) })));
  const page = await open(context, `${root}/index.html`);
  await page.locator('.tree-tools').waitFor({ state: 'attached' });
  const [first, ...later] = await page.locator('.tree a', { hasText: name }).evaluate((link) => {
    const [lines, range] = [new Map(), new Range()];
    for (const text of link.childNodes)
      for (const [at, letter] of [...text.textContent].entries()) {
        range.setStart(text, at);
        range.setEnd(text, at + 1);
        const { bottom } = range.getBoundingClientRect();
        lines.set(bottom, (lines.get(bottom) ?? '') + letter);
      }
    return [...lines.values()];
  });
  assert.ok(later.length > 0, first);
  for (const line of later) assert.match(line, /^([A-Z]|next|in_|local|time)/);
  const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree');
  const spoken = nodes.filter((node) => node.role?.value === 'treeitem' && node.name.value.includes('Harbour'));
  assert.ok(spoken.length > 0);
  for (const link of spoken) assert.ok(link.name.value.includes(name), link.name.value);
});

test('the Index tab is reached and filtered by keyboard', inBrowser, async (context) => {
  const page = await open(context, url('manual/index.html'));
  await page.getByRole('tab', { name: 'Contents' }).focus();
  for (const key of ['ArrowRight', 'Tab']) await page.keyboard.press(key);
  await page.locator('.terms a').first().waitFor();
  await page.keyboard.type('scrip');
  assert.deepEqual(await texts(page, '.terms a'), ['in scripts']);
});

test('the pane is resized by pointer and keyboard, and the width and colours are kept', inBrowser, async (context) => {
  const page = await open(context, url('manual/index.html'));
  await page.locator('.resizer').dragTo(page.locator('body'), { targetPosition: { x: 400, y: 300 } });
  await page.locator('.resizer').press('ArrowRight');
  await page.getByRole('button', { name: 'Dark colours' }).click();
  await page.goto(url('manual/curve.html'));
  assert.equal((await page.locator('.pane').boundingBox()).width, 424);
  assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), 'rgb(22, 24, 29)');
});

test('the copy button copies code without its callouts', inBrowser, async (context) => {
  const page = await open(context, `${await WAYS['HTTP under a sub-path'](context, manual)}harbour-files.html`, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await page.locator('.copy').last().click();
  await page.getByText('Copied').waitFor();
  assert.equal(
    await page.evaluate(() => navigator.clipboard.readText()),
    'for harbour in *.ini; do\n  slackwater --days 7 "$harbour"\ndone',
  );
});

test('with JavaScript off, links lead to every page', inBrowser, async (context) => {
  const page = await open(context, url('manual/index.html'), { javaScriptEnabled: false, ...PHONE });
  await page.locator('.children').getByText('First steps').click();
  await page.locator('.tree').getByText('Reading the curve').click();
  await page.locator('[rel=next]').click();
  assert.match(page.url(), /harbours\.html$/);
});

test(
  'on a phone nothing overflows and the pane is a drawer; in print there is only the text',
  inBrowser,
  async (context) => {
    const page = await open(context, url('manual/harbour-files.html'), PHONE);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
    assert.equal(await page.locator('.pane').isVisible(), false);
    await page.locator('#hdoc-menu').click();
    assert.equal(await page.locator('.pane').isVisible(), true);
    await assertAccessible(page);
    await page.keyboard.press('Escape');
    await page.setViewportSize({ width: 1300, height: 800 });
    await page.emulateMedia({ media: 'print' });
    assert.deepEqual(
      await Promise.all(['.pane', '.masthead', '.content'].map((part) => page.locator(part).isVisible())),
      [false, false, true],
    );
  },
);

for (const [name, options] of Object.entries(LOOKS)) {
  test(`axe-core finds no WCAG 2.2 AA violation in the samples, in ${name}`, inBrowser, async (context) => {
    const page = await open(context, url('manual/search.html?q=tide'), options);
    await page.locator('#search-results a').first().waitFor();
    await assertAccessible(page);
    for (const file of Object.keys(readTree(output)).filter((file) =>
      /(index|print|harbour-files)\.html$/.test(file),
    )) {
      await page.goto(url(file));
      await assertAccessible(page);
    }
    await page.goto(url('manual/index.html'));
    if (options.viewport) await page.locator('#hdoc-menu').click();
    await page.getByRole('tab', { name: 'Index' }).click();
    await page.locator('.terms a').first().waitFor();
    await assertAccessible(page);
  });
}

test('queries and document text stay text, and a document’s scripts do not run', inBrowser, async (context) => {
  const markup = '&lt;/script>&lt;img src=x onerror="window.ran=1"> __proto__';
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" onload="window.ran=1"><script>window.ran=1</script></svg>';
  const content = `<para>${markup}<indexterm><primary>${markup}</primary></indexterm></para><graphic fileref="a.svg"/>${svg}<script xmlns="http://www.w3.org/1999/xhtml">window.ran=1</script>`;
  const root = pathToFileURL(folder(await site({ 'doc.xml': book(chapter(content, markup, 'id="c"')), 'a.svg': svg })));
  const page = await open(context, `${root}/search.html?q=${encodeURIComponent('<img src=x onerror="window.ran=1">')}`);
  const ran = () => page.evaluate(() => window.ran ?? document.querySelector('img[onerror]'));
  assert.match(await page.locator('#search-results a').textContent(), /<\/script><img src=x/);
  assert.equal(await ran(), null);
  await page.locator('#search-results a').click();
  await page.getByRole('tab', { name: 'Index' }).click();
  await page.locator('.terms a').waitFor();
  assert.equal(await ran(), null);
  await page.goto(`${root}/images/a.svg`);
  assert.equal(await ran(), null);
});

test('pages that another tool made get a working search page', inBrowser, async (context) => {
  const { files } = await indexOf({ 'a/b.html': '<title>Old</title><p>running water' });
  const page = await open(context, `${pathToFileURL(folder(files))}/search.html?q=runs`);
  assert.match(await page.locator('#search-results li a').getAttribute('href'), /\/a\/b\.html\?highlight=running$/);
});
