import { type Element, walk } from '../../base/xml/tree.js';

/**
 * On an element whose id its author did not write: the word that its lasting name is made from. When it is empty, that is
 * a section's heading.
 */
export const STEM = 'data-hdoc-stem';

/** The id that an element is published with, in place of the one that the content links to it by. */
export const OWN_ID = 'data-hdoc-id';

/** Sets an attribute on each element that there is a value for, by its id. */
export function markIds(root: Element, attribute: string, lookUp: (id: string) => string | undefined): void {
  walk(root, ({ attrs }) => {
    const value = attrs.id === undefined ? undefined : lookUp(attrs.id);
    if (value !== undefined) attrs[attribute] = value;
  });
}
