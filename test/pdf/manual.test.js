import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { PRINT_PARAMETERS } from '../../dist/lib/book/print-parameters.js';
import { PDF_OPTIONS } from '../../dist/lib/writers/pdf/design/options.js';
import { includes } from '../support/build.js';
import { chapter } from '../support/documents.js';
import { folder, REPO } from '../support/files.js';
import { pdf } from '../support/pdf.js';

const page = readFileSync(path.join(REPO, 'docs/pdf.md'), 'utf8');
const [, options, parameters] = /## Options(.*?)### DocBook(.*?)## Fonts/s.exec(page);
const namesIn = (text, cells) =>
  [...text.matchAll(cells)].flatMap(([, cell]) => cell.match(/(?<=`)[\w.-]+(?=`)/g)).sort();

test('the manual lists each option and each parameter', () => {
  assert.deepEqual(namesIn(options, /^\| (`[^|]+)/gm), Object.keys(PDF_OPTIONS).sort());
  assert.deepEqual(namesIn(parameters, /\| (`[^|]+)/g), PRINT_PARAMETERS);
});

test('the manual’s template and stylesheet do what they show', async () => {
  const example = (language) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(page)[1];
  const root = folder({ 'look.typ': example('typst'), 'my.xsl': example('xml') });
  const content = chapter('<note><para>Mind the <phrase role="ship">Gull</phrase>.</para></note>');
  const text = `<book lang="en"><title>Tides</title><subtitle>A guide</subtitle>${content}</book>`;
  const template = path.join(root, 'look.typ');
  const made = await pdf(text, { template, stylesheet: path.join(root, 'my.xsl') });
  assert.deepEqual(made.warnings, []);
  includes(made.text, 'A GUIDE');
  assert.ok(!made.bytes.equals((await pdf(text, { template })).bytes));
});
