import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { assertAccessible, inBrowser, open, WAYS } from '../support/browser.js';
import { includes } from '../support/build.js';
import { gulp, project } from '../support/cli.js';
import { REPO } from '../support/files.js';

const [, recipes] = /## Recipes(.*?)\n## /s.exec(readFileSync(path.join(REPO, 'docs/customising.md'), 'utf8'));
const [frame, ...templates] = [...recipes.matchAll(/```xml\n(.*?)```/gs)].map(([, xml]) => xml);

test(
  'the manual’s recipes give a banner, a footer, a title page and a script, and a phone keeps its menu',
  inBrowser,
  async (context) => {
    const root = project({
      'layer.xsl': frame.replace('<!-- The templates go here. -->', () => templates.join('')),
      'extra.js': 'document.body.dataset.extra = "ran";',
      'tides.xml': `<book xmlns="http://docbook.org/ns/docbook" version="5.0" xml:lang="en">
      <info><title>Tides</title><author><personname><firstname>Ann</firstname><surname>Example</surname></personname></author></info>
      <chapter xml:id="springs"><?dbhtml dir="moon"?><title>Springs</title><para>They follow the moon.</para></chapter></book>`,
    });
    const { status, output } = await gulp(
      root,
      'webhelp',
      '--input',
      'tides.xml',
      '--stylesheet',
      'layer.xsl',
      '--strict',
    );
    assert.equal(status, 0, output);
    const site = await WAYS['file://'](context, path.join(root, 'build/tides'));
    const page = await open(context, `${site}index.html`, { viewport: { width: 390, height: 700 } });
    assert.deepEqual(await page.locator('.titlepage > *').allInnerTexts(), [
      'Tides',
      'Written by Ann Example',
      'The Harbour Office edition',
    ]);

    await page.click('#hdoc-menu');
    await page.click('#hdoc-pane >> text=Springs');
    await page.waitForURL(/springs\.html/);
    await page.waitForSelector('body[data-extra="ran"]');
    includes(await page.innerText('main'), 'This is a preview of Tides.', 'They follow the moon.', 'Found a mistake?');
    assert.equal(await page.getAttribute('text=Tell us', 'href'), 'https://example.org/report?page=springs');
    assert.ok(await page.isVisible('#hdoc-search-button'));
    await assertAccessible(page);
  },
);
