import type { Readable } from 'node:stream';
import type Vinyl from 'vinyl';
import { type Place, UserError, type Warnings } from '../../base/diagnostics.js';
import { pathIn } from '../../base/file-names.js';
import type { Limits } from '../../base/limits.js';
import { displayPath } from '../../base/paths.js';
import type { Search } from '../../base/source/search.js';
import type { Source } from '../../base/source/source.js';
import type { Entity } from '../../base/xml/entity.js';
import { parseXml } from '../../base/xml/parse.js';
import { cloneTree, type Element } from '../../base/xml/tree.js';
import { type Labels, labelsFor } from '../labels.js';
import { Allowance } from './allowance.js';
import type { Company } from './company.js';
import { cachedTree, createFile, type Recipe, setRecipe, setTree, twinOf } from './file.js';

/** `source` is any other file of the input; `generated` is any other file that a plugin made. */
export type Role = 'source' | 'resource' | 'content' | 'cover' | 'title' | 'chapter' | 'generated';

export interface Traits {
  role: Role;
  /** Its path in the input, for a file that came from there. */
  origin?: string;
  /** How messages name it, when the author has a file to edit. */
  label?: string;
  /** Its place in the reading order. */
  order?: number;
  /** It is an Ogg file that holds Opus, and is too large to be a buffer. */
  streamsOpus?: boolean;
}

/** What `file.publication` holds. The link to the book is a function because `file.clone()` copies objects deeply. */
export interface Tag extends Traits {
  name: string;
  input: string;
  /** Its path in the publication when it left our last plugin. */
  path: string;
  book: () => Publication;
}

/**
 * The templates of a DocBook layer that add to each page. They are the user's own and may write scripts, so they travel
 * beside the content and not in it.
 */
export interface PageHooks {
  /** Their declarations, in rising precedence. */
  places: Element[];
  /** Where the files that they name are looked for. */
  folders: string[];
  /** For each page, by the ids that start it and its neighbours, an element with a child for each hook. */
  run(book: Publication, pages: { id: string; prev?: string; next?: string }[]): Promise<Element[]>;
}

/** What the ids of a content become. Each map has only what changes. */
export interface Anchors {
  /** In every output. */
  own: Map<string, string>;
  /** In a site, where an id that was made up has to stay the same while other parts of the book change. */
  lasting: Map<string, string>;
  /** The ids of the content that the author did not write. */
  madeUp: string[];
  /** The lasting name of each page that is named after such an id, by its path. */
  pages: Map<string, string>;
}

/** What is known of a publication besides its files. */
export interface Facts {
  /** The input's file name, without its extension. */
  name: string;
  /** The input's absolute path. */
  input: string;
  cwd: string;
  base: string;
  /** The folder that its files' paths start with. */
  root: string;
  source: Source;
  /** For a file that is not in the source. */
  search: Search;
  company: Company;
  limits: Limits;
  lang: string;
  /** Whether an option chose the language, over the document's own word. */
  langIsForced: boolean;
  /** Whether the user picked one of several documents in the input, so that the others' files are not strays. */
  rootWasChosen?: boolean;
  labelOverrides: Labels;
  hooks?: PageHooks;
  anchors?: Anchors;
  /** The layer that gave it looks for paper, if one did. */
  printLayer?: Place;
  /** What the author asks of paper and cannot have, which only a PDF warns of. */
  printFaults?: [Place, string][];
  /** Fits the advice in a warning to the output. */
  reword?: (message: string) => string;
  /** The paths that a layer wants some files to have in a site, by their paths in the source. */
  siteNames?: Map<string, string>;
  /** The same for some ids, by those of the content. */
  siteIds?: Map<string, string>;
  /** The ids that went to the first of several items with one name, and so may be another's in another edition. */
  contestedIds?: string[];
  /** Where the author wrote the document's root, which in a folder or a workspace the input does not say. */
  start?: Place;
  /** The entities that its main file declares. */
  entities?: ReadonlyMap<string, Entity> | undefined;
  /** The links that only a site can follow, each with what any other writer has to say of it. */
  addresses?: { url: string; place: Place; fault?: string }[];
  /** Where Typst looks for fonts, besides among those that are installed. */
  fontFolders?: string[];
  /** About how many pages Typst sets at a time. */
  pagesAtOnce?: number | undefined;
  /** The standard that a PDF is to conform to, and what may be in its way. */
  claim?: {
    standard: string;
    isAsked: boolean;
    obstacles: { kind: string; place: Place; fault: string; cure: string }[];
  };
  strict: boolean;
  warnings: Warnings;
  /** The plugins that it has been through. */
  steps: readonly string[];
}

