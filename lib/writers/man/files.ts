import path from 'node:path';
import Vinyl from 'vinyl';
import { foldName } from '../../base/source/source.js';
import type { Element } from '../../base/xml/tree.js';
import type { Publication } from '../../book/publication/publication.js';

/** The files of a stream so far, by their names without case, and the place that each is made from. */
export type TakenNames = Map<string, { name: string; source: string; entry: WeakRef<Element> }[]>;

/** The files of one document's man pages. */
export class PageFiles {
  readonly all: Vinyl[] = [];

  constructor(
    readonly book: Publication,
    readonly taken: TakenNames,
  ) {}

  addPage(name: string, at: Element, roff: string): void {
    if (this.#take(name, at)) this.all.push(this.#file(name, roff));
  }

  /** Where case does not count the last file written stays, so a stub goes before a page that it would replace. */
  addStub(name: string, at: Element, roff: string): void {
    const hasTwin = this.taken.has(foldName(name));
    if (this.#take(name, at)) this.all[hasTwin ? 'unshift' : 'push'](this.#file(name, roff));
  }

  #take(name: string, at: Element): boolean {
    const alike = this.taken.get(foldName(name)) ?? [];
    const same = alike.find((other) => other.name === name);
    const cure = 'give it another refname or manvolnum';
    if (same) {
      this.book.warn(at, `${name} is already made from ${same.source}, so this one is left out; ${cure}`);
      return false;
    }
    // Two names of one page lead to it, whichever file stays.
    const rival = alike.find(({ entry }) => entry.deref() !== at);
    if (rival) this.book.warn(at, `${name} and ${rival.name} are one file on Windows and macOS; ${cure}`);
    this.taken.set(foldName(name), [...alike, { name, source: `${at.file}:${at.line}`, entry: new WeakRef(at) }]);
    return true;
  }

  #file(name: string, roff: string): Vinyl {
    const { cwd, base } = this.book.facts;
    return new Vinyl({ cwd, base, path: path.join(base, name), contents: Buffer.from(roff) });
  }
}
