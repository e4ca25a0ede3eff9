import type { Element } from '../../base/xml/tree.js';

/** Whether an element's own text has a character that a font may lack, so that a warning could need its line. */
export function holdsRareText({ children }: Element): boolean {
  return children.some((item) => typeof item === 'string' && /[^\0-\u024f\u2010-\u2027]/.test(item));
}
