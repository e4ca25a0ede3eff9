import { XHTML } from '../../../base/xml/namespaces.js';
import { childElements, type Element, find, isElement, type Node, rewrite } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { headingOf, isMarker } from '../../../book/pages/outline.js';
import { addLook, takeProperty } from '../../../book/print-look.js';
import { call } from '../typst/source.js';
import { emsOf } from './blocks.js';
import { cutAtBreaks, isBreak, isMark } from './page-turns.js';
import { hasClass, type Print, styleOf } from './print.js';

type Side = 'before' | 'after';

/** About how many em a heading takes. */
const HEADING = 3;
const CAN_SPAN = /^(div|figure|p|pre|table|[uod]l|blockquote)$/;
/** The property of XSL-FO that each of CSS means with the value `avoid`. */
const KEEPS = { inside: 'keep-together.within-column', before: 'keep-with-previous', after: 'keep-with-next' };

/** Makes looks of the breaks and keeps in an element's `style`. */
function readStyle(node: Element, { book }: Print): void {
  for (const [side, keep] of Object.entries(KEEPS)) {
    const name = [`break-${side}`, `page-break-${side}`].find((one) => styleOf(node, one));
    const value = (name && styleOf(node, name)?.toLowerCase()) || 'auto';
    const isSided = side !== 'inside' && /^(left|right|recto|verso)$/.test(value);
    if (isSided) book.warn(node, `${name}: ${value} goes to the next page, odd or even; write "break-${side}: page"`);
    if (/^avoid(-page|-column)?$/.test(value)) addLook(node.attrs, { [keep]: 'always' });
    else if (isSided || (side !== 'inside' && /^(page|always|all|column)$/.test(value)))
      addLook(node.attrs, { [`break-${side}`]: value === 'column' ? value : 'page' });
    else if (!/^(auto|inherit|initial|unset|revert)$/.test(value))
      book.warn(
        node,
        `${name}: ${value} cannot be read, and is left out; give ${side === 'inside' ? '' : 'page, column, '}avoid or auto`,
      );
  }
}

function breakOn({ attrs }: Element, side: Side): Element | undefined {
  const values = [`break-${side}`, `page-break-${side}`].map((name) => takeProperty(attrs, name));
  const value = values.find((one) => one && one !== 'auto');
  return value ? call(value === 'column' ? 'column-break' : 'page-break') : undefined;
}

/** Puts a call at one end of an item, since nothing can stand between two. Says whether it is one. */
function putInItem(node: Element | undefined, mark: Element, side: Side): boolean {
  if (node && /^t(r|head|body|foot)$/.test(node.name))
    return putInItem(childElements(node).at(side === 'before' ? 0 : -1), mark, side);
  if (!node || !/^(li|dt|dd|td|th|caption|figcaption|summary|h\d)$/.test(node.name)) return false;
  node.children[side === 'before' ? 'unshift' : 'push'](mark);
  return true;
}

/** Gives the call that asks for room, if it is to stand before the element. */
function needOf(node: Element, { design }: Print): Element | undefined {
  const written = takeProperty(node.attrs, 'room-needed');
  if (!written) return undefined;
  const height = emsOf(written, design);
  const page = (design.height - design.margins.top - design.margins.bottom) / design.fontSize;
  if (height > page - 2 * HEADING) return call('column-break');
  const heading = node.name === 'section' ? headingOf(node) : undefined;
  const need = call('room-needed', { height: Math.max(0, height - (heading ? HEADING : 0)).toFixed(2) });
  if (!heading) return need;
  // A heading goes where what follows it does, and keeps the space above it only if it stays.
  const head = node.children.findIndex((item) => isElement(item) && find(item, (one) => one === heading));
  if (!heading.attrs.opens) node.children.splice(head + 1, 0, need);
  return undefined;
}

/** A mark goes before the number of its line. One that asks for room starts a line by itself. */
function settleInListing(listing: Element): void {
  const children = listing.children.filter((node) => node !== '' && !(isMarker(node) && !(node as Element).attrs.id));
  listing.children = children;
  for (const mark of children.filter(isMark)) {
    let at = children.indexOf(mark);
    if (hasClass(children[at - 1], 'line-number')) children.splice(--at, 2, mark, children[at] as Node);
    const [before, after] = [children[at - 1], children[at + 1]];
    if (isBreak(mark) || typeof before !== 'string' || !/\n[ \t]*$/.test(before)) continue;
    if (typeof after === 'string') children[at + 1] = after.replace(/^[ \t]*\n/, '');
    children[at - 1] = before.replace(/\n[ \t]*$/, '');
  }
}

/** Room is asked for before a paragraph, which would otherwise be cut even where there is enough. */
function takeNeeds(paragraph: Element): Element[] {
  const needs: Element[] = [];
  rewrite(paragraph, (node) => (node.name === 'room-needed' && needs.push(node) ? [] : undefined));
  return needs;
}

/** Makes a call of each break and each wish for room, and tells what the reader could not follow. */
export function markBreaks(print: Print): void {
  const { body, book } = print;
  for (const fault of book.facts.printFaults ?? []) book.warn(...fault);
  let count = 0;
  rewrite(body, (node) => {
    const { name, attrs } = node;
    if (node.ns === XHTML && attrs.style?.includes('break-')) readStyle(node, print);
    const made: Node[] = count > 0 && name === 'p' ? [...takeNeeds(node), node] : [node];
    if (count > 0 && name === 'foot-note' && find(node, isMark)) {
      book.warn(node, 'a footnote cannot turn the page, so its break is left out; move the break out');
      rewrite(node, (item) => (isMark(item) ? [] : undefined));
    }
    if (count > 0 && name === 'pre' && find(node, isMark)) settleInListing(node);
    if (DATA.hdocLook in attrs) {
      if (takeProperty(attrs, 'span') === 'all' && CAN_SPAN.test(name)) attrs[DATA.hdocWide] = 'yes';
      const marks = [
        [needOf(node, print), 'before'],
        [breakOn(node, 'before'), 'before'],
        [breakOn(node, 'after'), 'after'],
      ] as const;
      for (const [mark, side] of marks) {
        if (!mark) continue;
        count++;
        // A term may be set beside its definition, where it takes no room.
        const isApart = /^(dt|h\d)$/.test(name) && !isBreak(mark);
        if (isApart || !putInItem(node, mark, side)) made[side === 'before' ? 'unshift' : 'push'](mark);
      }
    }
    // A listing is cut before its lines are counted.
    if (count > 0 && name === 'pre') return made.flatMap((item) => (item === node ? cutAtBreaks(node) : item));
    return made.length > 1 ? made : undefined;
  });
}
