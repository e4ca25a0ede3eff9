// Drives a stock Firefox, with Puppeteer: Playwright sends it commands that the long-term release lacks.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { after } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { noteShowing } from './browser.js';
import { onPath } from './programs.js';

const executablePath = process.env.FIREFOX_BIN ?? onPath('firefox-esr', 'firefox', 'firefox.exe');
/** In milliseconds. It only ends a test that has failed. */
const PATIENCE = 90_000;

/** The options of a test that needs Firefox. */
export const inFirefox = {
  skip: !executablePath && 'no Firefox on PATH or in FIREFOX_BIN, so its tests did not run',
};

/** Firefox calls home by itself. All that is not for this machine goes to a proxy that hangs up. */
async function offlinePreferences() {
  const proxy = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(proxy.unref(), 'listening');
  const { address, port } = proxy.address();
  return {
    'network.proxy.type': 1,
    'network.proxy.http': address,
    'network.proxy.http_port': port,
    'network.proxy.ssl': address,
    'network.proxy.ssl_port': port,
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'services.settings.server': 'data:,#remote-settings-dummy/v1',
  };
}

async function launch() {
  return puppeteer.launch({
    browser: 'firefox',
    executablePath,
    timeout: PATIENCE,
    // Without it a release ignores `services.settings.server`.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    extraPrefsFirefox: {
      ...(await offlinePreferences()),
      // As readers have it: each file is an origin, with storage of its own.
      'security.fileuri.strict_origin_policy': true,
      'dom.events.testing.asyncClipboard': true,
      'ui.systemUsesDarkTheme': 0,
    },
  });
}

let browser;
after(async () => (await browser)?.close());

/** Puppeteer's own waiting loses a page that comes from the back/forward cache, so this asks the page itself. */
class Tab {
  constructor(page, faults) {
    Object.assign(this, { page, faults });
  }

  /** Waits until the page has loaded and a function gives something in it, and gives that. */
  async until(look, ...given) {
    const question = `window.shown?.isShown && (${look})(...${JSON.stringify(given)})`;
    let fault;
    for (const end = Date.now() + PATIENCE; Date.now() < end; await setTimeout(25)) {
      // It fails while one page takes the place of another.
      const answer = await this.page.evaluate(question).catch((error) => {
        fault = error;
      });
      if (answer) return answer;
    }
    assert.fail(`never true: ${look} of ${JSON.stringify(given)}; ${fault?.message ?? ''}`);
  }

  /** Waits for an element with that text to be in sight and uncovered, and gives the place of its middle. */
  sees(selector, text = '') {
    const middleOf = (selector, text) =>
      [...document.querySelectorAll(selector)]
        .filter((node) => node.textContent.includes(text))
        .flatMap((node) =>
          [...node.getClientRects()].map((box) => [node, box.x + box.width / 2, box.y + box.height / 2]),
        )
        .find(([node, x, y]) => node.contains(document.elementFromPoint(x, y)))
        ?.slice(1);
    return this.until(middleOf, selector, text);
  }

  async click(selector, text) {
    await this.page.mouse.click(...(await this.sees(selector, text)).map(Math.round));
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Shuts this tab, and opens another of its profile. */
  async another(url) {
    const next = await tabIn(this.page.browserContext(), url, this.faults);
    await this.page.close();
    return next;
  }

  /** Goes back to the page with that heading. */
  async back(heading) {
    await this.page.evaluate(() => void setTimeout(() => history.back()));
    await this.until((text) => document.querySelector('h1').textContent.includes(text), heading);
  }
}

/** Opens a page in a profile of its own. The test fails if its script throws. */
export async function openInFirefox(context, url) {
  browser ??= launch();
  const profile = await (await browser).createBrowserContext();
  const faults = [];
  context.after(async () => {
    await profile.close();
    assert.deepEqual(faults, []);
  });
  return tabIn(profile, url, faults);
}

async function tabIn(profile, url, faults) {
  const page = await profile.newPage();
  page.on('pageerror', (error) => faults.push(error.message));
  await page.setViewport({ width: 1300, height: 800 });
  await page.evaluateOnNewDocument(noteShowing);
  await page.goto(url, { timeout: PATIENCE });
  return new Tab(page, faults);
}
