import { childElements, type Element, walk } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';

/** Gives each step its `data-number`. A `dk:steps` is a run that is spliced into its procedure, so the numbers go on through it. */
export function numberSteps(workspace: Element): void {
  const counts = new Map<Element | undefined, { last: number }>();
  walk(workspace, (node, parent) => {
    const count = (/^steps?$/.test(node.name) && counts.get(parent)) || { last: 0 };
    const isStep = node.name === 'step' && node.ns !== parent?.ns && parent?.name === 'step';
    if (isStep || (node.name === 'step' && parent?.name === 'main')) node.attrs[DATA.number] = String(++count.last);
    if (childElements(node).some(({ name }) => /^steps?$/.test(name))) counts.set(node, isStep ? { last: 0 } : count);
  });
}
