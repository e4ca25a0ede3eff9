import { existsSync, readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { row } from './measure.js';

const CHROMIUM = process.env.CHROME_BIN ?? '/usr/bin/chromium';
/** In milliseconds: between two keys, and with no request, after which a page is taken to have all that it needs. */
const [KEY_DELAY, QUIET] = [150, 1000];

/** The kB that a new profile fetches to open a page, or else for what is then done there. */
async function fetched(browser: Browser, file: string, act?: (page: Page) => Promise<void>): Promise<number> {
  const page = await browser.newPage({ viewport: { width: 1300, height: 800 } });
  let bytes = 0;
  page.on('request', (request) => {
    if (request.url().startsWith('file:')) bytes += statSync(fileURLToPath(request.url().replace(/[?#].*/, ''))).size;
  });
  const settle = async (): Promise<void> => {
    for (let before = -1; before < bytes; await page.waitForTimeout(QUIET)) before = bytes;
  };
  await page.goto(pathToFileURL(file).href);
  await settle();
  if (act) {
    bytes = 0;
    await act(page);
    await settle();
  }
  await page.close();
  return Math.round(bytes / 1000);
}

/** Prints what Chromium fetches of a site from `file://`: for its home page, another, its largest, and some searches. */
export async function reportFetched(name: string, site: string, deep: string, queries: string[]): Promise<void> {
  if (!existsSync(CHROMIUM)) return;
  const { chromium } = createRequire(path.resolve('package.json'))(
    'playwright-core',
  ) as typeof import('playwright-core');
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  const sizeOf = (page: string): number => statSync(path.join(site, page)).size;
  const pages = readdirSync(site).filter((page) => page.endsWith('.html'));
  const largest = pages.reduce((most, page) => (sizeOf(page) > sizeOf(most) ? page : most));
  for (const page of ['index.html', deep, largest])
    row(`A first visit to ${name} fetches`, page, `${await fetched(browser, path.join(site, page))} kB`);
  for (const query of queries) {
    const search = async ({ keyboard }: Page): Promise<void> => {
      await keyboard.press('/');
      await keyboard.type(query, { delay: KEY_DELAY });
    };
    row(
      `A first search of ${name} fetches`,
      query,
      `${await fetched(browser, path.join(site, 'index.html'), search)} kB`,
    );
  }
  await browser.close();
}
