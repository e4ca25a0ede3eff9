import type { Place } from '../../../base/diagnostics.js';
import { mediaType } from '../../../base/media-types.js';
import { LONGEST_LABEL, shorten } from '../../../base/text.js';
import { child, childElements, type Element, isElement, lineOf } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { bareTitleOf } from '../../../book/pages/outline.js';
import { type Publication, tagOf } from '../../../book/publication/publication.js';
import { noteObstacle } from '../standards/claim.js';
import { hasClass, type Print } from './print.js';

const FILE_NAME = /^\S+\.(a?png|jpe?g|gif|svg|webp|avif|bmp)$/i;

/** What a drawing says of itself. */
export function wordsOfDrawing(root: Element): string {
  return root.attrs['aria-label'] ?? [child(root, 'title'), child(root, 'desc')].map(lineOf).join(' ').trim();
}

function alternativeOf(book: Publication, picture: Element, around: Element[]): string | undefined {
  const { src = '', alt = '', title, 'aria-label': label, [DATA.hdocAlt]: borrowed } = picture.attrs;
  const isText = (text: string | undefined): boolean => Boolean(text?.trim()) && !FILE_NAME.test(text ?? '');
  const own = [label, borrowed ? undefined : alt].find(isText);
  if (own) return own;
  if (picture.attrs['aria-hidden'] || (!borrowed && !alt.trim())) return '';
  const holder = around.findLast((node) => hasClass(node, 'mediaobject'));
  const description = childElements(holder).find((node) => hasClass(node, 'long-description'));
  const drawing = mediaType(src) === 'image/svg+xml' && book.get(src);
  const figure = around.findLast(({ name }) => name === 'figure');
  const found = [
    description?.children.map((node) => (isElement(node) && node.name === 'summary' ? '' : lineOf(node))).join(' '),
    borrowed === 'name' ? undefined : alt,
    title,
    bareTitleOf(figure && child(figure, 'figcaption')),
    drawing ? wordsOfDrawing(book.tree(drawing)) : undefined,
  ].find(isText);
  return found && shorten(lineOf(found), LONGEST_LABEL);
}

/**
 * What a screen reader says for each picture: its own text, or else other words that its author gave it. That is empty for
 * one that the author marked as decoration, and undefined for one that has nothing better than a file's name.
 */
export function alternativesIn({ body, book }: Print): Map<Element, string | undefined> {
  const found = new Map<Element, string | undefined>();
  const around: Element[] = [];
  const visit = (node: Element): void => {
    if (node.name === 'img') found.set(node, alternativeOf(book, node, around));
    around.push(node);
    for (const item of node.children) if (isElement(item)) visit(item);
    around.pop();
  };
  visit(body);
  return found;
}

export function noteLack(book: Publication, name: string, place: Place): void {
  const file = book.get(name);
  const picture = file && tagOf(file).origin ? `the picture "${tagOf(file).origin}"` : 'this picture';
  const cure = 'give it an alt, a textobject (DocBook) or a title (Scenari), or an empty alt if it is only decoration';
  noteObstacle(book, 'alternative', place, `${picture} has no text alternative`, cure);
}
