import { readOwnFile } from '../../base/dependencies.js';
import { UserError } from '../../base/diagnostics.js';
import { isCorePicture, mediaType, sniffPicture } from '../../base/media-types.js';
import { candidatePaths, relativeUrl } from '../../base/source/source.js';
import { child, type Element, element, find, rewrite } from '../../base/xml/tree.js';
import { pageDocument } from '../../book/pages/document.js';
import { COVER } from '../../book/pages/title-page.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { FileNames } from '../../book/resources/names.js';
import { COVER_PAGE } from './layout.js';

/** Adds the cover that the user names. Gives its path. */
function addPicture(book: Publication, picture: string): string {
  const bytes = readOwnFile(picture, 'cover');
  const extension = sniffPicture(bytes) ?? '';
  if (!isCorePicture(mediaType(`cover${extension}`))) {
    throw new UserError({ file: picture }, 'readers cannot show this as a cover; give a PNG, JPEG, GIF or SVG file');
  }
  const name = new FileNames(book.files().map((file) => tagOf(file).path)).take(`oebs/images/cover${extension}`);
  book.add(name, bytes, { role: 'resource' });
  return name;
}

/** Takes the document's own cover off its title page. Gives its path. */
function takeOwnPicture(book: Publication): string | undefined {
  const [page] = book.files('title');
  const pictureIn = (node: Element): string | undefined =>
    node.attrs.class === COVER ? child(node, 'img')?.attrs.src : undefined;
  const holder = page && find(book.tree(page), pictureIn);
  if (!page || !holder) return undefined;
  rewrite(book.edit(page), (node) => (pictureIn(node) ? [] : undefined));
  return candidatePaths(pictureIn(holder) as string, tagOf(page).path)[0];
}

/** Adds the page that shows the user's cover picture, or else the document's own. Gives the picture's path. */
export function addCover(book: Publication, picture: string | undefined, title: string): string | undefined {
  const name = picture === undefined ? takeOwnPicture(book) : addPicture(book, picture);
  if (name === undefined) return undefined;
  const image = element('img', { src: relativeUrl(COVER_PAGE, name), alt: title, role: 'doc-cover' });
  const body = element('body', { class: 'cover' }, [element('section', { 'epub:type': 'cover' }, [image])]);
  book.add(COVER_PAGE, pageDocument(book.facts.lang, book.labels.cover as string, [], body), {
    role: 'cover',
    order: -1,
  });
  return name;
}
