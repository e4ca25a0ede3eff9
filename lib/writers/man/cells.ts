import { childElements, type Element, type Node } from '../../base/xml/tree.js';
import { literalLines, textsOf } from './inline.js';
import type { RoffLayout } from './layout.js';
import { headingAndContent, runsAndBlocks } from './parts.js';
import { roffWidth } from './words.js';

const TAB = 8;
const spaces = (count: number): string => '\\ '.repeat(count);
const shifted = (lines: string[], count: number): string[] => lines.map((line) => spaces(count) + line);

/** A listing's line with spaces that filling leaves alone. A tab would end the cell. */
function fixed(line: string): string {
  let column = 0;
  const stretches = line.replace(/\\?[ ]/g, '\\ ').split('\t');
  const padded = stretches.map((stretch, index) => {
    const gap = index > 0 ? TAB - (column % TAB) : 0;
    column += gap + roffWidth(stretch);
    return spaces(gap) + stretch;
  });
  return padded.join('');
}

function item(node: Element, layout: RoffLayout, font: string): string[] {
  const [heading, content] = headingAndContent(node);
  const lines = cellLines(content, layout, font);
  const [mark] = textsOf([node.attrs.mark ?? ''], layout, font);
  if (!mark) return [...textsOf(heading, layout, font), ...shifted(lines, 2)];
  return [`${mark}\\ ${lines[0] ?? ''}`, ...shifted(lines.slice(1), roffWidth(mark) + 1)];
}

/** tbl has no table in a table, so bars part the cells of an inner one. */
function innerRow(node: Element, layout: RoffLayout, font: string): string[] {
  const cells = childElements(node, 'cell').map((cell) => cellLines(cell.children, layout, font));
  if (cells.every((lines) => lines.length < 2))
    return cells.length ? [cells.map(([line]) => line ?? '\\&').join(' | ')] : [];
  return cells.flatMap(([first = '', ...rest], index) =>
    index > 0 ? [`|\\ ${first}`, ...shifted(rest, 2)] : [first || '\\&', ...rest],
  );
}

/** A cell's content as texts that each start a line. They hold no request, since mandoc takes none in a table. */
export function cellLines(nodes: Node[], layout: RoffLayout, font: string): string[] {
  return runsAndBlocks(nodes).flatMap((part) => {
    if (Array.isArray(part)) return textsOf(part, layout, font);
    if (part.name === 'literal') return literalLines(part.children, layout, font).map(fixed);
    if (part.name === 'item') return item(part, layout, font);
    if (part.name === 'row') return innerRow(part, layout, font);
    const lines = cellLines(part.children, layout, font);
    return part.name === 'indent' ? shifted(lines, 2) : lines;
  });
}
