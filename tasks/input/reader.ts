import { accessSync, constants, existsSync, statSync } from 'node:fs';
import type { AnyReader, Glance } from '../../kit/traits.js';
import { UserError } from '../../lib/base/diagnostics.js';
import { resolveLimits } from '../../lib/base/limits.js';
import { displayPath } from '../../lib/base/paths.js';
import { AllowedFolders } from '../../lib/base/source/allowed.js';
import { filesUnder } from '../../lib/base/source/walk.js';
import { either } from '../../lib/base/text.js';
import { isZip, readArchive } from '../../lib/base/zip/read.js';
import { readStart } from '../../lib/book/publication/input.js';
import { listOf } from '../../lib/book/publication/options.js';
import { rootNameOf } from '../../lib/book/publication/root-name.js';
import type { Settings } from '../settings/options.js';
import { choicesOf, isProjectFile } from './choices.js';

/** What can be read, as "an hdoc, Dokiel, Opale, DocBook, Markdown or AsciiDoc". */
export function kindsOf(readers: readonly AnyReader[]): string {
  const isOthers = ({ recognises, titles }: AnyReader): boolean => !recognises && !titles;
  const oursFirst = readers.toSorted((a, b) => Number(isOthers(a)) - Number(isOthers(b)));
  return `an ${either(oursFirst.flatMap(({ titles, name }) => titles ?? name))}`;
}

export function hasExtension({ extensions }: AnyReader, file: string): boolean {
  return extensions.some((extension) => file.toLowerCase().endsWith(extension.toLowerCase()));
}

export const claims = (reader: AnyReader, file: string): boolean =>
  hasExtension(reader, file) || isProjectFile(file, [reader]);

export function hasRootElement({ rootElements }: AnyReader, root: string | undefined): boolean {
  return rootElements.some((name) => name.toLowerCase() === root?.toLowerCase());
}

/** Whether a folder is one document. */
export function isDocumentFolder(folder: string, readers: readonly AnyReader[]): boolean {
  return readers.some((reader) => reader.recognises?.({ path: folder, isFolder: true }));
}

function checkReadable(file: string): void {
  try {
    accessSync(file, constants.R_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const fault =
      code === 'EACCES'
        ? 'you may not read it; change its permissions'
        : 'it is a link that leads nowhere; correct or remove it';
    throw new UserError({ file: displayPath(file) }, `the file cannot be read (${code}): ${fault}`);
  }
}

async function glanceInto(file: string, { limits }: Settings): Promise<Glance> {
  if (!isZip(readStart(file, 4))) return { path: file, isFolder: false, root: rootNameOf(file) };
  const archive = await readArchive(file, displayPath(file), resolveLimits(limits));
  return { path: file, isFolder: false, entries: archive.list().map((entry) => entry.path) };
}

/** The reader that takes a folder as one document. Scenari's items, which no reader chooses, go before. */
function chooserOf(folder: string, { readers, allow }: Settings): AnyReader | undefined {
  const files = filesUnder(folder, { allowed: new AllowedFolders([folder, process.cwd(), ...listOf(allow)]) });
  if (files.some((file) => /\.xml$/i.test(file) && existsSync(file) && rootNameOf(file) === 'item')) return undefined;
  return readers[choicesOf(readers, folder, files).findIndex((chosen) => chosen.includes(folder))];
}

/** Our readers tell an input by its content. Its name only settles which of them explains a file that is for none. */
export async function readerOf(input: string, settings: Settings): Promise<AnyReader> {
  checkReadable(input);
  const { readers } = settings;
  const isFolder = statSync(input).isDirectory();
  const named = isFolder ? undefined : readers.find((reader) => claims(reader, input));
  if (named && !named.recognises) return named;
  const glance = isFolder ? { path: input, isFolder } : await glanceInto(input, settings);
  const reader =
    readers.find((one) => one.recognises?.(glance) ?? hasRootElement(one, glance.root)) ??
    (isFolder ? chooserOf(input, settings) : named) ??
    readers.find((one) => one.explains?.(glance));
  if (reader) return reader;
  throw new UserError(
    { file: displayPath(input) },
    `the file is not a ZIP archive, nor XML; give ${kindsOf(readers)} document`,
  );
}
