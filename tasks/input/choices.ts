// The documents of the readers that pick their own among the files of a folder.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type FoundFile, plainText } from '../../kit/source-file.js';
import type { AnyReader } from '../../kit/traits.js';
import { isInside, toPosix } from '../../lib/base/paths.js';

export const isProjectFile = (file: string, readers: readonly AnyReader[]): boolean =>
  readers.some(({ projectFiles }) => projectFiles.includes(path.basename(file)));

/** A file that cannot be read is an empty one here. Building it gives the reason. */
function textAt(file: string): string {
  try {
    return plainText(readFileSync(file), file, () => {});
  } catch {
    return '';
  }
}

/** The absolute paths of what each reader picks. */
export function choicesOf(readers: readonly AnyReader[], folder: string, files: string[]): string[][] {
  const found = files.map(
    (file): FoundFile => ({ path: toPosix(path.relative(folder, file)), text: () => textAt(file) }),
  );
  return readers.map(({ choose }) => choose?.([...found]).map((name) => path.resolve(folder, name)) ?? []);
}

/** A project has all that is in its folder, and the folder itself is a document only if nothing in it is. */
export function chosenIn(folder: string, files: string[], readers: readonly AnyReader[]): string[] {
  const projects = readers
    .flatMap(({ projectFiles }) => projectFiles)
    .flatMap((name) => files.filter((file) => path.basename(file) === name))
    .sort((a, b) => path.dirname(a).length - path.dirname(b).length);
  const tops: string[] = [];
  const isFree = (file: string): boolean => !tops.some((top) => isInside(path.dirname(top), file));
  for (const project of projects) if (isFree(project)) tops.push(project);
  const chosen = choicesOf(readers, folder, files.filter(isFree)).flat();
  const named = new Set([...tops, ...chosen.filter((one) => one !== folder)]);
  return named.size > 0 ? [...named] : chosen.slice(0, 1);
}
