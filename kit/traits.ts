// What the tasks know of our own readers and formats besides their definitions. None of it is promised.
import type Vinyl from 'vinyl';
import type { Place, UserError, Warn } from '../lib/base/diagnostics.js';
import type { Element } from '../lib/base/xml/tree.js';
import type { ReaderOptions } from '../lib/book/publication/reader.js';
import type { StylesheetName } from '../lib/book/xslt/customisation.js';
import type { XsltOptions } from '../lib/book/xslt/options.js';
import type { Translate } from '../lib/readers/docbook/source/translation.js';
import type { SearchOptions } from '../lib/writers/webhelp/search-options.js';
import type { Build, Defined } from './definition.js';
import type { FoundFile } from './source-file.js';
import type { CommonOptions, SHARED_OPTIONS } from './task-options.js';

/** All that a task tells a chain. */
export interface OwnBuild extends Build {
  readonly settings: CommonOptions & { search?: SearchOptions };
  /** The folder of a site that is among several, from the output folder. */
  readonly siteFolder: string | undefined;
  /** The formats that a site's `download` option names in place of files. */
  readonly offered: string[];
  /** The user's options for another format, whose chain is a part of this one. */
  optionsOf(format: Defined): object;
  /** The user's stylesheet that imports this one of ours. */
  xslt(name: StylesheetName): XsltOptions;
  /** That of the input's reader if it gives DocBook, and otherwise the one for AsciiDoc that a DC file names. */
  readonly translate: Translate;
  docbookOptions(purpose?: 'man'): ReaderOptions & XsltOptions;
}

/** What shows of an input at a glance. */
export interface Glance {
  path: string;
  isFolder: boolean;
  /** The name of its root element, if it is XML. */
  root?: string | undefined;
  /** The paths in it, if it is an archive. */
  entries?: string[];
}

interface Sharing {
  shares?: (keyof typeof SHARED_OPTIONS)[];
  /** Its flags that came after people could name their own, and so give way to one of the same name. */
  lateFlags?: string[];
}

export interface ReaderTraits extends Sharing {
  /** What messages call its documents. */
  titles?: string[];
  /** Tells a document by its content, whatever its name. Such a reader opens the input itself. */
  recognises?(input: Glance): boolean;
  /** Whether it is the one to say what is wrong with an input that no reader recognises. */
  explains?(input: Glance): boolean;
  /** Whether `validate` holds the input to a DTD or a schema. */
  hasGrammar?: boolean;
  /** The rules that `validate` holds its content to. */
  checkContent?(root: Element, warn: Warn): void;
  /** The items of an input that `root` names, if it names several. Each is an output. */
  publicationsIn?(input: Vinyl, settings: CommonOptions): Promise<string[] | undefined>;
}

/** Of a format whose files are made from the entries of the source itself, and named by them. They get one report for a run. */
export interface Entries {
  /** The name of the reader whose documents have them. So do those of a reader that gives DocBook. */
  reader: string;
  noun: string;
  /** Of two that have one name. */
  cure: string;
  /** Before the names of the documents that have none. */
  passedOver: string;
  /** For a document of another reader. */
  refusal(input: Place): UserError;
  /** Whether an error only says that a document has none. */
  isNone(error: Error): boolean;
}

export interface FormatTraits extends Sharing {
  /** It is what `watch` serves and a library joins. */
  isSite?: boolean;
  /** It holds a site, and so takes the site's flags and offers its downloads. */
  packsSite?: boolean;
  /** A site's header can offer it. */
  isDownload?: boolean;
  /** It is read with the layer for print. */
  isForPrint?: boolean;
  /** How many of what the summary counts, where that is not chapters. */
  amount?(files: Vinyl[]): [count: number, noun: string];
  entries?: Entries;
}

/** A reader as the tasks see it. */
export interface AnyReader extends Defined, ReaderTraits {
  readonly extensions: readonly string[];
  readonly rootElements: readonly string[];
  readonly projectFiles: readonly string[];
  readonly choose?: (files: FoundFile[]) => string[];
  readonly perFormat?: boolean;
  /** Of one that gives DocBook. */
  readonly translator?: ((options: object) => Translate) | undefined;
}

/** A format as the tasks see it. */
export interface AnyFormat extends Defined, FormatTraits {
  readonly description: string;
  readonly output: string;
}

/** Its own types for its name and its options stay, since those of `tasks()` come from them. */
type Seen<One, Any> = One & Omit<Any, 'name' | 'options'>;

export function readerWith<One extends object>(reader: One, traits: ReaderTraits): Seen<One, AnyReader> {
  return Object.assign(reader as Seen<One, AnyReader>, traits);
}

export function formatWith<One extends object>(format: One, traits: FormatTraits): Seen<One, AnyFormat> {
  return Object.assign(format as Seen<One, AnyFormat>, traits);
}
