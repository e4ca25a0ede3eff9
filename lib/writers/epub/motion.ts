import { UserError } from '../../base/diagnostics.js';
import { mediaType, sniffPicture } from '../../base/media-types.js';
import { decodeXml } from '../../base/xml/decode.js';
import { parseXml } from '../../base/xml/parse.js';
import { findAll, textOf } from '../../base/xml/tree.js';
import type { Publication } from '../../book/publication/publication.js';
import { readDataUrl } from '../../book/resources/data-urls.js';
import { LINKS } from '../../book/svg/disarm.js';
import { cssMoves, svgMoves } from '../../book/svg/motion.js';

const MAY_MOVE = /^(image\/(gif|a?png|webp|avif|svg\+xml)|text\/css)$/;
const PLAYS = /^(video|audio)\/|shockwave|javascript/;

function hasSecondFrame(gif: Buffer): boolean {
  const palette = (flags: number = 0): number => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);
  let frames = 0;
  for (let at = 13 + palette(gif[10]); gif[at] === 0x21 || gif[at] === 0x2c; at++) {
    if (gif[at] === 0x2c && ++frames > 1) return true;
    at += gif[at] === 0x21 ? 2 : 11 + palette(gif[at + 9]);
    while (gif[at]) at += (gif[at] as number) + 1;
  }
  return false;
}

function isApng(png: Buffer): boolean {
  for (let at = 8; at + 8 <= png.length; at += png.readUInt32BE(at) + 12) {
    const chunk = png.toString('latin1', at + 4, at + 8);
    if (chunk === 'acTL' || chunk === 'IDAT') return chunk === 'acTL';
  }
  return false;
}

function embedsMotion(urls: string[], book: Publication): boolean {
  return urls.map((url) => readDataUrl(url.trim())).some((bytes) => bytes && pictureMoves(bytes, book));
}

const urlsIn = (css: string): string[] => css.match(/(?<=")data:[^"]*|(?<=')data:[^']*|(?<=\()data:[^)]*/gi) ?? [];

function drawingMoves(bytes: Buffer, book: Publication): boolean {
  if (!/anim|set\b|marquee|video|data:/i.test(bytes.toString('latin1'))) return false;
  try {
    const root = parseXml(decodeXml(bytes, ''), '', { limits: book.facts.limits });
    const urls = findAll(root, () => true).flatMap((node) => [
      ...LINKS.map((name) => node.attrs[name] ?? ''),
      ...urlsIn(node.name === 'style' ? textOf(node) : (node.attrs.style ?? '')),
    ]);
    return svgMoves(root) || embedsMotion(urls, book);
  } catch (error) {
    if (error instanceof UserError) return true;
    throw error;
  }
}

function pictureMoves(bytes: Buffer, book: Publication): boolean {
  switch (sniffPicture(bytes)) {
    case '.gif':
      return hasSecondFrame(bytes);
    case '.png':
      return isApng(bytes);
    case '.webp':
      return bytes.toString('latin1', 12, 16) === 'VP8X' && ((bytes[20] ?? 0) & 2) !== 0;
    case '.svg':
      return drawingMoves(bytes, book);
    default:
      return bytes.toString('latin1', 4, 48).includes('avis');
  }
}

export function styleMoves(css: string, book: Publication): boolean {
  return cssMoves(css) || embedsMotion(urlsIn(css), book);
}

/** Whether a file of the book moves or sounds, or is too large to have been looked at. */
export function filesMayMove(book: Publication): boolean {
  return book.files('resource').some((file) => {
    const type = mediaType(file.path);
    if (!MAY_MOVE.test(type)) return PLAYS.test(type);
    if (!file.isBuffer()) return true;
    if (type === 'text/css') return styleMoves(String(file.contents), book);
    return type === 'image/svg+xml' ? drawingMoves(file.contents, book) : pictureMoves(file.contents, book);
  });
}
