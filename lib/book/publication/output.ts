import path from 'node:path';
import Vinyl from 'vinyl';
import type { Publication } from './publication.js';

/** The path of an output that is named after its input. */
export function outputPath({ facts: { base, root, name } }: Publication, suffix: string): string {
  return (root === base ? path.join(base, name) : root) + suffix;
}

/** The one file that a publication is packed into. */
export function packedFile(book: Publication, extension: string, contents: Buffer | NodeJS.ReadableStream): Vinyl {
  const { cwd, base } = book.facts;
  return new Vinyl({ cwd, base, path: outputPath(book, extension), contents });
}
