import { fold } from '../lib/writers/search/tokens.js';
import { TERMS_RECEIVER, type TermNode } from '../lib/writers/webhelp/page-data.js';
import { button, label, loadData, make, siteUrl } from './dom.js';

function matching(nodes: TermNode[], text: string): TermNode[] {
  return nodes.flatMap((node) => {
    if (fold(node.term).includes(text)) return [node];
    const children = matching(node.children, text);
    return children.length ? [{ ...node, children }] : [];
  });
}

function termList(nodes: TermNode[], filterBy: (term: string) => void): HTMLElement {
  const list = make('ul');
  for (const { term, places, see, seeAlso, children } of nodes) {
    const [first, ...more] = places;
    const item = make('li', {}, first ? make('a', { href: siteUrl(first[1]), title: first[0] }, term) : term);
    for (const [index, [title, url]] of more.entries()) {
      item.append(
        ' ',
        make('a', { class: 'again', href: siteUrl(url), title, 'aria-label': `${term}, ${title}` }, String(index + 2)),
      );
    }
    for (const [key, others] of [
      ['see', see],
      ['see-also', seeAlso],
    ] as const) {
      for (const other of others)
        item.append(
          make(
            'div',
            { class: 'see' },
            `${label(key)} `,
            button(other, () => filterBy(other)),
          ),
        );
    }
    if (children.length) item.append(termList(children, filterBy));
    list.append(item);
  }
  return list;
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
    const terms = await loadData<TermNode[]>(panel.dataset.src, TERMS_RECEIVER);
    const filterBy = (text: string): void => {
      if (input.value !== text) input.value = text;
      const found = matching(terms, fold(text.trim()));
      holder.replaceChildren(
        found.length ? termList(found, filterBy) : make('p', { role: 'status' }, label('ui-no-results')),
      );
    };
    input.addEventListener('input', () => filterBy(input.value));
    filterBy(input.value);
  };
  panel.addEventListener('show', start, { once: true });
}
