import { readOwnFile } from '../../base/dependencies.js';
import { UserError } from '../../base/diagnostics.js';
import { isCorePicture, mediaType, sniffPicture } from '../../base/media-types.js';
import { displayPath } from '../../base/paths.js';
import { candidatePaths } from '../../base/source/source.js';
import { type Element, element, find, findAll, hasToken, rewrite } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import { type Publication, tagOf } from '../publication/publication.js';
import { DrawingMender } from '../resources/drawings.js';
import { FileNames } from '../resources/names.js';
import { COVER } from './title-page.js';

export interface Cover {
  path: string;
  alt?: string | undefined;
}

export function addCoverFile(book: Publication, extension: string, contents: Buffer | string): string {
  const name = new FileNames(book.files().map((file) => tagOf(file).path)).take(`oebs/images/cover${extension}`);
  book.add(name, contents, { role: 'resource' });
  return name;
}

async function addGiven(book: Publication, picture: string): Promise<Cover> {
  const bytes = readOwnFile(picture, 'cover');
  const extension = sniffPicture(bytes) ?? '';
  if (!isCorePicture(mediaType(`cover${extension}`)) && extension !== '.webp')
    throw new UserError({ file: picture }, 'readers cannot show this as a cover; give a PNG, JPEG, GIF or SVG file');
  const mended = extension === '.svg' ? await new DrawingMender(book).mendBytes(bytes, displayPath(picture)) : bytes;
  return { path: addCoverFile(book, extension, mended) };
}

/** Rich hdoc's own, DocBook's `cover`, or a `mediaobject` with that role. */
function holdsCover(node: Element): boolean {
  if (node.attrs.class === COVER) return true;
  return node.name === 'div' && hasToken(node, 'class', 'cover') && !/(^| )(back|spine)/.test(node.attrs.class ?? '');
}

/** Takes the document's own cover off its title page. */
function takeOwn(book: Publication): Cover | undefined {
  const [page] = book.files('title');
  const pictureIn = (root: Element): Element | undefined =>
    findAll(root, holdsCover)
      .map((holder) => find(holder, ({ name }) => name === 'img'))
      .find(Boolean);
  if (!page || !pictureIn(book.tree(page))) return undefined;
  const root = book.edit(page);
  const picture = pictureIn(root) as Element;
  const { id, src = '', alt, [DATA.hdocAlt]: borrowed } = picture.attrs;
  rewrite(root, (node) => {
    if (node === picture) return id ? [element('span', { id })] : [];
    return node.attrs.class === COVER && node.children.length === 0 ? [] : undefined;
  });
  return { path: candidatePaths(src, tagOf(page).path)[0] as string, alt: borrowed ? undefined : alt };
}

/** The picture that the user gave, or else the document's own. */
export async function chooseCover(book: Publication, picture: string | undefined): Promise<Cover | undefined> {
  return picture === undefined ? takeOwn(book) : addGiven(book, picture);
}
