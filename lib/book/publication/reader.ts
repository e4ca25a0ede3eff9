import path from 'node:path';
import type { Transform } from 'node:stream';
import type Vinyl from 'vinyl';
import { UserError, Warnings } from '../../base/diagnostics.js';
import { languageTag } from '../../base/language.js';
import { type Limits, resolveLimits } from '../../base/limits.js';
import { freeEarlierDocuments } from '../../base/memory.js';
import { displayPath } from '../../base/paths.js';
import { foldName } from '../../base/source/source.js';
import { closest } from '../../base/text.js';
import { labelsFor } from '../labels.js';
import { companies } from './company.js';
import { docConfigName, isDocConfig } from './doc-config.js';
import { diskPath, isFolder, isPlaceholder } from './input.js';
import { checkOptions, type OptionsOf, type OptionTable, shaped } from './options.js';
import { perform } from './plugin.js';
import { Publication, tagOf } from './publication.js';
import { openSearch, warnOfAbsentPlaces } from './reach.js';
import { setUp, vinylStream } from './stream.js';

export const READER_OPTIONS = {
  /** More folders that the document may read from. */
  allow: { type: 'files', help: 'Another folder that documents may read from' },
  /** Folders in which to look for a file that is not where the document says, as xsltproc's `--path`. They may be read. */
  path: { type: 'files', help: 'A folder in which to look for entities, includes and pictures' },
  /** XML catalogs, asked before those of `XML_CATALOG_FILES` or the system's. What they map to may be read. */
  catalogs: { type: 'files', flag: 'catalog', help: 'An XML catalog' },
  /** The language, such as `fr` or `pt-BR`, in place of the document's own or the detected one. */
  lang: { type: 'string', help: 'The language, in place of the document’s' },
  /** Your own words for generated text, by key. */
  labels: { type: 'pairs' },
  /** Fail on any warning. */
  strict: { type: 'boolean', help: 'Fail on any warning' },
  limits: shaped<Partial<Limits>>({
    type: 'pairs',
    flag: 'limit',
    convert: Number,
    help: 'name=N: raise a safety limit',
  }),
} as const satisfies OptionTable;

/** The options of every plugin that opens a document. They hold for the rest of the chain. */
export interface ReaderOptions extends OptionsOf<typeof READER_OPTIONS> {}

export function checkLanguage(lang: string | undefined): string | undefined {
  const tag = languageTag(lang);
  if (lang !== undefined && !tag)
    throw new UserError({}, `"${lang}" is not a language; give a tag such as fr or pt-BR`);
  return tag;
}

function checkSettings(options: ReaderOptions): void {
  checkLanguage(options.lang);
  resolveLimits(options.limits);
  for (const [key, text] of Object.entries(options.labels ?? {})) {
    const keys = Object.keys(labelsFor('en'));
    if (typeof text !== 'string') throw new UserError({}, `the label "${key}" must be a string`);
    if (keys.includes(key)) continue;
    const near = closest(key, keys);
    throw new UserError(
      {},
      `there is no label "${key}"; ${near ? `did you mean "${near}"?` : 'see xsl/labels for the keys'}`,
    );
  }
}

/** The name of the outputs of an input: its file name, without the extension. */
export function publicationName(file: string, folder: boolean, projectFiles: readonly string[] = []): string {
  if (projectFiles.includes(path.basename(file))) return path.basename(path.dirname(file));
  if (folder) return path.basename(file).replace(/\.(hdoc|scar|scwsp)$/i, '');
  return isDocConfig(file) ? docConfigName(file) : path.parse(file).name;
}

export function openPublication(file: Vinyl, options: ReaderOptions, projectFiles?: readonly string[]): Publication {
  const input = diskPath(file);
  const folder = isFolder(file);
  const company = companies.get(file) ?? { inputs: [input] };
  const name = company.name ?? publicationName(file.path, folder, projectFiles);
  const search = openSearch(folder ? input : path.dirname(input), options, company.inputs);
  const book = new Publication({
    name,
    input,
    cwd: file.cwd,
    base: path.resolve(file.base) === file.path ? file.dirname : file.base,
    root: path.join(file.dirname, name),
    source: search.disk,
    search,
    company,
    limits: resolveLimits(options.limits),
    lang: languageTag(options.lang) ?? 'en',
    langIsForced: options.lang !== undefined,
    labelOverrides: options.labels ?? {},
    strict: options.strict ?? false,
    warnings: new Warnings(company.isQuiet),
    steps: [],
  });
  warnOfAbsentPlaces(options, book.warn);
  return book;
}

/** A plugin that opens each input file as a publication. Files that another reader opened pass through, as do empty placeholders. */
export function readerPlugin(
  name: string,
  step: {
    options: ReaderOptions;
    table: OptionTable;
    writes?: boolean;
    takesFolders?: boolean;
    namesItsFiles?: boolean;
    /** The files that are named after their folder. */
    projectFiles?: readonly string[];
  },
  read: (book: Publication, input: Vinyl) => Promise<Vinyl[] | undefined> | Promise<void>,
): Transform {
  setUp(name, () => {
    checkOptions(name, step.options, step.table);
    checkSettings(step.options);
  });
  const inputs = new Map<string, string>();
  return vinylStream(name, {
    file: (file, attempt) =>
      attempt(() => {
        if (tagOf(file) || isPlaceholder(file)) return [file];
        if (isFolder(file) && !step.takesFolders) return [file];
        const book = openPublication(file, step.options, step.projectFiles);
        const { root, base, input } = book.facts;
        const key = foldName(path.relative(base, root));
        const rival = inputs.get(key) ?? input;
        if (rival !== input && !step.namesItsFiles)
          throw new UserError(book.place, `${displayPath(rival)} has the same name; rename one of them`);
        if (inputs.set(key, input).size > 1) freeEarlierDocuments();
        return perform(name, book, () => read(book, file) as Promise<Vinyl[] | undefined>, step.writes);
      }),
  });
}
