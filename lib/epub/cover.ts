import { readOwnFile } from '../dependencies.js';
import { UserError } from '../diagnostics.js';
import { pageDocument } from '../pages/document.js';
import { type Publication, tagOf } from '../publication/publication.js';
import { isCorePicture, mediaType, sniffPicture } from '../resources/media-types.js';
import { FileNames } from '../resources/names.js';
import { relativeUrl } from '../source/source.js';
import { element } from '../xml/tree.js';
import { COVER_PAGE } from './layout.js';

/** Adds a cover picture and the page that shows it. Gives the picture's path. */
export function addCover(book: Publication, picture: string, title: string): string {
  const bytes = readOwnFile(picture, 'cover');
  const extension = sniffPicture(bytes) ?? '';
  if (!isCorePicture(mediaType(`cover${extension}`))) {
    throw new UserError({ file: picture }, 'readers cannot show this as a cover; give a PNG, JPEG, GIF or SVG file');
  }
  const name = new FileNames(book.files().map((file) => tagOf(file).path)).take(`oebs/images/cover${extension}`);
  book.add(name, bytes, { role: 'resource' });
  const image = element('img', { src: relativeUrl(COVER_PAGE, name), alt: title, role: 'doc-cover' });
  const body = element('body', { class: 'cover' }, [element('section', { 'epub:type': 'cover' }, [image])]);
  book.add(COVER_PAGE, pageDocument(book.facts.lang, book.labels.cover as string, [], body), {
    role: 'cover',
    order: -1,
  });
  return name;
}