export function tagOf(file: Vinyl): Tag {
  return file.publication as Tag;
}

/** One document and its files, as one plugin sees them. Each plugin works on a copy of its own. */
export class Publication {
  readonly facts: Facts;
  readonly allowance: Allowance;
  /** What was sent down the stream, by path. It tells the next plugin when it has the whole book. */
  readonly sent = new Map<string, Tag>();
  readonly #files = new Map<string, Vinyl>();
  readonly #self = (): Publication => this;
  /** What each new file starts as a twin of. */
  #blank: Vinyl | undefined;

  constructor(facts: Facts) {
    this.facts = { ...facts };
    this.allowance = new Allowance(facts.limits, this.place);
  }

  /** The input, for a message that has no better place. */
  get place(): Place {
    return { file: displayPath(this.facts.input) };
  }

  get labels(): Labels {
    return labelsFor(this.facts.lang, this.facts.labelOverrides);
  }

  readonly warn = (place: Place, message: string): void => {
    this.facts.warnings.add(place.file ? place : this.place, this.facts.reword?.(message) ?? message);
  };

  get(name: string): Vinyl | undefined {
    return this.#files.get(name);
  }

  /** The files with these roles, or all of them: in reading order, and then by path. */
  files(...roles: Role[]): Vinyl[] {
    return [...this.#files.values()]
      .filter((file) => !roles.length || roles.includes(tagOf(file).role))
      .map((file) => ({ file, order: tagOf(file).order ?? -1, path: file.path }))
      .sort((a, b) => a.order - b.order || (a.path < b.path ? -1 : 1))
      .map(({ file }) => file);
  }

  /** Adds a file, in place of any with that path. */
  add(
    name: string,
    contents: Element | Buffer | Readable | Recipe | string,
    traits: Traits = { role: 'generated' },
  ): Vinyl {
    const { cwd, base, root } = this.facts;
    if (this.#blank?.cwd !== cwd || this.#blank.base !== base) this.#blank = createFile(cwd, base, root);
    const file = twinOf(this.#blank, []);
    if (typeof contents === 'string') file.contents = Buffer.from(contents);
    else if (typeof contents === 'function') setRecipe(file, contents);
    else if ('attrs' in contents) setTree(file, contents);
    else file.contents = contents;
    this.adopt(file, name, traits);
    return file;
  }

  /** Files it under `name`, which moves a file that is already here. */
  adopt(file: Vinyl, name: string, traits: Traits): void {
    if (this.#files.get(tagOf(file)?.path) === file) this.remove(file);
    const place = pathIn(this.facts.root, name);
    if (file.path !== place) file.path = place;
    const own = { name: this.facts.name, input: this.facts.input, path: name, book: this.#self };
    file.publication = Object.assign({}, traits, own);
    this.#files.set(name, file);
  }

  remove(file: Vinyl): void {
    this.#files.delete(tagOf(file).path);
  }

  /** The file's tree, to read. Other plugins may share it: use `edit` to change it. */
  tree(file: Vinyl): Element {
    let tree = cachedTree(file);
    if (!tree) {
      const label = tagOf(file).label ?? `${this.place.file} (${tagOf(file).path}, as a plugin changed it)`;
      const bytes = file.contents;
      if (!Buffer.isBuffer(bytes)) throw new UserError({ file: label }, 'its contents are not a buffer; buffer them');
      tree = parseXml(bytes, label, { limits: this.facts.limits, warn: this.warn });
      setTree(file, tree, bytes);
    }
    return tree;
  }

  edit(file: Vinyl): Element {
    const tree = cloneTree(this.tree(file));
    setTree(file, tree);
    return tree;
  }

  /** Gives up the files. Documents go last, so that what a plugin derives from a picture arrives before they do. */
  release(): Vinyl[] {
    const files = [
      ...this.files('source', 'resource'),
      ...this.files('generated', 'cover', 'title', 'chapter', 'content'),
    ];
    for (const file of files) this.sent.set(tagOf(file).path, tagOf(file));
    this.#files.clear();
    return files;
  }
}
