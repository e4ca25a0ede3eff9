import type Vinyl from 'vinyl';
import type { Node } from '../../base/xml/tree.js';

/** A place in another book, as that book names it. */
export interface Target {
  text: Node[];
  bookTitle: Node[];
  /** An address, or else the value of `data-hdoc-outward`. */
  url?: string | undefined;
  outward?: string | undefined;
}

/** What an olink asks of another book. */
export interface Olink {
  book: string;
  id: string | undefined;
  style: string | undefined;
}

/** The other documents of a run. `from` is the input that asks: of several with one name, the nearest to it answers. */
export interface Neighbours {
  /** One for each link: `absent` when there is a book of that name, but it lacks the id. */
  targets(from: string, links: Olink[]): Promise<(Target | 'absent' | undefined)[]>;
  /** Where a `book:` or `page:` link leads in web help, from the folder of that input's site. */
  addressOf(from: string, link: string): Promise<string | undefined>;
  languageOf(input: string): Promise<string | undefined>;
}

/** The other sites that a site leads to. Each `href` starts from its own folder. */
export interface Shelf {
  library: { title: string; href: string } | undefined;
  /** Its translations and versions, and itself. `language` and `version` are as their folders name them, or empty. */
  editions: { label: string; href: string; isCurrent: boolean; language: string; version: string }[];
}

/** What a task knows of a document's run, and a plugin cannot. */
export interface Company {
  /** The absolute paths of all the documents of the run. */
  inputs: readonly string[];
  /** What the document's outputs are called. */
  name?: string | undefined;
  neighbours?: Neighbours | undefined;
  shelf?: Shelf | undefined;
  /** The inputs among its editions that are known to have no site. */
  absent?: string[] | undefined;
  /** The other forms of the document that the task has built for its site to offer, by file name. */
  downloads?: ReadonlyMap<string, Buffer>;
  /** Whether it is in a run of man pages, whose documents are too many to hear from one by one. */
  isOneOfMany?: boolean;
  /** Whether what is read goes down one chain alone, so that no other sees its trees. */
  hasOneChain?: boolean;
  /** The name of the format that it is read for, where its reader asks. */
  format?: string | undefined;
  /** Whether it is read for a PDF alone. */
  isForPrint?: boolean;
  /** Whether faults are wanted that do the output no harm, as `gulp validate` wants them. */
  isCheck?: boolean;
  /** Whether it is read only for another document's sake. Its own build gives its warnings. */
  isQuiet?: boolean;
}

/** By input file. */
export const companies = new WeakMap<Vinyl, Company>();
