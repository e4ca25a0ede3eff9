import { type Element, isBlank, isElement, type Node } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';

/** The body of one page, and the section that starts it, if one does. */
export interface Part {
  nodes: Node[];
  section?: Element;
}

/**
 * Cuts the body into parts, in reading order. What follows a section that left stays behind that section,
 * at the end of its last part. The body is not changed.
 */
export function splitAtSections(body: Element, depth: number): Part[] {
  const parts: Part[] = [];
  const distribute = (holder: Element, level: number): Node[] => {
    const kept: Node[] = [];
    const partsBefore = parts.length;
    for (const node of holder.children) {
      const target = parts.length > partsBefore ? (parts.at(-1) as Part).nodes : kept;
      if (!isElement(node) || node.name !== 'section') {
        if (target === kept || !isBlank(node)) target.push(node);
        continue;
      }
      const wish = node.attrs[DATA.hdocSplit];
      const ownLevel = wish === 'yes' ? 1 : level + 1;
      const leaves = wish !== 'no' && ownLevel <= depth && (level === 0 || DATA.level in node.attrs);
      const section = { ...node };
      if (leaves) parts.push({ nodes: [section], section });
      else target.push(section);
      section.children = distribute(node, ownLevel);
    }
    return parts.length > partsBefore ? kept : holder.children;
  };
  const opening = distribute(body, 0);
  return opening.every(isBlank) ? parts : [{ nodes: opening }, ...parts];
}
