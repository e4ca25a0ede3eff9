import { type Place, UserError } from '../lib/base/diagnostics.js';
import { type Limits, limitError } from '../lib/base/limits.js';
import { type Element, type Node, element as unplaced } from '../lib/base/xml/tree.js';

/**
 * Makes an HTML element, leaving out the attributes and children that are undefined or false. Messages about it, and about
 * what is in it, name `place`.
 */
export function element(
  name: string,
  attrs: Record<string, string | false | undefined> = {},
  children: readonly (Node | false | undefined)[] = [],
  place: Place = {},
): Element {
  const odd = Object.keys(attrs).find((key) => attrs[key] !== false && typeof (attrs[key] ?? '') !== 'string');
  if (odd !== undefined) throw new TypeError(`the attribute ${odd} of <${name}> is not a string`);
  return { ...unplaced(name, attrs, [...children]), file: place.file, line: place.line };
}

/** A reader's tree as one of ours: within the limits, with no element in it twice, and with a place on each. */
export function adopted(root: Element, input: Place, reader: string, limits: Limits): Element {
  const copy = (node: Element, outer: Place, depth: number): Element => {
    if (typeof node?.name !== 'string' || !node.attrs || !Array.isArray(node.children))
      throw new UserError(outer, `${reader} gave something that is neither text nor an element; have it use element()`);
    const place = node.file
      ? { file: node.file, line: node.line }
      : { file: outer.file, line: node.line ?? outer.line };
    if (depth > limits.nesting) throw limitError(place, 'elements nest too deeply', 'nesting', limits);
    const children = node.children.map((item) => (typeof item === 'string' ? item : copy(item, place, depth + 1)));
    return { name: node.name, ns: node.ns ?? '', attrs: { ...node.attrs }, children, ...place };
  };
  return copy(root, input, 1);
}
