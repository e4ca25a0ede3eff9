// A fence holds the code alone. What else a listing has, such as callouts and links, comes after it.
import { type Element, findAll, type Node, textOf } from '../../../kit/index.js';
import { isCall, isCallout, isFurniture, markOf } from './links.js';
import { paragraphOf } from './phrasing.js';
import { type Block, type Conversion, collapsed, type Inline, isElement, text } from './tree.js';

/** In characters: how much of its line is quoted on each side of a mark. */
const REACH = 80;

/** A callout or the call of a note, and where in its line it stands. */
interface Mark {
  node: Element;
  column: number;
  /** Its id, and those of the elements around it. */
  ids: string[];
}

interface Line {
  code: string;
  marks: Mark[];
}

/** `isFlowing` is for a synopsis that the browser wraps, whose line breaks mean nothing. */
function linesOf(listing: Element, isFlowing: boolean): Line[] {
  const lines: Line[] = [{ code: '', marks: [] }];
  const add = (node: Node, outer: string[]): void => {
    const line = lines.at(-1) as Line;
    if (!isElement(node)) {
      const [rest, ...more] = (isFlowing ? collapsed(node) : node).split('\n');
      line.code += rest;
      for (const code of more) lines.push({ code, marks: [] });
      return;
    }
    const ids = node.attrs.id === undefined ? outer : [...outer, node.attrs.id];
    if (node.name === 'br') lines.push({ code: isFlowing ? '  ' : '', marks: [] });
    else if (isCallout(node) || isCall(node)) line.marks.push({ node, column: line.code.length, ids });
    else if (!isFurniture(node) && node.name !== 'annotation') for (const item of node.children) add(item, ids);
  };
  for (const node of listing.children) add(node, []);
  for (const line of lines) {
    // The spaces before a mark that ends a line only set it apart.
    const bare = line.code.trimEnd();
    if (isFlowing || line.marks.some(({ column }) => column >= bare.length)) line.code = bare;
  }
  return lines;
}

/** The code that a mark stands at. One within a line is shown in its place, and one on an empty line takes the next. */
function quotation(lines: Line[], at: number, { node, column }: Mark): string {
  const { code } = lines[at] as Line;
  const cut = (part: string, isBefore: boolean): string => {
    if (part.length <= REACH) return part;
    return isBefore
      ? `…${part.slice(-REACH).replace(/^\p{Cs}/u, '')}`
      : `${part.slice(0, REACH).replace(/\p{Cs}$/u, '')}…`;
  };
  if (!code.trim()) return cut((lines[at + 1]?.code || lines[at - 1]?.code || '').trim(), false);
  const [before, after] = [cut(code.slice(0, column).trimStart(), true), cut(code.slice(column).trimEnd(), false)];
  return (before && after && isCallout(node) ? before + markOf(node) + after : before + after).trim();
}

/** An item for each mark that no list explains. A list quotes the lines of its own. */
function keyOf(lines: Line[], page: Conversion): Block[] {
  const items = lines.flatMap(({ marks }, at) =>
    marks.flatMap((mark) => {
      const { node, ids } = mark;
      const value = quotation(lines, at, mark);
      const id = isCallout(node) ? ids.findLast((one) => page.explained.has(one)) : undefined;
      if (id !== undefined && !page.markedLines.has(id)) return page.markedLines.set(id, value) && [];
      const sign = isCallout(node) ? [text(markOf(node))] : page.inlines([node]);
      return { type: 'listItem' as const, children: paragraphOf([...sign, text(' '), { type: 'inlineCode', value }]) };
    }),
  );
  return items.length > 0 ? [{ type: 'list', spread: false, children: items }] : [];
}

/** The links and pictures of a listing, once each. */
function linksOf(listing: Element, page: Conversion): Inline[] {
  const isLink = (node: Element): boolean =>
    'href' in node.attrs && !isCallout(node) && !isCall(node) && !isFurniture(node);
  const held = new Set(findAll(listing, ({ name }) => name === 'a').flatMap(({ children }) => children));
  const found = findAll(listing, (node) => (node.name === 'img' ? !held.has(node) : isLink(node)));
  const distinct = new Map(found.map((node) => [`${node.attrs.href ?? node.attrs.src} ${textOf(node)}`, node]));
  return [...distinct.values()].flatMap((node, at) => [text(at ? ', ' : ''), ...page.inlines([node])]);
}

export function listing(node: Element, page: Conversion): Block[] {
  const lines = linesOf(node, node.name !== 'pre');
  const anchors = paragraphOf(page.anchorsIn(node));
  const value = lines.map(({ code }) => code).join('\n');
  const lang = node.attrs['data-language']?.trim().replace(/[\s`]+/g, '-');
  return [...anchors, { type: 'code', lang, value }, ...keyOf(lines, page), ...paragraphOf(linksOf(node, page))];
}
