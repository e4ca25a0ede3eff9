import type { Warn } from '../../base/diagnostics.js';
import { child, childElements, type Element, find, findAll, lineOf } from '../../base/xml/tree.js';
import { OPALE } from './items.js';

/** The switches that would leave out something that we keep, behind a disclosure or not. */
const LEAVES_OUT = /^(sol[A-Z]\w*|solution|quest|extras)$/;

/** The version of an Opale course that a publication asks for. */
export function versionOf(root: Element | undefined): string {
  return lineOf(root && find(root, ({ name }) => name === 'contentFilter')) || 'standard';
}

/** Whether a filter in a slot, or in the title of a block, leaves that out of a version. */
export function isExcluded(slot: Element, version: string): boolean {
  const filter = child(slot, 'filter') ?? child(child(child(slot, 'pbTi'), 'filters'), 'filter');
  return (
    slot.name !== 'filters' &&
    filter?.ns === OPALE &&
    childElements(filter, 'exclude').some((node) => lineOf(node) === version)
  );
}

export function warnOfIgnoredSwitches(root: Element, warn: Warn): void {
  for (const settings of findAll(root, ({ name }) => name.startsWith('settings')))
    for (const node of findAll(settings, (one) => LEAVES_OUT.test(one.name) && lineOf(one) === 'no'))
      warn(
        node,
        `the setting ${node.name} is "no", which is not obeyed, so that text is published; to keep it back, take it out of the items`,
      );
}
