import path from 'node:path';
import type { Readable } from 'node:stream';
import { toPosix } from '../paths.js';

/** A file that a document may read. */
export interface Entry {
  /** From the source's root, with forward slashes. In a folder it may start with `../`. */
  path: string;
  /** How messages name it. */
  label: string;
  size: number;
  read(): Promise<Buffer>;
  /** Opens nothing until it is read. */
  stream(): Readable;
}

/** Why a file cannot be had, and the cure, as the end of a sentence: `the picture "a.png" ${reason}`. */
export interface Miss {
  reason: string;
  /** Whether it may well be there, but is not to be read. */
  isRefusal?: boolean;
}

/** All that one document may reach: its archive, or the folders allowed to it. */
export interface Source<Found extends Entry = Entry> {
  /** Finds a file by its path from the root, forgiving letter case and Unicode normalisation. */
  find(name: string): Found | Miss;
  /** Every file under the root. */
  list(): Found[];
}

export const NOT_FOUND: Miss = { reason: 'was not found; add the file or correct the path' };
const REMOTE: Miss = { reason: 'is on the network, where nothing is fetched from; save it beside the document' };

export function isMiss(result: Entry | Miss): result is Miss {
  return 'reason' in result;
}

/** The form in which two spellings of one file name are equal. */
export function foldName(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

/** Whether a reference is a URL with a scheme or a host. `file:` URLs and drive letters are local. */
export function isRemote(reference: string): boolean {
  return /^\s*(?!file:)([a-z][a-z\d+.-]+:|\/\/)/i.test(reference);
}

export function percentDecode(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => {
    const bytes = Buffer.from(run.replaceAll('%', ''), 'hex');
    return bytes.toString().includes('\uFFFD') ? bytes.toString('latin1') : bytes.toString();
  });
}

/** A path from the folder of a file. Joining alone would drop a slash from `//server/share`, and climb out of `C:/`. */
function beside(file: string, name: string): string {
  const root = /^(\/\/[^/]+\/[^/]+|[a-z]:)(?=\/)/i.exec(file)?.[0] ?? '';
  return root + path.posix.join(path.posix.dirname(file.slice(root.length)), name);
}

/** The paths that a reference in the file `from` may mean, likeliest first: authors write URLs and plain names alike. */
export function candidatePaths(reference: string, from: string): string[] {
  if (/^[\w.-][\w./-]*$/.test(reference)) return [beside(from, reference)];
  const written = toPosix(reference.trim()).replace(/^file:(\/\/(localhost)?(?=\/|[a-z]:))?(\/(?=[a-z]:))?/i, '');
  const bare = written.replace(/[?#].*/s, '');
  const names = new Set([percentDecode(bare), written, bare, percentDecode(written), written.replace(/#[^#]*$/, '')]);
  return [...names].filter(Boolean).map((name) => (/^(\/|[a-z]:\/)/i.test(name) ? name : beside(from, name)));
}

/** Finds what a reference in the file `from` points at. */
export function findReference<Found extends Entry>(
  source: Source<Found>,
  reference: string,
  from: string,
): Found | Miss {
  if (isRemote(reference)) return REMOTE;
  let miss = NOT_FOUND;
  for (const name of candidatePaths(reference, from)) {
    const result = source.find(name);
    if (!isMiss(result)) return result;
    if (miss === NOT_FOUND) miss = result;
  }
  return miss;
}

/** The URL of the file `to`, as written in the file `from`. */
export function relativeUrl(from: string, to: string): string {
  const name = to.lastIndexOf('/') + 1;
  const isBeside = from.lastIndexOf('/') + 1 === name && from.startsWith(to.slice(0, name));
  if (isBeside) return encodeURIComponent(to.slice(name));
  const folders = from.split('/').slice(0, -1);
  const parts = to.split('/');
  let shared = 0;
  while (shared < folders.length && shared < parts.length - 1 && folders[shared] === parts[shared]) shared++;
  return '../'.repeat(folders.length - shared) + parts.slice(shared).map(encodeURIComponent).join('/');
}

/** What archivers and file managers leave behind. */
export function isLitter(name: string): boolean {
  return /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i.test(name);
}

/** The `#fragment` of a URL, with its sign, or nothing. */
export function fragmentOf(url: string): string {
  return /#[^#]*$/.exec(url)?.[0] ?? '';
}
