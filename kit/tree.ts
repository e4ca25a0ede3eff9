import type { Place } from '../lib/base/diagnostics.js';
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
  // A value that is no string stays, so that it is refused with a place and not dropped.
  const all = Object.entries(attrs).filter(([, value]) => (value ?? false) !== false);
  return {
    ...unplaced(name, {}, [...children]),
    attrs: Object.fromEntries(all) as Element['attrs'],
    file: place.file,
    line: place.line,
  };
}
