import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project, watching } from '../support/cli.js';
import { book } from '../support/documents.js';
import { inFirefox, openInFirefox } from '../support/firefox.js';
import { chapterOf, lines, put, sectionOf } from '../support/preview.js';

const source = (stamp, title, above) => ({
  'w.xml': book(
    chapterOf(
      'Mail',
      sectionOf(title, above + lines('mail', 80) + sectionOf('Ports', `<para>save ${stamp}</para>`, 'ports')),
    ),
  ),
});

/** Gives how far a line is from its place, once the page has a text and the browser has had time to scroll. */
async function driftOf(line, text) {
  if (!document.body.textContent.includes(text)) return false;
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  const node = [...document.querySelectorAll('.content p')].find(({ textContent }) => textContent === line);
  return { drift: node.getBoundingClientRect().top - 150 };
}

test('in Firefox the preview keeps its place from save to save, and after Back', inFirefox, async (context) => {
  const root = project(source(0, 'Setup', ''), { input: 'w.xml' });
  const { url } = await watching(context, root);
  const tab = await openInFirefox(context, `${url}mail--setup.html?highlight=save#ports`);
  const assertAt = async (line, text) => assert.ok(Math.abs((await tab.until(driftOf, line, text)).drift) < 3, text);
  const scrollTo = async (line, text) =>
    tab.page.evaluate((by) => scrollBy(0, by), (await tab.until(driftOf, line, text)).drift);
  await scrollTo('mail 40', 'save 0');
  const saves = [
    ['Setup', ''],
    ['Setup', ''],
    ['Setup', lines('new', 30)],
    ['Install', ''],
    ['Install', ''],
  ];
  for (const [index, [title, above]] of saves.entries()) {
    put(root, source(index + 1, title, above));
    await assertAt('mail 40', `save ${index + 1}`);
  }
  await scrollTo('mail 20', 'save 5');
  await tab.click('.site-title');
  await tab.sees('h1', 'Tides');
  await tab.back('Install');
  await assertAt('mail 20', 'save 5');
  await tab.page.goto('about:blank');
});
