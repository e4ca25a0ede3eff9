import { hasToken, isElement, type Node } from '../../base/xml/tree.js';

/** Whether it is the disclosure that holds the answer to an exercise, a hint or a solution. */
export const isAnswer = (node: Node | undefined): boolean =>
  isElement(node) && node.name === 'details' && hasToken(node, 'class', 'answer');
