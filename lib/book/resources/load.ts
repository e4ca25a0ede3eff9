import type Vinyl from 'vinyl';
import { candidatePaths, findReference, isMiss, isRemote, type Miss } from '../../base/source/source.js';
import { contentFile } from '../hdoc/content.js';
import { contentsOf } from '../publication/file.js';
import { type Publication, tagOf } from '../publication/publication.js';
import { referencesIn, type Use } from './references.js';

/** A file from above the document's folder still has to lie inside the publication. */
export function insideBook(origin: string): string {
  // On Windows, one on another drive or server has no relative path.
  return origin
    .replace(/^(\.\.\/)+/, (ups) => 'up/'.repeat(ups.length / 3))
    .replace(/^(?:([a-z]):|\/)\//i, (_, drive = '') => `up/${drive && `${drive}/`}`);
}

/** Finds the files that a document refers to: on the stream first, since a plugin may have changed them, then in its source. */
export class Resolver {
  readonly #byOrigin = new Map<string, Vinyl>();

  constructor(readonly book: Publication) {
    for (const file of book.files()) {
      this.#byOrigin.set(tagOf(file).origin ?? tagOf(file).path, file);
    }
    for (const file of book.files())
      if (!this.#byOrigin.has(tagOf(file).path)) this.#byOrigin.set(tagOf(file).path, file);
  }

  /** A link is not searched for: another file of its name would be a guess. */
  async resolve(url: string, from: string, use: Use): Promise<{ file: Vinyl } | Miss> {
    const candidates = isRemote(url) ? [] : candidatePaths(url, from);
    const flowing = candidates.map((name) => this.#byOrigin.get(name)).find(Boolean);
    if (flowing) return { file: flowing };
    const { source, search } = this.book.facts;
    const own = findReference(source, url, from);
    const entry = isMiss(own) && use !== 'link' ? (search.find({ reference: url }) ?? own) : own;
    if (isMiss(entry)) return entry;
    let file = this.#byOrigin.get(entry.path);
    if (!file) {
      let name = insideBook(entry.path);
      while (this.book.get(name)) name = `up/${name}`;
      file = this.book.add(name, await contentsOf(entry), { role: 'resource', origin: entry.path, label: entry.label });
      this.#byOrigin.set(entry.path, file);
    }
    return { file };
  }
}

/** Puts the files that the content shows on the stream, so that the user's plugins see them. */
export async function loadReferenced(book: Publication): Promise<void> {
  const content = contentFile(book);
  const resolver = new Resolver(book);
  for (const { url, use } of referencesIn(book.tree(content)))
    await resolver.resolve(url, tagOf(content).origin ?? '', use);
}
