import type { Element } from '../../base/xml/tree.js';

const lasting = new WeakSet<Element>();

/** Promises that a page's tree never changes, and says that a later build may have this very tree again. */
export function markLasting(page: Element): Element {
  lasting.add(page);
  return page;
}

/** Whether a page may be met again in a later build, so that what is worked out from it is worth keeping. */
export const isLasting = (page: Element): boolean => lasting.has(page);
