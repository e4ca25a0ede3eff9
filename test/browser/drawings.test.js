import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inBrowser, open } from '../support/browser.js';
import { epub } from '../support/build.js';
import { block } from '../support/documents.js';
import { folder } from '../support/files.js';
import { dataUrl, svg } from '../support/pictures.js';
import { assertEpubcheck } from '../support/readers.js';
import { DRAWINGS, MENDED, TWINS } from './drawings.js';

const pairs = {
  ...Object.fromEntries(Object.entries(DRAWINGS).map(([name, drawing]) => [name, [drawing, drawing]])),
  ...MENDED,
};
const INLINE = [...TWINS, DRAWINGS.mermaid, DRAWINGS.illustrator, DRAWINGS.inkscape, DRAWINGS['drawio-fonts']];
const pictures = Object.keys(pairs).map((name) => `<img src="${name}.svg" alt="${name}"/>`);
const book = await epub({
  'doc.xml': block(
    `${pictures.join('')}<div class="inline">${INLINE.join('').replace(/<a href="https:..example.org">(.*?)<\/a>/, '$1')}</div>`,
  ),
  ...Object.fromEntries(Object.entries(pairs).map(([name, [drawing]]) => [`${name}.svg`, drawing])),
});

/** Gives what Chromium shows of a drawing, as a picture. */
async function camera(context) {
  const page = await open(context, 'data:text/html,<img style="margin: 0">');
  return async (drawing) => {
    await page
      .locator('img')
      .evaluate((image, src) => Object.assign(image, { src }).decode(), dataUrl('svg+xml', drawing));
    return page.locator('img').screenshot();
  };
}

test('each drawing has the same pixels in the book as before', inBrowser, async (context) => {
  const shoot = await camera(context);
  const blank = await shoot(svg(''));
  for (const [name, [given, expected]] of Object.entries(pairs)) {
    const packed = book.read(`images/${name}.svg`);
    assert.notEqual(packed, given, name);
    const pixels = await shoot(packed);
    assert.ok(!pixels.equals(blank), `${name} is blank`);
    assert.ok(pixels.equals(await shoot(expected)), `${name} has changed:\n${packed}`);
  }
});

test('so has each drawing that stands in the text', inBrowser, async (context) => {
  const shoot = await camera(context);
  const page = await open(context, pathToFileURL(path.join(folder(book.files), 'oebs/text/one.xhtml')).href);
  const shown = await page.locator('.inline > *').all();
  assert.equal(shown.length, INLINE.length);
  for (const [index, drawing] of shown.entries()) {
    await drawing.evaluate((node) =>
      node.setAttribute('style', 'position: fixed; top: 8px; left: 8px; margin: 0; background: white'),
    );
    const src = await drawing.getAttribute('src');
    const pixels = await (src ? shoot(book.read(src.slice('../'.length))) : drawing.screenshot());
    assert.ok(pixels.equals(await shoot(INLINE[index])), `drawing ${index + 1} has changed`);
    await drawing.evaluate((node) => node.setAttribute('style', 'display: none'));
  }
});

test('the book is valid, and only the web font is warned of', async () => {
  assert.deepEqual(
    book.warnings.map((warning) => warning.split(':')[0]),
    ['web-font.svg'],
  );
  await assertEpubcheck(book);
});
