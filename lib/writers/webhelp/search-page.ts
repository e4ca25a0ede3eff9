import { type Element, element } from '../../base/xml/tree.js';
import type { Labels } from '../../book/labels.js';

export const NOT_INDEXED = element('meta', { name: 'robots', content: 'noindex' });

/** What the search page shows. It lists the hits for its `?q=` in `#search-results`. */
export function searchPageContent(labels: Labels): Element[] {
  const name = labels['ui-search'];
  const input = element('input', {
    type: 'search',
    name: 'q',
    'aria-label': name,
    placeholder: name,
    autocomplete: 'off',
  });
  return [
    element('h1', {}, [name]),
    element('div', { class: 'search', id: 'hdoc-search-page' }, [
      element('form', { role: 'search' }, [input]),
      element('p', { class: 'search-status', role: 'status' }),
      element('ol', { class: 'hits', id: 'search-results' }),
    ]),
    element('noscript', {}, [element('p', {}, [labels['ui-needs-script']])]),
  ];
}
