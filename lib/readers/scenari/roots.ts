import type Vinyl from 'vinyl';
import { UserError } from '../../base/diagnostics.js';
import { toPosix } from '../../base/paths.js';
import { foldName } from '../../base/source/source.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { canBeRoot, isLink, isPublication, itemsOf, modelOf, referencesOf, workspacePaths } from './items.js';
import { profileOf } from './profile.js';

/** The models that hold a whole course or guide, and can be published with no publication. */
const WHOLE = /^(ue|userGuide|tutorial)$/;

const pathOf = (file: Vinyl): string => tagOf(file).path;

export const isGlob = (name: string): boolean => /[*?]|\{.*,.*\}/.test(name);

/** The paths, without case, that items include and that they link to. */
export function usedPaths(book: Publication): { included: Set<string>; linked: Set<string> } {
  const used = { included: new Set<string>(), linked: new Set<string>() };
  const { nested } = profileOf(book);
  for (const file of book.files('source', 'content')) {
    for (const { node, uri } of referencesOf(book.tree(file))) {
      for (const name of workspacePaths(uri, pathOf(file), nested))
        if (name !== pathOf(file)) used[isLink(node) ? 'linked' : 'included'].add(foldName(name));
    }
  }
  return used;
}

/** Those that pass the test, or all if none does. */
function preferring(files: Vinyl[], test: (file: Vinyl) => boolean): Vinyl[] {
  return files.some(test) ? files.filter(test) : files;
}

function tooMany(book: Publication, roots: Vinyl[], cure: string): UserError {
  return new UserError(book.place, `too many rootfiles (${roots.length}): ${roots.map(pathOf).join(', ')}; ${cure}`);
}

/** Of a workspace with no publication, the items that no other uses. */
function topsOf(book: Publication, possible: Vinyl[]): Vinyl[] {
  const [fault] = profileOf(book).broken.values();
  // What is broken may be the root itself.
  if (fault) throw fault;
  const { included, linked } = usedPaths(book);
  const outside = (names: Set<string>) => (file: Vinyl) => !names.has(foldName(pathOf(file)));
  const tops = preferring(possible.filter(outside(included)), outside(linked));
  return preferring(tops, (file) => WHOLE.test(modelOf(book.tree(file))?.name ?? ''));
}

function findRoot(book: Publication): Vinyl | undefined {
  const possible = itemsOf(book).filter((file) => canBeRoot(book.tree(file)));
  const publications = possible.filter((file) => isPublication(book.tree(file)));
  const roots = publications.length > 0 ? publications : topsOf(book, possible);
  if (roots.length > 1)
    throw tooMany(book, roots, 'choose one with --root or the "root" option, or build them all with a glob');
  // When each includes another, any of them leads to the cycle.
  return roots[0] ?? possible[0];
}

/** The item that has this path or name, or those that a glob matches. Of those, only the publications count, if there are any. */
export async function matchingRoots(book: Publication, wanted: string): Promise<Vinyl[]> {
  const items = itemsOf(book);
  const name = foldName(toPosix(wanted).replace(/^\.?\//, ''));
  const fault = [...profileOf(book).broken].find(([path]) => foldName(path) === name);
  if (fault) throw fault[1];
  const spellings = [pathOf, (file: Vinyl) => file.basename, (file: Vinyl) => file.stem];
  const named = spellings
    .map((spell) => items.filter((file) => foldName(spell(file)) === name))
    .find((files) => files.length === 1);
  if (named) return named;
  const possible = items.filter((file) => canBeRoot(book.tree(file)));
  const publications = (files: Vinyl[]): Vinyl[] => preferring(files, (file) => isPublication(book.tree(file)));
  const { default: picomatch } = await import('picomatch');
  const matches = isGlob(name) ? picomatch(name, { basename: !name.includes('/') }) : () => false;
  const found = publications(possible.filter((file) => matches(foldName(pathOf(file)))));
  if (found.length > 0) return found;
  const list = publications(possible).slice(0, 20).map(pathOf).join(', ');
  throw new UserError(book.place, `no single item is called "${wanted}"; give --root one of ${list}`);
}

/** The item to publish. A workspace of references alone has none. */
export async function chooseRoot(book: Publication, wanted: string | undefined): Promise<Vinyl | undefined> {
  if (wanted === undefined) return findRoot(book);
  const roots = await matchingRoots(book, wanted);
  if (roots.length > 1) throw tooMany(book, roots, 'a chain reads one, so give each its own, or use the tasks');
  return roots[0];
}
