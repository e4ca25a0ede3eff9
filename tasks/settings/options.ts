import type { OptionTable } from '../../lib/book/publication/options.js';
import { READER_OPTIONS, type ReaderOptions } from '../../lib/book/publication/reader.js';
import type { XsltOptions } from '../../lib/book/xslt/options.js';
import type { GrammarOptions } from '../../lib/checks/docbook-grammar.js';
import type { PdfOptions } from '../../lib/writers/pdf/design/options.js';
import type { WebhelpOptions } from '../../lib/writers/webhelp/options.js';
import type { OpfOptions } from '../../plugins/epub/generateOpf.js';
import type { HdocOptions } from '../../plugins/hdoc/zipHdoc.js';
import type { SearchOptions } from '../../plugins/webhelp/webhelpIndex.js';

/** A flag on the command line takes the place of the option of the same name, or adds to it when that is a list. */
export interface TaskOptions extends ReaderOptions {
  /** Files, folders or globs. The default is `samples`. */
  input?: string | string[];
  /** A folder, or the file's own name for one EPUB, PDF or hdoc. The default is `build`. */
  output?: string;
  /** Replace files in the output folder that no record lists, or that were changed since they were built. */
  force?: boolean;
  /** DocBook parameters, and those of your stylesheets. */
  params?: XsltOptions['params'];
  /** Your stylesheets. Each goes to the plugin whose stylesheet it imports. */
  stylesheet?: string | string[];
  /** Style sheets for the EPUB and the web help alike. */
  css?: string | string[];
  /** How many levels of sections get a file of their own. The default is 1 in an EPUB, and 2 in web help. */
  depth?: number;
  /** The Dokiel or Opale item to publish. A glob, or several, give an output each. */
  root?: string | string[];
  trainerNotes?: boolean;
  /** The title of a home page and a search that join the sites of the run. */
  library?: string;
  /** The folder of the one site of a run, under `output`, in place of the document's name. `.` is `output` itself. */
  siteFolder?: string;
  /** A DocBook WebHelp `build.properties` file. */
  properties?: string;
  /** The port of the preview. */
  port?: number;
  /** What `watch` rebuilds besides the web help: `epub`, `pdf`, `hdoc` or `man`. */
  format?: string | string[];
  /** Options for `generateOpf`. */
  epub?: OpfOptions;
  /** Options for `generateTypst`. */
  pdf?: PdfOptions;
  /** Options for `webhelpPages`. */
  webhelp?: WebhelpOptions;
  /** Options for `webhelpIndex`. */
  search?: SearchOptions;
  /** Options for `zipHdoc`. */
  hdoc?: HdocOptions;
  /** The grammar that `validate` checks DocBook against, or the catalogs that hold it. */
  validate?: GrammarOptions;
}

export const TASK_OPTIONS: OptionTable<TaskOptions> = {
  ...READER_OPTIONS,
  input: 'strings',
  output: 'string',
  force: 'boolean',
  params: 'object',
  stylesheet: 'strings',
  css: 'strings',
  depth: 'count',
  root: 'strings',
  trainerNotes: 'boolean',
  library: 'string',
  siteFolder: 'string',
  properties: 'string',
  port: 'count',
  format: 'strings',
  epub: 'object',
  pdf: 'object',
  webhelp: 'object',
  search: 'object',
  hdoc: 'object',
  validate: 'object',
};

/** The options of one run, with what only a properties file can ask for. */
export interface Settings extends TaskOptions {
  /** The site goes straight into the output folder, and not into `NAME/` under it. */
  exactFolder?: boolean;
  /** What tells an output from the others of its workspace. */
  edition?: string | undefined;
  validateFirst?: boolean;
  /** More files to copy into the site. */
  images?: { patterns: string[]; folder: string | undefined };
}

const LISTS = ['css', 'stylesheet', 'allow', 'path', 'catalogs', 'scripts', 'files', 'fontFolders', 'download'];

/** Lays settings over others. Lists and nested options are merged. */
export function merge(under: Settings, over: Settings): Settings {
  const merged: Record<string, unknown> = { ...under };
  for (const [name, value] of Object.entries(over)) {
    if (value === undefined) continue;
    if (LISTS.includes(name)) merged[name] = [merged[name] ?? [], value].flat();
    else
      merged[name] =
        typeof value !== 'object' || Array.isArray(value)
          ? value
          : name === 'webhelp' || name === 'pdf'
            ? merge(merged[name] ?? {}, value)
            : { ...(merged[name] as object), ...value };
  }
  return merged;
}
