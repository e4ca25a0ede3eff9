import { setImmediate as turn } from 'node:timers/promises';
import type Vinyl from 'vinyl';
import { serializeHtml } from '../../lib/base/xml/serialize.js';
import { child, type Element, walk } from '../../lib/base/xml/tree.js';
import { cachedTree } from '../../lib/book/publication/file.js';
import { tagOf } from '../../lib/book/publication/publication.js';
import { withIndexOf } from '../../lib/writers/webhelp/search-index.js';
import { type Output, publish } from '../output/publish.js';
import { retyped, Typing } from './typing.js';

/** When more pages change, the whole site does, and there is nothing to gain. */
const MOST_PAGES = 10;

interface BuiltSite {
  output: Omit<Output, 'files'>;
  names: ReadonlySet<string>;
  pages: Map<string, Element>;
}

function pagesAmong(files: ReadonlyMap<string, Vinyl>): Map<string, Element> {
  const trees = [...files].map(([name, file]) => [name, tagOf(file).role === 'chapter' && cachedTree(file)] as const);
  return new Map(trees.flatMap(([name, tree]) => (tree ? [[name, tree]] : [])));
}

/**
 * Writes the page that the author is editing before the rest of its site is rebuilt. The rebuild then writes it again,
 * so nothing that is written here lasts.
 */
export class Ahead {
  readonly #sites = new Map<string, BuiltSite>();
  readonly #typing = new Typing();

  constructor(readonly show: (page: string, html: string) => void) {}

  /** Notes a site as it was written. Its files are by their paths from the output folder. */
  built({ files: _, ...output }: Output, files: ReadonlyMap<string, Vinyl>): void {
    const pages = pagesAmong(files);
    for (const page of this.#changed(output.name, pages).values())
      walk(page, ({ file }) => void (file && this.#typing.follow(file)));
    this.#sites.set(output.name, { output, names: new Set(files.keys()), pages });
  }

  forget(record: string): void {
    this.#sites.delete(record);
  }

  /** Where a save changed only words, puts them in the page that shows the old ones. That takes no build at all. */
  async saved(file: string): Promise<void> {
    const typed = this.#typing.saved(file);
    if (!typed) return;
    for (const site of this.#sites.values()) {
      const pages = [...site.pages].flatMap(([name, page]): [string, Element][] => {
        const changed = retyped(page, typed);
        return changed ? [[name, changed]] : [];
      });
      await this.#write(site, new Map(pages), new Map());
    }
  }

  /** Writes the pages that a rebuild has changed, while the index and the other formats are still to be made. */
  async paged(record: string, files: ReadonlyMap<string, Vinyl>): Promise<void> {
    const site = this.#sites.get(record);
    if (!site) return;
    const pages = this.#changed(record, pagesAmong(files));
    for (const [name, page] of pages) pages.set(name, withIndexOf(site.pages.get(name), page));
    const added = [...files].filter(([name]) => !site.names.has(name) && !pages.has(name));
    // A stream can be read only once.
    if (added.every(([, file]) => file.isBuffer()))
      await this.#write(site, pages, new Map(added.map(([name, file]) => [name, file.contents as Buffer])));
  }

  /** A page that came out the same has the very body that it had. */
  #changed(record: string, pages: Map<string, Element>): Map<string, Element> {
    const earlier = this.#sites.get(record)?.pages;
    return new Map([...pages].filter(([name, page]) => child(page, 'body') !== child(earlier?.get(name), 'body')));
  }

  async #write({ output }: BuiltSite, pages: Map<string, Element>, files: Output['files']): Promise<void> {
    if (pages.size === 0 || pages.size > MOST_PAGES) return;
    for (const [name, page] of pages) files.set(name, Buffer.from(serializeHtml(page)));
    try {
      await publish({ ...output, files, isPartial: true });
    } catch {
      // The rebuild meets the same obstacle, and tells of it.
      return;
    }
    for (const name of pages.keys()) this.show(name, String(files.get(name)));
    // Lets that reach the browser before the rebuild takes the processor.
    await turn();
  }
}
