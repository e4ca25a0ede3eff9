// Which files of a folder include which. They are only scanned, since what one includes may depend on attributes.
import { posix } from 'node:path';

export const INCLUDE = /^(?:if[a-z]+::[^[\n]*\[)?include::([^[\n]+)\[/gm;

/** The other files that each may include. */
export type Parts = Map<string, string[]>;

const folded = (path: string): string => `/${path}`.normalize().toLowerCase();

/** Of a target with an attribute, only the end is known. */
export function partsOf(texts: Map<string, string>): Parts {
  const byName = new Map([...texts.keys()].map((path) => [folded(path), path]));
  const byEnding = new Map<string, string[]>();
  const named = (from: string, target: string): string[] | string => {
    if (!target.includes('{')) return byName.get(folded(posix.join(posix.dirname(from), target))) ?? [];
    const ending = folded(target.replace(/.*\}\/?/, ''));
    const all = byEnding.get(ending) ?? [...byName].flatMap(([name, path]) => (name.endsWith(ending) ? path : []));
    byEnding.set(ending, all);
    return all;
  };
  return new Map(
    [...texts].map(([path, text]) => {
      const parts = [...text.matchAll(INCLUDE)].flatMap(([, target = '']) => named(path, target.replaceAll('\\', '/')));
      return [path, parts.filter((part) => part !== path)];
    }),
  );
}

function reachOf(starts: string[], parts: Parts): Set<string> {
  const reached = new Set(starts);
  for (const path of reached) for (const part of parts.get(path) ?? []) reached.add(part);
  return reached;
}

/** The books that must be built beside `mains`, so that each of the others is a part of one that is built. */
export function unreached(books: string[], mains: string[], parts: Parts): string[] {
  const built = reachOf(mains, parts);
  const left = books.flatMap((path) => (built.has(path) ? [] : { path, reach: reachOf([path], parts) }));
  const more: string[] = [];
  for (const { path, reach } of left.sort((a, b) => b.reach.size - a.reach.size)) {
    if (!built.has(path)) more.push(path);
    for (const part of reach) built.add(part);
  }
  return more;
}
