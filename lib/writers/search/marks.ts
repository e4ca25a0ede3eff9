// Finds what a search sought in a text: in an excerpt, and in the page that a hit opens.
import { isOperator, SIGN, signsIn } from './signs.js';
import { everySpelling } from './spellings.js';
import { fold, type Token } from './tokens.js';

export interface Sought {
  /** For each term of a query, the keys that answer to it. Those of a phrase have `THEN` between them. */
  terms: string[][];
  /** The query as it was pasted. Where that stands, nothing else is marked. */
  literal?: string | undefined;
}

export interface Mark {
  term: number;
  start: number;
  end: number;
}

export const THEN = "'";

const GAP = '\\s"“”„«»\'‘’`';
/** A letter of a script in which a space or a sign must end a word. */
const LETTER = String.raw`\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\d_`;
const IS_LETTER = new RegExp(`[${LETTER}]`, 'u');

/** As `fold`, but each character stays in its place. */
const foldInPlace = (text: string): string =>
  text.replace(/[A-Z]+|[^\0-~]/g, (letters) => (fold(letters).length === letters.length ? fold(letters) : letters));

/** Where a text has the literal, whatever its case, accents and quotes, and however wide its spaces are. */
function literalMarks(text: string, literal: string): Mark[] {
  const pieces = foldInPlace(literal)
    .split(new RegExp(`[${GAP}]+`))
    .filter(Boolean);
  const source = pieces.map((piece, at) => {
    const isParted = IS_LETTER.test(pieces[at - 1]?.at(-1) ?? '') && /^[\p{L}\p{N}-]/u.test(piece);
    return (at === 0 ? '' : `[${GAP}]${isParted ? '+' : '*'}`) + piece.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
  });
  /** What would make it a part of a longer word, option or operator. */
  const beside = (end: string = ''): string =>
    isOperator(literal) ? SIGN : IS_LETTER.test(end) ? LETTER : end === '-' ? `${LETTER}\\-` : '';
  const pattern = new RegExp(
    `(?<![${beside(pieces[0]?.[0])}])${source.join('')}(?![${beside(pieces.at(-1)?.at(-1))}])`,
    'gu',
  );
  return [...foldInPlace(text).matchAll(pattern)]
    .filter(([match]) => match !== '')
    .map(({ 0: match, index }) => ({ term: 0, start: index, end: index + match.length }));
}

/** Where a text has each term, a phrase as one. */
function termMarks(text: string, terms: string[][]): Mark[] {
  const starting = new Map<string, { term: number; rest: string[] }[]>();
  for (const [term, spellings] of terms.entries())
    for (const [key = '', ...rest] of spellings.map((spelling) => spelling.split(THEN)))
      starting.set(key, [...(starting.get(key) ?? []), { term, rest }]);
  const tokens = everySpelling(text);
  /** Where the words end that go on from the token at `index`: the next in the text, or the next part of its name. */
  const endOf = (index: number, [key, ...rest]: string[]): number | undefined => {
    const { position, width, end } = tokens[index] as Token;
    if (key === undefined) return end;
    for (let at = index + 1; (tokens[at]?.position ?? Infinity) <= position + width; at++) {
      const next = tokens[at] as Token;
      const reached = next.key === key && next.start >= end ? endOf(at, rest) : undefined;
      if (reached !== undefined) return reached;
    }
    return undefined;
  };
  const words = tokens.flatMap(({ key, start }, index) =>
    (starting.get(key) ?? []).map(({ term, rest }) => ({ term, start, end: endOf(index, rest) ?? start })),
  );
  const signs = signsIn(text).flatMap(({ key, start, end }) =>
    (starting.get(key) ?? []).map(({ term }) => ({ term, start, end })),
  );
  const marks: Mark[] = [];
  for (const mark of [...words, ...signs].sort((a, b) => a.start - b.start || b.end - a.end))
    if (mark.end > mark.start && mark.start >= (marks.at(-1)?.end ?? 0)) marks.push(mark);
  return marks;
}

/** The marks of a text, in order, and none over another. They are the literal's alone if one of those `counts`. */
export function marksIn(text: string, { terms, literal }: Sought, counts = (_: Mark): boolean => true): Mark[] {
  const whole = literal ? literalMarks(text, literal) : [];
  return whole.some(counts) ? whole : termMarks(text, terms);
}

export const hasLiteral = (text: string, { literal }: Sought): boolean =>
  literal !== undefined && literalMarks(text, literal).length > 0;
