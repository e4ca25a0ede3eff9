import { widthOf } from '../../../base/lettering.js';
import { type Element, findAll, isElement, lineOf } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { propertiesOf, readLook } from '../../../book/print-look.js';
import type { Length } from '../../../book/print-values.js';
import { pointsOf } from '../design/paper.js';
import { ADDRESS, OWN_BREAK } from './long-words.js';
import { NUMBER } from './numbers.js';
import { standsApart, styleOf } from './print.js';

/** About how many em some content takes when every line is broken that can be, and when none is. */
export interface Widths {
  least: number;
  most: number;
  /** The least when names are cut at their punctuation, and only plain words and numbers stay whole. */
  words: number;
  /** The least when words are divided too. */
  firm: number;
}

export const KINDS = ['firm', 'words', 'least', 'most'] as const;

/** The width of a character of code, in em of the text around it. */
const CODE = 0.5;
/** `widthOf` allows for a wide font. A guess at the least width has to hold; the most is only a wish. */
const USUAL = 0.9;
export const INDENTS: Record<string, number> = { ul: 1.6, ol: 2, dd: 1.6, blockquote: 2.5, pre: 1.5 };
const BREAK = new RegExp(String.raw`( |\n|(?<=[\u200b\u2e80-\ud7af\uff00-\uffef])|${OWN_BREAK.source})`, 'u');

/** What `breaking` in `typst/fitting.typ` keeps together. The group is a number. */
const ATOM = new RegExp(String.raw`[(\[“"]?(?:(${NUMBER.source})|[\p{L}\p{M}]{1,20})[^\p{L}\p{N}\s]{0,2}`, 'gu');
/** A column is left this much for the syllables of its words. */
const SYLLABLES = 2.9;
/** The longest that the lines of a turned cell are, and how far apart, in em. */
const [TURNED_LENGTH, TURNED_LINE] = [14, 1.3];

/** A text cut wherever a line may end. A piece that is blank stands for the cut. */
const piecesOf = (text: string): string[] =>
  text
    .split(/( )/)
    .flatMap((word) =>
      (ADDRESS.test(word) ? word.split(/(?<=\W)\b()/) : word.split(BREAK)).map((piece) => piece ?? ''),
    );

export const fixed = (width: number): Widths => ({ firm: width, words: width, least: width, most: width });

/** Tells a turned cell the `length` that its lines may have, and gives the room that they then take side by side. */
function turnedWidth(node: Element, em: number): number {
  const { least, most } = widthsOf(node, new Map(), em);
  const length = Math.max(least, (pointsOf(styleOf(node, 'height') ?? '', 'px') ?? 0) / em || TURNED_LENGTH);
  node.attrs.length = length.toFixed(2);
  const blocks = findAll(node, (item) => item.name === 'br' || (item !== node && standsApart(item)));
  const lines = Math.max(1, blocks.length + Number(blocks.some(({ name }) => name === 'br')));
  return lines * Math.ceil((most * 1.15) / length) * TURNED_LINE;
}

/** For what is not text. */
function wholeWidths(node: Element, em: number): Widths | undefined {
  const size = Number(node.attrs.width) / em;
  if (node.name === 'picture') return { ...fixed(Math.min(size, SYLLABLES)), least: Math.min(size, 7), most: size };
  if (DATA.hdocTurned in node.attrs) return fixed(turnedWidth(node, em));
  if (node.name === 'inline-picture') return fixed(size);
  if (node.name === 'math') return fixed(Math.min(12, lineOf(node).length * 0.4));
  return node.name === 'foot-note' ? fixed(0.8) : undefined;
}

function indentOf({ attrs }: Element, em: number): number {
  const [points = 0, ems = 0] =
    DATA.hdocLook in attrs ? ((readLook(propertiesOf(attrs)).look.left as Length | undefined) ?? []) : [];
  return Math.max(0, points / em + ems);
}

/** Estimates a cell or a term. `known` has the tables in it, and `em` is the size of the text in points. */
export function widthsOf(cell: Element, known: ReadonlyMap<Element, Widths>, em: number): Widths {
  const found = fixed(0);
  let [word, line] = [0, 0];
  const add = (least: number, most: number, indent: number): void => {
    word += least;
    line += most;
    found.least = Math.max(found.least, indent + word);
    found.most = Math.max(found.most, indent + line, found.least);
  };
  const hold = (firm: number, words: number, indent: number): void => {
    found.firm = Math.max(found.firm, indent + firm);
    found.words = Math.max(found.words, indent + words);
  };
  const visit = (node: Element, indent: number, isCode: boolean, weight: number): void => {
    const measure = (text: string): number => {
      const seen = text.replaceAll('\u200b', '');
      return isCode ? seen.length * CODE : widthOf(seen) * weight;
    };
    const whole = node === cell ? undefined : (known.get(node) ?? wholeWidths(node, em));
    if (whole) {
      add(whole.least, whole.most, indent);
      hold(whole.firm, whole.words, indent);
    }
    for (const item of whole ? [] : node.children) {
      if (isElement(item)) {
        const isApart = standsApart(item) || item.name === 'br' || item.name === 'lines';
        if (isApart) line = 0;
        if (isApart || item.name === 'may-break') word = 0;
        const isBold = /^(b|strong|dt)$/.test(item.name);
        visit(
          item,
          indent + (INDENTS[item.name] ?? 0) + indentOf(item, em),
          isCode || /^(code|kbd|samp|pre)$/.test(item.name),
          isBold ? 1.08 : weight,
        );
        if (isApart) word = line = 0;
        continue;
      }
      for (const piece of node.name === 'whole-word' ? [item] : piecesOf(item)) {
        const width = measure(piece);
        if (piece === '\n') line = 0;
        if (piece.trim()) add(width, width * (isCode || piece.length === 1 ? 1 : USUAL), indent);
        else [word, line] = [0, line + width];
        if (indent + width <= found.firm) continue;
        if (indent + width <= found.words && found.firm >= indent + SYLLABLES && !/\p{Nd}/u.test(piece)) continue;
        for (const [atom, number] of piece.matchAll(ATOM))
          hold(number ? measure(atom) : Math.min(measure(atom), SYLLABLES), measure(atom), indent);
      }
    }
  };
  visit(cell, 0, false, cell.name === 'th' ? 1.08 : 1);
  return found;
}
