import type Vinyl from 'vinyl';
import { notice } from '../../base/diagnostics.js';
import { isWebPicture, mediaType } from '../../base/media-types.js';
import { SVG } from '../../base/xml/namespaces.js';
import { child, type Element, lineOf, textOf, walk } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { filesMayMove, styleMoves } from './motion.js';

/** What the pages of a book hold. */
export interface Survey {
  /** The manifest properties of each page. */
  properties: Map<string, Set<string>>;
  /** How many files other than pages and pictures are linked to. */
  attachments: number;
  pictures: number;
  picturesWithText: number;
  has: Set<'audio' | 'video' | 'math' | 'index' | 'headings' | 'object' | 'motion'>;
}

export const drawingText = (svg: Element): string => lineOf(child(svg, 'title')) || lineOf(child(svg, 'desc'));

/** A text that was borrowed from a title or a file's name does not describe a picture. */
export function isDescribed(node: Element): boolean {
  const { alt, 'aria-label': label, [DATA.hdocAlt]: borrowed } = node.attrs;
  const own = node.name === 'object' ? lineOf(node) : drawingText(node);
  const text = alt?.trim() || label || own;
  return text !== '' && borrowed === undefined && !/\.(a?png|jpe?g|gif|svg|webp|avif|bmp)$/i.test(text);
}

export function surveyPages(book: Publication, linked: { path: string; page: Vinyl }[]): Survey {
  const attachments = linked.map(({ path }) => mediaType(path)).filter((type) => !isWebPicture(type));
  const survey: Survey = {
    properties: new Map(),
    attachments: attachments.length,
    pictures: 0,
    picturesWithText: 0,
    has: new Set(),
  };
  for (const [kind] of attachments.map((type) => type.split('/')))
    if (kind === 'audio' || kind === 'video') survey.has.add(kind);
  let outward = 0;
  for (const file of [...book.files('cover', 'title', 'chapter'), ...linked.map(({ page }) => page)]) {
    const { path, role } = tagOf(file);
    const properties = new Set<string>();
    survey.properties.set(path, properties);
    walk(book.tree(file), (node, parent) => {
      const { name, attrs } = node;
      const type = name === 'object' ? (attrs.type ?? '') : '';
      if (/^(book|url):/.test(attrs[DATA.hdocOutward] ?? '')) outward++;
      if (name === 'img' || (name === 'svg' && parent?.ns !== SVG) || type.startsWith('image/')) {
        // A cover says nothing that the title page does not.
        if (role !== 'cover') survey.pictures++;
        if (role !== 'cover' && isDescribed(node)) survey.picturesWithText++;
      } else if (type.startsWith('audio/')) survey.has.add('audio');
      else if (name === 'audio' || name === 'video' || name === 'math' || name === 'object') survey.has.add(name);
      else if (name === 'script' || (name === 'style' && styleMoves(textOf(node), book))) survey.has.add('motion');
      else if (name === 'section' && attrs.role === 'doc-index') survey.has.add('index');
      else if (name === 'h1' && role === 'chapter') survey.has.add('headings');
      if (name === 'svg') properties.add('svg');
      else if (name === 'math') properties.add('mathml');
      else if (name === 'script') properties.add('scripted');
    });
  }
  if (filesMayMove(book)) survey.has.add('motion');
  if (outward > 0)
    notice(
      book.place,
      `links to other books or to a desktop's help (${outward}) are shown as text, since an EPUB cannot follow them`,
    );
  return survey;
}
