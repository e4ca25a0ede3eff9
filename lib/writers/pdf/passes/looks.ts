import {
  childElements,
  type Element,
  find,
  findAll,
  isElement,
  type Node,
  rewrite,
  textOf,
  walk,
} from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { addLook, isProperty, type Look, parseLook, propertiesOf, readLook } from '../../../book/print-look.js';
import { words } from '../../../book/xhtml/vocabulary.js';
import { charactersIn } from '../design/columns.js';
import { call } from '../typst/source.js';
import { isVerse, type Print, standsApart } from './print.js';
import { ITEMS, ROWS } from './styles.js';

/** What a look says of the letters. It goes inside the function that sets an element, which may have a say too. */
const OF_TEXT = words('font size weight slant caps case line shift tracking hyphenate colour');
const INHERITED = /^(font-|color|text-align|line-height|hyphenate)/;
/** What needs a box, in which no page can be turned. */
const BOXED = /^(left|right|fill|whole|sticky|(inset|stroke)-.*)$/;

/** A heading stays with what follows it as it is. */
const CAN_STICK = words('p pre div figure table blockquote ul ol dl');

const part = (look: Look, isKept: (key: string) => boolean): Look =>
  Object.fromEntries(Object.entries(look).filter(([key]) => isKept(key)));

const turnsPages = (node: Element): boolean =>
  node.name === 'section' &&
  find(node, ({ name, attrs }) => attrs.opens || attrs.role === 'doc-index' || name === 'spanning') !== undefined;

export const isBoxed = ({ attrs }: Element): boolean =>
  DATA.hdocLook in attrs && Object.keys(readLook(propertiesOf(attrs)).look).some((key) => BOXED.test(key));

/** The function that sets an element, if it takes a look: one that draws a frame or sizes its text itself. */
function functionWithLook(node: Element): string | undefined {
  const { name, attrs } = node;
  if (name === 'pre') return isVerse(node) ? undefined : 'listing';
  if (name === 'table') return 'data-table';
  if (/^(part|chapter|section)$/.test(attrs.kind ?? '')) return 'section-title';
  return name === 'div' && /^block( |$)/.test(attrs.class ?? '') ? 'admonition' : undefined;
}

/** A table takes what its text inherits from the figure around it, and the padding of its cells from the first. */
function gatherOnTable(table: Element, parent: Element | undefined): void {
  const some = (node: Element | undefined, names: RegExp): Record<string, string> =>
    Object.fromEntries(Object.entries(propertiesOf(node?.attrs ?? {})).filter(([name]) => names.test(name)));
  const inherited = some(parent?.name === 'figure' ? parent : undefined, INHERITED);
  // One that is relative has taken effect already.
  if (/(em|%|er)$/.test(inherited['font-size'] ?? '')) delete inherited['font-size'];
  addLook(table.attrs, {
    ...inherited,
    ...some(
      find(table, ({ name }) => /^t[dh]$/.test(name)),
      /^padding/,
    ),
  });
}

class Dresser {
  readonly #read = new Map<string, Look>();
  readonly #places = new Map<string, string>();

  constructor(readonly print: Print) {}

  lookOf({ attrs }: Element): Look {
    const written = attrs[DATA.hdocLook] ?? '';
    if (!this.#read.has(written)) this.#read.set(written, readLook(propertiesOf(attrs)).look);
    return this.#read.get(written) as Look;
  }

  #placeOf(look: Look): string | undefined {
    const key = JSON.stringify(look);
    if (key !== '{}' && !this.#places.has(key)) this.#places.set(key, String(this.print.looks.push(look) - 1));
    return this.#places.get(key);
  }

  #around(nodes: Node[], look: Look, isApart: boolean): Node[] {
    const place = this.#placeOf(look);
    return place ? [call('looked', { look: place, apart: isApart && 'yes' }, nodes)] : nodes;
  }

