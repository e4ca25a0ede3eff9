import path from 'node:path';
import { type Place, UserError, type Warn } from '../diagnostics.js';
import { DEFAULT_LIMITS, ELEMENT_WEIGHT, type Limits, limitError } from '../limits.js';
import { toPosix } from '../paths.js';
import { tick } from '../progress.js';
import type { DiskEntry, FolderSource } from '../source/folder.js';
import type { Search, Wanted } from '../source/search.js';
import { findReference, isMiss, isRemote, type Miss } from '../source/source.js';
import type { Entity } from './entity.js';
import { type FileText, fileText } from './file-text.js';
import type { Kept, Shelf } from './kept.js';
import type { LowerCaseNames } from './letter-case.js';
import { type Element, isElement } from './tree.js';

export interface ReadingOptions {
  limits?: Limits;
  warn?: Warn;
  /** Where external entities and includes come from. With none, the document stands alone. */
  source?: FolderSource;
  /** Where they are looked for next. */
  search?: Search;
  /** Keep the processing instructions inside the root element. */
  instructions?: boolean;
  /** Keep the `xmlns` attributes, which a stylesheet's expressions need. */
  declarations?: boolean;
  /** For a validator: add no attribute, and put an instruction before each text and end tag to give it a line. */
  marks?: boolean;
  /** Read these names in lower case, however they are written. */
  names?: LowerCaseNames;
  /** What some names of characters mean here, in place of what they do in HTML. */
  characters?: ReadonlyMap<string, string>;
}

/** The file that an entity, a DTD or an include names. */
export interface Request extends Pick<Wanted, 'reference' | 'publicId'> {
  /** The file or URL that the reference is relative to. */
  from: string;
  /** Whether it is named as a standard DTD is, so that the installed one is not wanted. */
  isStock?: boolean;
}

interface Loaded {
  text: string;
  file: string;
  repeated: boolean;
}

/** What it costs against the expansion limit to open an entity, and to read a file again, which take time however short they are. */
const ENTITY_COST = 200;
export const REPEAT_COST = 4000;

/** A document of no size may use this part of the limit, and this much more for each of its characters. */
const [SMALL_SHARE, SHARE_PER_CHARACTER] = [1 / 50, 1 / 500_000];

/** How many tags of any kind a text has, and how many of them start an element. */
function tagsIn(text: string): { tags: number; starts: number } {
  let [tags, starts] = [0, 0];
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
    const next = text[at + 1];
    tags++;
    if (next !== '/' && next !== '!' && next !== '?') starts++;
  }
  return { tags, starts };
}

export function costOf(text: string): number {
  return text.length + ENTITY_COST + ELEMENT_WEIGHT * tagsIn(text).tags;
}

/** The reading of one document: what all the files that it is made of share, and the limits that they share. */
export class Reading {
  readonly limits: Limits;
  readonly warn: Warn;
  /** What the first file declares. */
  mainEntities: ReadonlyMap<string, Entity> | undefined;
  /** The processing instructions that stand outside the root of the first file. */
  prolog: Element[] | undefined;
  /** Whether a name was read in another case than it is written in. */
  mended = false;
  hasIncludes = false;
  /** The files that were loaded, with the text of those that were loaded again. */
  readonly #loaded = new Map<string, string | undefined>();
  readonly #texts: Shelf<FileText> | undefined;
  readonly #open: string[] = [];
  readonly #read = new Set<string>();
  #size = 0;
  #added = 0;
  #effort = 0;

  /** With `kept`, the trees of this reading share their parts with those of others, and must not be changed. */
  constructor(
    readonly options: ReadingOptions = {},
    readonly kept?: Kept,
  ) {
    this.limits = options.limits ?? DEFAULT_LIMITS;
    this.warn = options.warn ?? (() => {});
    this.#texts = kept?.shelf('text');
  }

