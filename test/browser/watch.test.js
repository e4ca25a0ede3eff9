import assert from 'node:assert/strict';
import { existsSync, renameSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { inBrowser, open, texts } from '../support/browser.js';
import { project, until, watching } from '../support/cli.js';
import { block, book, chapter } from '../support/documents.js';
import { write } from '../support/files.js';

/** The server stops when a test ends, and a page that has just reloaded would then miss its scripts. */
const leave = (page) => page.goto('about:blank');

test('under gulp watch the page reloads in its place, and shows an error over itself', inBrowser, async (context) => {
  const source = (words) => block(`<p>${words}</p>${'<p>line</p>'.repeat(200)}`);
  const root = project({ 'doc.xml': source('first') }, { input: 'doc.xml' });
  const page = await open(context, `${(await watching(context, root)).url}one.html`);
  await page.evaluate(() => scrollTo(0, 1500));
  write(root, { 'doc.xml': source('\n<b>') });
  assert.match(await page.locator('#hdoc-error').textContent(), /^doc\.xml:3: the XML is not well-formed/);
  write(root, { 'doc.xml': source('second') });
  await page.getByText('second').waitFor();
  await page.waitForFunction(() => scrollY === 1500);
  assert.equal(await page.locator('#hdoc-error').count(), 0);
  await leave(page);
});

test(
  'watch shows warnings in the page, follows it when it is renamed, and says when it is gone',
  inBrowser,
  async (context) => {
    const source = (last) => ({ 'w.xml': book(chapter('', 'First') + last) });
    const root = project(source(chapter('', 'On Windows')), { input: 'w.xml' });
    const running = await watching(context, root);
    const page = await open(context, `${running.url}on-windows.html`);
    write(root, source(chapter('<para>\n<xref linkend="nope"/></para>', 'On Windows 11')));
    await page.waitForURL(/on-windows-11\.html$/);
    assert.match(await page.locator('#hdoc-warnings').innerText(), /^1 warning\s+w\.xml:2: warning: .*"nope"/);
    write(root, source(''));
    assert.match(await page.locator('#hdoc-gone').textContent(), /^“On Windows 11” is gone/);
    assert.deepEqual([page.url(), await page.locator('#hdoc-warnings').count()], [`${running.url}index.html`, 0]);
    renameSync(path.join(root, 'w.xml'), path.join(root, 'x.xml'));
    assert.match(await page.locator('#hdoc-error').textContent(), /^no document matches "w\.xml"[^\n]*$/);
    assert.doesNotMatch(running.output, /ENOENT/);
    const reloaded = page.waitForEvent('load');
    renameSync(path.join(root, 'x.xml'), path.join(root, 'w.xml'));
    await reloaded;
    assert.equal(await page.locator('#hdoc-error').count(), 0);
    await leave(page);
  },
);

test('a watched library takes in a new translation, and its search follows an edit', inBrowser, async (context) => {
  const source = (word) => book(chapter(`<para>${word}</para>`));
  const root = project({ 'docs/en/m.xml': source('hemp') }, { input: 'docs', library: 'Shelf' });
  const { url } = await watching(context, root);
  const page = await open(context, url);
  write(root, { 'docs/fr/m.xml': source('chanvre') });
  await page.getByRole('link', { name: 'Français' }).waitFor();
  await until(() => !existsSync(path.join(root, 'build/m/index.html')));
  await page.goto(`${url}search.html?q=sisal`);
  write(root, { 'docs/en/m.xml': source('sisal') });
  await page.locator('#search-results a').waitFor();
  assert.deepEqual(await texts(page, '#search-results .hit-path'), ['Tides (English)']);
  await leave(page);
});
