import { MATHML } from '../../../base/xml/namespaces.js';
import { type Element, isElement, type Node } from '../../../base/xml/tree.js';
import { call } from '../typst/source.js';
import { NUMBER } from './numbers.js';
import { type Print, standsApart } from './print.js';

/** A run with no place where a line could end. The scripts from Thai to Myanmar, Khmer, and CJK need no spaces for that. */
const WORD = /[^ \n\t\u200b\u0e00-\u109f\u1780-\u17ff\u2e80-\ud7af\uff00-\uffef]+/g;
/** After a mark that joins the parts of a name. */
const JOINT = /(?<=[^./:_=&?,;|\\-][./:_=&?,;|\\-]+)(?=[^./:_=&?,;|\\\s\p{M}-].)/u;
/** Where Typst ends a line by itself. A break of ours would cut a link in two for nothing. */
export const OWN_BREAK = /(?<=[^\s/-][/-])(?=\p{L})/u;
/** Typst breaks an address after its punctuation. */
export const ADDRESS = /^(?!.*\w{17})\W{0,2}[a-z]{1,10}:\/\/[\w!#$%&*+,./:;=?@~'-]+\W{0,3}$/;
const WORTH_BREAKING = 18;
const LONG = new RegExp(`(?<![^ ])[^ ]{${WORTH_BREAKING + 1}}`);
const PIECE = 6;
/** A number stays whole until it is this many times as long as a word may be, and so nearly fills a line. */
const NUMBER_ALLOWANCE = 1.6;

let segmenter: Intl.Segmenter | undefined;

/** A text in pieces of a few letters. Intl takes quadratic time over a long one, so it sees only what is not ASCII. */
function chop(text: string): string[] {
  if (/^[!-~]+$/.test(text)) return text.match(new RegExp(`.{1,${PIECE}}`, 'g')) as string[];
  segmenter ??= new Intl.Segmenter();
  return (text.match(/.{1,600}\p{M}*/gsu) as string[]).flatMap((stretch) => {
    const pieces: string[] = [];
    for (const [index, { segment }] of [...(segmenter as Intl.Segmenter).segment(stretch)].entries())
      pieces.push(index % PIECE ? pieces.pop() + segment : segment);
    return pieces;
  });
}

/** A word in the pieces between which a line may end. */
function piecesOf(word: string, longest: number): string[] {
  const numbers = [...word.matchAll(NUMBER)].filter(([number]) => number.length <= longest * NUMBER_ALLOWANCE);
  const pieces: string[] = [];
  let [at, next] = [0, 0];
  for (const piece of word.split(JOINT).flatMap((part) => (part.length > longest ? chop(part) : part))) {
    let number = numbers[next];
    while (number && number.index + number[0].length <= at) number = numbers[++next];
    // What follows a number in this piece may be the start of another, so the cut is moved to the number's end.
    const rest = number && number.index < at ? number.index + number[0].length - at : 0;
    const tail = rest > 0 && /^\W*$/.test(piece.slice(rest)) ? piece.length : rest;
    if (tail > 0) pieces.push(pieces.pop() + piece.slice(0, tail));
    if (tail < piece.length) pieces.push(piece.slice(tail));
    at += piece.length;
  }
  return pieces;
}

/** The stretches of a text that Typst would keep whole, and where each starts. */
function* wordsIn(text: string): Generator<[string, number]> {
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const isShort = word.length <= WORTH_BREAKING;
    let at = index;
    for (const part of isShort ? [word] : ADDRESS.test(word) ? [] : word.split(OWN_BREAK)) {
      yield [part, at];
      at += part.length;
    }
  }
}

/** Lets a line end inside each word that could run off the page: after its punctuation if it has any, and else anywhere but in a number. */
export function breakLongWords({ body, design }: Print): void {
  /** The length of the word that the text so far ends in, which markup does not interrupt. */
  let carried = 0;
  const breakText = (text: string, longest: number, into: Node[]): void => {
    const firstSpace = text.indexOf(' ');
    if (firstSpace >= 0 && carried + firstSpace <= WORTH_BREAKING && longest >= WORTH_BREAKING && !LONG.test(text)) {
      carried = text.length - text.lastIndexOf(' ') - 1;
      into.push(text);
      return;
    }
    let done = 0;
    for (const [word, index] of wordsIn(text)) {
      const before = index === 0 ? carried : 0;
      carried = before + word.length;
      if (carried <= Math.min(WORTH_BREAKING, longest)) continue;
      const pieces = piecesOf(word, longest);
      if (before > 0 && before + (pieces[0] as string).length > longest) pieces.unshift('');
      if (pieces.length === 1) continue;
      const last = pieces.pop() as string;
      for (const [at, piece] of pieces.entries()) {
        const start = at === 0 ? text.slice(done, index) + piece : piece;
        into.push(...(start ? [start] : []), call('may-break'));
      }
      done = index + word.length - last.length;
      carried = last.length;
    }
    into.push(text.slice(done));
    if (!text.slice(-1).match(WORD)) carried = 0;
  };
  const visit = (node: Element, outer: number): void => {
    if (node.ns === MATHML || (node.name === 'lines' && Number(node.attrs.columns) <= design.columns * 0.4)) return;
    const longest = /^h\d$/.test(node.name) ? design.columns * (node.attrs.kind === 'section' ? 0.35 : 0.25) : outer;
    const children: Node[] = [];
    for (const item of node.children) {
      if (!isElement(item)) breakText(item, longest, children);
      else {
        const isApart = standsApart(item) || /^(br|lines|foot-note)$/.test(item.name);
        if (isApart) carried = 0;
        visit(item, longest);
        if (isApart) carried = 0;
        children.push(item);
      }
    }
    node.children = children;
  };
  visit(body, design.columns * 0.42);
}
