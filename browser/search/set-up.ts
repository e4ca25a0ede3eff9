import { onReturn, session } from '../storage.js';
import { SearchBox } from './box.js';
import { rememberSearch, SearchDialog, type Visit } from './dialog.js';
import type { IndexOpener } from './index-files.js';

/** The Search tab keeps the hits beside the text. On a phone it is shut by then, so Back shows them again. */
function setUpPanel(panel: HTMLElement, openIndex: IndexOpener): void {
  const box = new SearchBox(panel, openIndex, (query) => session.set('query', query));
  const restore = async (): Promise<void> => {
    const query = session.get('query') ?? '';
    if (panel.hidden || query === box.input.value) return;
    const left: Visit | undefined = JSON.parse(session.get('results') ?? 'null');
    const { extent, scroll = 0 } = left?.query === query ? left : ({} as Visit);
    await box.search(query, extent);
    panel.scrollTop = scroll;
  };
  panel.addEventListener('show', restore);
  onReturn(restore);
  box.list.addEventListener('click', ({ target }) => {
    if (!(target as Element).closest('a')) return;
    const visit = { query: box.input.value, extent: box.extent, scroll: panel.scrollTop };
    session.set('results', JSON.stringify(visit));
    if (document.documentElement.classList.contains('pane-open')) rememberSearch(visit);
  });
}

function setUpPage(holder: HTMLElement, openIndex: IndexOpener): { open(): void } {
  const left: Omit<Visit, 'query'> | undefined = history.state?.hdocResults;
  const box = new SearchBox(holder, openIndex, (query) => {
    if (query !== asked()) history.replaceState(null, '', `?${new URLSearchParams({ q: query })}`);
  });
  const asked = (): string => new URLSearchParams(location.search).get('q') ?? '';
  // The hits come too late for the browser to restore the reader's place among them.
  if (asked())
    void box.search(asked(), left?.extent).then(() => left && scrollTo({ top: left.scroll ?? 0, behavior: 'instant' }));
  box.list.addEventListener('click', () =>
    history.replaceState({ hdocResults: { extent: box.extent, scroll: scrollY } }, ''),
  );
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
