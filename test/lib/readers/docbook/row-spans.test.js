import assert from 'node:assert/strict';
import { test } from 'node:test';
import { epub, textOf } from '../../../support/build.js';
import { article, NS } from '../../../support/docbook.js';

const home = { params: { 'profile.condition': 'home' } };

/** Rows of cells, in which `Wheat/2` has two more rows, and a row that opens with `!` is for the trade. */
function cals(rows, cols = 3) {
  const entry = (cell) =>
    `<entry${cell.replace(/^[^/]*(?:\/(\d))?/, (_, more) => (more ? ` morerows="${more}"` : ''))}>${cell.split('/')[0]}</entry>`;
  const row = (cells) =>
    `\n<row${cells[0] === '!' ? ' condition="trade"' : ''}>${cells
      .match(/[\w/]+/g)
      .map(entry)
      .join('')}</row>`;
  return `<informaltable><tgroup cols="${cols}"><tbody>${rows.map(row).join('')}</tbody></tgroup></informaltable>`;
}

/** The same notation for what was built, with `_` for an empty cell. */
const rowsOf = ({ html }) =>
  html.match(/<tr.*?<\/tr>/gs).map((row) =>
    [...row.matchAll(/<td([^>]*?)(?:\/>|>(.*?)<\/td>)/gs)]
      .map(([, attributes, text = '']) => {
        const more = (/rowspan="(\d)"/.exec(attributes)?.[1] ?? 1) - 1;
        return (textOf(text) || '_') + (more ? `/${more}` : '');
      })
      .join(' '),
  );

const PRICES = ['Wheat/2 coarse 1', '! bulk 2', 'fine 3', 'Rye coarse 4'];

test('a cell that spans a row that is profiled out gets shorter', async () => {
  const result = await epub(article(cals(PRICES)), home);
  assert.deepEqual(rowsOf(result), ['Wheat/1 coarse 1', 'fine 3', 'Rye coarse 4']);
  assert.deepEqual(result.warnings, []);
  assert.equal(rowsOf(await epub(article(cals(PRICES))))[0], 'Wheat/2 coarse 1');
});

test('a cell that starts in a row that is profiled out leaves its column blank, with a warning', async () => {
  const result = await epub(article(cals(['! Wheat Secret/2 1', 'Rye 2', 'Oats 3', 'Rice long 4'])), home);
  assert.deepEqual(rowsOf(result), ['Rye _/1 2', 'Oats 3', 'Rice long 4']);
  assert.match(
    result.warnings.join('\n'),
    /^doc.xml:2: warning: this cell is left out with its row, .*; start it in one of those$/,
  );
});

test('the spans of an HTML table follow profiling too', async () => {
  const table = `<informaltable><tr><td rowspan="2">Wheat</td><td>1</td></tr><tr condition="trade"><td>2</td></tr>
    <tr><td>Rye</td><td>3</td></tr></informaltable>`;
  assert.deepEqual(rowsOf(await epub(article(table), home)), ['Wheat 1', 'Rye 3']);
});

test('spans follow the filters of an assembly', async () => {
  const result = await epub({
    'all.xml': `<assembly ${NS} xml:lang="en"><resources><resource xml:id="p" href="prices.xml"/></resources>
      <structure renderas="article"><merge><title>T</title></merge><filterout condition="trade"/><module resourceref="p"/></structure></assembly>`,
    'prices.xml': `<section ${NS}><title>Prices</title>${cals(PRICES)}</section>`,
  });
  assert.deepEqual(rowsOf(result), ['Wheat/1 coarse 1', 'fine 3', 'Rye coarse 4']);
});

test('a row with more cells than cols is a warning at that row, and loses none', async () => {
  const result = await epub(article(cals(['Wheat/1 1', 'Rye 2'], 2)));
  assert.deepEqual(rowsOf(result), ['Wheat/1 1', 'Rye 2']);
  assert.match(
    result.warnings.join('\n'),
    /^doc.xml:3: warning: this row has more cells than cols="2", counting spans; /,
  );
});
