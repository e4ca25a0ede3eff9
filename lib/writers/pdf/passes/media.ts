import path from 'node:path';
import type { Place } from '../../../base/diagnostics.js';
import { isWebPicture, mediaType } from '../../../base/media-types.js';
import { childElements, type Element, element, isElement, lineOf, type Node, rewrite } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { fill } from '../../../book/labels.js';
import { type Publication, tagOf } from '../../../book/publication/publication.js';
import { noteObstacle, wouldRefuse } from '../standards/claim.js';
import { standardsTaking } from '../standards/names.js';
import { call } from '../typst/source.js';
import { hasClass, type Print, placed } from './print.js';

/** A file's path as its author knows it. */
export function originOf(book: Publication, name: string): string {
  const file = book.get(name);
  return (file && tagOf(file).origin) ?? name;
}

/** A note that stands for a file: its kind, its address, and what the author says of it. */
export function fileCard(book: Publication, node: Element, kind: string, name: string, words: Node[]): Element {
  const description = words.some(lineOf) && element('span', { class: 'description' }, [' ', ...words]);
  const parts = [element('span', { class: 'label' }, [book.labels[kind]]), ' ', originOf(book, name), description];
  return placed(element('span', { class: 'file-card', id: node.attrs.id }, parts), node);
}

function noteOf(book: Publication, node: Element): Element[] {
  const name = node.attrs.src ?? node.attrs.data ?? childElements(node, 'source')[0]?.attrs.src ?? '';
  const own = node.children.filter((item) => !isElement(item) || !/^(source|track)$/.test(item.name));
  const stock = fill(book.labels['media-fallback'], { name: path.posix.basename(originOf(book, name)) });
  const words = lineOf(element('span', {}, own)) === stock ? [] : own;
  const picture = (src: string, alt: string): Element =>
    placed(element('img', { ...node.attrs, src, alt, [DATA.hdocAlt]: !alt && 'none' }), node);
  if (node.name === 'object' && isWebPicture(mediaType(name))) return [picture(name, words.map(lineOf).join(' '))];
  const card = fileCard(book, node, node.name === 'video' ? 'video' : 'audio', name, words);
  return node.attrs.poster ? [picture(node.attrs.poster, lineOf(card)), card] : [card];
}

/** A link that was made for a file has no place of its own, and is told at that of what holds it. */
function noteAttachments(book: Publication, node: Element, outer: Place): void {
  const place = node.file ? node : outer;
  const name = node.name === 'a' ? (node.attrs.href ?? '') : '';
  if (book.get(name)?.isStream() === false) {
    const fault = `this link attaches the file "${path.posix.basename(originOf(book, name))}"`;
    const cure = `link to its URL, or choose a standard that takes one: ${standardsTaking('attachment')}`;
    noteObstacle(book, 'attachment', place, fault, cure);
  }
  for (const item of childElements(node)) noteAttachments(book, item, place);
}

/** Sets sound and video as notes with their addresses, and packs in the PDF each file that a link offers. */
export function noteMedia({ body, book, used }: Print): void {
  if (wouldRefuse(book, 'attachment')) noteAttachments(book, body, {});
  rewrite(body, (node, parent) => {
    if (/^(video|audio|object)$/.test(node.name)) return noteOf(book, node);
    const name = node.name === 'a' ? (node.attrs.href ?? '') : '';
    const file = book.get(name);
    if (!file) return undefined;
    delete node.attrs.href;
    const shown = path.posix.basename(originOf(book, name));
    if (file.isStream())
      book.warn(node, `"${shown}" is too large to pack in a PDF, and is only named; link to its URL`);
    // Typst divides by the length of what it attaches.
    const isEmpty = file.isBuffer() && file.contents.length === 0;
    if (isEmpty) book.warn(node, `"${shown}" is empty, so it is not attached to the PDF; fill it, or remove the link`);
    if (file.isStream() || isEmpty || used.has(name)) return undefined;
    used.add(name);
    const attrs = {
      file: `/${name}`,
      name: path.posix.basename(name),
      type: mediaType(name),
      description: lineOf(node) || shown,
    };
    const sign = !hasClass(parent, 'file-card') && ` (${book.labels.attachment}${book.labels.colon}${attrs.name})`;
    return [node, ...(sign ? [sign] : []), placed(call('attachment', attrs), node)];
  });
}
