import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { assertAccessible, inBrowser, open, untilInSight } from '../support/browser.js';
import { site } from '../support/build.js';
import { folder } from '../support/files.js';

const FILLER = 'The tide rises.\n\n'.repeat(60);

async function published(files) {
  const root = folder(await site(files));
  return (address) => `${pathToFileURL(root + path.sep)}${address}`;
}

test(
  "mdBook's addresses lead to their places: a shared anchor, the first page as the index, and a redirect",
  inBrowser,
  async (context) => {
    const at = await published({
      'book.toml': '[book]\ntitle = "T"\nlanguage = "en"\n[output.html.redirect]\n"/old.html" = "b.html"\n',
      'src/SUMMARY.md': '- [A](a.md)\n- [B](b.md)',
      'src/a.md': `# A\n\n${FILLER}## Use\n\nOf the first.`,
      'src/b.md': `# B\n\n${FILLER}## Use\n\nOf the second.`,
    });
    for (const [address, words] of Object.entries({
      'b.html#use': 'second',
      'old.html#use': 'second',
      'index.html#use': 'first',
    }))
      await untilInSight(await open(context, at(address)), 'p', `Of the ${words}.`);
  },
);

test(
  'an index is on the home page and in the contents, and its boxes and tabs are accessible',
  inBrowser,
  async (context) => {
    const at = await published({
      'mkdocs.yml': 'site_name: T\ntheme: {locale: en}\n',
      'docs/index.md':
        '# Welcome\n\n!!! tip "Own"\n    A.\n\n??? note\n    B.\n\n=== "X"\n    x\n\n=== "Y"\n    y\n\n- [x] done[^1]\n\n[^1]: Note.',
      'docs/b.md': '# B',
    });
    const page = await open(context, at('index.html'));
    assert.equal(await page.locator('nav [aria-current="page"]').first().textContent(), 'Welcome');
    await assertAccessible(page);
  },
);
