import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { displayPath } from '../lib/base/paths.js';
import { relativeUrl } from '../lib/base/source/source.js';
import { child, lineOf } from '../lib/base/xml/tree.js';
import { DATA } from '../lib/book/data-attributes.js';
import { metaValues } from '../lib/book/hdoc/metadata.js';
import { perform } from '../lib/book/publication/plugin.js';
import { tagOf } from '../lib/book/publication/publication.js';
import { openPublication } from '../lib/book/publication/reader.js';
import { parseHtml } from '../lib/writers/search/html.js';
import { extractSections } from '../lib/writers/search/sections.js';
import { dayShownOn } from '../lib/writers/webhelp/last-changed.js';
import { type Volume, writeLibrary, writeNotFound } from '../lib/writers/webhelp/library.js';
import { searchLanguage } from '../lib/writers/webhelp/search-options.js';
import { NOT_FOUND_PAGE } from '../lib/writers/webhelp/web-presence.js';
import { siteOptions } from '../plugins/webhelp/format.js';
import { areSeveral, isUsersOwn, publishAbove, type Sites, workOf } from './above.js';
import type { Chains } from './chains.js';
import { type Destination, outputFolder } from './destinations.js';
import { inputFile } from './journey.js';
import { publishSummary } from './llms.js';
import { ledgerOf } from './output/ledger.js';
import { printReport } from './report.js';
import { counted } from './run.js';
import type { Settings } from './settings/options.js';
import { editionName, homePageOf, imprintOf } from './shelf.js';

type Pages = Pick<Volume, 'home' | 'title' | 'description' | 'pages'> & { lang: string };

/** Whether the output folder is the site's URL, and no site is there. A 404 page that the user has put there stays. */
function lacksNotFound(inputs: string[], sites: Sites, settings: Settings): boolean {
  const isAbove = sites.size > 0 && areSeveral(sites, inputs);
  return isAbove && settings.webhelp?.siteUrl !== undefined && !isUsersOwn(NOT_FOUND_PAGE, settings);
}

/**
 * What stands above the sites of a run: a home page and a search, or with no library only a 404 page. It reads the
 * sites from disk, so a book that fails to build stays in it as it was last built.
 */
export class Library {
  /** By home page, with the digests of the pages that it was read from. */
  #read = new Map<string, { digests: string; site: Pages }>();

  async publish(sites: Sites, inputs: string[], chains: Chains): Promise<void> {
    const { settings } = chains;
    await publishSummary(sites, inputs, settings);
    const title = settings.library;
    if (title === undefined && !lacksNotFound(inputs, sites, settings)) return;
    const started = performance.now();
    const volumes: (Volume & Pages)[] = [];
    for (const input of inputs) {
      for (const destination of sites.get(input) ?? []) {
        const site = await this.#site(input, destination, homePageOf(settings), title !== undefined);
        if (!site) continue;
        const { language, version } = imprintOf(input, inputs, settings);
        const edition = await editionName(input, inputs, settings, async () => site.lang);
        const work = workOf(input, destination.target, inputs, settings);
        volumes.push({ ...site, work, edition, version, language: language || site.lang });
      }
    }
    if (volumes.length === 0) return;
    const folder = outputFolder(settings);
    const count = (lang: string): number => volumes.filter((volume) => volume.lang === lang).length;
    const [lang] = [...new Set(volumes.map((volume) => volume.lang))].sort(
      (a, b) => count(b) - count(a) || Number(b === 'en') - Number(a === 'en'),
    );
    const { labels, limits, strict } = settings;
    const book = openPublication(inputFile(folder, { inputs }), { lang, labels, limits, strict });
    const options = { ...siteOptions(settings.webhelp ?? {}, chains.build()), singlePage: false, download: [] };
    const made = await perform(
      'library',
      book,
      () =>
        title === undefined
          ? writeNotFound(book, volumes, options)
          : writeLibrary(book, title, volumes, options, searchLanguage(settings.search)),
      true,
    );
    const files = new Map(made.map((file) => [tagOf(file).path, file.contents ?? Buffer.alloc(0)]));
    const size = await publishAbove(title === undefined ? NOT_FOUND_PAGE : 'library', files, inputs, settings);
    const place = displayPath(path.join(folder, title === undefined ? NOT_FOUND_PAGE : homePageOf(settings)));
    printReport({
      place,
      amount: `${title === undefined ? 'links to' : 'a library of'} ${counted(volumes.length, 'site')}`,
      files: files.size,
      size,
      warnings: '',
      seconds: (performance.now() - started) / 1000,
    });
  }

  async #site(
    input: string,
    { folder, target, record }: Destination,
    homePage: string,
    isWhole: boolean,
  ): Promise<Pages | undefined> {
    const home = `${target}/${homePage}`;
    const isPage = (name: string): boolean =>
      (isWhole ? name.endsWith(path.extname(homePage)) : name === home) && existsSync(path.join(folder, name));
    const listed = [...ledgerOf(folder, record, input, [home]).files].filter(([name]) => isPage(name));
    const digests = String(listed);
    if (this.#read.get(home)?.digests === digests) return this.#read.get(home)?.site;
    let site: Pages | undefined;
    const pages: Volume['pages'] = [];
    for (const [name] of listed) {
      const page = await parseHtml(readFileSync(path.join(folder, name)), name);
      // The user's own files are copied into the site, and are no part of the book.
      if (page.attrs[DATA.root] === undefined) continue;
      const [head, lang = 'en'] = [child(page, 'head'), page.attrs.lang];
      const sections = extractSections(page, relativeUrl('', name), lang);
      if (sections.length > 0) pages.push({ path: name, changed: dayShownOn(page), sections });
      const [description = ''] = metaValues(head, 'description');
      if (name === home) site = { home, title: lineOf(child(head, 'title')), description, pages, lang };
    }
    if (site) this.#read.set(home, { digests, site });
    return site;
  }
}
