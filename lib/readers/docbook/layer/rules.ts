import { type Element, element, isBlank, isElement, type Node } from '../../../base/xml/tree.js';
import { isXslt } from '../../../book/xslt/customisation.js';
import { instruction } from './instructions.js';
import { F, OURS } from './uses.js';
import { parseXpath, splitAt } from './xpath.js';

/** The names of the elements that a pattern can match. */
function subjectsOf({ attrs: { match = '' } }: Element): string[] {
  return splitAt(parseXpath(match), '|').map((pieces) => pieces.findLast(({ kind }) => kind === 'element')?.text ?? '');
}

const tell = (what: string, index: number): Element =>
  instruction('sequence', { select: `${F}:ask(['${what}', '${index}', local-name()])` });

/**
 * A layer's template for elements, which tells when it runs, with a twin that tells when it could have. One for a
 * section is wrapped, so that the section stays one whatever the template makes of it.
 */
export function watched(rule: Element, index: number, isStructure: (name: string) => boolean): Element[] {
  const start = rule.children.findIndex((node) => !isBlank(node) && !(isElement(node) && isXslt(node, 'param')));
  if (start < 0 || rule.attrs.mode === `${F}:text`) return [rule];
  const subjects = subjectsOf(rule);
  const holdsSections = subjects.some(isStructure);
  const content = rule.children.slice(start);
  const attributes = instruction('call-template', { name: `${F}:section-attributes` });
  const body: Node[] = holdsSections ? [element('section', {}, [attributes, ...content], OURS)] : content;
  const { name: _, ...attrs } = rule.attrs;
  const onward = holdsSections
    ? [instruction('apply-templates', { select: '*[not(self::info)]', mode: '#current' })]
    : [];
  return [
    { ...rule, children: [...rule.children.slice(0, start), tell('ran', index), ...body] },
    { ...rule, attrs: { ...attrs, mode: `${F}:probe` }, children: [tell('matched', index), ...onward] },
  ];
}
