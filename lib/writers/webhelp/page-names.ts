import { posix } from 'node:path';
import { childElements, type Element } from '../../base/xml/tree.js';
import type { Publication } from '../../book/publication/publication.js';
import { FileNames } from '../../book/resources/names.js';
import type { SitePage } from './site-page.js';

/** Names the pages of a site: each as its chapter is named, and then those with no name of the author's by their places. */
export class PageNames {
  readonly files: FileNames;

  constructor(
    readonly book: Publication,
    readonly extension: string,
  ) {
    this.files = new FileNames(['index', 'search', 'print'].map((name) => `${name}.${extension}`));
  }

  take(chapter: string, body: Element): string {
    const wanted = `${chapter.replace(/^oebs\/(text\/)?|\.xhtml$/g, '')}.${this.extension}`;
    const given = this.files.take(wanted);
    if (posix.dirname(given) !== posix.dirname(wanted)) {
      const fault = `a page has the name of the folder "${posix.dirname(wanted)}", which is written as "${posix.dirname(given)}"`;
      this.book.warn(childElements(body)[0] ?? {}, `${fault}; rename one of them`);
    }
    return given;
  }

  /** Renames pages, and gives them by their former paths. No page takes a path that another had. */
  makeLasting(pages: SitePage[], wishes: ReadonlyMap<string, string>): Map<string, SitePage> {
    const former = new Map<string, SitePage>();
    let wanted: string | undefined;
    for (const page of pages) {
      const named = (stem: string): string => posix.join(posix.dirname(page.path), `${stem}.${this.extension}`);
      const name = wishes.get(page.sources[0]?.path ?? '');
      const isTaken = name !== undefined && named(name) !== page.path && this.files.has(named(name));
      if (!page.continued) wanted = name && named(isTaken ? `top--${name}` : name);
      if (wanted === undefined || wanted === page.path) continue;
      former.set(page.path, page);
      page.path = this.files.take(wanted);
    }
    return former;
  }
}
