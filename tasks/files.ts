import path from 'node:path';
import type Vinyl from 'vinyl';
import type { AnyFormat } from '../kit/traits.js';
import { UserError } from '../lib/base/diagnostics.js';
import { isPlainName, nameIn } from '../lib/base/file-names.js';
import { isInside, toPosix } from '../lib/base/paths.js';
import { FolderSource } from '../lib/base/source/folder.js';
import { foldName, isMiss } from '../lib/base/source/source.js';
import { LEDGER_FOLDER } from '../lib/base/source/walk.js';
import { listed } from '../lib/base/text.js';
import { contentsOf, recipeOf } from '../lib/book/publication/file.js';
import { listOf } from '../lib/book/publication/options.js';
import { outputPath } from '../lib/book/publication/output.js';
import type { Publication } from '../lib/book/publication/publication.js';
import { type Destination, endingOf } from './destinations.js';
import type { Output } from './output/publish.js';
import type { Contents } from './output/stage.js';
import type { Settings } from './settings/options.js';

const holds = (folder: string, file: string): boolean => file.startsWith(folder + path.sep) || isInside(folder, file);

/** What to write for a file. Its bytes are left to be made when their turn comes, if they are needed at all. */
export const toWrite = (file: Vinyl): Contents => recipeOf(file) ?? file.contents ?? Buffer.alloc(0);

/** What the chain of a format made, by path from the output folder. There is no `book` if it read the input itself. */
export function byPath(
  made: Vinyl[],
  format: AnyFormat,
  { target }: Destination,
  book: Publication | undefined,
): Map<string, Vinyl> {
  const refuse = (fault: string): never => {
    throw new UserError(book?.place ?? {}, `the chain of the ${format.name} format ${fault}`);
  };
  if (!format.output.endsWith('/')) {
    if (made.length === 1) return new Map([[target, made[0] as Vinyl]]);
    const gave = made.length > 0 ? listed(made.map((file) => toPosix(file.relative))) : 'nothing';
    refuse(`gave ${gave}, where ${format.output} is one file; have it give one, or make its output a folder`);
  }
  const roots = book && format.output !== './' ? [outputPath(book, endingOf(format)), book.facts.root] : [];
  const named = new Map<string, Vinyl>();
  for (const file of made.filter((one) => !one.isDirectory())) {
    const own = nameIn(roots.find((root) => holds(root, file.path)) ?? file.base, file.path);
    const name = isPlainName(`${target}/${own}`) ? `${target}/${own}` : path.posix.join(target, own);
    if (/^(\.\.(\/|$)|\/|[a-z]:\/|$)/i.test(own) || foldName(name.split('/', 1)[0] as string) === LEDGER_FOLDER)
      refuse(`gave "${own}", which is no place in ${format.output}; have it give a path there`);
    if (named.has(name)) refuse(`gave ${own} twice; have it give each file its own name`);
    named.set(name, file);
  }
  return named;
}

/** Adds the files that `input-images-dirs` names, at their own paths. */
export async function addImages(
  files: Output['files'],
  input: string,
  { target }: Destination,
  { images, allow }: Settings,
): Promise<void> {
  if (!images) return;
  const { glob } = await import('tinyglobby');
  const source = new FolderSource(images.folder ?? path.dirname(input), listOf(allow));
  for (const name of (await glob(images.patterns, { cwd: source.root })).sort()) {
    const entry = source.find(name);
    const wanted = path.posix.join(target, name);
    if (!isMiss(entry) && !name.startsWith('../') && !files.has(wanted)) files.set(wanted, await contentsOf(entry));
  }
}
