import { type Element, findAll, isElement, type Node, textOf } from '../../../base/xml/tree.js';
import { call } from '../typst/source.js';
import { hasClass, type Print } from './print.js';

const TAB = 8;
const WIDE = /[\u1100-\u115f\u2e80-\ud7af\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{3ffff}]/gu;

const columnsOf = (text: string): number => text.replace(WIDE, '  ').length;

/** The lines of some content. An element that spans lines is copied into each. */
function linesOf(nodes: Node[]): Node[][] {
  const lines: Node[][] = [[]];
  for (const node of nodes) {
    const isWhole =
      isElement(node) && (node.name === 'foot-note' || node.name === 'math' || node.children.length === 0);
    let parts: Node[][];
    if (!isElement(node)) parts = node.split(/\r?\n/).map((text) => (text ? [text] : []));
    else if (node.name === 'br') parts = [[], []];
    else
      parts = isWhole
        ? [[node]]
        : linesOf(node.children).map((children) => (children.length ? [{ ...node, children }] : []));
    for (const [index, part] of parts.entries()) {
      if (index > 0) lines.push([]);
      for (const item of part) lines.at(-1)?.push(item);
    }
  }
  return lines;
}

/** Expands the tabs of a line, and gives the column that it ends at. */
function expand(nodes: Node[], start: number): number {
  let column = start;
  for (const [index, node] of nodes.entries()) {
    if (isElement(node) && (hasClass(node, 'co') || node.name === 'foot-note')) column += 2;
    else if (isElement(node)) column = expand(node.children, column) + (node.name === 'inline-picture' ? 3 : 0);
    else
      nodes[index] = node.replace(/\t|[^\t]+/g, (piece) => {
        const text = piece === '\t' ? ' '.repeat(TAB - (column % TAB)) : piece;
        column += columnsOf(text);
        return text;
      });
  }
  return column;
}

const isEmpty = (line: Node[] | undefined): boolean => line?.every((node) => !isElement(node) && !node.trim()) ?? false;

/** Cuts each listing into runs of lines that know their width. A line that may have to wrap is a run of its own. */
export function splitListings({ body, design }: Print): void {
  const safe = design.columns * 0.7;
  for (const listing of findAll(body, ({ name }) => name === 'pre')) {
    const anchors = listing.children.splice(
      0,
      Math.max(
        0,
        listing.children.findIndex((node) => (node as Element).name !== 'anchor'),
      ),
    );
    const lines = linesOf(listing.children);
    while (isEmpty(lines.at(-1))) lines.pop();
    lines.splice(
      0,
      lines.findIndex((line) => !isEmpty(line)),
    );
    if (anchors.length > 0) lines[0] = [...anchors, ...(lines[0] ?? [])];
    const runs: { columns: number; rows: number; nodes: Node[] }[] = [];
    for (const line of lines) {
      const last = line.at(-1);
      if (typeof last === 'string') line[line.length - 1] = last.trimEnd();
      const columns = expand(line, 0);
      const nodes = line.some(textOf) ? line : [...line, ' '];
      const run = runs.at(-1);
      if (!run || Math.max(columns, run.columns) > safe) runs.push({ columns, rows: 1, nodes });
      else {
        Object.assign(run, { columns: Math.max(columns, run.columns), rows: run.rows + 1 });
        run.nodes.push('\n');
        for (const node of nodes) run.nodes.push(node);
      }
    }
    listing.children = runs.map(({ columns, rows, nodes }) =>
      call('lines', { columns: String(columns), rows: String(rows) }, nodes),
    );
  }
}
