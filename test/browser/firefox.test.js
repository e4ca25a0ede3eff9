import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { WAYS } from '../support/browser.js';
import { site } from '../support/build.js';
import { book, chapter } from '../support/documents.js';
import { folder } from '../support/files.js';
import { inFirefox, openInFirefox } from '../support/firefox.js';

const filler = '<para>The water comes and goes.</para>'.repeat(60);
const tides = `<para>Run it.</para><screen><prompt>$ </prompt><userinput>tide --days 7</userinput>\nHigh at noon</screen>
<sect1 id="neaps"><title>Neaps</title>${filler}<para>They follow the quadrature.<indexterm><primary>moon</primary></indexterm></para></sect1>`;
const winds = '<para>They veer.<indexterm><primary>gales</primary></indexterm></para>';
const source = book(chapter(tides, 'Tides', 'id="tides"') + chapter(winds, 'Winds', 'id="winds"'));
let root;

before(async () => {
  root = folder(await site(source));
});

for (const [way, serve] of Object.entries(WAYS)) {
  const scenario = (name, start, steps) =>
    test(`in Firefox over ${way}, ${name}`, inFirefox, async (context) => {
      const tab = await openInFirefox(context, `${await serve(context, root)}${start}`);
      await tab.sees('.tree-tools');
      await steps(tab);
    });

  scenario('the contents and the links lead from page to page, and Back returns', 'winds.html', async (tab) => {
    await tab.click('.tree a', 'Tides');
    await tab.sees('.tree [aria-current]', 'Tides');
    await tab.click('[rel=next]');
    await tab.sees('h1', 'Neaps');
    await tab.sees('.tree [aria-current]', 'Neaps');
    await tab.back('Tides');
    await tab.sees('.tree [aria-current]', 'Tides');
    assert.equal(await tab.page.evaluate(() => window.shown.persisted), way !== 'file://');
  });

  scenario('the contents are one stop of Tab, and take the arrow keys', 'winds.html', async (tab) => {
    await tab.click('.tree-tools button', 'Collapse all');
    await tab.press('Tab');
    await tab.sees('.tree a:focus', 'Winds');
    await tab.press('ArrowUp', 'ArrowRight', 'ArrowDown');
    await tab.sees('.tree a:focus', 'Neaps');
    await tab.press('Tab');
    await tab.until(() => document.activeElement.matches('.resizer'));
  });

  scenario('the Index tab is filtered, and leads to the place of a term', 'winds.html', async (tab) => {
    await tab.click('[role=tab]', 'Index');
    await tab.sees('.terms a', 'gales');
    await tab.click('#hdoc-terms input');
    await tab.press(...'moo');
    await tab.until(() => document.querySelector('.terms').textContent === 'moon');
    await tab.click('.terms a', 'moon');
    await tab.sees('main p', 'quadrature');
    await tab.until(() => document.querySelector('.terms').textContent === 'moon');
  });

  scenario('dark holds on the next page, and after Back', 'tides.html', async (tab) => {
    const isDark = () => getComputedStyle(document.body).backgroundColor === 'rgb(22, 24, 29)';
    await tab.click('[rel=next]');
    await tab.sees('.tree [aria-current]', 'Neaps');
    await tab.click('#hdoc-theme');
    await tab.until(isDark);
    await tab.back('Tides');
    await tab.until(isDark);
    await tab.click('.tree a', 'Winds');
    await tab.sees('h1', 'Winds');
    await tab.until(isDark);
  });

  scenario('a hit opens with its word in view, and Back returns to the results', 'winds.html', async (tab) => {
    await tab.press('/');
    await tab.sees('dialog input:focus');
    await tab.press(...'quadrature');
    await tab.sees('dialog mark', 'quadrature');
    await tab.click('dialog .hits a', 'Neaps');
    await tab.sees('main mark', 'quadrature');
    await tab.back('Winds');
    await tab.sees('dialog .hits a', 'Neaps');
  });

  scenario('Copy takes the command of a session', 'tides.html', async (tab) => {
    await tab.page.evaluate(() => navigator.clipboard.writeText('what was there'));
    await tab.click('button.copy');
    await tab.until(async () => (await navigator.clipboard.readText()) === 'tide --days 7');
  });
}
