import type { Place } from '../../../base/diagnostics.js';
import {
  childElements,
  type Element,
  element,
  findAll,
  isBlank,
  isElement,
  lineOf,
  type Node,
  textOf,
} from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { pointsOf, type Size } from '../design/paper.js';
import { call } from '../typst/source.js';
import { alternativesIn, noteLack } from './alternatives.js';
import { fileDrawings } from './drawings.js';
import { fileCard, originOf } from './media.js';
import { inspectPictures } from './picture-files.js';
import { hasClass, type Print, placed, standsApart, styleOf } from './print.js';

/** The largest picture that stands in a line of text, in em. */
const IN_LINE: Size = [12, 4];

interface Use {
  node: Element;
  /** The block that it stands in. */
  block: Element;
  place: Place;
  zones: Element[];
}

function usesIn(parent: Element, block: Element, place: Place, uses: Use[]): Use[] {
  for (const node of parent.children) {
    if (!isElement(node)) continue;
    const here = node.file ? node : place;
    const zones = hasClass(node, 'zones') ? node.children.filter((item) => hasClass(item, 'zone')) : [];
    const count = uses.length;
    if (node.name === 'img') uses.push({ node, block, place: here, zones: [] });
    else usesIn(node, standsApart(node) ? node : block, here, uses);
    const first = uses[count];
    if (!first || zones.length === 0) continue;
    first.zones = zones;
    node.children = node.children.filter((item) => !hasClass(item, 'zone'));
  }
  return uses;
}

/** The size that the author asks for, in points. A pixel is what it is in CSS. */
function sizeOf(node: Element, [across, down]: Size, em: number): Size {
  const length = (text: string | undefined): number | undefined =>
    text?.endsWith('em') ? Number.parseFloat(text) * em || undefined : pointsOf(text ?? '', 'px') || undefined;
  const side = (name: string): number | undefined => length(styleOf(node, name)) ?? length(node.attrs[name]);
  const ratio = across / down;
  const natural = across * 0.75 * (Number.parseFloat(styleOf(node, 'zoom') ?? '') / 100 || 1);
  const tallest = hasClass(node, 'icon') ? 1.2 * em : hasClass(node, 'in-line') ? 1.6 * em : Infinity;
  const width = Math.min(
    side('width') ?? ((side('height') ?? 0) * ratio || natural),
    side('max-width') ?? Infinity,
    (side('max-height') ?? tallest) * ratio,
  );
  return [width, width / ratio];
}

function zoneOf(link: Element): Element {
  const [left, top, width, height] = ['left', 'top', 'width', 'height'].map((name) =>
    String(Math.min(100, Math.max(0, Number.parseFloat(styleOf(link, name) ?? '') || 0))),
  );
  return call('zone', { left, top, width, height }, [{ ...link, attrs: { ...link.attrs, class: 'plain', style: '' } }]);
}

/** Whether a block holds words beside its pictures, and not only in the blocks within it. */
function hasWords(node: Node): boolean {
  if (!isElement(node)) return !isBlank(node);
  return node.children.some((item) => !(isElement(item) && standsApart(item)) && !isBlank(textOf(item)));
}

function pictureOf({ node, block, zones }: Use, natural: Size, em: number, isInText: boolean): Element {
  let [width, height] = sizeOf(node, natural, em);
  const share = /^([\d.]+)%$/.exec(styleOf(node, 'width') ?? '')?.[1];
  const shrink = Math.min(1, (IN_LINE[0] * em) / width, (IN_LINE[1] * em) / height);
  const mustBeInLine = /^(h\d|pre|dt|summary)$/.test(block.name) || hasClass(block, 'block-title');
  const isInLine =
    mustBeInLine || (shrink === 1 && !share && zones.length === 0 && (isInText || /^(p|td|th|li)$/.test(block.name)));
  if (isInLine) [width, height] = [width * shrink, height * shrink];
  if (hasClass(block, 'logo') && height > 6 * em) [width, height] = [(width * 6 * em) / height, 6 * em];
  const attrs = {
    file: `/${node.attrs.src}`,
    width: Math.max(width, 0.1).toFixed(2),
    height: Math.max(height, 0.1).toFixed(2),
    alt: node.attrs.alt,
  };
  if (isInLine) return call('inline-picture', attrs);
  const side = /^(left|right)$/.exec(block.attrs[DATA.align] ?? '')?.[0];
  const name = block.name === 'cover' ? 'cover-picture' : 'picture';
  return call(name, { ...attrs, share: Number(share) > 0 && share, side }, zones.map(zoneOf));
}

/** Makes a block of each note of a file that is not a part of a sentence. */
function setCardsApart(parent: Element, block: Element): void {
  for (const node of childElements(parent)) {
    if (!hasClass(node, 'file-card')) setCardsApart(node, standsApart(node) ? node : block);
    else if (/^(div|figure|section)$/.test(block.name) || lineOf(block) === lineOf(node)) node.name = 'div';
  }
}

/** Whether a figure is sure to fit on a page with its caption. */
function isOnePicture(figure: Element): boolean {
  const parts = findAll(figure, ({ name }) => /^(picture|table|pre|dl|ul|ol)$/.test(name));
  return parts.length === 1 && parts[0]?.name === 'picture' && lineOf(figure).length < 400;
}

/** Gives each picture its size and its standing. One that Typst cannot show leaves a note in its place. */
export async function placePictures(print: Print): Promise<void> {
  const { body, book, design, used } = print;
  await fileDrawings(print);
  const alternatives = alternativesIn(print);
  const uses = usesIn(body, body, {}, []);
  const sizes = await inspectPictures(
    print,
    new Map(uses.toReversed().map(({ node, place }) => [node.attrs.src ?? '', place])),
  );
  const blocks = new Map([...new Set(uses.map(({ block }) => block))].map((block) => [block, hasWords(block)]));
  for (const use of uses) {
    const { node, block, place, zones } = use;
    const { id, src = '', alt } = node.attrs;
    const size = sizes.get(src) as Size | string;
    let made: Node[];
    if (typeof size === 'string') {
      book.warn(
        place,
        `a PDF cannot show "${originOf(book, src)}" (${size}), so it is only named; save it as PNG, JPEG or SVG`,
      );
      made = block.name === 'cover' ? [] : [fileCard(book, element('img'), 'picture', src, alt ? [alt] : []), ...zones];
    } else {
      used.add(src);
      const text = alternatives.get(node);
      if (text === undefined) noteLack(book, src, place);
      if (text === undefined) delete node.attrs.alt;
      else node.attrs.alt = text;
      made = [placed(pictureOf(use, size, design.fontSize, blocks.get(block) as boolean), place)];
    }
    Object.assign(node, element('span', { id }, made));
  }
  for (const figure of findAll(body, ({ name }) => name === 'figure'))
    if (isOnePicture(figure)) figure.attrs.whole = 'yes';
  setCardsApart(body, body);
}
