import { makeDialog } from '../dialog.js';
import { label, make } from '../dom.js';
import { session } from '../storage.js';
import { SearchBox } from './box.js';
import type { Extent } from './hits.js';
import type { IndexOpener } from './index-files.js';

/** The results as the reader left them. They are an entry of the history, so that Back returns to them. */
export interface Visit {
  query: string;
  extent?: Extent;
  scroll?: number;
}

const currentVisit = (): Visit | undefined => history.state?.hdocSearch;

/** Lets Back return to the results of a query, from the page that the reader is about to open. */
export function rememberSearch(visit: Visit): void {
  history[currentVisit() ? 'replaceState' : 'pushState']({ hdocSearch: visit }, '');
}

/** The search over the page. */
export class SearchDialog {
  #parts: { dialog: HTMLDialogElement; box: SearchBox; results: HTMLElement } | undefined;

  constructor(readonly openIndex: IndexOpener) {
    const follow = (): void => {
      const visit = currentVisit();
      if (visit) void this.#show(visit);
      else this.#parts?.dialog.close();
    };
    addEventListener('popstate', follow);
    // A reader may have begun to type by the time that the page has loaded.
    addEventListener('pageshow', ({ persisted }) => (persisted || !this.#parts?.dialog.open) && follow());
  }

  open(): void {
    const visit = { query: session.get('query') ?? '' };
    rememberSearch(visit);
    void this.#show(visit);
    this.#parts?.box.input.focus();
    this.#parts?.box.input.select();
  }

  async #show({ query, extent, scroll }: Visit): Promise<void> {
    this.#parts ??= this.#make();
    const { dialog, box, results } = this.#parts;
    if (!dialog.open) dialog.showModal();
    // A phone's keyboard would cover the results that the reader has come back to.
    if (scroll !== undefined) results.focus();
    await box.search(query, extent);
    results.scrollTop = scroll ?? 0;
  }

  #make(): { dialog: HTMLDialogElement; box: SearchBox; results: HTMLElement } {
    const name = label('ui-search');
    const input = make('input', { type: 'search', 'aria-label': name, placeholder: name, autocomplete: 'off' });
    const status = make('p', { class: 'search-status', role: 'status' });
    const results = make('div', { class: 'results', tabindex: '-1' }, status, make('ol', { class: 'hits' }));
    const dialog = makeDialog(name, 'search', make('form', { role: 'search' }, input), results);
    const box = new SearchBox(dialog, this.openIndex, (query) => session.set('query', query));
    input.addEventListener('input', () => results.scrollTo(0, 0));
    // A search field would take Escape for itself, to clear its text.
    input.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape' || event.isComposing) return;
      event.preventDefault();
      dialog.close();
    });
    box.list.addEventListener('click', (event) => {
      const link = (event.target as Element).closest('a');
      if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
      rememberSearch({ query: input.value, extent: box.extent, scroll: results.scrollTop });
      if (link.href !== location.href) return;
      // Going to the same address would replace the entry, and leave the dialog open.
      event.preventDefault();
      history.pushState(null, '');
      dialog.close();
    });
    dialog.addEventListener('close', () => !dialog.open && currentVisit() && history.back());
    return { dialog, box, results };
  }
}
