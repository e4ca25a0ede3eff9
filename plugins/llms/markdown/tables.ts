import type { AlignType, Table, TableCell } from 'mdast';
import type { Element } from '../../../kit/index.js';
import { emboldened, ledBy, unbroken } from './phrasing.js';
import { between, closedUp } from './tags.js';
import { type Block, type Conversion, elementsIn, html, type Inline, startTag } from './tree.js';

interface Cell {
  node: Element;
  blocks: Block[];
}

interface Row {
  /** The name of the element around it. */
  group: string;
  cells: Cell[];
}

const GROUPS = ['thead', 'tbody', 'tfoot'];
const NEW_LINE = html('<br>');

/** In the order in which they are shown. The anchors of rows and their groups go to the first cell. */
function rowsOf(table: Element, page: Conversion): Row[] {
  const parts = elementsIn(table);
  return GROUPS.flatMap((group) =>
    parts
      .filter(({ name }) => name === group || (name === 'tr' && group === 'tbody'))
      .flatMap((part) => (part.name === 'tr' ? [part] : elementsIn(part)).map((row) => ({ part, row })))
      .map(({ part, row }) => ({
        group,
        cells: elementsIn(row).map((node) => ({
          node,
          blocks: ledBy([...page.anchor(part), ...page.anchor(row)], page.blocks([node])),
        })),
      })),
  ).filter(({ cells }) => cells.length > 0);
}

/** Parsers differ over code in a row that has a backslash before a bar. */
const isUnsure = (node: Inline): boolean =>
  'children' in node ? node.children.some(isUnsure) : node.type === 'inlineCode' && node.value.includes('\\|');

const spansOf = ({ attrs }: Element): string[] => ['colspan', 'rowspan'].filter((name) => Number(attrs[name]) > 1);

const fits = ({ node, blocks }: Cell): boolean =>
  spansOf(node).length === 0 && blocks.every((block) => block.type === 'paragraph' && !block.children.some(isUnsure));

function alignment(cells: Cell[]): AlignType {
  const all = new Set(cells.map(({ node }) => /text-align: *(center|right)/.exec(node.attrs.style ?? '')?.[1]));
  return all.size === 1 ? (([...all][0] as AlignType) ?? null) : null;
}

/** A table with no header gets an empty one, since Markdown's must have one. */
function pipeTable(rows: Row[]): Table {
  const [top] = rows as [Row];
  const hasHeader = top.group === 'thead' || top.cells.every(({ node }) => node.name === 'th');
  const body = rows.slice(Number(hasHeader));
  const cell = (blocks: Block[]): TableCell => ({
    type: 'tableCell',
    children: blocks.flatMap((block, at) => [
      ...(at > 0 ? [NEW_LINE, NEW_LINE] : []),
      ...(block.type === 'paragraph' ? unbroken(block.children, NEW_LINE) : []),
    ]),
  });
  const lines = [
    top.cells.map(({ blocks }) => cell(hasHeader ? blocks : [])),
    ...body.map(({ cells }) => cells.map(({ node, blocks }) => cell(node.name === 'th' ? emboldened(blocks) : blocks))),
  ];
  return {
    type: 'table',
    align: top.cells.map((_, column) => alignment(body.map(({ cells }) => cells[column] as Cell))),
    children: lines.map((children) => ({ type: 'tableRow', children })),
  };
}

function htmlTable(rows: Row[]): Block[] {
  const cell = ({ node, blocks }: Cell): Block[] =>
    between(startTag(node, ...spansOf(node)), blocks, `</${node.name}>`);
  const groups = GROUPS.flatMap((name) => {
    const own = rows.filter(({ group }) => group === name);
    const blocks = own.flatMap(({ cells }) => [html('<tr>'), ...cells.flatMap(cell), html('</tr>')]);
    return own.length > 0 ? [html(`<${name}>`), ...blocks, html(`</${name}>`)] : [];
  });
  return closedUp([html('<table>'), ...groups, html('</table>')]);
}

export function table(node: Element, page: Conversion): Block[] {
  const caption = page.blocks(elementsIn(node).filter(({ name }) => name === 'caption'));
  const rows = rowsOf(node, page);
  if (rows.length === 0) return caption;
  const isPlain =
    rows[1]?.group !== 'thead' &&
    rows.every(({ cells }) => cells.length === rows[0]?.cells.length && cells.every(fits));
  return [...caption, ...(isPlain ? [pipeTable(rows)] : htmlTable(rows))];
}
