import path from 'node:path';
import { foldName } from '../../base/source/source.js';
import { UniqueNames } from '../../base/text.js';

/** Past this many folders inside one another, the rest of a path's folders are dropped. */
const DEEPEST = 16;

/** File systems allow a name 255 bytes. */
function clipped(name: string, bytes: number): string {
  return Buffer.byteLength(name) <= bytes
    ? name
    : Buffer.from(name)
        .toString('utf8', 0, bytes)
        .replace(/[\uFFFD.]{1,3}$/, '_');
}

function safePart(part: string): string {
  const safe = part
    .normalize('NFC')
    .replace(/[^\p{L}\p{M}\p{N}._+&=@,()-]/gu, '_')
    .replace(/^\.|\.$/g, '_');
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(safe) ? `_${safe}` : safe;
}

/** Gives paths that every reader and file system accepts, and that stay distinct where letter case does not count. */
export class FileNames {
  readonly #names = new UniqueNames(foldName);
  readonly #folders = new Map<string, string>();

  constructor(taken: Iterable<string> = []) {
    for (const name of taken) this.#names.take(name);
  }

  has(wanted: string): boolean {
    return this.#names.has(this.#safe(wanted).join(''));
  }

  take(wanted: string): string {
    return this.#names.take(...this.#safe(wanted));
  }

  #safe(wanted: string): [stem: string, extension: string] {
    const parts = wanted.split('/').filter((part) => part && part !== '.' && part !== '..');
    const { name, ext } = path.posix.parse(safePart(parts.pop() ?? 'file'));
    let folder = '';
    for (const part of parts.slice(0, DEEPEST)) folder = this.#folder(folder + clipped(safePart(part), 200));
    return [folder + clipped([...name].slice(0, 60).join(''), 200), clipped(ext, 40)];
  }

  /** A folder takes its name as a file does, since the two cannot share one. */
  #folder(wanted: string): string {
    const folder = this.#folders.get(foldName(wanted)) ?? `${this.#names.take(wanted)}/`;
    this.#folders.set(foldName(wanted), folder);
    return folder;
  }
}
