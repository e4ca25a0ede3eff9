import { CONTENTS_META, type ContentsNode, isPart, type Parted } from '../lib/writers/webhelp/page-data.js';
import { button, label, loadData, make, metaOf, siteUrl, targetOfHash } from './dom.js';
import { known, LazyLists, loadAll, loadPart } from './parts.js';
import { distanceTo } from './sight.js';
import { onReturn, session } from './storage.js';

type Nodes = Parted<ContentsNode>;

/** The nodes from a root of the tree down to the first that has loaded and passes the test. */
function pathTo(nodes: Nodes | undefined, test: (url: string) => boolean): ContentsNode[] | undefined {
  for (const node of known(nodes)) {
    if (isPart(node)) continue;
    const below = test(node[1]) ? [] : pathTo(node[2], test);
    if (below) return [node, ...below];
  }
  return undefined;
}

/** The fragment of the address, and those of what holds its target, from the innermost out. */
function fragmentsAround(): string[] {
  const fragments = [location.hash];
  for (let node = targetOfHash(); node; node = node.parentElement)
    if (node.id) fragments.push(`#${node.id}`, `#${encodeURIComponent(node.id)}`);
  return fragments;
}

async function branches(nodes: Nodes): Promise<string[]> {
  const below = async ([, url, children]: ContentsNode): Promise<string[]> =>
    children ? [url, ...(await branches(children))] : [];
  return (await Promise.all((await loadAll(nodes)).map(below))).flat();
}

/** Lets a long name, such as `Tide::nextHighWater`, wrap between its parts and not in the middle of one. */
function wrappable(title: string): (Node | string)[] {
  return title.split(/(\S{16,})/).flatMap((text, at) => {
    const parts = at % 2 ? text.split(/(?<=::)|(?<=\p{L}[_.\\])(?=\p{L})|(?<=\p{Ll})(?=\p{Lu})/u) : [text];
    // Chromium would read each break out as a space.
    return parts.flatMap((part, index) => (index > 0 ? [make('wbr', { 'aria-hidden': 'true' }), part] : [part]));
  });
}

/** The whole table of contents. A branch is only built when it is open. */
class ContentsTree {
  #open = new Set<string>();
  #current: ContentsNode | undefined;

  constructor(
    readonly holder: HTMLElement,
    readonly nodes: Nodes,
    readonly lists: LazyLists,
  ) {}

  /** Opens what the reader left open and the way to the current place, and marks that. */
  follow(): void {
    const page = location.href.replace(/[?#].*/, '').slice(siteUrl('').length);
    const places = [...fragmentsAround().map((fragment) => page + fragment), page];
    const path = places.map((here) => pathTo(this.nodes, (url) => url === here)).find(Boolean);
    const found = path ?? pathTo(this.nodes, (url) => url.startsWith(`${page}#`) && page !== '') ?? [];
    this.#current = found.at(-1);
    this.setOpen([...JSON.parse(session.get('open') ?? '[]'), ...found.map(([, url]) => url)]);
  }

  setOpen(urls: string[]): void {
    this.#open = new Set(urls);
    this.#save();
    this.holder.replaceChildren(this.#list(this.nodes));
  }

  #save(): void {
    session.set('open', JSON.stringify([...this.#open]));
  }

  #list(nodes: Nodes): HTMLElement {
    return make('ul', {}, ...this.lists.nodes(nodes, { show: (node) => [this.#item(node)], gapFor: () => 'li' }));
  }

  #item(node: ContentsNode): HTMLElement {
    const [title, url, children] = node;
    const attrs = { href: siteUrl(url), ...(node === this.#current && { 'aria-current': 'page' }) };
    const item = make('li', {}, make('a', attrs, ...wrappable(title)));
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
  const own = metaOf(CONTENTS_META)?.split(' ') ?? [];
  const [nodes] = await Promise.all([loadData<Nodes>(panel.dataset.src), ...own.map(loadPart)]);
  const distance = (): number => distanceTo(panel.querySelector('[aria-current]'), panel);
  const reveal = (): void => panel.scrollBy(0, distance());
  const lists = new LazyLists(panel, (fill) => {
    const wasShown = distance() === 0;
    fill();
    if (wasShown) reveal();
  });
  const tree = new ContentsTree(panel.querySelector('.tree') as HTMLElement, nodes, lists);
  const expand = button(label('ui-expand-all'), async () => tree.setOpen(await branches(nodes)));
  const collapse = button(label('ui-collapse-all'), () => tree.setOpen([]));
  panel.prepend(make('div', { class: 'tree-tools' }, expand, collapse));
  const follow = (scroll: number): void => {
    tree.follow();
    panel.scrollTop = scroll;
    reveal();
  };
  const restore = (): void => follow(Number(session.get('scroll') ?? 0));
  restore();
  onReturn(restore);
  panel.addEventListener('show', reveal);
  panel.addEventListener('scroll', () => session.set('scroll', String(panel.scrollTop)), { passive: true });
  addEventListener('hashchange', () => follow(panel.scrollTop));
}
