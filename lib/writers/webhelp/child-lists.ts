import { shorten } from '../../base/text.js';
import { type Element, element } from '../../base/xml/tree.js';
import type { Labels } from '../../book/labels.js';
import { summaryOf } from './descriptions.js';
import { cards } from './home.js';
import { type ListPage, listNav } from './long-lists.js';
import { childrenNav, PageNavigation, runsOfChildren } from './navigation.js';
import type { Site } from './site.js';
import { pageAt, type SitePage } from './site-page.js';
import type { SiteWriter } from './site-writer.js';

const LONGEST_NAME = 40;

/** The list of the pages under one. If it is too long, it goes on in pages of its own. */
export class ChildList {
  readonly #runs: SitePage[][];
  readonly pages: ListPage[];

  constructor(
    readonly site: Site,
    readonly page: SitePage,
    readonly labels: Labels,
  ) {
    this.#runs = runsOfChildren(page);
    this.pages = this.#runs.map(([first], at) => ({
      path: at === 0 ? page.path : site.listPath(page, at + 1),
      name: shorten((first as SitePage).title, LONGEST_NAME),
    }));
  }

  /** The run with that number. Its pages are in one folder, so links lead alike from each. */
  nav(at: number = 0): Element[] {
    const { page, labels } = this;
    const run = this.#runs[at];
    if (!run) return [];
    const others = listNav(this.pages, (this.pages[at] as ListPage).path, labels);
    return page === this.site.home
      ? childrenNav(labels.contents as string, [...others, cards(run, summaryOf)])
      : new PageNavigation(page, labels).children(run, others);
  }

  addLaterPages(writer: SiteWriter): void {
    for (const [at, { path }] of this.pages.entries()) {
      if (at === 0) continue;
      const later = { ...pageAt(path, `${this.page.title} (${at + 1})`), parent: this.page };
      const breadcrumbs = new PageNavigation(later, this.labels).breadcrumbs();
      const slots = { breadcrumbs, content: [element('h1', {}, [later.title])], children: this.nav(at) };
      writer.addExtra(path, later.title, slots);
    }
  }
}
