import { scriptJson } from '../../base/web-assets.js';
import type { Publication } from '../../book/publication/publication.js';
import { addData } from './assets.js';
import { countOf, isPart, type Part, type Parted } from './page-data.js';

/** In bytes: the most in a tree that stays whole, in a list that stays in its parent, and in a part. */
const MOST = { whole: 50_000, inner: 3000, part: 12_000 };

const sizeOf = (data: unknown): number => Buffer.byteLength(scriptJson(data));

/** Cuts a list into runs that weigh no more than `most`, unless it takes more to have two items. */
export function runsOf<Item>(items: Item[], most: number, weigh: (item: Item) => number): Item[][] {
  const runs: Item[][] = [];
  let filled = Infinity;
  for (const item of items) {
    const weight = weigh(item);
    if (filled + weight > most && runs.at(-1)?.length !== 1) {
      runs.push([]);
      filled = 0;
    }
    runs.at(-1)?.push(item);
    filled += weight;
  }
  return runs;
}

/** Moves the long lists of a tree to files, which a page loads as they come into sight. */
export class Parts<Item extends object> {
  readonly #runs = new Map<Part, Parted<Item>>();

  constructor(
    readonly book: Publication,
    readonly name: string,
    /** What more a part is to say of its run. */
    readonly describe: (run: Parted<Item>) => Partial<Part> = () => ({}),
  ) {}

  /** Adds a tree, and gives the URL of its top. `cutBelow` gives an item whose own lists are cut. */
  add(roots: Parted<Item>, cutBelow: (item: Item) => Item): { url: string; top: Parted<Item> } {
    const top = sizeOf(roots) <= MOST.whole ? roots : this.cut(roots, cutBelow, MOST.part);
    return { url: addData(this.book, this.name, top), top };
  }

  cut(items: Parted<Item>, cutBelow: (item: Item) => Item = (item) => item, most: number = MOST.inner): Parted<Item> {
    let list = items.map((item) => (isPart(item) ? item : cutBelow(item)));
    // A list of very many parts comes in parts too.
    for (let limit = most; sizeOf(list) > limit; limit = MOST.part)
      list = runsOf(list, MOST.part, sizeOf).map((run) => this.#file(run));
    return list;
  }

  runOf(part: Part): Parted<Item> {
    return this.#runs.get(part) as Parted<Item>;
  }

  #file(run: Parted<Item>): Part {
    const count = run.reduce((sum, item) => sum + countOf(item), 0);
    const part = { file: addData(this.book, this.name, run), count, ...this.describe(run) };
    this.#runs.set(part, run);
    return part;
  }
}
