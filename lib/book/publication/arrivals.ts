import path from 'node:path';
import type Vinyl from 'vinyl';
import { nameIn, pathIn } from '../../base/file-names.js';
import { isInside, toPosix } from '../../base/paths.js';
import { copyFile } from './file.js';
import { Publication, tagOf } from './publication.js';
import { followRenames } from './renames.js';

/** The files of one publication, as they come in. Other plugins may reorder, rename, add, drop or remake them. */
export class Arrivals {
  readonly #files: Vinyl[] = [];
  readonly #awaited: Set<string>;
  /** The book's folder, from the `base` of its files. `dest()` changes that base, and nothing below it. */
  readonly #folder: string;
  /** Where the book's folder has been seen. */
  readonly #roots: Set<string>;

  constructor(readonly from: Publication) {
    this.#awaited = new Set(from.sent.keys());
    this.#folder = path.relative(from.facts.base, from.facts.root);
    this.#roots = new Set([from.facts.root]);
  }

  get isComplete(): boolean {
    return this.#awaited.size === 0;
  }

  /** How many places the book's files have come from. A file that it does not hold, it cannot until that grows. */
  get places(): number {
    return this.#files.length > 0 ? this.#roots.size : 0;
  }

  /** Whether a file that another plugin made lies in the book's folder. */
  holds(file: Vinyl): boolean {
    return !file.isNull() && [...this.#roots].some((root) => isInside(root, file.path));
  }

  add(file: Vinyl): void {
    const root = this.#rootOf(file);
    this.#files.push(file);
    this.#roots.add(root);
    this.#awaited.delete(tagOf(file)?.path ?? nameIn(root, file.path));
  }

  assemble(): Publication {
    const last = this.#files.findLast(tagOf) as Vinyl;
    const moved = this.#movedRoot(last);
    const root = moved ?? this.#rootOf(last);
    const base = isInside(last.base, root) ? last.base : path.dirname(root);
    const book = new Publication({ ...this.from.facts, cwd: last.cwd, base, root });
    const renames = new Map<string, string>();
    for (const file of this.#files) {
      const name = nameIn(moved ?? this.#rootOf(file), file.path);
      const tag = tagOf(file) ?? this.from.sent.get(name);
      if (tag?.path !== undefined && tag.path !== name) renames.set(tag.path, name);
      const copy = copyFile(file);
      if (copy.cwd !== last.cwd || copy.base !== base) Object.assign(copy, { cwd: last.cwd, base });
      book.adopt(copy, name, tag ?? { role: 'resource' });
    }
    for (const old of renames.keys()) if (book.get(old)) renames.delete(old);
    if (renames.size > 0) followRenames(book, renames);
    return book;
  }

  #rootOf(file: Vinyl): string {
    const { root } = this.from.facts;
    if (file.path === pathIn(root, tagOf(file)?.path ?? '')) return root;
    const rebased = path.join(file.base, this.#folder);
    return isInside(rebased, file.path) ? rebased : root;
  }

  /** The book's new folder, when a plugin has taken all its files out of the old one together. */
  #movedRoot(sample: Vinyl): string | undefined {
    const name = tagOf(sample).path;
    if (isInside(this.#rootOf(sample), sample.path) || !toPosix(sample.path).endsWith(`/${name}`)) return undefined;
    const root = path.resolve(sample.path.slice(0, -name.length));
    const kept = (file: Vinyl): boolean => !tagOf(file) || nameIn(root, file.path) === tagOf(file).path;
    return this.#files.every(kept) ? root : undefined;
  }
}
