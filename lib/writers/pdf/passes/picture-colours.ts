// What PDF/A refuses in a picture, as far as its first bytes tell.
import type { Place } from '../../../base/diagnostics.js';
import { sniffPicture } from '../../../base/media-types.js';
import type { Publication } from '../../../book/publication/publication.js';
import { noteObstacle, wouldRefuse } from '../standards/claim.js';
import { originOf } from './media.js';

const SEE_THROUGH = /opacity\s*(:|=\s*["'])\s*(0?\.\d|\d\d?%)|(rgba|hsla)\(|<(\w+:)?(mask|filter)\b/;

/** Typst goes by whether there is a channel for it, and not by whether any pixel uses that. */
function hasTransparency(bytes: Buffer): boolean {
  switch (sniffPicture(bytes)) {
    case '.png':
      return ((bytes[25] ?? 0) & 4) !== 0 || bytes.subarray(0, bytes.indexOf('IDAT')).includes('tRNS');
    case '.gif':
      return true;
    case '.webp': {
      const kind = bytes.toString('latin1', 12, 16);
      return kind !== 'VP8 ' && ((bytes[kind === 'VP8L' ? 24 : 20] ?? 0) & 0x10) !== 0;
    }
    case '.jpg':
      return false;
    default:
      return SEE_THROUGH.test(bytes.toString()) || picturesIn(bytes).some(hasTransparency);
  }
}

function picturesIn(drawing: Buffer): Buffer[] {
  return [...drawing.toString().matchAll(/;base64,([^"']+)/g)].map(([, data = '']) => Buffer.from(data, 'base64'));
}

/** The frame of a JPEG says how many colours it is made of. */
function isCmyk(bytes: Buffer): boolean {
  if (sniffPicture(bytes) !== '.jpg') return sniffPicture(bytes) === '.svg' && picturesIn(bytes).some(isCmyk);
  for (let at = 2; at + 9 < bytes.length; at += 2 + bytes.readUInt16BE(at + 2))
    if ([0xffc0, 0xffc1, 0xffc2].includes(bytes.readUInt16BE(at))) return bytes[at + 9] === 4;
  return false;
}

export function noteColours(book: Publication, name: string, bytes: Buffer, place: Place): void {
  const picture = `the picture "${originOf(book, name)}"`;
  if (wouldRefuse(book, 'transparency') && hasTransparency(bytes)) {
    const cure = 'save it as a JPEG or as a PNG with no alpha channel, or choose a-2a or a-2b';
    noteObstacle(book, 'transparency', place, `${picture} has transparency`, cure);
  }
  if (wouldRefuse(book, 'cmyk') && isCmyk(bytes))
    noteObstacle(book, 'cmyk', place, `${picture} is in CMYK`, 'save it in RGB');
}
