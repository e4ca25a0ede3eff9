import { fold } from '../lib/writers/search/tokens.js';
import { isPart, type Part, type Parted, type TermNode, type TermPlace } from '../lib/writers/webhelp/page-data.js';
import { mayHave } from '../lib/writers/webhelp/sketches.js';
import { button, label, loadData, make, pause, siteUrl } from './dom.js';
import { LazyLists } from './parts.js';

/** The class of a term that is shown only for what the filter may find under it. */
const ABOVE = 'above';

class TermList {
  constructor(
    readonly lists: LazyLists,
    readonly filterBy: (term: string) => void,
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
      const attrs = { href: siteUrl(url), title };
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

  #see(key: string, other: string): HTMLElement {
    return make(
      'div',
      { class: 'see' },
      `${label(key)} `,
      button(other, () => this.filterBy(other)),
    );
  }
}

/** The Index tab. Its terms load when it is first shown. */
export function setUpTerms(panel: HTMLElement): void {
  const input = make('input', {
    type: 'search',
    'aria-label': label('ui-filter'),
    placeholder: label('ui-filter'),
    autocomplete: 'off',
  });
  const holder = make('div', { class: 'terms' });
  panel.append(input, holder);
  const start = async (): Promise<void> => {
    const terms = await loadData<Parted<TermNode>>(panel.dataset.src);
    const show = (change: () => void): void => {
      change();
      for (const item of [...holder.querySelectorAll(`.${ABOVE}`)].reverse())
        if (!item.querySelector('li')) item.remove();
      if (!holder.querySelector('li')) holder.replaceChildren(make('p', { role: 'status' }, label('ui-no-results')));
    };
    const filterBy = (text: string): void => {
      if (input.value !== text) input.value = text;
      show(() => holder.replaceChildren(...list.of(terms, fold(text.trim()))));
    };
    const list = new TermList(new LazyLists(panel, show), filterBy);
    input.addEventListener('input', async () => {
      const text = input.value;
      if (terms.some(isPart)) await pause();
      if (text === input.value) filterBy(text);
    });
    filterBy(input.value);
  };
  panel.addEventListener('show', start, { once: true });
}
