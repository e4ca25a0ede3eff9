import path from 'node:path';
import type Vinyl from 'vinyl';
import { notice } from '../../base/diagnostics.js';
import { relativeUrl } from '../../base/source/source.js';
import { shorten, UniqueNames } from '../../base/text.js';
import { SVG, XHTML } from '../../base/xml/namespaces.js';
import {
  child,
  cloneTree,
  type Element,
  element,
  find,
  findAll,
  idsIn,
  lineOf,
  walk,
  withReplacements,
} from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import { settleNamespaces } from '../hdoc/content.js';
import { notableIn } from '../hdoc/notable.js';
import type { Publication } from '../publication/publication.js';
import { pointersOf, renameIds } from '../svg/ids.js';
import { Sheets } from '../svg/sheets.js';
import { safeId } from '../xhtml/ids.js';
import { needsOwnFile } from '../xhtml/svg.js';

/** draw.io ends a drawing with a link that only a reader without HTML shows. */
const isAuthorsLink = ({ name, attrs }: Element): boolean =>
  name === 'a' && !/^$|svg-export-text-problems|desk\.draw\.io/.test(attrs['xlink:href'] ?? attrs.href ?? '');

function pictureOf(drawing: Element, src: string): Element {
  const own =
    drawing.attrs['aria-label'] || [child(drawing, 'title'), child(drawing, 'desc')].map(lineOf).join(' ').trim();
  const labels = new Set<string>();
  walk(drawing, (node) => {
    const html = node.name === 'switch' ? lineOf(child(node, 'foreignObject')) : '';
    if (html || node.name === 'text' || node.name === 'foreignObject') labels.add(html || lineOf(node));
    return !html && (node.name !== 'a' || isAuthorsLink(node));
  });
  const alt = own || shorten([...labels].filter(Boolean).join(', '), 300) || undefined;
  const attrs = { id: drawing.attrs.id, src, alt, [DATA.hdocAlt]: !own && 'none' };
  return { ...element('img', attrs), file: drawing.file, line: drawing.line };
}

/** Warns of each part that one drawing borrows from another, where either becomes a file and so cannot share. */
function checkSharing(book: Publication, drawings: Element[], apart: ReadonlySet<Element>): void {
  const owners = new Map(drawings.flatMap((drawing) => idsIn(drawing).map((id) => [id, drawing])));
  for (const drawing of drawings) {
    const own = new Set(idsIn(drawing));
    walk(drawing, (node) => {
      for (const id of node.name === 'a' ? [] : pointersOf(node)) {
        const owner = owners.get(id);
        if (owner && !own.has(id) && (apart.has(drawing) || apart.has(owner)))
          book.warn(
            node,
            `"#${id}" is in another SVG, and one of the two is shown as a picture; copy it into this one`,
          );
      }
    });
  }
}

/**
 * Keeps the drawings that stand in the text from harming each other or the page. One with styles, HTML or animations
 * becomes a file, and in the others no id is used twice. `root` may be shared, and is not changed.
 */
export function settleInlineDrawings(
  book: Publication,
  root: Element,
  from: string,
): { root: Element; files: Map<Vinyl, Element> } {
  const files = new Map<Vinyl, Element>();
  if (!notableIn(root).some(([{ name }]) => name === 'svg')) return { root, files };
  const drawings: Element[] = [];
  const pageIds: string[] = [];
  walk(root, (node) => {
    const isDrawing = node.name === 'svg' && node.ns === SVG;
    if (isDrawing) drawings.push(node);
    else if (node.attrs.id) pageIds.push(node.attrs.id);
    return !isDrawing;
  });
  if (drawings.length === 0) return { root, files };
  const apart = new Set(drawings.filter(needsOwnFile));
  if (apart.size > 0) checkSharing(book, drawings, apart);
  const ids = new UniqueNames();
  for (const id of new Set(pageIds.map(safeId))) ids.take(id);
  const names = new UniqueNames();
  const settle = (given: Element): Element => {
    const drawing = cloneTree(given);
    if (!apart.has(given)) {
      if (findAll(drawing, ({ name }) => name === 'foreignObject').some(lineOf))
        notice(
          given,
          "this drawing's labels are shown in their plain form; keep it in a file of its own for their HTML",
        );
      renameIds(drawing, new Sheets(drawing), (id) => ids.take(safeId(id)));
      return drawing;
    }
    if (find(drawing, isAuthorsLink))
      book.warn(
        given,
        'this SVG has styles, HTML or animations, so it is shown as a picture, whose links do not work; put them in the text',
      );
    settleNamespaces(drawing, XHTML);
    let name: string;
    do name = path.posix.join(path.posix.dirname(from), names.take('inline-drawing', '.svg'));
    while (book.get(name));
    files.set(book.add(name, '', { role: 'resource', origin: name }), drawing);
    return pictureOf(given, relativeUrl(from, name));
  };
  return { root: withReplacements(root, new Map(drawings.map((drawing) => [drawing, settle(drawing)]))), files };
}
