import path from 'node:path';
import type { Readable } from 'node:stream';
import Vinyl from 'vinyl';
import type { Publication } from './publication.js';

/** The one file that a publication is packed into, named after its input. */
export function packedFile(book: Publication, extension: string, contents: Buffer | Readable): Vinyl {
  const { cwd, base, root, name } = book.facts;
  return new Vinyl({ cwd, base, path: (root === base ? path.join(base, name) : root) + extension, contents });
}
