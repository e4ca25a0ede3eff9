import { widthOf } from '../../../base/lettering.js';
import { type Element, isElement, lineOf } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { propertiesOf, readLook } from '../../../book/print-look.js';
import type { Length } from '../../../book/print-values.js';
import { ADDRESS, OWN_BREAK } from './long-words.js';
import { standsApart } from './print.js';

/** About how many em some content takes when every line is broken that can be, and when none is. */
export interface Widths {
  least: number;
  most: number;
}

/** The width of a character of code, in em of the text around it. */
const CODE = 0.5;
/** `widthOf` allows for a wide font. A guess at the least width has to hold; the most is only a wish. */
const USUAL = 0.9;
const INDENTS: Record<string, number> = { ul: 1.6, ol: 2, dd: 1.6, blockquote: 2.5, pre: 1.5 };
const BREAK = new RegExp(String.raw`( |\n|(?<=[\u2e80-\ud7af\uff00-\uffef])|${OWN_BREAK.source})`, 'u');

/** A text cut wherever a line may end. A piece that is blank stands for the cut. */
const piecesOf = (text: string): string[] =>
  text
    .split(/( )/)
    .flatMap((word) =>
      (ADDRESS.test(word) ? word.split(/(?<=\W)\b()/) : word.split(BREAK)).map((piece) => piece ?? ''),
    );

/** For what is not text. */
function wholeWidths(node: Element, em: number): Widths | undefined {
  const size = Number(node.attrs.width) / em;
  const fixed = (width: number): Widths => ({ least: width, most: width });
  if (node.name === 'picture') return { least: Math.min(size, 7), most: size };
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
  const found = { least: 0, most: 0 };
  let [word, line] = [0, 0];
  const add = (least: number, most: number, indent: number): void => {
    word += least;
    line += most;
    found.least = Math.max(found.least, indent + word);
    found.most = Math.max(found.most, indent + line, found.least);
  };
  const visit = (node: Element, indent: number, isCode: boolean, weight: number): void => {
    const whole = known.get(node) ?? wholeWidths(node, em);
    if (whole) add(whole.least, whole.most, indent);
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
      for (const piece of piecesOf(item)) {
        const width = isCode ? piece.length * CODE : widthOf(piece) * weight;
        if (piece === '\n') line = 0;
        if (piece.trim()) add(width, width * (isCode || piece.length === 1 ? 1 : USUAL), indent);
        else [word, line] = [0, line + width];
      }
    }
  };
  visit(cell, 0, false, cell.name === 'th' ? 1.08 : 1);
  return found;
}
