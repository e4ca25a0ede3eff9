import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import path from 'node:path';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import sirv from 'sirv';
import { onPath } from './programs.js';

const QUIET = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];

export const executablePath =
  process.env.CHROME_BIN ??
  onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe');

/** The options of a test that needs a browser. */
export const inBrowser = {
  skip: !executablePath && 'no Chromium on PATH or in CHROME_BIN, so the browser tests did not run',
};

export const PHONE = { viewport: { width: 375, height: 700 }, hasTouch: true };
/** Both themes and both widths, between them. */
export const LOOKS = { light: {}, 'dark, on a phone': { colorScheme: 'dark', ...PHONE } };

export const texts = (page, selector) => page.locator(selector).allTextContents();

/** Waits until an element with that text is in the window, with nothing over its middle. */
export const untilInSight = (page, selector, text = '') =>
  page.waitForFunction(
    ([selector, text]) =>
      [...document.querySelectorAll(selector)].some((node) => {
        const { x, y, width, height } = node.getClientRects()[0] ?? new DOMRect();
        return (
          node.textContent.includes(text) && node.contains(document.elementFromPoint(x + width / 2, y + height / 2))
        );
      }),
    [selector, text],
  );

let browser;
after(async () => (await browser)?.close());

/** Playwright waits for a `load` event, which a page from the back/forward cache never sends. */
function allowForCache(page) {
  for (const name of ['goBack', 'goForward', 'waitForURL']) {
    const start = page[name].bind(page);
    page[name] = async (...given) => {
      const url = name === 'waitForURL' ? [given.shift()] : [];
      await start(...url, { ...given[0], waitUntil: 'commit' });
      await page.waitForFunction(() => window.shown?.isShown ?? document.readyState === 'complete');
    };
  }
}

/** Runs in each page, before its own script. */
export function noteShowing() {
  window.shown = { isShown: false };
  for (const type of ['pageshow', 'pagehide'])
    addEventListener(type, ({ persisted }) => {
      window.shown = { isShown: type === 'pageshow', persisted };
    });
}

/** Whether the page came from the back/forward cache. Chromium keeps only pages from a server there. */
export const isFromCache = (page) => page.evaluate(() => window.shown.persisted);

/** Opens a page in a profile of its own. The test fails if its script throws, or it asks another host for anything. */
export async function open(context, url, options = {}) {
  browser ??= chromium.launch({ executablePath, args: QUIET, ignoreDefaultArgs: ['--disable-back-forward-cache'] });
  const profile = await (await browser).newContext({ viewport: { width: 1300, height: 800 }, ...options });
  await profile.addInitScript(noteShowing);
  const page = await profile.newPage();
  if (options.javaScriptEnabled !== false) allowForCache(page);
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on(
    'request',
    (request) => /^(file:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || faults.push(request.url()),
  );
  context.after(async () => {
    const cookies = await profile.cookies();
    await profile.close();
    assert.deepEqual([...faults, ...cookies], []);
  });
  await page.goto(url);
  return page;
}

/** Two ways to the same folder. Each gives its URL. */
export const WAYS = {
  'file://': async (_, root) => `${pathToFileURL(root)}/`,
  'HTTP under a sub-path': async (context, root) => {
    // Without an ETag it says `no-store`, which may keep a page out of the back/forward cache.
    const serve = sirv(path.dirname(root), { dev: true, etag: true });
    const server = createServer(serve).listen(0, '127.0.0.1');
    context.after(() => server.close().closeAllConnections());
    await once(server, 'listening');
    return `http://127.0.0.1:${server.address().port}/${path.basename(root)}/`;
  },
};

export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const { violations } = await page.evaluate((options) => window.axe.run(options), { runOnly, preload: false });
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${page.url()} ${id}: ${nodes[0].html.slice(0, 150)} ${nodes[0].failureSummary}`),
    [],
  );
}
