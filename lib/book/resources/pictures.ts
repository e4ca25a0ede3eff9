import { isUtf8 } from 'node:buffer';
import type Vinyl from 'vinyl';
import { UserError } from '../../base/diagnostics.js';
import { isCorePicture, mediaType, sniffPicture } from '../../base/media-types.js';
import { withoutControls } from '../../base/xml/controls.js';
import { decodeXml } from '../../base/xml/decode.js';
import { parseXml } from '../../base/xml/parse.js';
import { serializeXml } from '../../base/xml/serialize.js';
import { bytesOf } from '../publication/file.js';
import { type Publication, tagOf } from '../publication/publication.js';
import { disarmSvg, dropUnknownAttributes } from '../xhtml/svg.js';

function checkSvg(book: Publication, file: Vinyl, bytes: Buffer): string | undefined {
  try {
    const label = tagOf(file).label ?? tagOf(file).path;
    const saved = decodeXml(bytes, label);
    const text = withoutControls(saved, label, book.warn);
    const root = parseXml(text, label, { limits: book.facts.limits });
    const changed = [disarmSvg(root, book.warn), dropUnknownAttributes(root)].includes(true);
    // An EPUB may not hold a DOCTYPE that points elsewhere, nor a rare encoding; and a style sheet may be XSLT, which runs.
    const isPlainUtf8 =
      isUtf8(bytes) && !/^\s+<\?xml|encoding=["'](?!utf-8)|\0/i.test(bytes.toString('latin1', 0, 200));
    const plain = isPlainUtf8 && text === saved && !/<!DOCTYPE|<\?xml-stylesheet/.test(text);
    if (changed || !plain) file.contents = Buffer.from(serializeXml(root));
    return undefined;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return `cannot be read (${error.message})`;
  }
}

/** Checks that a file is the picture that its name says. Gives the extension that it lacks, or why it is of no use. */
export async function inspectPicture(book: Publication, file: Vinyl): Promise<{ suffix: string } | { reason: string }> {
  const named = mediaType(file.path);
  // A very large picture stays a stream, unless it could hold a script.
  if (file.isStream() && named !== 'image/svg+xml') return { suffix: '' };
  const bytes = await bytesOf(file as Vinyl);
  const actual = sniffPicture(bytes);
  const type = actual ? mediaType(`x${actual}`) : named;
  if (!actual && isCorePicture(named) && named !== 'image/svg+xml')
    return { reason: 'is damaged, or not a picture; save it again' };
  const reason = type === 'image/svg+xml' ? checkSvg(book, file, bytes) : undefined;
  return reason ? { reason } : { suffix: type === named ? '' : (actual ?? '') };
}
