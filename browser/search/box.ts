import { SHOWN } from '../../lib/writers/search/engine.js';
import type { Results } from '../../lib/writers/search/results.js';
import { button, label, labelAround, make, pause } from '../dom.js';
import { type Extent, HitList } from './hits.js';
import type { IndexOpener } from './index-files.js';

/** A search field and its list of hits, which follows the typing. */
export class SearchBox {
  readonly input: HTMLInputElement;
  readonly list: HTMLElement;
  readonly #status: Element;
  #more: HTMLElement | undefined;
  /** Counts searches, so that a slow one never overwrites a later one. */
  #turn = 0;

  constructor(
    holder: HTMLElement,
    readonly openIndex: IndexOpener,
    readonly onQuery: (query: string) => void,
  ) {
    this.input = holder.querySelector('input') as HTMLInputElement;
    this.#status = holder.querySelector('.search-status') as Element;
    this.list = holder.querySelector('.hits') as HTMLElement;
    this.input.addEventListener('input', () => this.#follow());
    this.input.form?.addEventListener('submit', async (event) => {
      event.preventDefault();
      await this.search(this.input.value);
      this.list.querySelector('a')?.focus();
    });
    holder.addEventListener('keydown', (event) => {
      const stops = [this.input, ...this.list.querySelectorAll('a')];
      const step = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
      const at = stops.indexOf(event.target as HTMLInputElement);
      const next = step && at >= 0 && !event.isComposing ? stops[at + step] : undefined;
      if (next) event.preventDefault();
      next?.focus();
    });
  }

  get extent(): Extent {
    return [...this.list.children].map((page) => page.querySelectorAll('.hit').length);
  }

  /** In a large index each query loads files of its own, so there a word is not searched for at every letter. */
  async #follow(): Promise<void> {
    const turn = ++this.#turn;
    const rested = pause();
    const index = await this.openIndex().catch(() => undefined);
    if (index?.engine.manifest.isLarge) await rested;
    if (turn === this.#turn) await this.search(this.input.value);
  }

  /** `afresh` is for a second try, since the site may have been published again with other files. */
  async search(query: string, extent: Extent = [], afresh: boolean = false): Promise<void> {
    const turn = ++this.#turn;
    if (this.input.value !== query) this.input.value = query;
    this.onQuery(query);
    try {
      const index = await this.openIndex(afresh);
      const hits = new HitList(index, await index.engine.search(query), (count) => this.#recover(query, turn, count));
      if (turn !== this.#turn) return;
      const items = await hits.pages(0, Math.max(extent.length, SHOWN.pages), extent);
      if (turn !== this.#turn) return;
      this.list.replaceChildren(...items);
      this.#report(query, hits.results);
      this.#offerMore(hits);
    } catch {
      if (turn !== this.#turn) return;
      if (afresh) this.#status.replaceChildren(label('ui-search-failed'));
      else await this.search(query, extent, true);
    }
  }

  /** Searches again when more of the hits of a search did not load. */
  async #recover(query: string, turn: number, pages: number = this.list.childElementCount): Promise<void> {
    const { extent } = this;
    if (turn === this.#turn)
      await this.search(
        query,
        Array.from({ length: pages }, (_, page) => extent[page] ?? 0),
        true,
      );
  }

  #report(query: string, { pages, excluded, isPartial, isShort, correction, suggestion }: Results): void {
    const count = pages.length ? labelAround('ui-results', String(pages.flat().length)) : [label('ui-no-results')];
    const notes = [
      correction && labelAround('ui-corrected', make('strong', { class: 'correction' }, correction)),
      excluded.length > 0 && labelAround('ui-excluded', make('strong', { class: 'excluded' }, excluded.join(', '))),
      isPartial && [label('ui-partial')],
      isShort && [label('ui-common')],
      suggestion &&
        labelAround(
          'ui-suggestion',
          button(suggestion, () => this.search(suggestion), { class: 'suggestion' }),
        ),
    ];
    const parts = [count, ...notes].flatMap((nodes) => (nodes ? [make('span', {}, ...nodes), ' '] : []));
    this.#status.replaceChildren(...(query.trim() ? parts : []));
  }

  #offerMore(hits: HitList): void {
    const turn = this.#turn;
    this.#more?.remove();
    if (this.list.childElementCount >= hits.results.pages.length) return;
    const showMore = async (): Promise<void> => {
      this.#more?.remove();
      const shown = this.list.childElementCount;
      const items = await hits.pages(shown, SHOWN.pages).catch(() => hits.recover(shown + SHOWN.pages));
      if (!items || turn !== this.#turn) return;
      this.list.append(...items);
      items[0]?.querySelector('a')?.focus();
      this.#offerMore(hits);
    };
    this.#more = button(label('ui-more'), showMore, { class: 'more' });
    this.list.after(this.#more);
  }
}
