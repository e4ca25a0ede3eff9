import { type Element, walk } from '../../base/xml/tree.js';

/** Sets an attribute on each element that there is a value for, by its id. */
export function markIds(root: Element, attribute: string, lookUp: (id: string) => string | undefined): void {
  walk(root, ({ attrs }) => {
    const value = attrs.id === undefined ? undefined : lookUp(attrs.id);
    if (value !== undefined) attrs[attribute] = value;
  });
}
