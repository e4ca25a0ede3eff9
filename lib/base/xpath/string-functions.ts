import { beyond } from './beyond.js';
import { cuttingRegex, piecesOf, regexOf, replaced } from './regex.js';
import { asText, type Builtin, builtin, items, number, strictString, string, text } from './signature.js';
import { type Items, strictNumber, stringOf } from './values.js';

/** XPath counts code points, where JavaScript counts halves of some. */
const lettersOf = (value: string): string | string[] => (/[\ud800-\udbff]/.test(value) ? [...value] : value);

/** The offsets of the part that starts at a position, which counts from 1. */
export function partOf(start: number, length: number | undefined): [from: number, to: number] {
  const from = Math.round(start) - 1;
  const to = length === undefined ? Number.POSITIVE_INFINITY : from + Math.round(length);
  return Number.isNaN(from) || Number.isNaN(to) ? [0, 0] : [Math.max(0, from), Math.max(0, to)];
}

function substring(value: string, start: number, length?: number): string {
  const part = lettersOf(value).slice(...partOf(start, length));
  return typeof part === 'string' ? part : part.join('');
}

const wordsOf = (value: string): string[] => value.match(/[^ \t\r\n]+/g) ?? [];

function tokenize(value: string, pattern?: string, flags: string = ''): Items {
  if (pattern === undefined) return wordsOf(value);
  return value ? piecesOf(value, cuttingRegex(pattern, flags)).filter((piece) => typeof piece === 'string') : [];
}

function translate(value: string, from: string, to: string): string {
  const [wanted, given] = [lettersOf(from), lettersOf(to)];
  let made = '';
  for (const letter of value) {
    const index = wanted.indexOf(letter);
    made += index < 0 ? letter : (given[index] ?? '');
  }
  return made;
}

function letterOf(code: number): string {
  const isCode = Number.isInteger(code) && code >= 0 && code <= 0x10ffff;
  const letter = isCode ? String.fromCodePoint(code) : '';
  return /[\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(letter) ? letter : beyond(`the character ${code}`);
}

const matches = (value: string, pattern: string, flags: string = ''): boolean =>
  value.search(regexOf(pattern, flags)) >= 0;
const replace = (value: string, pattern: string, by: string, flags: string = ''): string =>
  replaced(value, cuttingRegex(pattern, flags), flags.includes('q') ? by.replace(/[$\\]/g, '\\$&') : by);
const join = (values: Items, separator: string = ''): string => values.map(stringOf).join(separator);
const concat = (...values: string[]): string => values.join('');

export const STRING_FUNCTIONS: Record<string, Builtin> = {
  string: builtin([asText], (value) => value, '.'),
  concat: builtin(Array(999).fill(asText), concat, 2),
  'string-join': builtin([items, string], join, 1),
  'string-length': builtin([text], (value) => lettersOf(value).length, '.'),
  'normalize-space': builtin([text], (value) => wordsOf(value).join(' '), '.'),
  'upper-case': builtin([text], (value) => value.toUpperCase()),
  'lower-case': builtin([text], (value) => value.toLowerCase()),
  contains: builtin([text, text], (value, part) => value.includes(part)),
  'starts-with': builtin([text, text], (value, part) => value.startsWith(part)),
  'ends-with': builtin([text, text], (value, part) => value.endsWith(part)),
  'contains-token': builtin([items, string], (values, word) =>
    values.some((value) => wordsOf(strictString(value)).includes(wordsOf(word).join(' '))),
  ),
  substring: builtin([text, number, number], substring, 2),
  'substring-before': builtin([text, text], (value, part) => value.slice(0, Math.max(0, value.indexOf(part)))),
  'substring-after': builtin([text, text], (value, part) =>
    value.includes(part) ? value.slice(value.indexOf(part) + part.length) : '',
  ),
  translate: builtin([text, string, string], translate),
  'codepoints-to-string': builtin([items], (codes) => codes.map(strictNumber).map(letterOf).join('')),
  'string-to-codepoints': builtin([text], (value) => Array.from(value, (letter) => letter.codePointAt(0) as number)),
  matches: builtin([text, string, string], matches, 2),
  replace: builtin([text, string, string, string], replace, 3),
  tokenize: builtin([text, string, string], tokenize, 1),
};
