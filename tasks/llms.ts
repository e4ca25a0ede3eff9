// The llms.txt that stands above the sites of a run, and leads to theirs.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { displayPath } from '../lib/base/paths.js';
import { relativeUrl } from '../lib/base/source/source.js';
import { shorten } from '../lib/base/text.js';
import { child, lineOf } from '../lib/base/xml/tree.js';
import { metaValues } from '../lib/book/hdoc/metadata.js';
import { listOf } from '../lib/book/publication/options.js';
import { parseHtml } from '../lib/writers/search/html.js';
import { readOwnFiles } from '../lib/writers/webhelp/own-files.js';
import { newestFirst } from '../lib/writers/webhelp/versions.js';
import { urlIn } from '../lib/writers/webhelp/web-presence.js';
import { areSeveral, isUsersOwn, publishAbove, type Sites, workOf } from './above.js';
import { outputFolder } from './destinations.js';
import { readLedger } from './output/ledger.js';
import { printReport } from './report.js';
import { counted } from './run.js';
import type { Settings } from './settings/options.js';
import { editionName, homePageOf, imprintOf } from './shelf.js';

const SUMMARY = 'llms.txt';
const [LONGEST_TITLE, LONGEST_SUMMARY] = [120, 300];

interface Listed {
  target: string;
  title: string;
  description: string;
  edition: string | undefined;
  version: string;
}

/** The editions of each book that have a summary on disk, from the newest. */
async function booksOf(sites: Sites, inputs: string[], settings: Settings): Promise<Listed[][]> {
  const books = new Map<string, Listed[]>();
  for (const input of inputs)
    for (const { folder, target } of sites.get(input) ?? []) {
      const home = path.join(folder, target, homePageOf(settings));
      if (!existsSync(home) || !existsSync(path.join(folder, target, SUMMARY))) continue;
      const page = await parseHtml(readFileSync(home), home);
      const head = child(page, 'head');
      const work = workOf(input, target, inputs, settings);
      const site = {
        target,
        title: lineOf(child(head, 'title')),
        description: metaValues(head, 'description')[0] ?? '',
        edition: await editionName(input, inputs, settings, async () => page.attrs.lang),
        version: imprintOf(input, inputs, settings).version,
      };
      books.set(work, [...(books.get(work) ?? []), site]);
    }
  return [...books.values()].map((editions) => editions.sort(newestFirst));
}

async function summaryOf(books: Listed[][], { library, webhelp }: Settings): Promise<string> {
  const { linkLists } = await import('../plugins/llms/link-lists.js');
  const url = (file: string): string => (webhelp?.siteUrl ? urlIn(webhelp.siteUrl, file) : relativeUrl('', file));
  const sections = books.map((editions) => ({
    title: (editions[0] as Listed).title,
    links: editions.map(({ target, title, edition, description }) => ({
      title: edition ? `${title} (${edition})` : title,
      url: url(`${target}/${SUMMARY}`),
      note: description,
    })),
  }));
  const titles = sections.map(({ title }) => title).join(' · ');
  const summary = books.length === 1 ? (books[0]?.[0]?.description ?? '') : shorten(titles, LONGEST_SUMMARY);
  return linkLists(library ?? shorten(titles, LONGEST_TITLE), summary, sections);
}

/** Whether the user has one there: in the folder already, or among the files that a library copies. */
function hasOwnSummary(settings: Settings): boolean {
  const { library, webhelp } = settings;
  if (isUsersOwn(SUMMARY, settings)) return true;
  return library !== undefined && readOwnFiles(listOf(webhelp?.files)).has(SUMMARY);
}

/** Writes it for a library or several sites, and removes it once it is not asked for. */
export async function publishSummary(sites: Sites, inputs: string[], settings: Settings): Promise<void> {
  const isAbove = settings.library !== undefined || areSeveral(sites, inputs);
  if (sites.size === 0 || !isAbove) return;
  const [folder, started] = [outputFolder(settings), performance.now()];
  const books = settings.webhelp?.llms && !hasOwnSummary(settings) ? await booksOf(sites, inputs, settings) : [];
  if (books.length === 0 && readLedger(folder, SUMMARY).files.size === 0) return;
  const files = new Map(books.length > 0 ? [[SUMMARY, Buffer.from(await summaryOf(books, settings))]] : []);
  const size = await publishAbove(SUMMARY, files, inputs, settings);
  if (books.length === 0) return;
  const [place, amount] = [displayPath(path.join(folder, SUMMARY)), `links to ${counted(books.flat().length, 'site')}`];
  printReport({ place, amount, files: 1, size, warnings: '', seconds: (performance.now() - started) / 1000 });
}
