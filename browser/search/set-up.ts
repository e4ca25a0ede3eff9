import { session } from '../storage.js';
import { SearchBox } from './box.js';
import { rememberSearch, SearchDialog } from './dialog.js';
import type { IndexOpener } from './index-files.js';

/** The Search tab keeps the hits beside the text. On a phone it is shut by then, so Back shows them again. */
function setUpPanel(panel: HTMLElement, openIndex: IndexOpener): void {
  const box = new SearchBox(panel, openIndex, (query) => session.set('query', query));
  panel.addEventListener('show', () => {
    const query = session.get('query') ?? '';
    if (query !== box.input.value) void box.search(query);
  });
  box.list.addEventListener('click', ({ target }) => {
    if (document.documentElement.classList.contains('pane-open') && (target as Element).closest('a'))
      rememberSearch({ query: box.input.value, scroll: 0 });
  });
}

function setUpPage(holder: HTMLElement, openIndex: IndexOpener): { open(): void } {
  const box = new SearchBox(holder, openIndex, (query) =>
    history.replaceState(null, '', `?${new URLSearchParams({ q: query })}`),
  );
  const query = new URLSearchParams(location.search).get('q');
  if (query) void box.search(query);
  return { open: () => box.input.focus() };
}

/** Starts the Search tab, and the search page or else the dialog. The header's button, Ctrl+K and `/` lead to that. */
export function setUpSearch(openIndex: IndexOpener): void {
  const [panel, page, control] = ['hdoc-search', 'hdoc-search-page', 'hdoc-search-button'].map((id) =>
    document.getElementById(id),
  );
  if (panel) setUpPanel(panel, openIndex);
  const search = page ? setUpPage(page, openIndex) : new SearchDialog(openIndex);
  const open = (event: Event): void => {
    event.preventDefault();
    search.open();
  };
  control?.addEventListener('click', open);
  control?.setAttribute('data-keys', /Mac|iP/.test(navigator.platform) ? '⌘ K' : 'Ctrl K');
  document.addEventListener('keydown', (event) => {
    const typing = (event.target as Element).closest('input, textarea, select, [contenteditable]');
    // On a keyboard of another script, the key has another letter.
    const isK = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 'k' : event.code === 'KeyK';
    const isChord = event.ctrlKey || event.metaKey;
    if (isChord ? isK && !event.shiftKey && !event.altKey : event.key === '/' && !typing) open(event);
  });
}
