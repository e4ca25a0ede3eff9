import { type OptionsOf, type OptionTable, shaped } from '../../lib/book/publication/options.js';
import { READER_OPTIONS } from '../../lib/book/publication/reader.js';
import type { XsltOptions } from '../../lib/book/xslt/options.js';
import type { GrammarOptions } from '../../lib/checks/docbook-grammar.js';
import type { PdfOptions } from '../../lib/writers/pdf/design/options.js';
import type { WebhelpOptions } from '../../lib/writers/webhelp/options.js';
import type { OpfOptions } from '../../plugins/epub/generateOpf.js';
import type { HdocOptions } from '../../plugins/hdoc/zipHdoc.js';
import type { SearchOptions } from '../../plugins/webhelp/webhelpIndex.js';

export const TASK_OPTIONS = {
  ...READER_OPTIONS,
  /** Files, folders or globs. The default is `samples`. */
  input: { type: 'strings' },
  /** A folder, or the file's own name for one EPUB, PDF or hdoc. The default is `build`. */
  output: { type: 'string' },
  /** Replace files in the output folder that no record lists, or that were changed since they were built. */
  force: { type: 'boolean' },
  /** DocBook parameters, and those of your stylesheets. */
  params: shaped<XsltOptions['params']>({ type: 'pairs' }),
  /** Your stylesheets. Each goes to the plugin whose stylesheet it imports. */
  stylesheet: { type: 'strings' },
  /** Style sheets for the EPUB and the web help alike. */
  css: { type: 'strings' },
  /** How many levels of sections get a file of their own. The default is 1 in an EPUB, and 2 in web help. */
  depth: { type: 'count' },
  /** The Dokiel or Opale item to publish. A glob, or several, give an output each. */
  root: { type: 'strings' },
  trainerNotes: { type: 'boolean' },
  /** The title of a home page and a search that join the sites of the run. */
  library: { type: 'string' },
  /** The folder of the one site of a run, under `output`, in place of the document's name. `.` is `output` itself. */
  siteFolder: { type: 'string' },
  /** A DocBook WebHelp `build.properties` file. */
  properties: { type: 'string' },
  /** The port of the preview. */
  port: { type: 'count' },
  /** What `watch` rebuilds besides the web help: `epub`, `pdf`, `hdoc` or `man`. */
  format: { type: 'strings' },
  /** Options for `generateOpf`. */
  epub: shaped<OpfOptions>(),
  /** Options for `generateTypst`. */
  pdf: shaped<PdfOptions>(),
  /** Options for `webhelpPages`. */
  webhelp: shaped<WebhelpOptions>(),
  /** Options for `webhelpIndex`. */
  search: shaped<SearchOptions>(),
  /** Options for `zipHdoc`. */
  hdoc: shaped<HdocOptions>(),
  /** The grammar that `validate` checks DocBook against, or the catalogs that hold it. */
  validate: shaped<GrammarOptions>(),
} as const satisfies OptionTable;

/** A flag on the command line takes the place of the option of the same name, or adds to it when that is a list. */
export interface TaskOptions extends OptionsOf<typeof TASK_OPTIONS> {}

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
