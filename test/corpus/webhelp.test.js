import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { assertAccessible, inBrowser, open } from '../support/browser.js';
import { start } from '../support/cli.js';
import { REPO, readTree } from '../support/files.js';
import { assertJudged, BOOKS, built, CHECK_OUTPUT, HDOCS, outputOf, REFERENCES } from './corpus.js';

const sites = new Map();
async function siteOf(source) {
  if (!sites.has(source)) sites.set(source, outputOf(await built('webhelp', source), source));
  return sites.get(source);
}

for (const source of [
  ...HDOCS,
  REFERENCES,
  ...Object.values(BOOKS).filter((book) => book !== BOOKS['webhelp-readme']),
]) {
  test(`the site of ${path.basename(source)} passes check-output`, async (context) =>
    assertJudged(context, source, await siteOf(source)));
}

test('the site of readme.xml passes check-output, but for the link with which its author leaves the book', async () => {
  const source = BOOKS['webhelp-readme'];
  const { output } = await start(REPO, ['python3', CHECK_OUTPUT, source, await siteOf(source)]).finished;
  assert.match(
    output,
    /^ +broken: \S+ \.\.\/\.\.\/\.\.\/doc\/html\/webhelp\.html\nreadme\.xml: text 100\.00%, broken links 1,/,
  );
});

test('the site of intro-linux is at most 5 MB without its pictures', async () => {
  const files = Object.entries(readTree(await siteOf(BOOKS['intro-linux']))).filter(
    ([name]) => !name.startsWith('images/'),
  );
  assert.ok(files.reduce((sum, [, bytes]) => sum + bytes.length, 0) <= 5e6);
});

test('axe-core finds no violation in a sample of the books’ pages', inBrowser, async (context) => {
  const page = await open(context, 'data:,');
  for (const name of ['pocket-linux', 'intro-linux', 'lfs', 'bash-guide']) {
    const site = await siteOf(BOOKS[name]);
    const pages = Object.entries(readTree(site)).filter(
      ([file, bytes]) => file.endsWith('.html') && bytes.length < 40_000,
    );
    for (const [file] of pages.filter((_, index) => index % 20 === 0)) {
      await page.goto(pathToFileURL(path.join(site, file)).href);
      await assertAccessible(page);
    }
  }
});

test('a term of the dictionary is found, and its hit leads to its entry', inBrowser, async (context) => {
  const page = await open(context, `${pathToFileURL(await siteOf(BOOKS.dictionary))}/search.html?q=kernel`);
  await page.locator('#search-results a').first().click();
  assert.match(await page.locator('dt:target').textContent(), /^\s*kernel\s*$/i);
});
