import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { assertAccessible, inBrowser, LOOKS, open, texts, WAYS } from '../support/browser.js';
import { site } from '../support/build.js';
import { book, chapter } from '../support/documents.js';
import { folder } from '../support/files.js';

const tabs = (contents) =>
  `<variablelist role="tabs">${Object.entries(contents)
    .map(([name, content]) => `<varlistentry><term>${name}</term><listitem>${content}</listitem></varlistentry>`)
    .join('')}</variablelist>`;
const para = (text, attributes = '') => `<para ${attributes}>${text}</para>`;
const LONG = para('Wait.').repeat(40);
const INSTALL = tabs({
  Linux: para('apt') + LONG,
  macOS: para('brew'),
  Windows: LONG + tabs({ Store: para('store'), Console: para('winget', 'id="winget"') }),
});
const START = tabs({ Linux: para('systemctl') + LONG, Windows: para('services') });
const LANGUAGES = tabs({ 'C<footnote><para>Or C++.</para></footnote>': para('malloc'), Go: para('make') });
const source = book(
  chapter(para('<link linkend="winget">Quick</link>') + INSTALL + LONG + START, 'Install') +
    chapter(para('<link linkend="winget">Back</link>') + START + LANGUAGES, 'Use'),
);

let root;
const url = (name) => `${pathToFileURL(root)}/${name}`;
const tab = (page, name) => page.locator('main').getByRole('tab', { name, exact: true });
const selected = (page) => texts(page, 'main [role="tab"][aria-selected="true"]');
const isShown = (page, text) => page.getByText(text, { exact: true }).evaluate((node) => node.checkVisibility());
const untilInView = (page, selector) =>
  page.waitForFunction((selector) => {
    const node = document.querySelector(selector);
    const { x, y } = node?.getBoundingClientRect() ?? { x: 0, y: 0 };
    return node?.contains(document.elementFromPoint(x + 4, y + 8));
  }, selector);

before(async () => {
  root = folder(await site(source));
});

test('a choice of tab holds in other groups and on other pages, also after Back', inBrowser, async (context) => {
  const address = await WAYS['HTTP under a sub-path'](context, root);
  const page = await open(context, `${address}install.html`);
  assert.deepEqual([await isShown(page, 'apt'), await isShown(page, 'brew')], [true, false]);
  await tab(page, 'Windows').first().click();
  assert.deepEqual(await selected(page), ['Windows', 'Store', 'Windows']);
  await tab(page, 'macOS').click();
  assert.deepEqual([await isShown(page, 'apt'), await isShown(page, 'brew')], [false, true]);
  await page.goto(`${address}use.html`);
  await tab(page, 'Go').click();
  assert.deepEqual(await selected(page), ['Windows', 'Go']);
  await tab(page, 'Linux').click();
  await page.goBack();
  await page.locator('[aria-selected="true"]', { hasText: 'Linux' }).nth(1).waitFor();
  assert.deepEqual(await selected(page), ['Linux', 'Store', 'Linux']);
});

test('the tab that is clicked stays where it is, whatever grows or shrinks', inBrowser, async (context) => {
  const page = await open(context, url('install.html'));
  await tab(page, 'Linux')
    .last()
    .evaluate((node) => node.scrollIntoView({ block: 'center' }));
  const { y } = await tab(page, 'Linux').last().boundingBox();
  for (const name of ['Windows', 'Linux']) {
    await tab(page, name).last().click();
    assert.ok(Math.abs((await tab(page, name).last().boundingBox()).y - y) <= 1, name);
  }
});

test('the arrow keys, Home and End move among tabs, and Tab goes on to the panel', inBrowser, async (context) => {
  const page = await open(context, url('install.html'));
  await tab(page, 'Linux').first().focus();
  const steps = { ArrowLeft: 'Windows', Home: 'Linux', End: 'Windows', ArrowRight: 'Linux' };
  for (const [key, name] of [...Object.entries(steps), ['ArrowRight', 'macOS']]) {
    await page.keyboard.press(key);
    assert.deepEqual(await texts(page, ':focus[aria-selected="true"]'), [name]);
  }
  await page.keyboard.press('Tab');
  assert.equal(await page.getByRole('tabpanel', { name: 'macOS' }).and(page.locator(':focus')).count(), 1);
});

test('a link opens the tabs around its target, and is no choice', inBrowser, async (context) => {
  const page = await open(context, url('use.html'));
  await page.getByRole('link', { name: 'Back', exact: true }).click();
  await untilInView(page, '#winget');
  assert.deepEqual(await selected(page), ['Windows', 'Console', 'Linux']);
  await page.goto(url('install.html'));
  assert.deepEqual(await selected(page), ['Linux', 'Store', 'Linux']);
  for (const _ of ['a new address', 'the same one']) {
    await page.getByRole('link', { name: 'Quick' }).click();
    await untilInView(page, '#winget');
    await tab(page, 'macOS').click();
  }
});

test('a search hit opens the tab that has its words', inBrowser, async (context) => {
  const page = await open(context, url('search.html?q=winget'));
  await page.locator('#search-results li a').first().click();
  await untilInView(page, 'mark.current');
  assert.deepEqual(await selected(page), ['Windows', 'Console', 'Linux']);
});

test('with no script, and on paper, each alternative stands under its name', inBrowser, async (context) => {
  const plain = await open(context, url('use.html'), { javaScriptEnabled: false });
  const printed = await open(context, url('use.html'));
  await printed.emulateMedia({ media: 'print' });
  for (const page of [plain, printed]) {
    assert.match(await page.locator('.content').innerText(), /Back\s+Linux\s+systemctl.*Windows\s+services/s);
    assert.ok((await page.locator('dt', { hasText: 'Windows' }).boundingBox()).height > 10);
  }
});

for (const [name, options] of Object.entries(LOOKS))
  test(`tabs pass axe-core, and a note on a name stays in reach, in ${name}`, inBrowser, async (context) => {
    const page = await open(context, url('use.html'), options);
    await assertAccessible(page);
    await page.locator('dt a').click();
    await page.waitForURL(/#.*note$/);
  });
