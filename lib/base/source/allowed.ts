import { realpathSync } from 'node:fs';
import path from 'node:path';
import { pathWithin } from '../paths.js';
import type { Miss } from './source.js';

export const outside = (flags: string): Miss => ({
  reason: `is outside the folders that a document may read; pass ${flags}`,
});
export const OUTSIDE = outside('--allow with its folder');
const HIDDEN: Miss = { reason: 'is a dot-file or in a dot-folder, which a document may not read; move or rename it' };
const IN_HIDDEN: Miss = { reason: `${HIDDEN.reason}, or pass --allow with the dot-folder` };

/**
 * A path with its links resolved, or undefined when nothing is there. Every comparison uses this one, because on
 * Windows only the native call also resolves substituted and mapped drives.
 */
export function realPath(file: string): string | undefined {
  try {
    return realpathSync.native(file);
  } catch {
    return undefined;
  }
}

/** The folders that may be read, under the names that they were given and under their real ones. */
export class AllowedFolders {
  readonly #folders: string[];

  constructor(
    folders: readonly string[],
    readonly paths: typeof path = path,
    real: (file: string) => string | undefined = realPath,
  ) {
    const given = folders.map((folder) => paths.resolve(folder));
    this.#folders = [...new Set(given.flatMap((folder) => [folder, real(folder) ?? folder]))];
  }

  /** Why an absolute path may not be read, if it may not. */
  refusal(file: string): Miss | undefined {
    let refusal = OUTSIDE;
    for (const folder of this.#folders) {
      const within = pathWithin(folder, file, this.paths);
      if (within === undefined) continue;
      if (!/(^|[\\/])\./.test(within)) return undefined;
      refusal = this.paths.basename(file).startsWith('.') ? HIDDEN : IN_HIDDEN;
    }
    return refusal;
  }
}
