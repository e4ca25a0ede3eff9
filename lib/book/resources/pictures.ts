import type Vinyl from 'vinyl';
import { isCorePicture, mediaType, sniffPicture } from '../../base/media-types.js';
import { bytesOf } from '../publication/file.js';
import type { DrawingMender } from './drawings.js';

/** Checks that a file is the picture that its name says. Gives the extension that it lacks, or why it is of no use. */
export async function inspectPicture(
  file: Vinyl,
  drawings: DrawingMender,
): Promise<{ suffix: string } | { reason: string }> {
  const named = mediaType(file.path);
  // A very large picture stays a stream, unless it could hold a script.
  if (file.isStream() && named !== 'image/svg+xml') return { suffix: '' };
  const actual = sniffPicture(await bytesOf(file as Vinyl));
  const type = actual ? mediaType(`x${actual}`) : named;
  if (!actual && isCorePicture(named) && named !== 'image/svg+xml')
    return { reason: 'is damaged, or not a picture; save it again' };
  const reason = type === 'image/svg+xml' ? await drawings.mendFile(file) : undefined;
  return reason ? { reason } : { suffix: type === named ? '' : (actual ?? '') };
}
