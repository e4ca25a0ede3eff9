import {
  child,
  childElements,
  type Element,
  element,
  find,
  findAll,
  isElement,
  lineOf,
  type Node,
  rewrite,
} from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { call } from '../typst/source.js';
import { functionsWithout } from '../typst/template.js';
import type { Print } from './print.js';

/** A copy that can be set again and again: it is no link and no link's target, and has only the mark of a note. */
function echoOf(nodes: Node[]): Node[] {
  return nodes.flatMap((node): Node[] => {
    if (!isElement(node)) return [node];
    if (node.name === 'anchor' || node.name === 'attachment') return [];
    if (node.name === 'foot-note') return [call('super', {}, [node.attrs.mark])];
    const attrs = { ...node.attrs };
    if (node.name === 'a') for (const name of ['href', 'to']) delete attrs[name];
    return [{ ...node, attrs, children: echoOf(node.children) }];
  });
}

/** What stands over a later part of the table that has this caption. */
export function continuedTitle({ book }: Print, caption: Element): Element {
  const [before, after] = (book.labels.continued as string).split('{title}');
  const { lang, dir, style, [DATA.hdocLook]: look } = caption.attrs;
  const words = [before || undefined, ...echoOf(caption.children), after || undefined];
  return call('continued-title', {}, [element('div', { lang, dir, style, [DATA.hdocLook]: look }, words)]);
}

/** A head that is repeated is an artifact, in which nothing may lead anywhere, or be led to. */
function settleHead(table: Element, head: Element, nextKey: () => string): void {
  const first = find(child(table, 'tbody') ?? child(table, 'tfoot') ?? table, ({ name }) => /^t[dh]$/.test(name));
  const anchors = findAll(head, ({ name }) => name === 'anchor');
  if (anchors.length > 0) rewrite(head, ({ name }) => (name === 'anchor' ? [] : undefined));
  first?.children.unshift(...anchors);
  for (const cell of childElements(head).flatMap((row) => childElements(row)))
    if (find(cell, ({ name }) => name === 'a' || name === 'foot-note'))
      cell.children = [
        call('first-time', { key: nextKey() }, [
          call('with', { name: 'again' }, echoOf(cell.children)),
          ...cell.children,
        ]),
      ];
}

/** Has each table that runs on repeat its title. */
export function repeatTitles(print: Print): void {
  const canCarry = !functionsWithout(print.book, 'continued').has('data-table');
  let count = 0;
  // No id has a space.
  const nextKey = (): string => `repeat ${++count}`;
  const { columns, rows } = print.design;
  // It would leave the rows too little of each page.
  const isLong = (caption: Element): unknown =>
    lineOf(caption).length > (columns * rows) / 8 || find(caption, ({ name }) => /^(picture|table|pre)$/.test(name));
  const visit = (node: Element, parent: Element, isInCell: boolean): void => {
    for (const item of childElements(node)) visit(item, node, isInCell || node.name === 'table');
    if (node.name !== 'table') return;
    const head = child(node, 'thead');
    const repeats = head?.attrs.repeat !== undefined;
    if (repeats) settleHead(node, head, nextKey);
    const caption = child(node, 'caption') ?? (parent.name === 'figure' ? child(parent, 'figcaption') : undefined);
    if (!caption || isInCell || isLong(caption)) return;
    node.children.push(call('with', { name: 'continued' }, [continuedTitle(print, caption)]));
    Object.assign(node.attrs, { key: nextKey() }, repeats && canCarry && { carries: 'yes' });
  };
  visit(print.body, print.body, false);
}