  /** The part of an element's look that can be had where it stands. */
  #fitted(node: Element): Look {
    const look = this.lookOf(node);
    const isTurning = turnsPages(node);
    if (isTurning && Object.keys(look).some((key) => BOXED.test(key) && !/^(whole|sticky)$/.test(key)))
      this.print.book.warn(
        node,
        'a section in which a page is turned can have no indent, frame or tint, so those are left out; give them to its blocks',
      );
    const isCode = /^(pre|code|kbd|samp)$/.test(node.name) && !isVerse(node);
    return part(look, (key) => {
      if (
        key === 'follows' ||
        (isTurning && BOXED.test(key)) ||
        (key.startsWith('inset-') && /^t[dh]$/.test(node.name))
      )
        return false;
      if (key === 'font') return !(isCode && String(look.font) === 'monospace');
      // Only a listing is kept whole unasked.
      return key !== 'whole' || look.whole === true || node.name === 'pre';
    });
  }

  /** Whether it fits a page, as far as one can tell before it is set. What is kept whole and does not would run off it. */
  #fits(node: Element): 'yes' | 'maybe' | 'no' {
    const { columns, rows, parts } = this.print.design;
    const text = textOf(node);
    const narrowest = Math.min(...[parts.front, parts.body, parts.back].map((one) => charactersIn(columns, one)));
    const blocks = findAll(node, standsApart);
    const most = text.length / narrowest + 2 * blocks.length + text.split('\n').length;
    if (most < rows * 0.8 && !find(node, ({ name }) => name === 'picture' || name === 'at-least')) return 'yes';
    return text.length / columns < rows * 2 ? 'maybe' : 'no';
  }

  dress(node: Element): Node[] | undefined {
    const { whole, ...others } = this.#fitted(node);
    if (/^t[dh]$/.test(node.name) && this.lookOf(node).whole === false) delete node.attrs.whole;
    const fits = whole && standsApart(node) ? this.#fits(node) : 'yes';
    if (fits !== 'maybe')
      return this.#wear(node, fits === 'yes' && whole !== undefined ? { ...others, whole } : others);
    const isOutside = (key: string): boolean => /^(above|below|sticky)$/.test(key);
    const worn = this.#wear(
      node,
      part(others, (key) => !isOutside(key)),
    ) ?? [node];
    const kept = this.#around(
      [call('kept-whole', {}, ITEMS.has(node.name) ? node.children : worn)],
      part(others, isOutside),
      true,
    );
    if (!ITEMS.has(node.name)) return kept;
    node.children = kept;
    return undefined;
  }

  #wear(node: Element, look: Look): Node[] | undefined {
    const isApart = standsApart(node);
    const taker = functionWithLook(node);
    if (taker && !this.print.ownFunctions.has(taker)) {
      const place = this.#placeOf(look);
      if (place) node.attrs.look = place;
      return undefined;
    }
    const holdsText = node.name !== 'pre' && !node.children.some((item) => isElement(item) && standsApart(item));
    const isInside = (key: string): boolean => ITEMS.has(node.name) || (holdsText && OF_TEXT.has(key));
    const inner = part(look, isInside);
    node.children = this.#around(
      node.children,
      inner,
      Object.keys(inner).some((key) => !OF_TEXT.has(key)),
    );
    return this.#around(
      [node],
      part(look, (key) => !isInside(key)),
      isApart,
    );
  }
}

/** A layer's looks were checked as it ran, but an hdoc may have been edited since. */
function checkLooks({ body, book }: Print): void {
  const checked = new Set<string | undefined>([undefined]);
  walk(body, (node) => {
    const written = node.attrs[DATA.hdocLook];
    if (checked.has(written)) return;
    checked.add(written);
    const properties = parseLook(written);
    if (!properties)
      return book.warn(node, `${DATA.hdocLook} is no JSON object, and is left out; write it like {"color":"red"}`);
    const unknown = Object.keys(properties).filter((name) => !isProperty(name));
    for (const name of [...unknown, ...readLook(properties).faults])
      book.warn(
        node,
        `${name}="${properties[name]}" in ${DATA.hdocLook} cannot be read, and is left out; mend it or remove it`,
      );
  });
}

/** Turns the properties that a print layer gave each element into a look, which a call names. */
export function applyLooks(print: Print): void {
  if (!find(print.body, ({ attrs }) => DATA.hdocLook in attrs)) return;
  checkLooks(print);
  const dresser = new Dresser(print);
  walk(print.body, (node, parent) => {
    if (node.name === 'table') gatherOnTable(node, parent);
    childElements(node).forEach((item, index, items) => {
      const before = items[index - 1];
      if (before && CAN_STICK.has(before.name) && DATA.hdocLook in item.attrs && dresser.lookOf(item).follows)
        addLook(before.attrs, { 'keep-with-next': 'always' });
      if (ROWS.has(node.name)) addLook(item.attrs, propertiesOf(node.attrs));
    });
  });
  rewrite(print.body, (node) =>
    DATA.hdocLook in node.attrs && !ROWS.has(node.name) ? dresser.dress(node) : undefined,
  );
}
