import path from 'node:path';
import { Readable, type Transform } from 'node:stream';
import Vinyl from 'vinyl';
import { UserError } from '../lib/base/diagnostics.js';
import { isInside, toPosix } from '../lib/base/paths.js';
import { isRecord } from '../lib/book/publication/options.js';
import { outputPath, packedFile } from '../lib/book/publication/output.js';
import { publicationPlugin, type Step } from '../lib/book/publication/plugin.js';
import { tagOf, type Publication as Whole } from '../lib/book/publication/publication.js';
import { gatherResources } from '../lib/book/resources/gather.js';
import { tellLooseEnds } from './loose-ends.js';
import { type Publication, type PublicationFile, publicSide, vinylOf } from './publication.js';

/** Text is written as UTF-8, and a file of the publication is copied. */
export type Contents = string | Uint8Array | Readable | PublicationFile;

export type Written = Contents | Record<string, Contents>;

function vinylContents(contents: unknown): Vinyl['contents'] | undefined {
  if (typeof contents === 'string') return Buffer.from(contents);
  if (contents instanceof Uint8Array) return Buffer.from(contents);
  return contents instanceof Readable ? contents : vinylOf(contents as object)?.contents;
}

function filesOf(book: Whole, writer: string, output: string, written: Written): Vinyl[] {
  const contentsOf = (contents: unknown, name: string): NonNullable<Vinyl['contents']> => {
    const usable = vinylContents(contents);
    if (usable) return usable;
    throw new UserError(
      book.place,
      `${writer} gave no contents for ${name}; have it give text, bytes or a book's file`,
    );
  };
  const suffix = output.slice('NAME'.length);
  if (!output.endsWith('/')) return [packedFile(book, suffix, contentsOf(written, output))];
  if (!isRecord(written) || vinylContents(written))
    throw new UserError(book.place, `${writer} gave no files for ${output}; have it give an object of them, by path`);
  const { cwd, base } = book.facts;
  const folder = output === './' ? base : path.resolve(outputPath(book, suffix));
  return Object.entries(written).map(([name, contents]) => {
    const file = path.resolve(folder, name);
    if (file === folder || !isInside(folder, file))
      throw new UserError(book.place, `${writer} gave "${name}", which is not in ${output}; have it give a path there`);
    return new Vinyl({ cwd, base, path: file, contents: contentsOf(contents, name) });
  });
}

/** One that takes another's place has its role, and its place in the reading order. */
function addFiles(book: Whole, files: Vinyl[]): undefined {
  const folder = path.resolve(outputPath(book, '/'));
  for (const file of files) {
    const name = toPosix(path.relative(folder, file.path));
    const old = book.get(name);
    book.add(name, file.contents as Buffer | Readable, old && tagOf(old));
  }
}

/** A format's `write` as a plugin, with the steps that every writer needs before it. */
export function writingPlugin(
  { name, output, adds }: { name: string; output: string; adds: boolean },
  step: Pick<Step, 'options' | 'table'>,
  write: (book: Publication) => Written | Promise<Written>,
): Transform {
  const writer = `the ${name} writer`;
  return publicationPlugin(writer, { ...step, after: [], writes: true }, async (book) => {
    if (!book.facts.steps.includes('findRessources')) await gatherResources(book);
    tellLooseEnds(book, book.files(), name);
    const files = filesOf(book, writer, output, await write(await publicSide(book)));
    return adds ? addFiles(book, files) : files;
  });
}
