// What `node:path` gives, without its cost for the thousands of names in a site that have nothing to resolve.
import path from 'node:path';
import { toPosix } from './paths.js';

const UNSETTLED = /(?:^|\/)\.{0,2}(?:\/|$)|[\\:]/;

/** Whether a name with forward slashes only goes down from its folder, by the shortest way. */
export const isPlainName = (name: string): boolean => !UNSETTLED.test(name);

/** The path of a name in a folder, whose own path is normalised. */
export function pathIn(folder: string, name: string): string {
  if (!isPlainName(name) || folder.endsWith(path.sep)) return path.join(folder, name);
  return folder + path.sep + (path.sep === '/' ? name : name.replaceAll('/', path.sep));
}

/** The way from a folder to a file, with forward slashes. */
export function nameIn(folder: string, file: string): string {
  const rest = file[folder.length] === path.sep && file.startsWith(folder) && toPosix(file.slice(folder.length + 1));
  return rest && isPlainName(rest) ? rest : toPosix(path.relative(folder, file));
}
