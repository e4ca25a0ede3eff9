import { statSync } from 'node:fs';
import path from 'node:path';
import { dependOn } from '../../lib/base/dependencies.js';
import { UserError } from '../../lib/base/diagnostics.js';
import { displayPath, fromTypingFolder, toPosix } from '../../lib/base/paths.js';
import { listed } from '../../lib/base/text.js';
import { documentsUnder, type InputSearch } from './folder.js';
import { claims, kindsOf } from './reader.js';

async function expand(pattern: string): Promise<string[]> {
  if (statSync(pattern, { throwIfNoEntry: false })) return [path.resolve(pattern)];
  // The folders that exist are taken as they are, whatever characters their names hold.
  let base = path.resolve(pattern);
  while (!statSync(base, { throwIfNoEntry: false })?.isDirectory()) base = path.dirname(base);
  dependOn(base);
  dependOn(pattern);
  const rest = toPosix(path.relative(base, path.resolve(pattern)));
  const { glob } = await import('tinyglobby');
  const options = {
    cwd: base,
    absolute: true,
    expandDirectories: false,
    ignore: ['**/node_modules/**', '**/__MACOSX/**'],
  };
  if (rest.includes('/'))
    for (const folder of await glob(rest.includes('**') ? '**' : path.posix.dirname(rest), {
      ...options,
      onlyDirectories: true,
    }))
      dependOn(folder);
  return (await glob(rest, { ...options, onlyFiles: false })).map((match) => path.resolve(match));
}

const isFolder = (name: string): boolean => Boolean(statSync(name, { throwIfNoEntry: false })?.isDirectory());

/** A README, or loose notes, beside other documents are no book that anyone misses. */
function noticeUnchosen(chosen: string[], search: InputSearch): void {
  const books = chosen.filter((one) => !isFolder(one) && !/^readme\./i.test(path.basename(one)));
  const fault = `these stand beside documents of another kind, and are left out: ${listed(books.map(displayPath))}`;
  if (books.length > 0) search.notices.add(`notice: ${fault}; to build one, give it to --input too`);
}

async function documentsAt(pattern: string, search: InputSearch): Promise<string[]> {
  for (const wanted of new Set([path.resolve(pattern), fromTypingFolder(pattern)])) {
    const chosen: string[] = [];
    const documents = (await expand(wanted)).flatMap((match) =>
      isFolder(match) ? documentsUnder(match, search, chosen) : [match],
    );
    const isChosenKind = (file: string): boolean =>
      search.readers.find((one) => claims(one, file))?.choose !== undefined;
    if (documents.every(isChosenKind)) documents.push(...chosen);
    else noticeUnchosen(chosen, search);
    if (documents.length > 0) return documents.sort();
  }
  return [];
}

/** The documents that some paths, folders or globs name, in a fixed order. A pattern that starts with `!` leaves some out. */
export async function findInputs(patterns: string[], search: InputSearch): Promise<string[]> {
  const inputs = new Set<string>();
  for (const pattern of patterns) {
    if (pattern.startsWith('!')) {
      const quiet = { ...search, notices: new Set<string>(), warnings: new Set<string>() };
      for (const document of await documentsAt(pattern.slice(1), quiet)) inputs.delete(document);
      continue;
    }
    const documents = await documentsAt(pattern, search);
    if (documents.length === 0) {
      const cure = `give --input ${kindsOf(search.readers)} file, a folder or a glob`;
      throw new UserError({}, [...search.warnings, `no document matches "${pattern}"; ${cure}`].join('\n'));
    }
    for (const document of documents) inputs.add(document);
  }
  if (inputs.size === 0)
    throw new UserError({}, 'the patterns that start with "!" leave out every document; narrow them');
  return [...inputs];
}
