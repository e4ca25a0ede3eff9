// Which files of a folder are documents. They are only scanned, since what one includes may depend on attributes.
import { posix } from 'node:path';
import type { FoundFile } from '../../kit/index.js';

export const EXTENSIONS = ['.adoc', '.asciidoc', '.asc'];

const INCLUDE = /^(?:if[a-z]+::[^[\n]*\[)?include::([^[\n]+)\[/gm;
/** A title of level 0 before any text, in either syntax. */
const TITLED = /^(?:(?:[:[/].*|if[a-z]+::.*|endif::.*|include::.*|)\n)*?(?:[=#] +\S|\S.*\n={3,}$)/my;
const ABOUT_THE_PROJECT =
  /(^|\/)(readme|licen[cs]e|copying|contributing|changelog|code.of.conduct|translat(ing|ion_notes))(\.[^/]+)$/i;

const folded = (path: string): string => `/${path}`.normalize().toLowerCase();

function isTitled(text: string): boolean {
  TITLED.lastIndex = 0;
  return TITLED.test(text.replace(/^\/{4,}\n.*?^\/{4,}$/gms, ''));
}

/** The other files that each may include. Of a target with an attribute, only the end is known. */
function partsOf(texts: Map<string, string>): Map<string, string[]> {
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

/** Those that no other includes and that have a title, or failing that includes of their own. A README is one only by itself. */
export function mainFiles(files: FoundFile[]): string[] {
  const found = files.filter(({ path }) => EXTENSIONS.includes(posix.extname(path).toLowerCase()));
  const texts = new Map(found.map((file) => [file.path, file.text()]));
  for (const [path, text] of texts) if (text.startsWith('-----BEGIN PGP')) texts.delete(path);
  const parts = partsOf(texts);
  const included = new Set([...parts.values()].flat());
  const isWork = (path: string): boolean => !ABOUT_THE_PROJECT.test(path);
  const books = [...texts].flatMap(([path, text]) =>
    isWork(path) && (isTitled(text) || text.search(INCLUDE) >= 0) ? path : [],
  );
  const hasPages = files.some(({ path }) => /\.md$/i.test(path) && isWork(path));
  const choices = [books, ...(hasPages ? [] : [[...texts.keys()].filter(isWork), [...texts.keys()]])];
  const free = choices.map((choice) => choice.filter((path) => !included.has(path)));
  const mains = free.find((choice) => choice.length > 0) ?? [];

  const reachOf = (starts: string[]): Set<string> => {
    const reached = new Set(starts);
    for (const path of reached) for (const part of parts.get(path) ?? []) reached.add(part);
    return reached;
  };
  // What only a README includes is built too, and so is a cycle, which is then told.
  const built = reachOf(mains);
  const left = books.flatMap((path) => (built.has(path) ? [] : { path, reach: reachOf([path]) }));
  for (const { path, reach } of left.sort((a, b) => b.reach.size - a.reach.size)) {
    if (!built.has(path)) mains.push(path);
    for (const part of reach) built.add(part);
  }
  return mains;
}
