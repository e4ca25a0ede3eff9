import { type Hit, SHOWN } from '../../lib/writers/search/engine.js';
import type { Ranked, Results } from '../../lib/writers/search/results.js';
import { button, label, make } from '../dom.js';
import { marked, withHighlights } from './highlight.js';
import type { OpenIndex } from './index-files.js';

/** For each page of a list of results, how many of its hits are shown. */
export type Extent = number[];

const MORE_HITS = 10;

/** Among right-to-left words, the dashes of `--port` would move to its other end. */
const keepSigns = (text: string): string =>
  /[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(text) ? text.replace(/(?<!\S)(?=[-$/.~]+[a-z])/gi, '\u200e') : text;

/** Makes the list items for the results of one query: one for each page, with its hits inside. */
export class HitList {
  constructor(
    readonly index: OpenIndex,
    readonly results: Results,
    /** Called when more hits do not load, with how many pages of them are wanted if that is more than are shown. */
    readonly recover: (pages?: number) => Promise<void>,
  ) {}

  /** `extent` says how many hits to show of each page, where that is more than at first. */
  pages(from: number, count: number, extent: Extent = []): Promise<HTMLElement[]> {
    const pages = this.results.pages.slice(from, from + count);
    return Promise.all(pages.map((hits, index) => this.#page(hits, Math.max(SHOWN.hits, extent[from + index] ?? 0))));
  }

  async #page(hits: Ranked[], count: number): Promise<HTMLElement> {
    const described = await this.#describe(hits, 0, count);
    const rows = described.map((hit) => this.#row(hit));
    const item = make('li', {}, make('p', { class: 'hit-path' }, described[0]?.path.join(' › ') ?? ''), ...rows);
    this.#offerMore(item, hits, rows.length);
    return item;
  }

  #offerMore(item: HTMLElement, hits: Ranked[], shown: number): void {
    if (shown >= hits.length) return;
    const showMore = async (): Promise<void> => {
      more.remove();
      const described = await this.#describe(hits, shown, MORE_HITS).catch(() => this.recover());
      if (!described) return;
      const rows = described.map((hit) => this.#row(hit));
      item.append(...rows);
      rows[0]?.querySelector('a')?.focus();
      this.#offerMore(item, hits, shown + rows.length);
    };
    const more = button(`${label('ui-on-this-page')}: +${hits.length - shown}`, showMore, { class: 'more-hits' });
    item.append(more);
  }

  #describe(hits: Ranked[], from: number, count: number): Promise<(Hit & Ranked)[]> {
    const describe = async (hit: Ranked): Promise<Hit & Ranked> => ({
      ...hit,
      ...(await this.index.engine.describe(hit.section, this.results)),
    });
    return Promise.all(hits.slice(from, from + count).map(describe));
  }

  #row({ url, title, summary, sought, relevance }: Hit & Ranked): HTMLElement {
    const percent = `${Math.round(relevance * 100)}%`;
    const name = `${label('ui-relevance')} ${percent}`;
    return make(
      'div',
      { class: 'hit' },
      make('a', { href: withHighlights(new URL(url, this.index.root), sought) }, ...marked(keepSigns(title), sought)),
      make('span', {
        class: 'relevance',
        role: 'img',
        'aria-label': name,
        title: name,
        style: `--relevance: ${percent}`,
      }),
      make('p', { class: 'hit-summary' }, ...marked(keepSigns(summary), sought)),
    );
  }
}
