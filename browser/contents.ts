import { CONTENTS_META, type ContentsNode, countOf, isPart, type Parted } from '../lib/writers/webhelp/page-data.js';
import { walkContents } from './contents-keys.js';
import { button, label, loadData, make, metaOf, siteUrl, targetOfHash } from './dom.js';
import { known, LazyLists, loadAll, loadPart } from './parts.js';
import { distanceTo } from './sight.js';
import { onReturn, session } from './storage.js';
import type { Walker } from './walker.js';

type Nodes = Parted<ContentsNode>;

/** The nodes from a root of the tree down to the first that has loaded and passes the test. */
function pathTo(nodes: Nodes | undefined, test: (url: string) => boolean): ContentsNode[] | undefined {
  for (const node of known(nodes)) {
    if (isPart(node)) continue;
    const below = test(node[1]) ? [] : pathTo(node[2] || [], test);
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
  #made = 0;

  constructor(
    readonly holder: HTMLElement,
    readonly nodes: Nodes,
    readonly lists: LazyLists,
    readonly walker: Walker,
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
    const hadFocus = this.holder.matches(':focus-within');
    this.#open = new Set(urls);
    this.#save();
    const list = this.#list(this.nodes, 1);
    list.ariaLabel = this.holder.ariaLabel;
    this.holder.replaceChildren(list);
    this.walker.stopAt(list.querySelector<HTMLElement>('[aria-current]'));
    if (hadFocus) this.walker.stop?.focus({ preventScroll: true });
  }

  #save(): void {
    session.set('open', JSON.stringify([...this.#open]));
  }

  #list(nodes: Nodes, level: number): HTMLElement {
    // A screen reader cannot count what has yet to load.
    const size = nodes.reduce((sum, node) => sum + countOf(node), 0);
    const show = (node: ContentsNode, index: number): Node[] => [this.#item(node, level, index + 1, size)];
    const items = this.lists.nodes(nodes, { show, gapFor: () => 'li', isTree: true });
    return make('ul', level === 1 ? { role: 'tree' } : { role: 'group', id: `hdoc-branch-${++this.#made}` }, ...items);
  }

  #item(node: ContentsNode, level: number, place: number, size: number): HTMLElement {
    const [title, url, children, quiz] = node;
    const attrs = {
      href: siteUrl(url),
      role: 'treeitem',
      tabindex: '-1',
      'aria-level': `${level}`,
      'aria-posinset': `${place}`,
      'aria-setsize': `${size}`,
      ...(quiz && { class: 'quiz', title: label(quiz === 'test' ? 'ui-test' : 'exercise') }),
      ...(node === this.#current && { 'aria-current': 'page' }),
    };
    const link = make('a', attrs, ...wrappable(title));
    const item = make('li', { role: 'none' }, link);
    if (!children) return item;
    // Or its name may take in all that it owns.
    link.ariaLabel = title;
    const show = (): void => {
      const isOpen = this.#open.has(url);
      for (const control of [link, toggle]) control.ariaExpanded = String(isOpen);
      item.querySelector('ul')?.remove();
      if (isOpen) link.setAttribute('aria-owns', item.appendChild(this.#list(children, level + 1)).id);
      else link.removeAttribute('aria-owns');
    };
    const flip = (): void => {
      if (!this.#open.delete(url)) this.#open.add(url);
      this.#save();
      show();
      link.focus({ preventScroll: true });
    };
    // It is for the pointer. The entry itself tells a screen reader whether it is open.
    const toggle = button('', flip, { class: 'twisty', tabindex: '-1', 'aria-hidden': 'true' });
    toggle.addEventListener('mousedown', (event) => event.preventDefault());
    item.prepend(toggle);
    show();
    return item;
  }
}

export async function setUpContents(panel: HTMLElement): Promise<void> {
  const own = metaOf(CONTENTS_META)?.split(' ') ?? [];
  const [nodes] = await Promise.all([loadData<Nodes>(panel.dataset.src), ...own.map(loadPart)]);
  const holder = panel.querySelector('.tree') as HTMLElement;
  const reveal = (entry: Element | null | undefined = holder.querySelector('[aria-current]')): void =>
    panel.scrollBy(0, distanceTo(entry, panel));
  const lists = new LazyLists(panel, (fill) => {
    const shown = distanceTo(walker.stop, panel) === 0 ? walker.stop : undefined;
    fill();
    walker.stopAt();
    if (shown?.isConnected) reveal(shown);
  });
  const walker = walkContents(holder, lists);
  const tree = new ContentsTree(holder, nodes, lists, walker);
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
  panel.addEventListener('show', () => reveal());
  panel.addEventListener('scroll', () => session.set('scroll', String(panel.scrollTop)), { passive: true });
  addEventListener('hashchange', () => follow(panel.scrollTop));
}
