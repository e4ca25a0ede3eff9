import { Memo } from '../cache.js';
import { beyond, orBeyond } from './beyond.js';

/** What these escapes stand for in XPath, as the inside of a class. Their capitals are their opposites. */
const CLASSES: Record<string, string> = { s: ' \\t\\n\\r', d: '\\p{Nd}', w: '\\p{L}\\p{M}\\p{N}\\p{S}' };
const PIECE = /\\[pP]\{[A-Z][a-z]?\}|\\.|\(\?:?|\[\^?\]?|./gsu;
const known = new Memo<RegExp>(500);

function translated(pattern: string, dotTakesAll: boolean): string {
  let inClass = false;
  const refuse = (): never => beyond(`the regular expression "${pattern}"`);
  const escaped = (sign: string): string => {
    const members = CLASSES[sign.toLowerCase()];
    if (members && sign === sign.toLowerCase()) return inClass ? members : `[${members}]`;
    if (members) return inClass ? refuse() : `[^${members}]`;
    if (sign === '-') return '\\x2d';
    return /^([nrt\\|.?*+(){}$[\]^]$|[pP]\{)/.test(sign) ? `\\${sign}` : refuse();
  };
  return pattern.replace(PIECE, (piece) => {
    if (piece.startsWith('\\')) return escaped(piece.slice(1));
    if (piece.startsWith('[') && (inClass || piece.endsWith(']'))) refuse();
    if (piece.startsWith('[') || piece === ']') inClass = piece !== ']';
    if (inClass) return piece;
    if (piece === '.') return dotTakesAll ? '[^]' : '[^\\n\\r]';
    return piece === '(?' ? refuse() : piece;
  });
}

/** XPath's regular expression as JavaScript's, with the `g` flag. */
export function regexOf(pattern: string, flags: string): RegExp {
  const key = `${flags} ${pattern}`;
  const made = known.get(key);
  if (made) return made;
  if (/[^siq]/.test(flags) || (flags.includes('i') && /\\p/i.test(pattern))) beyond(`the flags "${flags}"`);
  const source = flags.includes('q')
    ? pattern.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
    : translated(pattern, flags.includes('s'));
  const compile = (): RegExp => new RegExp(source, flags.includes('i') ? 'giu' : 'gu');
  return known.set(key, orBeyond(`the regular expression "${pattern}"`, compile));
}

/** For cutting text, which an expression that matches nothing at all cannot do. */
export function cuttingRegex(pattern: string, flags: string): RegExp {
  const regex = regexOf(pattern, flags);
  return ''.search(regex) < 0 ? regex : beyond('a regular expression that matches the empty string');
}

/** The text in turns: what does not match, which may be empty, and then a match. */
export function piecesOf(text: string, regex: RegExp): (string | RegExpExecArray)[] {
  const pieces: (string | RegExpExecArray)[] = [];
  let start = 0;
  for (const match of text.matchAll(regex)) {
    pieces.push(text.slice(start, match.index), match);
    start = match.index + match[0].length;
  }
  return [...pieces, text.slice(start)];
}

export function replaced(text: string, regex: RegExp, replacement: string): string {
  const fill = (match: RegExpExecArray): string =>
    replacement.replace(/\\[\\$]|\$\d(?!\d)|[\\$]/g, (sign) => {
      if (sign.length === 1) beyond(`the replacement "${replacement}"`);
      return sign.startsWith('$') ? (match[Number(sign[1])] ?? '') : sign.slice(1);
    });
  return piecesOf(text, regex)
    .map((piece) => (typeof piece === 'string' ? piece : fill(piece)))
    .join('');
}
