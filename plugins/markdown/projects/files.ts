// The contents of a book that lists none, from its files and folders.
import { type Entry, isIndex, titleFromName } from './project.js';

/** Orders two entries of a folder, which are known by their paths. That of a folder ends with a slash. */
export type Order = (a: string, b: string) => number;

/** `paths` are those under `folder`, which is empty or ends with a slash. An index comes first. */
export function entriesIn(paths: string[], folder: string, order: Order): Entry[] {
  const inside = paths.filter((path) => path.startsWith(folder));
  const names = new Set(inside.map((path) => folder + path.slice(folder.length).replace(/\/.*/s, '/')));
  return [...names]
    .sort((a, b) => Number(isIndex(b)) - Number(isIndex(a)) || order(a, b))
    .map((path) => {
      if (!path.endsWith('/')) return { path, place: {}, children: [] };
      return {
        ...grouped(titleFromName(path.slice(folder.length, -1)), entriesIn(inside, path, order), {}),
        folder: path,
      };
    });
}

/** A title over some entries. If the first is an index, that is its page. */
export function grouped(title: string | undefined, entries: Entry[], place: Entry['place']): Entry {
  const [first, ...others] = entries;
  const hasPage = first && isIndex(first.path) && first.children.length === 0;
  return hasPage
    ? { ...first, title: place.file ? title : undefined, children: others }
    : { title, place, children: entries };
}
