import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { dependOn } from '../dependencies.js';
import { type AllowedFolders, realPath } from './allowed.js';
import { isLitter, type Miss } from './source.js';

/** The folder, inside an output folder, that records what the tasks wrote there: one JSON file for each output. */
export const LEDGER_FOLDER = '.gulp-hdoc';

export interface Walk {
  allowed: AllowedFolders;
  /** False leaves a folder's content out. */
  enter?(folder: string): boolean;
  /** Told of each link to a folder that may not be read. */
  refused?(link: string, why: Miss): void;
}

/**
 * The files under a folder, without hidden ones and litter. A linked folder is followed within the allowed ones,
 * after all the others and only if it was not met already, so that no file comes twice.
 */
export function filesUnder(top: string, { allowed, enter, refused }: Walk): string[] {
  const files: string[] = [];
  const links: string[] = [];
  const seen = new Set<string | undefined>();
  const visit = (folder: string): void => {
    const real = realPath(folder);
    if (seen.has(real)) return;
    seen.add(real);
    if (folder !== top && enter?.(folder) === false) return;
    dependOn(folder);
    for (const item of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const file = path.join(folder, item.name);
      if (item.name.startsWith('.') || item.name === 'node_modules') continue;
      if (isLitter(item.name) || isLitter(`${item.name}/`)) continue;
      if (item.isDirectory()) visit(file);
      else if (item.isSymbolicLink() && realPath(file) && statSync(file).isDirectory()) links.push(file);
      else if (item.isFile() || item.isSymbolicLink()) files.push(file);
    }
  };
  visit(top);
  for (const link of links) {
    const refusal = allowed.refusal(realPath(link) ?? link);
    if (refusal) refused?.(link, refusal);
    else visit(link);
  }
  return files;
}
