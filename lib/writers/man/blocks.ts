import type { Element, Node } from '../../base/xml/tree.js';
import { escapeRoff, quoteArgument } from './escape.js';
import { filledLines, literalLines, oneLine, roffWords, sourceLines, textsOf, undivided } from './inline.js';
import { narrowed, type RoffLayout, STANDARD_INDENT } from './layout.js';
import { headingAndContent, runsAndBlocks } from './parts.js';
import { tableLines } from './table.js';
import { roffWidth, WORD, widestPiece } from './words.js';

/** The lines of one block. A plain paragraph needs a request before it only when something precedes it. */
interface Block {
  lines: string[];
  needsParagraph: boolean;
}

function joined(all: Block[]): string[] {
  return all.flatMap(({ lines, needsParagraph }, index) => (index > 0 && needsParagraph ? ['.PP', ...lines] : lines));
}

const paragraph = (lines: string[]): Block[] => (lines.length ? [{ lines, needsParagraph: true }] : []);
const indented = (lines: string[], width: number): string[] => (lines.length ? [`.RS ${width}`, ...lines, '.RE'] : []);

/** The comment that sets a heading off in the page's source, for those who want one. */
export function divider({ params }: RoffLayout): string[] {
  const text = escapeRoff(params['man.subheading.divider']).replace(/\s+/g, ' ').replaceAll('\\-', '-');
  return params['man.subheading.divider.enabled'] ? [`.\\" ${text}`.trim()] : [];
}

function section(node: Element, layout: RoffLayout): Block[] {
  const [heading, content] = headingAndContent(node);
  const title = oneLine(heading, layout, 'B');
  const lines = blockLines(content, layout);
  if (!title && lines.length === 0) return [];
  const request = `${node.name === 'section' ? '.SH' : '.SS'} ${quoteArgument(title || '\\&')}`;
  const opening = [...divider(layout), request, ...divider(layout)];
  return [{ lines: [...opening, ...(lines.length ? lines : ['\\&'])], needsParagraph: false }];
}

/** With one space after it a term would read as the first word of its text, so it is widened to get a line of its own. */
function termLine(heading: Node[], width: number, layout: RoffLayout): string {
  const term = oneLine(heading, layout) || '\\&';
  return undivided(roffWidth(term) === width - 1 ? `${term}\\ \\&` : term);
}

/** A term or a mark, and what hangs under it. Only a plain first paragraph can share its indent. */
function item(node: Element, layout: RoffLayout): Block[] {
  const [heading, content] = headingAndContent(node);
  const { params } = layout;
  const mark = layout.spell(node.attrs.mark ?? '').replace(/(?<!\\)\s+/g, ' ');
  const isOurs = params[node.attrs.kind === 'credit' ? 'man.indent.blurbs' : 'man.indent.lists'];
  const width = Math.max(isOurs ? params['man.indent.width'] : STANDARD_INDENT, roffWidth(mark) + 1);
  const opening = mark ? [`.IP ${quoteArgument(mark)} ${width}`] : [`.TP ${width}`, termLine(heading, width, layout)];
  const all = blocks(content, narrowed(layout, width));
  const [first] = all;
  const sharesIndent = first?.needsParagraph && !first.lines[0]?.startsWith('.');
  const beside = sharesIndent ? first.lines : [];
  const below = sharesIndent ? all.slice(1) : all;
  const spaced = sharesIndent && below[0]?.needsParagraph ? ['.PP'] : [];
  const body = first ? [...beside, ...indented([...spaced, ...joined(below)], width)] : ['\\&'];
  return [{ lines: [...opening, ...body], needsParagraph: false }];
}

function literal(node: Element, layout: RoffLayout): Block[] {
  const { params } = layout;
  const lines = literalLines(node.children, layout);
  const listing = lines.length ? ['.nf', ...lines, '.fi'] : [];
  const isFlush = 'flush' in node.attrs || !params['man.indent.verbatims'];
  return paragraph(isFlush ? listing : indented(listing, params['man.indent.width']));
}

/** The lines after the first hang by as much as the part asks, if all that may fall there fits. */
function synopsis(node: Element, layout: RoffLayout): Block[] {
  const { params } = layout;
  const texts = textsOf(node.children, layout);
  const [opening = '', ...rest] = texts.flatMap((text) => text.match(WORD) ?? []);
  const wanted = Math.trunc(Number(node.attrs.hang));
  const fits = wanted > 0 && wanted + widestPiece(rest.join(' '), { ...layout, room: Infinity }) <= layout.room;
  const hang = fits ? wanted : params['man.indent.width'];
  const inner = narrowed(layout, hang);
  const lines = texts.flatMap((text, index) =>
    index > 0
      ? ['.br', ...sourceLines(roffWords(text, inner))]
      : sourceLines([
          ...roffWords(opening, roffWidth(opening) > layout.room ? inner : layout),
          ...roffWords(text.slice(opening.length), inner),
        ]),
  );
  if (lines.length === 0) return [];
  let all = [`.in +${hang}n`, `.ti -${hang}n`, ...lines, '.in'];
  if (params['man.hyphenate']) all = ['.nh', ...all, '.hy 4'];
  return paragraph(params['man.justify'] ? ['.ad l', ...all, '.ad b'] : all);
}

function block(node: Element, layout: RoffLayout): Block[] {
  const width = layout.params['man.indent.width'];
  switch (node.name) {
    case 'section':
    case 'subsection':
      return section(node, layout);
    case 'item':
      return item(node, layout);
    case 'literal':
      return literal(node, layout);
    case 'synopsis':
      return synopsis(node, layout);
    case 'indent':
      return paragraph(indented(blockLines(node.children, narrowed(layout, width)), width));
    case 'table':
      return paragraph(tableLines(node, layout));
    default:
      return blocks(node.children, layout);
  }
}

function blocks(nodes: Node[], layout: RoffLayout): Block[] {
  return runsAndBlocks(nodes).flatMap((part) =>
    Array.isArray(part) ? paragraph(filledLines(part, layout)) : block(part, layout),
  );
}

/** The roff of some parts. Inline content between blocks makes a paragraph. */
export function blockLines(nodes: Node[], layout: RoffLayout): string[] {
  return joined(blocks(nodes, layout));
}
