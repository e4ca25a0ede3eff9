import { type Element, isElement, type Node } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { BLOCK, words } from '../../book/xhtml/vocabulary.js';

const SKIPPED = words('nav script style template noscript button select textarea head title annotation rp');
const SKIPPED_ROLES = words('navigation banner contentinfo search doc-toc doc-index doc-noteref doc-backlink');
const SKIPPED_CLASSES = /(^| )(nav(header|footer|bar|igation)?|breadcrumbs?|toc|lot|line-number|anchor|co)( |$)/;
const ANSWER = /(^| )answer( |$)/;
const SUMMARY_CLASSES = /(^| )(summary|abstract|section-introduction)( |$)/;

/** Whether an element is navigation, is not shown or gives an answer away, and so is not searched. */
export function isSkipped({ name, attrs }: Element): boolean {
  // An element has few attributes, and to ask it for each that it might have takes several times as long.
  for (const key in attrs) {
    const value = attrs[key] as string;
    if (key === DATA.searchIgnore || key === 'hidden' || (key === 'aria-hidden' && value === 'true')) return true;
    if (key === 'role' && SKIPPED_ROLES.has(value)) return true;
    if (key === 'id' && (value === 'nav' || value === 'navigation')) return true;
    if (key === 'class' && (SKIPPED_CLASSES.test(value) || (name === 'details' && ANSWER.test(value)))) return true;
  }
  return SKIPPED.has(name);
}

/** Whether an element is its author's own summary of a section. */
export function isSummary({ attrs: { role, class: classes } }: Element): boolean {
  return role === 'doc-abstract' || role === 'summary' || (classes !== undefined && SUMMARY_CLASSES.test(classes));
}

export function visibleText(node: Node, skip?: (node: Element) => boolean): string {
  if (!isElement(node)) return node;
  if (isSkipped(node) || skip?.(node)) return '';
  return (
    node.children.map((item) => visibleText(item, skip)).join('') +
    (BLOCK.has(node.name) || node.name === 'br' ? ' ' : '')
  );
}
