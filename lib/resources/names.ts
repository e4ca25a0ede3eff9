import path from 'node:path';
import { foldName } from '../source/source.js';
import { UniqueNames } from '../text.js';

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

  take(wanted: string): string {
    const parts = wanted.split('/').filter((part) => part && part !== '.' && part !== '..');
    const { name, ext } = path.posix.parse(safePart(parts.pop() ?? 'file'));
    let folder = '';
    for (const part of parts) {
      const next = `${folder}${safePart(part)}/`;
      folder = this.#folders.get(foldName(next)) ?? next;
      this.#folders.set(foldName(next), folder);
    }
    return this.#names.take(folder + [...name].slice(0, 60).join(''), ext);
  }
}
