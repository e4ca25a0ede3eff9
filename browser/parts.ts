import { countOf, isPart, type Part, type Parted } from '../lib/writers/webhelp/page-data.js';
import { loadData, make, siteUrl } from './dom.js';

const loaded = new Map<string, Parted<object>>();

export async function loadPart(file: string): Promise<void> {
  if (!loaded.has(file)) loaded.set(file, await loadData(siteUrl(file)));
}

/** A list with its items in the place of each part that has loaded. */
export function known<Item extends object>(items: Parted<Item> = []): Parted<Item> {
  return items.flatMap((item): Parted<Item> => {
    const run = isPart(item) && loaded.get(item.file);
    return run ? known(run as Parted<Item>) : [item];
  });
}

/** All the items of a list. */
export async function loadAll<Item extends object>(items: Parted<Item> = []): Promise<Item[]> {
  const parts = known(items).filter((item): item is Part => isPart(item));
  await Promise.all(parts.map(({ file }) => loadPart(file)));
  return parts.length > 0 ? loadAll(items) : (known(items) as Item[]);
}

export interface ListLook<Item> {
  /** The nodes for an item, which has that number in its list. */
  show(item: Item, index: number): (Node | string)[];
  /** The name of the element that holds a part's place, or nothing if the part is not wanted. */
  gapFor(part: Part): 'li' | 'span' | undefined;
  /** Whether the list is in a tree view, where all that it holds must be an entry. */
  isTree?: boolean;
}

/** Shows the lists of a panel. A part leaves a gap of about its height, which is filled when it comes near. */
export class LazyLists {
  readonly #fillers = new WeakMap<Element, () => Promise<boolean>>();
  readonly #numbers = new WeakMap<Node, number>();
  readonly #observer: IntersectionObserver;

  constructor(
    readonly panel: HTMLElement,
    /** Runs each filling of a gap. */
    readonly around: (fill: () => void) => void,
  ) {
    const onNear = (entries: IntersectionObserverEntry[]): void => {
      for (const { target, isIntersecting } of entries) if (isIntersecting) void this.fill(target);
    };
    this.#observer = new IntersectionObserver(onNear, { root: panel, rootMargin: '200px' });
  }

  nodes<Item extends object>(items: Parted<Item>, look: ListLook<Item>, first: number = 0): (Node | string)[] {
    let next = first;
    return known(items).flatMap((item) => {
      const index = next;
      next += countOf(item);
      const nodes = isPart(item) ? this.#gap(item, look, index) : look.show(item, index);
      if (nodes[0] instanceof Node) this.#numbers.set(nodes[0], index);
      return nodes;
    });
  }

  /** Says whether the gap is gone. If its part does not load, its button stays, to try again. */
  async fill(gap: Element): Promise<boolean> {
    return (await this.#fillers.get(gap)?.()) ?? false;
  }

  /** The number of an item in its list, after those of the items above it. Gaps and filters do not change them. */
  pathOf(item: Element | null | undefined): number[] {
    return item ? [...this.pathOf(item.parentElement?.closest('li')), this.#numbers.get(item) ?? 0] : [];
  }

  /** Loads the way to the item with that path, in the list that something holds. */
  async reach(holder: Element, path: number[]): Promise<Element | undefined> {
    const [number = 0, ...below] = path;
    const item = [...holder.querySelectorAll(':scope > ul > li')].findLast(
      (node) => (this.#numbers.get(node) ?? 0) <= number,
    );
    if (item && (await this.fill(item))) return this.reach(holder, path);
    return (item && below.length > 0 && (await this.reach(item, below))) || item;
  }

  #gap<Item extends object>(part: Part, look: ListLook<Item>, index: number): Node[] {
    const name = look.gapFor(part);
    if (!name) return [];
    const attrs = { type: 'button', tabindex: '-1', 'aria-label': `${this.panel.dataset.label} …` };
    const control = make('button', attrs, '…');
    const gap = make(name, { class: 'gap', style: `--count: ${part.count}` }, control);
    if (look.isTree) [gap.role, control.role] = ['none', 'treeitem'];
    const replace = (): void => {
      const [nodes, hadFocus] = [this.nodes([part], look, index), control.matches(':focus')];
      const first = nodes.find((node) => node instanceof HTMLElement);
      gap.replaceWith(...nodes);
      if (hadFocus) (first?.querySelector<HTMLElement>('[tabindex]:not([aria-hidden])') ?? first)?.focus();
    };
    const fill = async (): Promise<boolean> => {
      await loadPart(part.file);
      if (gap.isConnected) this.around(replace);
      return gap.parentNode === null;
    };
    this.#fillers.set(gap, () => fill().catch(() => false));
    control.addEventListener('click', () => this.fill(gap));
    this.#observer.observe(gap);
    return [gap];
  }
}
