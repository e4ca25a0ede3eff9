import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inBrowser, open } from '../support/browser.js';
import { builtSite, epub } from '../support/build.js';
import { book, chapter } from '../support/documents.js';
import { folder } from '../support/files.js';
import { PAGE_TABLES, spellRules } from '../support/ruled-tables.js';

const TURNED =
  '<informaltable><tgroup cols="1"><tbody><row><entry id="turned" rotate="1">Temperature</entry></row></tbody></tgroup></informaltable>';
const TEXT = book(
  chapter(
    Object.values(PAGE_TABLES)
      .map(([table]) => table)
      .join('') + TURNED,
  ),
);

/** The cells of each table, and the lines that a picture of the page has beside their middles. */
async function measure(picture) {
  const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(picture), (letter) => letter.charCodeAt(0))]));
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
  canvas.drawImage(bitmap, 0, 0);
  const isInked = (left, top, width, height) =>
    canvas.getImageData(left + scrollX, top + scrollY, width, height).data.some((value) => value < 225);
  return [...document.querySelectorAll('figure')].slice(0, -1).map((figure) => {
    const lines = [];
    const cells = [...figure.querySelectorAll('td, th')].map((cell) => {
      const { left, top, right, bottom } = cell.getBoundingClientRect();
      const [x, y] = [(left + right) / 2, (top + bottom) / 2];
      for (const edge of [left, right]) if (isInked(edge - 2, y, 4, 1)) lines.push([edge, top, edge, bottom]);
      for (const edge of [top, bottom]) if (isInked(x, edge - 2, 1, 4)) lines.push([left, edge, right, edge]);
      return { text: cell.textContent, x, y };
    });
    return [cells, lines];
  });
}

for (const [format, make, name] of [
  ['an EPUB', epub, 'oebs/text/one.xhtml'],
  ['a site', builtSite, 'one.html'],
])
  test(`${format} draws the rules that a table asks for, and turns a rotated entry`, inBrowser, async (context) => {
    const { files } = await make(TEXT);
    const page = await open(context, pathToFileURL(path.join(folder(files), name)).href);
    const tables = await page.evaluate(measure, (await page.screenshot({ fullPage: true })).toString('base64'));
    assert.deepEqual(
      tables.map((table) => spellRules(...table)),
      Object.values(PAGE_TABLES).map(([, rules]) => rules),
    );
    const { width, height } = await page.locator('#turned').boundingBox();
    assert.ok(height > 1.5 * width);
  });
