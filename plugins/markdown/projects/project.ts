import { posix } from 'node:path';
import type { MarkdownIt } from 'markdown-it';
import type { Place, SourceFile } from '../../../kit/index.js';
import type { Dialect } from '../syntax/dialect.js';
import type { Line } from '../syntax/lines.js';

/** A line of the contents: a page, or a title over others. */
export interface Entry {
  title?: string | undefined;
  /** Its file, from the folder of the pages. */
  path?: string | undefined;
  /** Where it is listed. */
  place: Place;
  children: Entry[];
  isPart?: boolean;
  /** The folder that a title stands for, with a slash after it. */
  folder?: string;
  /** It is published, though the project's contents lack it. */
  isUnlisted?: boolean;
}

export interface Redirect {
  /** Both are from the root of the site. */
  from: string;
  to: string;
  place: Place;
}

/** A book, as the file that describes it has it. */
export interface Project {
  title?: string | undefined;
  lang?: string | undefined;
  /** The names and values of its `meta` elements. */
  about: [name: string, value: string | undefined][];
  /** The folder of its pages, from the input's. */
  folder: string;
  /** Where it is published: a URL, or a path from the root of its host. */
  url?: string | undefined;
  /** Whether a link to a `.md` file outside the book means a page of the same host. */
  linksToNeighbours?: boolean;
  dialect: Dialect;
  md: MarkdownIt;
  entries: Entry[];
  redirects: Redirect[];
  /** The path of a page in the site, without `.html`. */
  addressOf(path: string): string;
  /** A page's lines, with what they include. */
  expand?(lines: Line[], page: SourceFile): Line[];
  /** The files that have been included so far, from the input's folder. */
  included?: ReadonlySet<string>;
}

export const isIndex = (path: string = ''): boolean => /(^|\/)(index|readme)\.\w+$/i.test(path);

/** `a/README.md` is `a/index`. */
export const plainAddress = (path: string): string =>
  isIndex(path) ? posix.join(posix.dirname(path), 'index') : path.replace(/\.\w+$/, '');

export const isRemote = (url: string): boolean => /^\s*([a-z][a-z\d+.-]+:|\/\/|www\.)/i.test(url);

/** A path as a reference to its file. */
export const encoded = (path: string): string => path.replace(/[%#?]/g, encodeURIComponent);

export function decoded(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

/** A title from the name of a file or a folder. */
export function titleFromName(name: string): string {
  const words = name.replace(/^\d+[-_. ]+(?=\D)/, '').replace(/[-_]/g, ' ');
  return words === words.toLowerCase() ? words.replace(/^./u, (first) => first.toUpperCase()) : words;
}

export const allOf = (entries: Entry[]): Entry[] => entries.flatMap((entry) => [entry, ...allOf(entry.children)]);

/** The one notice of a project's own programs and styles. */
export function noticeIdle(source: SourceFile, programs: string[], styles: string[]): void {
  const parts = [
    programs.length > 0 && `these are not run: ${programs.join(', ')}`,
    styles.length > 0 && `these are written for another theme, and are not used: ${styles.join(', ')}`,
  ];
  const cure = styles.length > 0 ? '; for a look of your own, give --css' : '';
  if (parts.some(Boolean)) source.notice({}, parts.filter(Boolean).join('; ') + cure);
}
