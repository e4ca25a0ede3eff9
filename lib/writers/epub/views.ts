import { isUtf8 } from 'node:buffer';
import type Vinyl from 'vinyl';
import { UserError } from '../../base/diagnostics.js';
import { isCoreAudio, isWebPicture } from '../../base/media-types.js';
import { decodeXml } from '../../base/xml/decode.js';
import { parseXml } from '../../base/xml/parse.js';
import { type Element, element } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { fill } from '../../book/labels.js';
import { typeOf } from '../../book/publication/file-type.js';
import type { Publication } from '../../book/publication/publication.js';
import { drawingText } from './survey.js';

const FILM = /^video\/(mp4|webm|ogg|quicktime|x-m4v)$/;
/** A file of unknown type may be text too. */
const MAY_BE_TEXT = /^text\/(?!rtf)|[/+-](octet-stream|json|toml|sql|c?sh|tex)$/;
/** Its markup is not what a link to it means to show. */
const WEB_PAGE = /\.x?html?\.txt$/i;
/** In bytes. Readers are slow to open a longer page. */
const LONGEST_TEXT = 300_000;

/** What the book says of a file that it links to. */
interface Mention {
  url: string;
  name: string;
  /** Those of a link, which need not describe anything. */
  words: string | undefined;
  description: string | undefined;
}

function textInDrawing(book: Publication, file: Vinyl): string {
  if (typeOf(file) !== 'image/svg+xml' || !file.isBuffer()) return '';
  try {
    return drawingText(parseXml(decodeXml(file.contents, ''), '', { limits: book.facts.limits }));
  } catch (error) {
    if (error instanceof UserError) return '';
    throw error;
  }
}

function plainText(file: Vinyl): string | undefined {
  if (!MAY_BE_TEXT.test(typeOf(file)) || WEB_PAGE.test(file.path)) return undefined;
  if (!file.isBuffer() || file.contents.length > LONGEST_TEXT || !isUtf8(file.contents)) return undefined;
  const text = new TextDecoder().decode(file.contents).replace(/\r\n?|\f/g, '\n');
  return /[^\P{Cc}\t\n]|[\ufffe\uffff]/u.test(text) ? undefined : text;
}

/** What shows a file on a page of its own, if it is a picture, a film, a sound that readers play, or a short text. */
export function viewOf(book: Publication, file: Vinyl, mention: Mention): Element[] | undefined {
  const { url: src, name, words, description } = mention;
  const type = typeOf(file);
  if (isWebPicture(type)) {
    const own = description || textInDrawing(book, file);
    const alt = own ? { alt: own } : { alt: words ?? name, [DATA.hdocAlt]: words ? 'none' : 'name' };
    return [element('div', {}, [element('img', { src, ...alt })])];
  }
  const heading = element('h1', {}, [name]);
  if (isCoreAudio(type) || FILM.test(type)) {
    const fallback = fill(book.labels['media-fallback'], { name });
    return [heading, element(FILM.test(type) ? 'video' : 'audio', { src, controls: 'controls' }, [fallback])];
  }
  const text = plainText(file);
  return text === undefined ? undefined : [heading, element('pre', { dir: 'auto' }, [text])];
}
