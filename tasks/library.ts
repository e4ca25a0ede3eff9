import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { diagnostic, log, UserError } from '../lib/base/diagnostics.js';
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
import { type Volume, writeLibrary } from '../lib/writers/webhelp/library.js';
import { searchLanguage } from '../lib/writers/webhelp/search-options.js';
import { siteOptions } from '../plugins/webhelp/format.js';
import { realPathsOf } from './batch.js';
import type { Chains } from './chains.js';
import { type Destination, outputFolder } from './destinations.js';
import { distinctions } from './folders.js';
import { inputFile } from './journey.js';
import { ledgerOf } from './output/ledger.js';
import { publish } from './output/publish.js';
import { printReport } from './report.js';
import { counted } from './run.js';
import { editionName, homePageOf } from './shelf.js';

type Pages = Pick<Volume, 'home' | 'title' | 'description' | 'pages'> & { lang: string };

/** The home page and the search over the sites of a run. It reads them from disk, so a book that fails to build stays in it. */
export class Library {
  /** By home page, with the digests of the pages that it was read from. */
  #read = new Map<string, { digests: string; site: Pages }>();

  /** `sites` holds the destinations of each input's sites. */
  async publish(sites: Map<string, Destination[]>, inputs: string[], chains: Chains): Promise<void> {
    const { settings } = chains;
    const title = settings.library;
    if (title === undefined) return;
    const started = performance.now();
    const volumes: (Volume & Pages)[] = [];
    for (const input of inputs) {
      for (const destination of sites.get(input) ?? []) {
        const site = await this.#site(input, destination, homePageOf(settings));
        // The publications of one workspace differ by the end of their folders' names.
        const work = `${distinctions(inputs, settings).get(input)?.work} ${path.posix.basename(destination.target)}`;
        if (site)
          volumes.push({ ...site, work, edition: await editionName(input, inputs, settings, async () => site.lang) });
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
      () => writeLibrary(book, title, volumes, options, searchLanguage(settings.search)),
      true,
    );
    const files = new Map(made.map((file) => [tagOf(file).path, file.contents ?? Buffer.alloc(0)]));
    const size = await publish({
      ...{ folder, target: '', name: 'library', isNamed: true, files, input: folder },
      realInputs: realPathsOf(inputs),
      force: settings.force ?? false,
      warn: (place, message) => {
        if (strict) throw new UserError(place, message);
        log('warn', diagnostic(place, `warning: ${message}`));
      },
    });
    const place = displayPath(path.join(folder, homePageOf(settings)));
    printReport({
      place,
      amount: `a library of ${counted(volumes.length, 'site')}`,
      files: files.size,
      size,
      warnings: '',
      seconds: (performance.now() - started) / 1000,
    });
  }

  async #site(input: string, { folder, target, record }: Destination, homePage: string): Promise<Pages | undefined> {
    const home = `${target}/${homePage}`;
    const isPage = (name: string): boolean =>
      name.endsWith(path.extname(homePage)) && existsSync(path.join(folder, name));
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
      if (sections.length > 0) pages.push({ path: name, sections });
      const [description = ''] = metaValues(head, 'description');
      if (name === home) site = { home, title: lineOf(child(head, 'title')), description, pages, lang };
    }
    if (site) this.#read.set(home, { digests, site });
    return site;
  }
}
