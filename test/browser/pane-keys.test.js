import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { assertAccessible, inBrowser, open, texts } from '../support/browser.js';
import { site } from '../support/build.js';
import { book, chapter } from '../support/documents.js';
import { folder } from '../support/files.js';

const section = (title) => `<sect1 id="${title}"><title>${title}</title><para>Text.</para></sect1>`;
const CHAPTERS =
  chapter(section('Neaps') + section('Springs'), 'Tides', 'id="tides"') +
  chapter(section('Gales'), 'Sea winds', 'id="winds"') +
  chapter('<para>Text.</para>', 'Écueils', 'id="rocks"') +
  chapter('<para>Text.</para>', 'Sands', 'id="sands"');

async function contentsOf(context, lang = 'en') {
  const root = pathToFileURL(folder(await site(book(CHAPTERS, `lang="${lang}"`))));
  const page = await open(context, `${root}/rocks.html`);
  await page.locator('.tree-tools > button').last().focus();
  await page.keyboard.press('Tab');
  return page;
}

const focused = (page) => page.evaluate(() => /(\w+)\.html$/.exec(document.activeElement.href)?.[1]);

/** Each step is a key, and the page of the entry that then has the focus. */
async function assertSteps(page, steps) {
  for (const [key, wanted] of steps.split(', ').map((step) => step.split(' '))) {
    await page.keyboard.press(key);
    assert.equal(await focused(page), wanted, `after ${key}`);
  }
}

test('the contents are one stop of Tab, which starts at the current entry', inBrowser, async (context) => {
  const page = await contentsOf(context);
  assert.equal(await focused(page), 'rocks');
  await assertSteps(page, 'Home tides, Tab, Shift+Tab tides, Shift+Tab, Tab tides');
  await page.keyboard.press('Enter');
  await page.waitForURL(/tides\.html$/);
});

for (const [lang, [onward, back]] of Object.entries({ en: ['Right', 'Left'], he: ['Left', 'Right'] })) {
  test(`in ${lang}, the arrow keys walk, open and shut the contents`, inBrowser, async (context) => {
    const page = await contentsOf(context, lang);
    await assertSteps(page, 'ArrowDown sands, ArrowDown sands, ArrowUp rocks, Home tides, ArrowUp tides');
    await assertSteps(page, `Arrow${onward} tides, Arrow${onward} Neaps, Arrow${onward} Neaps, ArrowDown Springs`);
    await assertSteps(page, `Arrow${back} tides, Arrow${back} tides, ArrowDown winds, End sands`);
  });
}

test('typing goes to the title that starts so, whatever its number and accents', inBrowser, async (context) => {
  const page = await contentsOf(context);
  let time = 0;
  const typed = {
    t: 'tides',
    sa: 'sands',
    'sea w': 'winds',
    ecu: 'rocks',
    ss: 'winds',
    zz: 'winds',
    'chapter 4': 'sands',
    win: 'winds',
  };
  for (const [text, wanted] of Object.entries(typed)) {
    time += 5000;
    await page.clock.setFixedTime(time);
    await page.keyboard.type(text);
    assert.equal(await focused(page), wanted, text);
  }
  await page.clock.setFixedTime(time + 5000);
  await page.keyboard.press('/');
  await page.locator('dialog input:focus').waitFor();
});

test('a screen reader gets the contents as a tree', inBrowser, async (context) => {
  const page = await contentsOf(context);
  await assertSteps(page, 'Home tides, ArrowRight tides');
  const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree');
  const spoken = nodes
    .filter(({ role }) => role?.value === 'treeitem')
    .map(({ name, properties }) => {
      const { level, expanded } = Object.fromEntries(properties.map((one) => [one.name, one.value.value]));
      return [name.value.replace(/.*\.\s/, ''), level, expanded].join(' ').trim();
    });
  assert.deepEqual(spoken.sort(), [
    'Neaps 2',
    'Sands 1',
    'Sea winds 1 false',
    'Springs 2',
    'Tides 1 true',
    'Écueils 1',
  ]);
  await assertAccessible(page);
});

test('the Index tab is one stop of Tab, with arrow keys, and typing goes to its filter', inBrowser, async (context) => {
  const marked = (...marks) => `<para>Text.${marks.map((mark) => `<indexterm>${mark}</indexterm>`).join('')}</para>`;
  const [buoy, neap] = ['<primary>buoy</primary>', '<primary>tide</primary><secondary>neap</secondary>'];
  const source = book(
    chapter(marked(buoy, neap)) + chapter(marked(buoy, '<primary>float</primary><see>buoy</see>'), 'Two'),
  );
  const page = await open(context, `${pathToFileURL(folder(await site(source)))}/index.html`);
  await page.getByRole('tab', { name: 'Index' }).click();
  await page.locator('.terms a').first().waitFor();
  const after = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
  };
  assert.equal(await after('Tab', 'Tab'), 'buoy');
  assert.equal(await after('ArrowRight'), 'buoy, Chapter\u00a02. Two');
  assert.equal(await after('ArrowDown'), 'See buoy');
  assert.equal(await after('End'), 'neap');
  assert.equal(await after('Home', 'ArrowUp', 'ArrowDown'), 'buoy');
  assert.equal(await after('Tab', 'Shift+Tab'), 'buoy');
  assert.equal(await page.locator('.terms [tabindex="0"]').count(), 1);
  await assertAccessible(page);
  await page.keyboard.type('nea');
  assert.deepEqual(await texts(page, '.terms a'), ['neap']);
});
