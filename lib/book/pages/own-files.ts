import path from 'node:path';
import { noteCopied } from '../../base/dependencies.js';
import { type DiskEntry, FolderSource } from '../../base/source/folder.js';
import { findReference, isMiss } from '../../base/source/source.js';
import type { Publication } from '../publication/publication.js';
import { insideBook } from '../resources/load.js';
import { addOwnCss } from './theme.js';

/** Copies into a book the pictures, scripts and style sheets that a user's templates name. */
export class OwnFiles {
  readonly #sources: FolderSource[];
  readonly #placed = new Map<string, string | undefined>();

  /** `folders` are where a file is looked for, and `home` is the folder of the book that it keeps its path under. */
  constructor(
    readonly book: Publication,
    folders: string[],
    readonly home: string,
  ) {
    this.#sources = folders.map((folder) => new FolderSource(folder));
  }

  /** The path in the book of the file that a URL names. Undefined when there is no such file. */
  async place(url: string): Promise<string | undefined> {
    if (!this.#placed.has(url)) {
      const entry = this.#sources.map((source) => findReference(source, url, '')).find((found) => !isMiss(found));
      this.#placed.set(url, entry && (await this.#add(entry as DiskEntry)));
    }
    return this.#placed.get(url);
  }

  async #add({ path: origin, absolute, readSync }: DiskEntry): Promise<string> {
    const folder = path.posix.join(this.home, path.posix.dirname(insideBook(origin)));
    const add = (wanted: string, contents: Buffer): string => {
      const other = this.book.get(path.posix.join(folder, wanted))?.contents;
      const isFree = other === undefined || (Buffer.isBuffer(other) && contents.equals(other));
      if (!isFree) return add(`own-${wanted}`, contents);
      this.book.add(path.posix.join(folder, wanted), contents, { role: 'resource' });
      return wanted;
    };
    noteCopied(absolute);
    const name = /\.css$/i.test(absolute)
      ? await addOwnCss(this.book, absolute, add)
      : add(path.basename(absolute), readSync());
    return path.posix.join(folder, name);
  }
}
