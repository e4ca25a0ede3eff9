import { child, childElements, type Element, isElement, type Node } from '../../base/xml/tree.js';
import { escapeRoff, protectLine, quoteArgument } from './escape.js';
import { filledLines, literalLines, oneLine } from './inline.js';

const INLINE = ['bold', 'italic', 'break'];
const INDENT = 4;
/** tbl's formats for a place that the cell to its left, or the one above, covers. */
const [SPANNED_ACROSS, SPANNED_DOWN] = ['s', '^'];

/** The lines of one block. A plain paragraph needs a request before it only when something precedes it. */
interface Block {
  lines: string[];
  needsParagraph: boolean;
}

export function joined(blocks: Block[], separator: string = '.PP'): string[] {
  return blocks.flatMap(({ lines, needsParagraph }, index) =>
    index > 0 && needsParagraph ? [separator, ...lines] : lines,
  );
}

const paragraph = (lines: string[]): Block[] => (lines.length ? [{ lines, needsParagraph: true }] : []);
const indented = (lines: string[]): string[] => (lines.length ? [`.RS ${INDENT}`, ...lines, '.RE'] : []);

/** A term or a mark, and what hangs under it. Only a plain first paragraph can share its indent. */
function item(opening: string[], content: Node[]): Block[] {
  const all = blocks(content);
  const [first] = all;
  const sharesIndent = first?.needsParagraph && !first.lines[0]?.startsWith('.');
  const beside = sharesIndent ? first.lines : [];
  const below = sharesIndent ? all.slice(1) : all;
  const spaced = sharesIndent && below[0]?.needsParagraph ? ['.PP'] : [];
  const body = first ? [...beside, ...indented([...spaced, ...joined(below)])] : ['\\&'];
  return [{ lines: [...opening, ...body], needsParagraph: false }];
}

/** tbl takes no requests in a cell, so a cell's blocks run together. */
function cellText(cell: Element): string {
  const flat = (node: Node): Node[] =>
    !isElement(node) || /^(bold|italic)$/.test(node.name) ? [node] : [' ', ...node.children.flatMap(flat), ' '];
  const lines = filledLines(cell.children.flatMap(flat)).filter((line) => line !== '.br');
  return lines.length ? ['T{', ...lines, 'T}'].join('\n') : '\\&';
}

function table(node: Element): Block[] {
  const rows = childElements(node, 'row').filter((row) => child(row, 'cell'));
  const formats = rows.map((): string[] => []);
  const texts = rows.map((): (string | undefined)[] => []);
  rows.forEach((row, top) => {
    const format = formats[top] as string[];
    let left = 0;
    for (const cell of childElements(row, 'cell')) {
      while (format[left] !== undefined) left++;
      (texts[top] as string[])[left] = cellText(cell);
      const ownFormat = `${cell.attrs.align?.[0] ?? 'l'}${'header' in cell.attrs ? 'b' : ''}`;
      for (let down = top; down < Math.min(rows.length, top + (Number(cell.attrs.rows) || 1)); down++) {
        const leftmost = down > top ? SPANNED_DOWN : ownFormat;
        for (let across = 0; across < (Number(cell.attrs.columns) || 1); across++)
          (formats[down] as string[])[left + across] = across > 0 ? SPANNED_ACROSS : leftmost;
      }
    }
  });
  const columns = Array.from({ length: Math.max(0, ...formats.map((format) => format.length)) }, (_, index) => index);
  const layout = formats.map((format) => columns.map((index) => format[index] ?? 'l').join(' '));
  const data = texts.map((cells, top) =>
    columns
      .filter((index) => formats[top]?.[index] !== SPANNED_ACROSS)
      .map((index) => cells[index] ?? '')
      .join('\t'),
  );
  return paragraph(
    rows.length
      ? ['.TS', 'allbox;', `${layout.join('\n')}.`, ...data.map((line) => line.replace(/(?<!\t)\t+$/, '')), '.TE']
      : [],
  );
}

function block(node: Element): Block[] {
  const heading = child(node, 'heading');
  const content = node.children.filter((part) => part !== heading);
  const title = oneLine(heading?.children ?? []);
  switch (node.name) {
    case 'section':
    case 'subsection': {
      const lines = joined(blocks(content));
      const request = `${node.name === 'section' ? '.SH' : '.SS'} ${quoteArgument(title || '\\&')}`;
      return title || lines.length
        ? [{ lines: [request, ...(lines.length ? lines : ['\\&'])], needsParagraph: false }]
        : [];
    }
    case 'item':
      return item(
        node.attrs.mark
          ? [`.IP ${quoteArgument(escapeRoff(node.attrs.mark))} ${Math.max(INDENT, node.attrs.mark.length + 1)}`]
          : [`.TP ${INDENT}`, protectLine(title || '\\&')],
        content,
      );
    case 'literal': {
      const lines = literalLines(node.children);
      return paragraph(lines.length ? indented(['.nf', ...lines, '.fi']) : []);
    }
    case 'synopsis': {
      const lines = filledLines(node.children);
      const hang = Math.min(20, Number(node.attrs.hang) || INDENT);
      return paragraph(
        lines.length ? ['.na', '.nh', `.in +${hang}n`, `.ti -${hang}n`, ...lines, '.in', '.hy', '.ad'] : [],
      );
    }
    case 'indent':
      return paragraph(indented(joined(blocks(content))));
    case 'table':
      return table(node);
    default:
      return blocks(node.children);
  }
}

/** Inline content between blocks makes a paragraph. A style around blocks gives way to them. */
export function blocks(nodes: Node[]): Block[] {
  const isInline = (node: Node): boolean =>
    !isElement(node) || (INLINE.includes(node.name) && node.children.every(isInline));
  const result: Block[] = [];
  let run: Node[] = [];
  for (const node of nodes) {
    if (isInline(node)) run.push(node);
    else {
      result.push(...paragraph(filledLines(run)), ...block(node as Element));
      run = [];
    }
  }
  return [...result, ...paragraph(filledLines(run))];
}
