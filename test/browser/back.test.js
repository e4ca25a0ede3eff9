import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { inBrowser, isFromCache, open, WAYS } from '../support/browser.js';
import { site } from '../support/build.js';
import { book, chapter } from '../support/documents.js';
import { folder } from '../support/files.js';

const source = book(
  chapter('<para>Text.</para>', 'Tides', 'id="tides"') + chapter('<para>Text.</para>', 'Winds', 'id="winds"'),
);
let root;

before(async () => {
  root = folder(await site(source));
});

test('Back and Forward take a served page from the back/forward cache', inBrowser, async (context) => {
  const page = await open(context, `${await WAYS['HTTP under a sub-path'](context, root)}tides.html`);
  await page.locator('.tree-tools').waitFor({ state: 'attached' });
  assert.equal(await isFromCache(page), false);
  await page.locator('[rel=next]').click();
  await page.waitForURL(/winds/);
  await page.locator('.tree-tools').waitFor({ state: 'attached' });
  for (const [go, title] of [
    ['goBack', /Tides/],
    ['goForward', /Winds/],
  ]) {
    await page[go]();
    assert.match(await page.locator('h1').textContent(), title);
    assert.equal(await isFromCache(page), true);
  }
});
