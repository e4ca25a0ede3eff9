import { MATHML } from '../../../base/xml/namespaces.js';
import { type Element, isElement, type Node, walk } from '../../../base/xml/tree.js';
import { call } from '../typst/source.js';

const SPACE = String.raw`[ \u00a0\u2009\u202f]`;

/** A number, a date, a time or a version. `typst/fitting.typ` knows the same ones, but for their spaces. */
export const NUMBER = new RegExp(
  [
    String.raw`[-+−±$€£¥]{0,2}(?:\p{Nd}{1,3}(?:${SPACE}\p{Nd}{3})+(?!\p{Nd})|[v.]?\p{Nd}+)`,
    String.raw`(?:(?:[.:/'’٫٬T+-]|[eE][-+−]?|[-/]\p{L}{3}[-/])\p{Nd}+|,\p{Nd}{2,3}(?!\p{Nd}))*(?:,\p{Nd}+)?`,
    String.raw`(?:-?(?:alpha|beta|dev|pre|rc)\.?\p{Nd}*(?!\p{L}))?(?:${SPACE}?[%‰€])?`,
  ].join(''),
  'gu',
);

/** Where Typst would end a line in a number. */
const OPENING = /[ \u2009]|[-/]\p{L}/u;
/** More characters than this, with spaces among them, are a row of numbers. */
const LONGEST_SPACED = 30;

function withWholeNumbers(text: string): Node[] {
  const made: Node[] = [];
  let done = 0;
  for (const { 0: number, index } of text.matchAll(NUMBER)) {
    if (!OPENING.test(number) || number.length > LONGEST_SPACED || /[\p{L}_]/u.test(text[index - 1] ?? '')) continue;
    made.push(text.slice(done, index), call('whole-word', {}, [number]));
    done = index + number.length;
  }
  return [...made, text.slice(done)].filter(Boolean);
}

/** Keeps a line from ending at the space or the hyphen in a number, as in `1 234,5` or `15-Jan-2026`. */
export function keepNumbersWhole(root: Element): void {
  walk(root, (node) => {
    if (node.ns === MATHML || /^(pre|table|whole-word)$/.test(node.name)) return false;
    if (node.children.some((item) => !isElement(item) && /\p{Nd}/u.test(item)))
      node.children = node.children.flatMap((item) => (isElement(item) ? item : withWholeNumbers(item)));
    return true;
  });
}
