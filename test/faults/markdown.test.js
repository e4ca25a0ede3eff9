import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { findResources, splitSections, webhelpLlms, webhelpPages } from 'gulp-hdoc';
import { DomUtils, parseDocument } from 'htmlparser2';
import { build } from '../support/build.js';
import { compareCopies, rendered } from '../support/markdown.js';
import { settings } from '../support/property.js';

const SIGNS = [
  ...'*_`~[]()!#-+=|\\$:."\'^{}/@ \n\t\u00a0aé中。1',
  ...[
    '&lt;',
    '&gt;',
    '&amp;',
    '&amp;amp;',
    '&lt;b>',
    '&lt;!--',
    '```',
    '~~~',
    '---',
    '1. ',
    '2) ',
    '# ',
    '- ',
    '&gt; ',
    '[^1]',
    '    ',
  ],
  ...['[x]: y', '[ ] ', 'word', ' word ', 'www.a.bc', 'http://a.bc'],
];
const words = fc.array(fc.constantFrom(...SIGNS), { maxLength: 4 }).map((parts) => parts.join(''));
const many = (part, minLength = 0) => fc.array(part, { minLength, maxLength: 3 }).map((parts) => parts.join(''));
const within = (tags, content) =>
  fc.tuple(fc.constantFrom(...tags), content).map(([tag, inner]) => `<${tag}>${inner}</${tag.split(' ')[0]}>`);

const INLINES = ['em', 'strong', 'code', 'del', 'sub', 'span', 'a href="#end"', 'a href="https://example.org/a_(b)"'];
const { block } = fc.letrec((tie) => ({
  line: many(fc.oneof({ maxDepth: 3 }, words, words, fc.constant('<br/>'), within(INLINES, tie('line')))),
  row: (() => {
    const cell = within(['td'], fc.oneof(tie('line'), tie('line'), tie('block')));
    return within(
      ['tr'],
      fc.tuple(cell, cell).map((cells) => cells.join('')),
    );
  })(),
  block: fc.oneof(
    { maxDepth: 2 },
    within(['p', 'p', 'h6'], tie('line')),
    within(['pre'], many(words)),
    within(['ul', 'ol'], many(within(['li'], many(tie('block'))), 1)),
    within(['dl'], many(fc.oneof(within(['dt'], tie('line')), within(['dd'], tie('block'))), 1)),
    within(['blockquote'], many(tie('block'))),
    within(['table'], many(tie('row'), 1)),
  ),
}));

/** Each character that shows, with the kinds of markup that it is in. */
function marked(node, around = []) {
  if (node.type === 'text')
    return [...node.data.replace(/\s/g, '')].map((sign) => `${sign} ${[...new Set(around)].sort()}`);
  const kind = node.name === 's' ? 'del' : node.name;
  const isCode = around.includes('code') || around.includes('pre');
  // Markdown has no style within code, and a term is bold.
  const counts =
    /^(pre|sub|td|blockquote)$/.test(kind) || node.attribs?.href || (/^(em|del|code)$/.test(kind) && !isCode);
  return (node.children ?? []).flatMap((part) => marked(part, counts ? [...around, kind] : around));
}

async function check(blocks) {
  const body = `<section><header><h1>Any</h1></header><div>${blocks.join('')}<p id="end">End</p></div></section>`;
  const source = `<html lang="en" data-hdoc-version="1"><head><title>T</title></head><body>${body}</body></html>`;
  const built = await build(source, [findResources(), splitSections(), webhelpPages({ search: false }), webhelpLlms()]);
  const files = Object.fromEntries(built.files.map((file) => [file.publication.path, file.contents]));
  const markdown = String(files['any.md']);
  const page = DomUtils.findOne(({ name }) => name === 'section', parseDocument(String(files['any.html'])).children);
  const { faults, stray } = compareCopies(files);
  assert.deepEqual([...Object.values(faults).flat(), ...stray], [], markdown);
  assert.deepEqual(marked(parseDocument(rendered(markdown))), marked(page), markdown);
}

test('no text becomes markup in Markdown, and no markup text', () =>
  fc.assert(fc.asyncProperty(fc.array(block, { maxLength: 20, size: 'max' }), check), settings(60)));
