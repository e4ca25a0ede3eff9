import { childElements, type Element, element, findAll, walk } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { addLook, takeProperty } from '../../../book/print-look.js';
import { lengthOf } from '../../../book/print-values.js';
import { CHARACTER } from '../design/columns.js';
import type { Design } from '../design/design.js';
import { call } from '../typst/source.js';
import { hasClass, type Print } from './print.js';

const KEEP = 'keep-together.within-column';
/** About how many em the label of an item has anyway. */
const LABEL = 1.8;

/** A length, or a percentage of the line, in em. */
export function emsOf(written: string, { columns, fontSize }: Design): number {
  const [points = 0, ems = 0] = lengthOf(written) ?? [];
  return written.endsWith('%') ? (Number.parseFloat(written) / 100) * columns * CHARACTER : points / fontSize + ems;
}

function addStyle({ attrs }: Element, declaration: string): void {
  attrs.style = attrs.style ? `${attrs.style}; ${declaration}` : declaration;
}

function narrow(node: Element, width: string, design: Design): void {
  const line = emsOf('100%', design);
  const share = Math.min(1, Math.max(0.1, emsOf(width, design) / line));
  const tables = node.name === 'table' ? [node] : childElements(node, 'table');
  for (const table of tables) addStyle(table, `width: ${(share * 100).toFixed(1)}%`);
  if (tables.length === 0) addLook(node.attrs, { 'end-indent': `${Math.min(100, line * (1 - share)).toFixed(2)}em` });
}

/** Labels stand right before their text, so more room for them is an indent. */
function widenLabels(node: Element, width: string, design: Design): void {
  const extra = Math.min(emsOf(width, design), emsOf('50%', design)) - LABEL;
  const isList = ({ name }: Element): boolean => /^[uod]l$/.test(name);
  const lists = isList(node) ? [node] : childElements(node).filter(isList);
  const entries = lists.length > 0 ? lists : findAll(node, (item) => hasClass(item, 'qandaentry'));
  for (const { attrs } of extra > 0 ? entries : []) addLook(attrs, { 'start-indent': `${extra.toFixed(2)}em` });
}

/** Turns a cell by what it or its row asks. */
function turnCell(cell: Element, angle: string | undefined, length: string | undefined): void {
  const way = /^(90|-270)$/.test(angle ?? '') ? 'left' : /^(-90|270)$/.test(angle ?? '') && 'right';
  const isTurned = (node: Element): boolean => DATA.hdocTurned in node.attrs;
  if (way && cell.children.length > 0 && !childElements(cell).some(isTurned))
    cell.children = [element('div', { [DATA.hdocTurned]: way }, cell.children)];
  for (const turned of length ? childElements(cell).filter(isTurned) : []) addStyle(turned, `height: ${length}`);
}

function shapeRow(row: Element, design: Design): void {
  const height = takeProperty(row.attrs, 'row-height');
  const cells = childElements(row);
  const turning = ({ attrs }: Element) => [
    takeProperty(attrs, 'reference-orientation'),
    takeProperty(attrs, 'turned-width'),
  ];
  const [angle, length] = turning(row);
  for (const one of cells) {
    const [own = angle, ownLength = length] = turning(one);
    turnCell(one, own, ownLength);
  }
  const cell = cells.find(({ attrs }) => !attrs.rowspan);
  if (height && cell) {
    const ems = Math.min(emsOf(height, design), design.rows);
    cell.children = [call('at-least', { height: ems.toFixed(2) }, cell.children)];
  }
  for (const node of [row, ...cells]) {
    const colour = takeProperty(node.attrs, 'background-color');
    if (colour) addStyle(node, `background-color: ${colour}`);
  }
}

/** A term is kept with its definition anyway, so to keep an entry whole is to keep that. */
function keepEntries(list: Element): void {
  childElements(list).forEach((item, index, items) => {
    const [keep, next] = [item.name === 'dt' && takeProperty(item.attrs, KEEP), items[index + 1]];
    if (keep && next) addLook(next.attrs, { [KEEP]: keep });
  });
}

/** Follows the properties that size a block or a row, or tint or turn a cell. */
export function shapeBlocks({ body, design }: Print): void {
  walk(body, (node) => {
    const width = takeProperty(node.attrs, 'block-width');
    if (width) narrow(node, width, design);
    const labels = takeProperty(node.attrs, 'label-width');
    if (labels) widenLabels(node, labels, design);
    if (node.name === 'tr') shapeRow(node, design);
    if (node.name === 'dl') keepEntries(node);
  });
}
