import path from 'node:path';
import { Memo } from '../lib/base/cache.js';
import { apart, dependOn } from '../lib/base/dependencies.js';
import { UserError } from '../lib/base/diagnostics.js';
import { relativeUrl } from '../lib/base/source/source.js';
import type { Company, Neighbours, Target } from '../lib/book/publication/company.js';
import { originalBytes } from '../lib/book/publication/input.js';
import { publicationPlugin } from '../lib/book/publication/plugin.js';
import { doing } from '../lib/book/publication/progress.js';
import { openPublication } from '../lib/book/publication/reader.js';
import { prepareDocbook } from '../lib/readers/docbook/convert.js';
import { markChunks } from '../lib/readers/docbook/document/chunks.js';
import type { Document } from '../lib/readers/docbook/document/document.js';
import { manPagesOf } from '../lib/readers/docbook/links/man-references.js';
import { bookNamesOf, targetIn } from '../lib/readers/docbook/links/olinks.js';
import { addressesIn, Site } from '../lib/writers/webhelp/site.js';
import { docbookReader } from '../plugins/docbook/reader.js';
import { sitePages } from '../plugins/webhelp/format.js';
import { Chains } from './chains.js';
import { nameOf, outputStem } from './folders.js';
import { readerOf } from './input/reader.js';
import { inputFile, Journey } from './journey.js';
import type { Settings } from './settings/options.js';

/** A result, with the files that it was made from, for watch to follow. Undefined when the document has a fault. */
type Known<Result> = { result: Result | undefined; files: Set<string> };

/** Which document has what. */
interface Directory {
  books: Map<string, string[]>;
  /** The id of each man page, by the inputs that have it. */
  manPages: Map<string, Map<string, string>>;
  files: Set<string>;
}

/** A document's faults are told by its own build. */
function quietly<Result>(work: () => Promise<Result | undefined>): Promise<Known<Result>> {
  return apart(() =>
    work().catch((error: Error) => {
      if (!((error.cause ?? error) instanceof UserError)) throw error;
      return undefined;
    }),
  );
}

function used<Result>({ result, files }: Known<Result>): Result | undefined {
  for (const file of files) dependOn(file);
  return result;
}

/** Inputs with those first whose paths share most with `from`, so that a translation links to its own language. */
function nearestFirst(inputs: Iterable<string>, from: string): string[] {
  const folders = new Set(path.dirname(from).split(path.sep));
  const shared = (input: string): number =>
    path
      .dirname(input)
      .split(path.sep)
      .filter((one) => folders.has(one)).length;
  return [...inputs].sort((a, b) => shared(b) - shared(a));
}

/** Answers a document's questions about the others of its run. Nothing is read until one asks. */
class RunNeighbours implements Neighbours {
  readonly #documents = new Memo<Known<Document>>(8);
  readonly #sites = new Map<string, Known<Map<string, string>>>();
  readonly #languages = new Map<string, string | undefined>();
  #directory: Directory | undefined;

  constructor(
    readonly inputs: string[],
    readonly settings: Settings,
  ) {}

  async target(
    from: string,
    book: string,
    id: string | undefined,
    style: string | undefined,
  ): Promise<Target | 'absent' | undefined> {
    const { books, files } = await this.#list();
    for (const input of nearestFirst(books.get(book) ?? [], from)) {
      const doc = used(this.#documents.get(input) ?? this.#documents.set(input, await this.#prepare(input)));
      const target = doc && targetIn(doc, book, id, style);
      if (typeof target === 'object') return target;
    }
    // A change to any of them may be the one that mends the link.
    for (const file of files) dependOn(file);
    return books.has(book) ? 'absent' : undefined;
  }

  async addressOf(from: string, link: string): Promise<string | undefined> {
    const [, name, anchor = ''] = /^book:(.*)#(.*)$/s.exec(link) ?? [];
    const pages = name === undefined ? (await this.#list()).manPages.get(link.slice('page:'.length)) : undefined;
    const [input] = nearestFirst(
      pages?.keys() ?? this.inputs.filter((one) => name !== undefined && nameOf(one) === name),
      from,
    );
    if (!input) return undefined;
    const id = pages?.get(input) ?? anchor;
    const site = this.#sites.get(input) ?? (await this.#layOut(input));
    this.#sites.set(input, site);
    // Hundreds of man pages may cite one. They are not built again for each change to it, as it keeps its place.
    const addresses = name === undefined ? site.result : used(site);
    const address = addresses?.get(id) ?? addresses?.get('');
    const [here, there] = [from, input].map((one) => outputStem(one, this.inputs, true)) as [string, string];
    return address && `${relativeUrl(`${here}/_`, '')}${relativeUrl('', there)}/${address}`;
  }

  async languageOf(input: string): Promise<string | undefined> {
    const read = async (): Promise<string | undefined> => {
      const [reader, journey] = [await readerOf(input, this.settings), new Journey(input)];
      await journey.read(reader, new Chains(this.settings).of(reader), { inputs: this.inputs, isQuiet: true });
      return journey.book?.facts.lang;
    };
    if (!this.#languages.has(input)) this.#languages.set(input, (await quietly(read)).result);
    return this.#languages.get(input);
  }

  async #list(): Promise<Directory> {
    if (this.#directory) return this.#directory;
    const directory: Directory = { books: new Map(), manPages: new Map(), files: new Set() };
    for (const input of this.inputs) {
      const { result: doc, files } = await this.#prepare(input);
      for (const file of files) directory.files.add(file);
      if (!doc) continue;
      for (const name of new Set(bookNamesOf(doc)))
        directory.books.set(name, [...(directory.books.get(name) ?? []), input]);
      for (const [key, { attrs }] of manPagesOf(doc))
        directory.manPages.set(key, (directory.manPages.get(key) ?? new Map()).set(input, attrs.id ?? ''));
    }
    this.#directory = directory;
    return directory;
  }

  /** Its own olinks are left unresolved, so that two books can link to each other. */
  #prepare(input: string): Promise<Known<Document>> {
    return quietly(async () => {
      if ((await readerOf(input, this.settings)) !== docbookReader) return undefined;
      const file = inputFile(input, { inputs: this.inputs, isQuiet: true });
      const options = new Chains(this.settings).build().docbookOptions();
      const doc = await prepareDocbook(openPublication(file, options), await originalBytes(file), options);
      markChunks(doc, doc.root);
      return doc;
    });
  }

  /** Only paging a book tells which page an id is on. */
  #layOut(input: string): Promise<Known<Map<string, string>>> {
    return quietly(async () => {
      const chains = new Chains(this.settings);
      const company: Company = { inputs: this.inputs, neighbours: this, isQuiet: true };
      let addresses = new Map<string, string>();
      const survey = publicationPlugin('survey', { options: {}, table: {}, after: [] }, async (book) => {
        addresses = addressesIn(new Site(book, '', this.settings.webhelp?.extension));
      });
      const [reader, journey] = [await readerOf(input, this.settings), new Journey(input)];
      const files = await journey.read(reader, chains.of(reader), company);
      await journey.through(files, [...sitePages(chains.build()), doing('linking', survey)]);
      return addresses;
    });
  }
}

/** What each document of a run is told of the others. */
export function companyOf(inputs: string[], settings: Settings): Company {
  return { inputs, neighbours: inputs.length > 1 ? new RunNeighbours(inputs, settings) : undefined };
}
