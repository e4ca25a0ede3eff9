import { notice } from '../../base/diagnostics.js';
import { mediaType } from '../../base/media-types.js';
import { candidatePaths, isRemote } from '../../base/source/source.js';
import { SVG } from '../../base/xml/namespaces.js';
import { child, type Element, lineOf, textOf, walk } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { filesMayMove, styleMoves } from './motion.js';

/** What the pages of a book hold. */
export interface Survey {
  /** The manifest properties of each page. */
  properties: Map<string, Set<string>>;
  /** Files other than pages that a link leads to. */
  attachments: Set<string>;
  pictures: number;
  picturesWithText: number;
  has: Set<'audio' | 'video' | 'math' | 'index' | 'headings' | 'object' | 'motion'>;
}

/** A text that was borrowed from a title or a file's name does not describe a picture. */
function isDescribed(node: Element): boolean {
  const { alt, 'aria-label': label, [DATA.hdocAlt]: borrowed } = node.attrs;
  const own = node.name === 'object' ? lineOf(node) : lineOf(child(node, 'title')) || lineOf(child(node, 'desc'));
  const text = alt?.trim() || label || own;
  return text !== '' && borrowed === undefined && !/\.(a?png|jpe?g|gif|svg|webp|avif|bmp)$/i.test(text);
}

export function surveyPages(book: Publication): Survey {
  const survey: Survey = {
    properties: new Map(),
    attachments: new Set(),
    pictures: 0,
    picturesWithText: 0,
    has: new Set(),
  };
  let outward = 0;
  for (const file of book.files('cover', 'title', 'chapter')) {
    const { path, role } = tagOf(file);
    const properties = new Set<string>();
    survey.properties.set(path, properties);
    walk(book.tree(file), (node, parent) => {
      const { name, attrs } = node;
      const type = name === 'object' ? (attrs.type ?? '') : '';
      if (/^(book|url):/.test(attrs[DATA.hdocOutward] ?? '')) outward++;
      if (name === 'a' && attrs.href && !/^#|\.xhtml(#|$)/.test(attrs.href) && !isRemote(attrs.href)) {
        const [target = ''] = candidatePaths(attrs.href, path);
        if (book.get(target)) survey.attachments.add(target);
        const [kind] = mediaType(target).split('/');
        if (kind === 'audio' || kind === 'video') survey.has.add(kind);
      } else if (name === 'img' || (name === 'svg' && parent?.ns !== SVG) || type.startsWith('image/')) {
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
