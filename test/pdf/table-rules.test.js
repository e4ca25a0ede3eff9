import assert from 'node:assert/strict';
import { test } from 'node:test';
import { article } from '../support/docbook.js';
import { pdf } from '../support/pdf.js';
import { PAGE_TABLES, spellRules } from '../support/ruled-tables.js';

function rulesIn(made) {
  const STROKE =
    /<stroke_path[^>]* transform="([^"]*)">\s*<moveto x="(\S+)" y="(\S+)"\/>\s*<lineto x="(\S+)" y="(\S+)"/g;
  const lines = [...made.drawn().matchAll(STROKE)].map(([, transform, ...ends]) => {
    const [across, , , down, left, top] = transform.split(' ').map(Number);
    const [xs, ys] = [[0, 2].map((at) => left + across * ends[at]), [1, 3].map((at) => top + down * ends[at])];
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  });
  const cells = [...'abcdef'].map((text) => {
    const { left, right, top, bottom } = made.word(text);
    return { text, x: (left + right) / 2, y: (top + bottom) / 2 };
  });
  return spellRules(cells, lines);
}

for (const [what, [table, rules]] of Object.entries(PAGE_TABLES))
  test(`the rules of a table follow ${what}`, async () => {
    const made = await pdf(article(table));
    assert.equal(rulesIn(made), rules);
    assert.deepEqual(made.warnings, []);
  });
