import { relativeUrl } from '../../base/source/source.js';
import { indent, serializeXml } from '../../base/xml/serialize.js';
import { element } from '../../base/xml/tree.js';
import type { Metadata } from '../../book/hdoc/metadata.js';
import { bylineOf } from '../../book/hdoc/people.js';
import { addCoverFile, type Cover, chooseCover } from '../../book/pages/cover.js';
import { pageDocument } from '../../book/pages/document.js';
import type { Publication } from '../../book/publication/publication.js';
import { drawCover } from './drawn-cover.js';
import { COVER_PAGE } from './layout.js';

/** The scripts from Hebrew to Myanmar, and Khmer. */
const SHAPED = /[\u05d0-\u109f\u1780-\u17ff]/;

interface ShownCover extends Cover {
  /** What MuPDF shows in its place, as it cannot join or turn the letters of an SVG. */
  words?: string[];
}

function addDrawn(book: Publication, metadata: Metadata): ShownCover {
  const byline = bylineOf(metadata.people, book.labels);
  const path = addCoverFile(book, '.svg', serializeXml(indent(drawCover(metadata, byline, book.facts.lang))));
  const words = [metadata.title, ...byline];
  return { path, alt: words.join(', '), words: SHAPED.test(words.join()) ? words : [] };
}

/** Adds the page that shows the user's cover, or else the document's own, or else one that we draw. Gives its picture's path. */
export async function addCover(book: Publication, picture: string | undefined, metadata: Metadata): Promise<string> {
  const { path, alt, words = [] }: ShownCover = (await chooseCover(book, picture)) ?? addDrawn(book, metadata);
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
