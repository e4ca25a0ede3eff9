import type { Pane } from '../pane.js';
import { session } from '../storage.js';
import { SearchBox } from './box.js';
import type { OpenIndex } from './index-files.js';

function setUpPanel(panel: HTMLElement, pane: Pane, openIndex: () => Promise<OpenIndex>): () => void {
  const box = new SearchBox(panel, openIndex, (query) => session.set('query', query));
  const earlier = session.get('query');
  if (earlier) panel.addEventListener('show', () => box.search(earlier), { once: true });
  return () => {
    pane.show(panel);
    pane.setOpen(true);
    box.input.select();
    box.input.focus();
  };
}

function setUpPage(holder: HTMLElement, openIndex: () => Promise<OpenIndex>): () => void {
  const box = new SearchBox(holder, openIndex, (query) =>
    history.replaceState(null, '', `?${new URLSearchParams({ q: query })}`),
  );
  const query = new URLSearchParams(location.search).get('q');
  if (query) void box.search(query);
  return () => box.input.focus();
}

/** Starts the Search tab and the search page, whichever there are. The header's button and the `/` key lead to one. */
export function setUpSearch(pane: Pane | undefined, openIndex: () => Promise<OpenIndex>): void {
  const [panel, page] = ['hdoc-search', 'hdoc-search-page'].map((id) => document.getElementById(id));
  const focusPanel = panel && pane ? setUpPanel(panel, pane, openIndex) : undefined;
  const focus = page ? setUpPage(page, openIndex) : focusPanel;
  if (!focus) return;
  const open = (event: Event): void => {
    event.preventDefault();
    focus();
  };
  document.getElementById('hdoc-search-button')?.addEventListener('click', open);
  document.addEventListener('keydown', (event) => {
    const typing = (event.target as Element).closest('input, textarea, select, [contenteditable]');
    if (event.key === '/' && !typing && !event.ctrlKey && !event.metaKey) open(event);
  });
}
