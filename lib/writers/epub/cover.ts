import { readOwnFile } from '../../base/dependencies.js';
import { UserError } from '../../base/diagnostics.js';
import { isCorePicture, mediaType, sniffPicture } from '../../base/media-types.js';
import { displayPath } from '../../base/paths.js';
import { candidatePaths, relativeUrl } from '../../base/source/source.js';
import { indent, serializeXml } from '../../base/xml/serialize.js';
import { type Element, element, find, findAll, hasToken, rewrite } from '../../base/xml/tree.js';
import type { Metadata } from '../../book/hdoc/metadata.js';
import { pageDocument } from '../../book/pages/document.js';
import { COVER } from '../../book/pages/title-page.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { DrawingMender } from '../../book/resources/drawings.js';
import { FileNames } from '../../book/resources/names.js';
import { drawCover } from './drawn-cover.js';
import { COVER_PAGE } from './layout.js';

/** The scripts from Hebrew to Myanmar, and Khmer. */
const SHAPED = /[\u05d0-\u109f\u1780-\u17ff]/;

interface Cover {
  path: string;
  alt?: string | undefined;
  /** What MuPDF shows in its place, as it cannot join or turn the letters of an SVG. */
  words?: string[];
}

function addFile(book: Publication, extension: string, contents: Buffer | string): string {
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
  return { path: addFile(book, extension, mended) };
}

function addDrawn(book: Publication, metadata: Metadata): Cover {
  const path = addFile(book, '.svg', serializeXml(indent(drawCover(metadata, book.facts.lang))));
  const words = [metadata.title, ...metadata.authors];
  return { path, alt: words.join(', '), words: SHAPED.test(words.join()) ? words : [] };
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
  const { id, src = '', alt, 'data-hdoc-alt': borrowed } = picture.attrs;
  rewrite(root, (node) => {
    if (node === picture) return id ? [element('span', { id })] : [];
    return node.attrs.class === COVER && node.children.length === 0 ? [] : undefined;
  });
  return { path: candidatePaths(src, tagOf(page).path)[0] as string, alt: borrowed ? undefined : alt };
}

/** Adds the page that shows the user's cover, or else the document's own, or else one that we draw. Gives its picture's path. */
export async function addCover(book: Publication, picture: string | undefined, metadata: Metadata): Promise<string> {
  const {
    path,
    alt,
    words = [],
  } = picture === undefined ? (takeOwn(book) ?? addDrawn(book, metadata)) : await addGiven(book, picture);
  const image = element('img', { src: relativeUrl(COVER_PAGE, path), alt: alt || metadata.title, role: 'doc-cover' });
  const lines = words.map((line) => element('p', {}, [line]));
  const plain = lines.length > 0 && element('div', { class: 'cover-words', hidden: 'hidden' }, lines);
  const body = element('body', { class: 'cover' }, [element('section', { 'epub:type': 'cover' }, [plain, image])]);
  book.add(COVER_PAGE, pageDocument(book.facts.lang, book.labels.cover as string, [], body), {
    role: 'cover',
    order: -1,
  });
  return path;
}