  /** Notes the size of a file of the document. The larger they are, the more may be added to them. */
  noteRead(file: string, size: number): void {
    if (!this.#read.has(file)) this.#size += size;
    this.#read.add(file);
  }

  /** Counts one element of a repeated include, with its own text. */
  spendElement({ children, attrs }: Element, place: Place): void {
    const texts = [...Object.values(attrs), ...children.filter((item): item is string => !isElement(item))];
    this.charge(
      texts.reduce((sum, text) => sum + text.length, ELEMENT_WEIGHT),
      place,
      1,
    );
  }

  /** Counts text that an entity or a repeated include adds. */
  spend(text: string, place: Place): string {
    this.charge(costOf(text), place, tagsIn(text).starts);
    return text;
  }

  /** The cost includes that of the elements. Against the document's size, text counts for a tenth of what they do. */
  charge(cost: number, place: Place, elements: number = 0): void {
    const { limits } = this;
    this.#added += cost;
    this.#effort += cost / 10 + elements * ELEMENT_WEIGHT;
    const isOutOfProportion = this.#effort > limits.entityExpansion * (SMALL_SHARE + this.#size * SHARE_PER_CHARACTER);
    if (this.#added <= limits.entityExpansion && !isOutOfProportion) return;
    const what = this.#added > limits.entityExpansion ? 'too much text' : 'too much for a document of this size';
    throw limitError(place, `entities and includes add ${what}`, 'entityExpansion', limits);
  }

  /** Opens an entity or an include, refusing a loop. */
  enter(name: string, place: Place): void {
    if (this.#open.includes(name)) {
      const chain = [...this.#open.slice(this.#open.indexOf(name)), name].join(' → ');
      throw new UserError(place, `${name} includes itself (${chain}); break the cycle`);
    }
    if (this.#open.length >= this.limits.includeDepth)
      throw limitError(place, 'includes nest too deeply', 'includeDepth', this.limits);
    this.#open.push(name);
  }

  leave(): void {
    this.#open.pop();
  }

  within<T>(name: string, place: Place, read: () => T): T {
    this.enter(name, place);
    const result = read();
    this.leave();
    return result;
  }

  /** Finds what a reference in the file `from` names. */
  find(reference: string, from: string): DiskEntry | Miss {
    const { source } = this.options;
    if (!source) return { reason: 'is not read, because this kind of document is one file; paste its text in' };
    return findReference(source, reference, toPosix(path.resolve(from)));
  }

  /** As `find`, and then through the catalogs and the search path. */
  locate({ reference: written, from, publicId, isStock }: Request, isXml: boolean = true): DiskEntry | Miss {
    const isOnWeb = isRemote(from) && URL.canParse(written, from);
    const reference = isOnWeb ? new URL(written, from).href : written;
    const entry = this.find(reference, from);
    if (!isMiss(entry)) return entry;
    return this.options.search?.find({ reference, from: path.resolve(from), publicId, isXml, isStock }) ?? entry;
  }

  /** What `load` would give, at no cost. */
  peek(request: Request): { text: string; file: string } | Miss {
    const entry = this.locate(request);
    return isMiss(entry) ? entry : { text: fileText(entry, this.#texts).text, file: entry.label };
  }

  /** The text of an XML file. A file's first reading is free; the others count as expansion. */
  load(request: Request, place: Place): Loaded | Miss {
    const entry = this.locate(request);
    return isMiss(entry) ? entry : this.loadEntry(entry, place);
  }

  loadEntry(entry: DiskEntry, place: Place): Loaded {
    const { label: file } = entry;
    if (this.#loaded.has(file)) {
      const text = this.#loaded.get(file) ?? fileText(entry, this.#texts).text;
      this.#loaded.set(file, text);
      this.charge(text.length + REPEAT_COST, place);
      return { text, file, repeated: true };
    }
    const { text, warnings } = fileText(entry, this.#texts);
    for (const warning of warnings) this.warn(...warning);
    this.#loaded.set(file, undefined);
    this.noteRead(file, text.length);
    tick(this.#loaded.size, undefined, 'files');
    return { text, file, repeated: false };
  }
}
