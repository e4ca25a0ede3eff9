// The quiet readings by which one document's build learns of another. Only small, plain data comes of them.
import { UserError } from '../lib/base/diagnostics.js';
import type { Company, Olink, Target } from '../lib/book/publication/company.js';
import { originalBytes } from '../lib/book/publication/input.js';
import { publicationPlugin } from '../lib/book/publication/plugin.js';
import { openPublication } from '../lib/book/publication/reader.js';
import { prepareDocbook } from '../lib/readers/docbook/convert.js';
import { markChunks } from '../lib/readers/docbook/document/chunks.js';
import { manPagesOf } from '../lib/readers/docbook/links/man-references.js';
import { bookNamesOf, olinksOf, targetIn } from '../lib/readers/docbook/links/olinks.js';
import { addressesIn, Site } from '../lib/writers/webhelp/site.js';
import { docbookReader } from '../plugins/docbook/reader.js';
import { sitePages } from '../plugins/webhelp/format.js';
import type { Chains } from './chains.js';
import { readerOf } from './input/reader.js';
import { inputFile, Journey } from './journey.js';

export type Study =
  | { kind: 'survey'; input: string; asked: Olink[] }
  | { kind: 'layout'; input: string }
  | { kind: 'language'; input: string };

/** What a DocBook document has for others, and wants of them. */
export interface Survey {
  names: string[];
  /** The id of each man page. */
  manPages: Map<string, string>;
  olinks: Olink[];
  /** One for each link that it was asked about. */
  targets: (Target | 'absent')[];
}

export interface Findings {
  survey: Survey;
  /** The address of each id, from the folder of the site. */
  layout: Map<string, string>;
  language: string;
}

/** Its own olinks are left unresolved, so that two books can link to each other. */
async function survey(
  input: string,
  asked: Olink[],
  { inputs, name }: Company,
  chains: Chains,
): Promise<Survey | undefined> {
  const reader = await readerOf(input, chains.settings);
  if (reader !== docbookReader && !reader.translator) return undefined;
  const file = inputFile(input, { inputs, name, isQuiet: true });
  const { docbookOptions, translate } = chains.build(undefined, undefined, reader);
  const options = docbookOptions();
  const doc = await prepareDocbook(openPublication(file, options), await originalBytes(file), options, translate);
  markChunks(doc, doc.root);
  return {
    names: [...new Set(bookNamesOf(doc))],
    manPages: new Map([...manPagesOf(doc)].map(([key, { attrs }]) => [key, attrs.id ?? ''])),
    olinks: olinksOf(doc),
    targets: asked.map((link) => targetIn(doc, link)),
  };
}

/** Only paging a book tells which page an id is on. */
async function layOut(input: string, company: Company, chains: Chains): Promise<Findings['layout']> {
  let addresses = new Map<string, string>();
  const note = publicationPlugin('survey', { options: {}, table: {}, after: [] }, async (book) => {
    addresses = addressesIn(new Site(book, '', chains.settings.webhelp?.extension));
  });
  const [reader, journey] = [await readerOf(input, chains.settings), new Journey(input)];
  const files = await journey.read(reader, chains.of(reader), { ...company, isQuiet: true });
  await journey.through(files, [...sitePages(chains.build()), note]);
  return addresses;
}

async function languageOf(input: string, { inputs }: Company, chains: Chains): Promise<string | undefined> {
  const [reader, journey] = [await readerOf(input, chains.settings), new Journey(input)];
  await journey.read(reader, chains.of(reader), { inputs, isQuiet: true });
  return journey.book?.facts.lang;
}

function findingOf(study: Study, company: Company, chains: Chains): Promise<unknown> {
  if (study.kind === 'survey') return survey(study.input, study.asked, company, chains);
  return (study.kind === 'layout' ? layOut : languageOf)(study.input, company, chains);
}

/** Gives nothing for a document that has a fault, which its own build tells. */
export async function carryOut(study: Study, company: Company, chains: () => Chains): Promise<unknown> {
  try {
    // A string that was cut from a source would keep all of that source in memory.
    return structuredClone(await findingOf(study, company, chains()));
  } catch (error) {
    if (!(((error as Error).cause ?? error) instanceof UserError)) throw error;
    return undefined;
  }
}
