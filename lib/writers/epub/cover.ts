import { readOwnFile } from '../../base/dependencies.js';
import { UserError } from '../../base/diagnostics.js';
import { isCorePicture, mediaType, sniffPicture } from '../../base/media-types.js';
import { relativeUrl } from '../../base/source/source.js';
import { element } from '../../base/xml/tree.js';
import { pageDocument } from '../../book/pages/document.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { FileNames } from '../../book/resources/names.js';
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
