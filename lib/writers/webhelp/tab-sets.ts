import { childElements, type Element, element, hasToken, lineOf } from '../../base/xml/tree.js';
import { TABS } from '../../book/hdoc/tabs.js';

export const isTabs = (node: Element): boolean => node.name === 'dl' && hasToken(node, 'class', TABS);

/** A list of alternatives with each entry in a panel, which the script gives a tab. The panel takes its term's id. */
export function tabSet(list: Element): Element {
  const items = childElements(list);
  const terms = items.filter(({ name }) => name === 'dt');
  const others = (list.attrs.class ?? '').split(/\s+/).filter((name) => name !== TABS);
  // A page may have been cut within the list.
  if (terms.length < 2 || !terms.every(lineOf)) return element('dl', { ...list.attrs, class: others.join(' ') }, items);
  const panels = terms.map((term) => {
    const { id, ...attrs } = term.attrs;
    const entry = element('dl', {}, [{ ...term, attrs }, items[items.indexOf(term) + 1]]);
    return element('div', { class: 'tab-panel', id }, [entry]);
  });
  return element('div', { ...list.attrs, class: [...others, 'tab-set'].join(' ') }, panels);
}
