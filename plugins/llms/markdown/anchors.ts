import type { Element } from '../../../kit/index.js';
import { elementsIn, first, hasClass, isElement } from './tree.js';

/** The ids of the page's heading and of what it opens. */
function topIds(node: Element): string[] {
  const opening = node.children.find((part) => isElement(part) || part.trim());
  const isHeaded = isElement(opening) && /^(section|header|div|h1)$/.test(opening.name);
  if (node.name === 'h1' || !isHeaded || !first(opening, ({ name }) => name === 'h1')) return [];
  return [opening.attrs.id ?? [], topIds(opening)].flat();
}

/**
 * The id that gets an anchor, for each that a link leads to. The top of the page needs none. An index has thousands of
 * marks, which would litter the text, so each gives way to the nearest thing around it that has an id.
 */
export function anchorsFor(content: Element, targets: ReadonlySet<string>): Map<string, string> {
  const anchors = new Map<string, string>();
  const top = topIds(content);
  const visit = (node: Element, outer: string | undefined): void => {
    const { id } = node.attrs;
    const nearest = hasClass(node, 'indexterm') ? outer : (id ?? outer);
    if (id !== undefined && targets.has(id) && nearest !== undefined && !top.includes(nearest))
      anchors.set(id, nearest);
    for (const part of elementsIn(node)) visit(part, nearest);
  };
  for (const part of elementsIn(content)) visit(part, undefined);
  return anchors;
}
