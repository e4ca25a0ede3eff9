import type { Hit, Results } from '../../lib/writers/search/engine.js';
import { HIGHLIGHT } from '../../lib/writers/webhelp/page-data.js';
import { button, label, make } from '../dom.js';
import { marked } from './highlight.js';
import type { OpenIndex } from './index-files.js';

const PAGE_OF_HITS = 10;
const MOST_HIGHLIGHTS = 24;

function hitItem({ url, title, path, summary }: Hit, relevance: number, words: Set<string>, root: URL): HTMLElement {
  const target = new URL(url, root);
  if (words.size) target.searchParams.set(HIGHLIGHT, [...words].slice(0, MOST_HIGHLIGHTS).join(' '));
  const percent = `${Math.round(relevance * 100)}%`;
  const name = `${label('ui-relevance')} ${percent}`;
  return make(
    'li',
    {},
    make('a', { href: target.href }, ...marked(title, words)),
    make('span', {
      class: 'relevance',
      role: 'img',
      'aria-label': name,
      title: name,
      style: `--relevance: ${percent}`,
    }),
    make('p', { class: 'hit-path' }, path.join(' › ')),
    make('p', { class: 'hit-summary' }, ...marked(summary, words)),
  );
}

/** A search field and its list of hits, which follows the typing. */
export class SearchBox {
  readonly input: HTMLInputElement;
  readonly #status: Element;
  readonly #list: Element;
  #more: HTMLElement | undefined;
  /** Counts searches, so that a slow one never overwrites a later one. */
  #turn = 0;

  constructor(
    holder: HTMLElement,
    readonly openIndex: () => Promise<OpenIndex>,
    readonly onQuery: (query: string) => void,
  ) {
    this.input = holder.querySelector('input') as HTMLInputElement;
    this.#status = holder.querySelector('.search-status') as Element;
    this.#list = holder.querySelector('.hits') as Element;
    this.input.addEventListener('input', () => this.search(this.input.value));
    this.input.form?.addEventListener('submit', async (event) => {
      event.preventDefault();
      await this.search(this.input.value);
      this.#list.querySelector('a')?.focus();
    });
    holder.addEventListener('keydown', (event) => {
      const stops = [this.input, ...this.#list.querySelectorAll('a')];
      const step = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
      const next =
        step && !event.isComposing ? stops[stops.indexOf(event.target as HTMLInputElement) + step] : undefined;
      if (next) event.preventDefault();
      next?.focus();
    });
  }

  async search(query: string): Promise<void> {
    const turn = ++this.#turn;
    if (this.input.value !== query) this.input.value = query;
    this.onQuery(query);
    try {
      const index = await this.openIndex();
      const results = await index.engine.search(query);
      const items = await this.#items(index, results, 0);
      if (turn !== this.#turn) return;
      this.#list.replaceChildren(...items);
      this.#report(query, results);
      this.#offerMore(index, results);
    } catch {
      this.#status.replaceChildren(label('ui-search-failed'));
    }
  }

  #items({ engine, root }: OpenIndex, { ranked, words }: Results, from: number): Promise<HTMLElement[]> {
    const page = ranked.slice(from, from + PAGE_OF_HITS);
    return Promise.all(
      page.map(async ({ section, relevance }) =>
        hitItem(await engine.describe(section, words), relevance, words, root),
      ),
    );
  }

  #report(query: string, { ranked, suggestion }: Results): void {
    const count = ranked.length ? label('ui-results').replace('{n}', String(ranked.length)) : label('ui-no-results');
    this.#status.replaceChildren(query.trim() ? count : '');
    if (!suggestion) return;
    const [before = '', after = ''] = label('ui-suggestion').split('{query}');
    this.#status.append(
      ` ${before}`,
      button(suggestion, () => this.search(suggestion), { class: 'suggestion' }),
      after,
    );
  }

  #offerMore(index: OpenIndex, results: Results): void {
    const turn = this.#turn;
    this.#more?.remove();
    if (this.#list.childElementCount >= results.ranked.length) return;
    const showMore = async (): Promise<void> => {
      this.#more?.remove();
      const items = await this.#items(index, results, this.#list.childElementCount);
      if (turn !== this.#turn) return;
      this.#list.append(...items);
      items[0]?.querySelector('a')?.focus();
      this.#offerMore(index, results);
    };
    this.#more = button(label('ui-more'), showMore, { class: 'more' });
    this.#list.after(this.#more);
  }
}
