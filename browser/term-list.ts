import { fold } from '../lib/writers/search/tokens.js';
import type { Part, Parted, TermNode, TermPlace, TermReference } from '../lib/writers/webhelp/page-data.js';
import { mayHave } from '../lib/writers/webhelp/sketches.js';
import { button, label, make, siteUrl } from './dom.js';
import type { LazyLists } from './parts.js';

/** The class of a term that is shown only for what the filter may find under it. */
export const ABOVE = 'above';

export class TermList {
  constructor(
    readonly lists: LazyLists,
    readonly follow: (reference: TermReference) => void,
  ) {}

  /** The terms that have some text in them, with all that is above and below those. Nothing if there are none. */
  of(nodes: Parted<TermNode>, text: string): HTMLElement[] {
    const gapFor = ({ sketch = '' }: Part): 'li' | undefined => (mayHave(sketch, text) ? 'li' : undefined);
    const items = this.lists.nodes(nodes, { show: (node) => this.#item(node, text), gapFor });
    return items.length > 0 ? [make('ul', {}, ...items)] : [];
  }

  #item({ term, places, see, seeAlso, children }: TermNode, text: string): HTMLElement[] {
    const isFound = fold(term).includes(text);
    const below = this.of(children, isFound ? '' : text);
    if (!isFound && below.length === 0) return [];
    const link = ([title, url]: TermPlace, index: number): (Node | string)[] => {
      const attrs = { href: siteUrl(url), title, tabindex: '-1' };
      if (index === 0) return [make('a', attrs, term)];
      return [' ', make('a', { ...attrs, class: 'again', 'aria-label': `${term}, ${title}` }, String(index + 1))];
    };
    const line = places.length > 0 ? this.lists.nodes(places, { show: link, gapFor: () => 'span' }) : [term];
    const others = [
      ...see.map((other) => this.#see('see', other)),
      ...seeAlso.map((other) => this.#see('see-also', other)),
    ];
    return [make('li', isFound ? {} : { class: ABOVE }, ...line, ...others, ...below)];
  }

  #see(key: string, reference: TermReference): HTMLElement {
    const [text, path] = reference;
    const attrs = { tabindex: '-1', 'aria-label': `${label(key)} ${text}` };
    const other = path ? button(text, () => this.follow(reference), attrs) : text;
    return make('div', { class: 'see' }, `${label(key)} `, other);
  }
}
