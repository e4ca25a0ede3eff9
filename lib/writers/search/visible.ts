import { type Element, isElement, type Node } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { BLOCK, words } from '../../book/xhtml/vocabulary.js';

const SKIPPED = words('nav script style template noscript button select textarea head title annotation rp');
const SKIPPED_ROLES = words('navigation banner contentinfo search doc-toc doc-index doc-noteref doc-backlink');
const SKIPPED_CLASSES = /(^| )(nav(header|footer|bar|igation)?|breadcrumbs?|toc|lot|line-number|anchor|co)( |$)/;

/** Whether an element is navigation, is not shown or gives an answer away, and so is not searched. */
export function isSkipped({ name, attrs }: Element): boolean {
  const marked = DATA.searchIgnore in attrs || 'hidden' in attrs || attrs['aria-hidden'] === 'true';
  const isAnswer = name === 'details' && /(^| )answer( |$)/.test(attrs.class ?? '');
  return (
    marked ||
    isAnswer ||
    SKIPPED.has(name) ||
    SKIPPED_ROLES.has(attrs.role ?? '') ||
    SKIPPED_CLASSES.test(attrs.class ?? '') ||
    /^nav(igation)?$/.test(attrs.id ?? '')
  );
}

/** Whether an element is its author's own summary of a section. */
export function isSummary({ attrs }: Element): boolean {
  const roles = ['doc-abstract', 'summary'];
  return (
    roles.includes(attrs.role ?? '') || /(^| )(summary|abstract|section-introduction)( |$)/.test(attrs.class ?? '')
  );
}

export function visibleText(node: Node, skip?: (node: Element) => boolean): string {
  if (!isElement(node)) return node;
  if (isSkipped(node) || skip?.(node)) return '';
  return (
    node.children.map((item) => visibleText(item, skip)).join('') +
    (BLOCK.has(node.name) || node.name === 'br' ? ' ' : '')
  );
}
