import { child, type Element, type Node } from '../../base/xml/tree.js';
import { isInline } from './inline.js';

/** Some content as its blocks, and the runs of inline content between them. A style around blocks counts as a block. */
export function runsAndBlocks(nodes: Node[]): (Node[] | Element)[] {
  const parts: (Node[] | Element)[] = [];
  for (const node of nodes) {
    const last = parts.at(-1);
    if (!isInline(node)) parts.push(node as Element);
    else if (Array.isArray(last)) last.push(node);
    else parts.push([node]);
  }
  return parts;
}

export function headingAndContent(node: Element): [heading: Node[], content: Node[]] {
  const heading = child(node, 'heading');
  return [heading?.children ?? [], node.children.filter((part) => part !== heading)];
}
