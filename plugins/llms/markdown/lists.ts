import type { List, ListItem } from 'mdast';
import { type Element, findAll } from '../../../kit/index.js';
import { idOf, isCallout, markOf } from './links.js';
import { emboldened, ledBy, styled } from './phrasing.js';
import { type Block, type Conversion, elementsIn, hasClass, type Inline, text } from './tree.js';

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

function roman(count: number): string {
  const [sign, worth] = ROMAN.find(([, least]) => least <= count) ?? ['', 0];
  return sign && sign + roman(count - worth);
}

const letters = (count: number): string =>
  count > 0 ? letters(Math.floor((count - 1) / 26)) + String.fromCharCode(97 + ((count - 1) % 26)) : '';

/** A number as a list of that `type` shows it. */
function numeral(count: number, type: string = '1'): string {
  const written = /a/i.test(type) ? letters(count) : /i/i.test(type) && count < 4000 ? roman(count) : '';
  return (/[AI]/.test(type) ? written.toUpperCase() : written) || String(count);
}

function listOf(items: Block[][], start?: number): List[] {
  const children = items.map((blocks): ListItem => {
    const spread =
      blocks.length > 1 && !(blocks.length === 2 && blocks[0]?.type === 'paragraph' && blocks[1]?.type === 'list');
    return { type: 'listItem', spread, children: blocks };
  });
  const spread = children.some((item) => item.spread);
  return items.length > 0 ? [{ type: 'list', ordered: start !== undefined, start, spread, children }] : [];
}

/** Markdown counts only upwards and in digits. Other labels are written out, since the text may refer to them. */
export function list(node: Element, page: Conversion): Block[] {
  const entries = elementsIn(node);
  const items = entries.map((entry) => page.blocks([entry]));
  if (node.name === 'ul') return listOf(items);
  const step = 'reversed' in node.attrs ? -1 : 1;
  let count = Number(node.attrs.start ?? (step < 0 ? entries.length : 1)) - step;
  const labels = entries.map(({ attrs }) => {
    count = Number(attrs.value ?? count + step);
    return attrs['data-number'] ?? numeral(count, node.attrs.type);
  });
  const start = Number(labels[0]);
  if (labels.every((label, at) => /^\d{1,9}$/.test(label) && label === String(start + at))) return listOf(items, start);
  return listOf(items.map((blocks, at) => ledBy(styled('strong', [text(`${labels[at]}.`)]), blocks)));
}

/** The marks of a callout, each with the line that it stands at. */
function calloutTerm(term: Element, page: Conversion): Inline[] {
  const marks = findAll(term, isCallout).flatMap((mark): Inline[] => {
    const value = page.markedLines.get(idOf(mark) ?? '') ?? '';
    return [...styled('strong', [text(markOf(mark))]), text(' '), { type: 'inlineCode', value }, text(' ')];
  });
  return [...page.anchorsIn(term), ...marks];
}

/** An item for each entry, which opens with its terms. */
export function definitions(node: Element, page: Conversion): Block[] {
  const items: Block[][] = [];
  let last: string | undefined;
  for (const entry of elementsIn(node)) {
    const isTerm = entry.name === 'dt';
    if (last === undefined || (isTerm && last !== 'dt')) items.push([]);
    last = entry.name;
    const isMarks = isTerm && hasClass(node, 'calloutlist') && elementsIn(entry).some(isCallout);
    const blocks = isMarks ? ledBy(calloutTerm(entry, page), []) : page.blocks([entry]);
    items.at(-1)?.push(...(isTerm && !isMarks ? emboldened(blocks) : blocks));
  }
  return listOf(items);
}

/** Alternatives are one list, though the page gives each a panel with a list of its own. */
export function tabs(node: Element, page: Conversion): Block[] {
  const items = elementsIn(node).flatMap((panel) => {
    const anchor = page.anchor(panel);
    const blocks = page.blocks([panel]);
    const [only] = blocks;
    const entries =
      blocks.length === 1 && only?.type === 'list' ? only.children.map((item) => item.children) : [blocks];
    return entries.map((entry, at) => ledBy(at === 0 ? anchor : [], entry as Block[]));
  });
  return listOf(items);
}

/** An entry of an index, whose levels the page shows by indenting alone. */
export function indexEntry(node: Element, page: Conversion): Block[] {
  const own: Block[] = [];
  const below: { blocks: Block[]; below: Block[][] }[] = [];
  let isUnderSecond = false;
  for (const line of elementsIn(node)) {
    const blocks = page.blocks([line]);
    const second = below.at(-1);
    if (second && (hasClass(line, 'tertiaryie') || (isUnderSecond && hasClass(line, 'seeie'))))
      second.below.push(blocks);
    else if (hasClass(line, 'primaryie') && !second) own.push(...blocks);
    else below.push({ blocks, below: [] });
    isUnderSecond ||= hasClass(line, 'secondaryie');
  }
  return [...own, ...listOf(below.map((entry) => [...entry.blocks, ...listOf(entry.below)]))];
}
