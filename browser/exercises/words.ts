import { BLOCK } from '../../lib/book/xhtml/vocabulary.js';

const tableOf = (from: string, to: string): Map<string, string> =>
  new Map([...from].map((character, index) => [character, [...to][index] as string]));

const SCRIPTS = {
  '^': tableOf('0123456789+-−=()ni′″°', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁿⁱ′″°'),
  _: tableOf('0123456789+-−=()', '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎'),
};

/** In brackets, unless it is one number or one letter, which may have a root or a script. */
const term = (text: string): string => (/^√?([\d.,]+|.)[\p{No}\p{Lm}⁺⁻′]*$/u.test(text) ? text : `(${text})`);

function script(sign: keyof typeof SCRIPTS, text: string): string {
  const small = [...text].map((character) => SCRIPTS[sign].get(character));
  return small.every(Boolean) ? small.join('') : sign + term(text);
}

const both = ([base, low = '', high = '']: string[]): string => base + script('_', low) + script('^', high);

/** How each element that is laid out in two dimensions reads in one, from the words of its children. */
const READINGS: Record<string, (parts: string[], node: Element) => string> = {
  sup: (parts) => script('^', parts.join('')),
  sub: (parts) => script('_', parts.join('')),
  msup: ([base, high = '']) => base + script('^', high),
  msub: ([base, low = '']) => base + script('_', low),
  munder: ([base, low = '']) => base + script('_', low),
  msubsup: both,
  munderover: both,
  mfrac: ([over = '', under = ''], node) =>
    /^0(?!\.)/.test(node.getAttribute('linethickness') ?? '')
      ? `${over}, ${under}`
      : `${node.previousElementSibling?.matches('mn') ? ' ' : ''}${term(over)}/${term(under)}${node.nextElementSibling?.matches('mi, mn') ? ' ' : ''}`,
  msqrt: (parts) => `√${term(parts.join(''))}`,
  mroot: ([base = '', degree = '']) => `${script('^', degree)}√${term(base)}`,
  menclose: (parts, node) =>
    node.matches('[notation~=top]') ? parts.join('').replace(/./gu, '$&\u0305') : parts.join(''),
  mtable: (rows) => rows.join('; '),
  mtr: (cells) => cells.join(', '),
};

/** A picture with no words of its own has its file's name, which may give the answer away. */
const isNamed = ({ alt, src }: HTMLImageElement): boolean =>
  encodeURI(alt.replace(/[^\p{L}\p{N}]/gu, '')) !== src.replace(/^.*\/|\.\w+$|[-_.]/g, '');

function flat(node: Node, hasFiles: boolean): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  if (node instanceof HTMLImageElement) return hasFiles || isNamed(node) ? ` ${node.alt} ` : ' ';
  if (node.matches('annotation, annotation-xml, mphantom')) return '';
  const reading = READINGS[node.localName];
  if (reading)
    return reading(
      [...(node instanceof HTMLElement ? node.childNodes : node.children)].map((part) => flat(part, hasFiles).trim()),
      node,
    );
  const gap = BLOCK.has(node.localName) || node.matches('br, mspace') ? ' ' : '';
  return gap + [...node.childNodes].map((part) => flat(part, hasFiles)).join('') + gap;
}

/** An element as one line of text, for a list or a screen reader: a picture by its words, and a formula as `1/2` or `x²`. Without `hasFiles`, a picture that has only its file's name is left out. */
export const wordsOf = (element: Element, hasFiles: boolean = true): string =>
  flat(element, hasFiles)
    .replace(/[\u2061-\u2064]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
