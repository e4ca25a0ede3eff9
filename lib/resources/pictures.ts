import type Vinyl from 'vinyl';
import { UserError } from '../diagnostics.js';
import { type Publication, tagOf } from '../publication/publication.js';
import { disarmSvg, dropUnknownAttributes } from '../xhtml/svg.js';
import { parseXml } from '../xml/parse.js';
import { serializeXml } from '../xml/serialize.js';
import { isCorePicture, mediaType, sniffPicture } from './media-types.js';

function checkSvg(book: Publication, file: Vinyl, bytes: Buffer): string | undefined {
  try {
    const root = parseXml(bytes, tagOf(file).label ?? tagOf(file).path, { limits: book.facts.limits });
    const changed = [disarmSvg(root, book.warn), dropUnknownAttributes(root)].includes(true);
    // An EPUB may not hold a DOCTYPE that points elsewhere, nor an encoding that readers need not know.
    const plain = !/<!DOCTYPE|<\?xml-stylesheet|encoding=["'](?!utf-8)|^\s+<\?xml/i.test(
      bytes.toString('latin1', 0, 4096),
    );
    if (changed || !plain) file.contents = Buffer.from(serializeXml(root));
    return undefined;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return `cannot be read (${error.message})`;
  }
}

/** Checks that a file is the picture that its name says. Gives the extension that it lacks, or why it is of no use. */
export function inspectPicture(book: Publication, file: Vinyl): { suffix: string } | { reason: string } {
  const bytes = file.contents;
  if (!Buffer.isBuffer(bytes)) return { suffix: '' };
  const named = mediaType(file.path);
  const actual = sniffPicture(bytes);
  const type = actual ? mediaType(`x${actual}`) : named;
  if (!actual && isCorePicture(named) && named !== 'image/svg+xml')
    return { reason: 'is damaged, or not a picture; save it again' };
  const reason = type === 'image/svg+xml' ? checkSvg(book, file, bytes) : undefined;
  return reason ? { reason } : { suffix: type === named ? '' : (actual ?? '') };
}
