import { type OptionsOf, type OptionTable, shaped } from '../lib/book/publication/options.js';
import { READER_OPTIONS } from '../lib/book/publication/reader.js';
import type { XsltOptions } from '../lib/book/xslt/options.js';

const { strict, ...OPENING } = READER_OPTIONS;

/** Those of every task that reads documents. */
export const READING_OPTIONS = {
  /** Files, folders or globs. The default is `samples`. */
  input: { type: 'strings', flag: ['input', 'InputPath'], help: 'A file, folder or glob of documents' },
  /** DocBook parameters, and those of your stylesheets. */
  params: shaped<NonNullable<XsltOptions['params']>>({
    type: 'pairs',
    flag: 'param',
    help: 'name=value: a DocBook or stylesheet parameter',
  }),
  /** Your stylesheets. Each goes to the plugin whose stylesheet it imports. */
  stylesheet: { type: 'files', help: 'Your XSLT, which imports one of ours or DocBook XSL' },
  ...OPENING,
  /** A DocBook WebHelp `build.properties` file. */
  properties: { type: 'file', help: 'A DocBook WebHelp build.properties file' },
} as const satisfies OptionTable;

/** Those of every task that writes. */
export const WRITING_OPTIONS = {
  /** A folder, or the file's own name for one EPUB, PDF or hdoc. The default is `build`. */
  output: { type: 'string', flag: ['output', 'OutputPath'], help: 'The output folder (default: build)' },
  /** Fail on any warning. */
  strict,
  /** Replace files in the output folder that no record lists, or that were changed since they were built. */
  force: { type: 'boolean', help: 'Replace files in the output folder that no record lists, or that were changed' },
} as const satisfies OptionTable;

/**
 * Those of our readers and formats that stand beside these, and not under a name. Each says which it `shares`.
 * A new option goes under a name, since one that is added here could be the name of someone's format.
 */
export const SHARED_OPTIONS = {
  /** The Dokiel or Opale item to publish. A glob, or several, give an output each. */
  root: { type: 'strings', help: 'The Dokiel or Opale item to publish, or a glob' },
  trainerNotes: { type: 'boolean', help: 'Show Dokiel trainer’s notes' },
  /** Style sheets for the EPUB and the web help alike. */
  css: { type: 'files', help: 'Your CSS' },
  /** How many levels of sections get a file of their own. The default is 1 in an EPUB, and 2 in web help. */
  depth: { type: 'count', help: 'How many levels of sections get a file of their own' },
  /** The title of a home page and a search that join the sites of the run. */
  library: { type: 'string', help: 'The title of a home page and a search over all the sites' },
  /** The folder of the one site of a run, under `output`, in place of the document's name. `.` is `output` itself. */
  siteFolder: { type: 'string', help: 'The folder of the site, in place of NAME; . is the output folder' },
} as const satisfies OptionTable;

export type CommonOptions = OptionsOf<typeof READING_OPTIONS & typeof WRITING_OPTIONS & typeof SHARED_OPTIONS>;
