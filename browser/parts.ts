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
}

/** Shows the lists of a panel. A part leaves a gap of about its height, which is filled when it comes near. */
export class LazyLists {
  readonly #fillers = new WeakMap<Element, () => void>();
  readonly #observer: IntersectionObserver;

  constructor(
    readonly panel: HTMLElement,
    /** Runs each filling of a gap. */
    readonly around: (fill: () => void) => void,
  ) {
    const onNear = (entries: IntersectionObserverEntry[]): void => {
      for (const { target, isIntersecting } of entries) if (isIntersecting) this.#fillers.get(target)?.();
    };
    this.#observer = new IntersectionObserver(onNear, { root: panel, rootMargin: '200px' });
  }

  nodes<Item extends object>(items: Parted<Item>, look: ListLook<Item>, first: number = 0): (Node | string)[] {
    let next = first;
    return known(items).flatMap((item) => {
      const index = next;
      next += countOf(item);
      return isPart(item) ? this.#gap(item, look, index) : look.show(item, index);
    });
  }

  #gap<Item extends object>(part: Part, look: ListLook<Item>, index: number): Node[] {
    const name = look.gapFor(part);
    if (!name) return [];
    const control = make('button', { type: 'button', 'aria-label': `${this.panel.dataset.label} …` }, '…');
    const gap = make(name, { class: 'gap', style: `--count: ${part.count}` }, control);
    const replace = (): void => {
      const [nodes, hadFocus] = [this.nodes([part], look, index), control.matches(':focus')];
      const first = nodes.find((node) => node instanceof HTMLElement);
      gap.replaceWith(...nodes);
      if (hadFocus) (first?.querySelector<HTMLElement>('a, button') ?? first)?.focus();
    };
    // If it does not load, its button stays, to try again.
    const fill = (): Promise<unknown> =>
      loadPart(part.file).then(
        () => gap.isConnected && this.around(replace),
        () => {},
      );
    control.addEventListener('click', fill);
    this.#fillers.set(gap, fill);
    this.#observer.observe(gap);
    return [gap];
  }
}
