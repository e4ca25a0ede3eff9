import type Vinyl from 'vinyl';
import { isOpus, mediaType, OGG, OPUS } from '../../base/media-types.js';
import { startOf } from './file.js';
import { tagOf } from './publication.js';

/** The media type of one of a book's files. The name of an Ogg file does not tell its codec. */
export function typeOf(file: Vinyl): string {
  const type = mediaType(file.path);
  if (type !== OGG) return type;
  return (file.isBuffer() ? isOpus(file.contents) : tagOf(file).streamsOpus) ? OPUS : type;
}

/** Looks into a file that flows as a stream, which `typeOf` cannot wait for. */
export async function noteCodec(file: Vinyl): Promise<void> {
  if (file.isStream() && mediaType(file.path) === OGG) tagOf(file).streamsOpus = isOpus(await startOf(file));
}
