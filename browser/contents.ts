import { CONTENTS_RECEIVER, type ContentsNode } from '../lib/writers/webhelp/page-data.js';
import { button, label, loadData, make, siteUrl } from './dom.js';
import { session } from './storage.js';

/** The nodes from a root of the tree down to the first that passes the test. */
function pathTo(nodes: ContentsNode[], test: (url: string) => boolean): ContentsNode[] | undefined {
  for (const node of nodes) {
    const below = test(node[1]) ? [] : pathTo(node[2] ?? [], test);
    if (below) return [node, ...below];
  }
  return undefined;
}

function branches(nodes: ContentsNode[]): string[] {
  return nodes.flatMap(([, url, children]) => (children ? [url, ...branches(children)] : []));
}

/** The whole table of contents. A branch is only built when it is open. */
class ContentsTree {
  #open = new Set<string>(JSON.parse(session.get('open') ?? '[]'));
  #current: ContentsNode | undefined;

  constructor(
    readonly holder: HTMLElement,
    readonly nodes: ContentsNode[],
  ) {}

  /** Opens the way to the current page, and marks it. */
  follow(): void {
    const page = location.href.replace(/[?#].*/, '').slice(siteUrl('').length);
    const path = [page + location.hash, page].map((here) => pathTo(this.nodes, (url) => url === here)).find(Boolean);
    const found = path ?? pathTo(this.nodes, (url) => url.startsWith(`${page}#`) && page !== '') ?? [];
    this.#current = found.at(-1);
    this.setOpen([...this.#open, ...found.map(([, url]) => url)]);
  }

  setOpen(urls: string[]): void {
    this.#open = new Set(urls);
    this.#save();
    this.holder.replaceChildren(this.#list(this.nodes));
  }

  #save(): void {
    session.set('open', JSON.stringify([...this.#open]));
  }

  #list(nodes: ContentsNode[]): HTMLElement {
    const list = make('ul');
    for (const node of nodes) list.append(this.#item(node));
    return list;
  }

  #item(node: ContentsNode): HTMLElement {
    const [title, url, children] = node;
    const link = make('a', { href: siteUrl(url), ...(node === this.#current && { 'aria-current': 'page' }) }, title);
    const item = make('li', {}, link);
    if (!children) return item;
    const show = (): void => {
      toggle.setAttribute('aria-expanded', String(this.#open.has(url)));
      item.querySelector('ul')?.remove();
      if (this.#open.has(url)) item.append(this.#list(children));
    };
    const flip = (): void => {
      if (!this.#open.delete(url)) this.#open.add(url);
      this.#save();
      show();
    };
    const toggle = button('', flip, { class: 'twisty', 'aria-label': title });
    item.prepend(toggle);
    show();
    return item;
  }
}

export async function setUpContents(panel: HTMLElement): Promise<void> {
  const nodes = await loadData<ContentsNode[]>(panel.dataset.src, CONTENTS_RECEIVER);
  const tree = new ContentsTree(panel.querySelector('.tree') as HTMLElement, nodes);
  const expand = button(label('ui-expand-all'), () => tree.setOpen(branches(nodes)));
  const collapse = button(label('ui-collapse-all'), () => tree.setOpen([]));
  if (nodes.some((node) => node[2])) panel.prepend(make('div', { class: 'tree-tools' }, expand, collapse));
  const reveal = (): void => {
    const [link, box] = [panel.querySelector('[aria-current]'), panel].map((node) => node?.getBoundingClientRect());
    if (link && box && (link.top < box.top || link.bottom > box.bottom))
      panel.scrollTop += link.top - box.top - box.height / 3;
  };
  tree.follow();
  panel.scrollTop = Number(session.get('scroll') ?? 0);
  reveal();
  panel.addEventListener('show', reveal);
  panel.addEventListener('scroll', () => session.set('scroll', String(panel.scrollTop)), { passive: true });
  addEventListener('hashchange', () => tree.follow());
}
