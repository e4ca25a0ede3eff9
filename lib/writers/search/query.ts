import { isOperator } from './signs.js';
import { type Token, tokenise } from './tokens.js';

/** Words that must stand together: a quoted phrase, or one word of the query, which may be such as `/etc/fstab`. */
export interface Term {
  kind: 'term';
  text: string;
  /** Where that starts in the query. */
  start: number;
  tokens: Token[];
  quoted: boolean;
  /** Whether the reader may still be typing it. */
  last: boolean;
}

interface Group {
  kind: 'all';
  wanted: Query[];
  unwanted: Query[];
  /** Whether the reader wrote AND, and so can do without none of the words. */
  strict: boolean;
}

export type Query = Term | Group | { kind: 'any'; options: Query[] };

/** A word, a quoted phrase or a bracket. */
export interface Piece {
  text: string;
  start: number;
  last: boolean;
  /** Whether it is a word, although it looks like an operator of the query, as `-sv` and `NOT` do. */
  isWord?: boolean;
}

const LONGEST_QUERY = 300;
const DEEPEST = 8;
const PIECE = /-?["“][^"”]*["”]?|(?<!\S)\(\((?!\S)|(?<=^|[\s(])-?\(|\)|(?:[^\s"“()]|\(\(|\([^\s()"]*\)?)+/g;

export function piecesOf(typed: string): Piece[] {
  const query = typed.slice(0, LONGEST_QUERY);
  return [...query.matchAll(PIECE)].map(({ 0: text, index: start }) => ({
    text,
    start,
    last: start + text.length === query.length && !/["”\s]$/.test(text),
  }));
}

export function termOf({ text, start, last }: Piece): Term {
  const tokens = tokenise(text);
  const key = text.replace(/^["“'`]|["”'`]$/g, '');
  if (tokens.length === 0 && isOperator(key))
    tokens.push({ word: key, key, position: 0, width: 0, technical: true, start: 0, end: text.length });
  return { kind: 'term', text, start, tokens, quoted: /^["“]/.test(text), last };
}

/** Whether a group is only words, so that brackets around it say nothing. */
export const isWords = (query: Query): query is Group =>
  query.kind === 'all' && !query.strict && query.unwanted.length === 0;

/** Reads a query. Any string is one: a stray operator is a word, and quotes and brackets close at the end. */
export function parseQuery(all: Piece[]): Query {
  const pieces = [...all];
  const hasOperand = (): boolean => pieces[0] !== undefined && pieces[0].text !== ')';
  const operand = (piece: Piece, depth: number): Query =>
    piece.text === '(' && depth < DEEPEST ? alternatives(depth + 1) : termOf(piece);

  const alternatives = (depth: number): Query => {
    const start = (): Group => ({ kind: 'all', wanted: [], unwanted: [], strict: false });
    let group = start();
    const options = [group];
    for (let piece = pieces.shift(); piece !== undefined; piece = pieces.shift()) {
      const sign = piece.isWord ? '' : piece.text;
      const joins = group.wanted.length > 0 && hasOperand();
      if (sign === ')' && depth > 0) break;
      if (sign === 'AND' && joins) group.strict = true;
      else if (sign === 'OR' && joins) {
        group = start();
        options.push(group);
      } else if (sign === 'NOT' && hasOperand())
        group.unwanted.push(operand({ ...(pieces.shift() as Piece), last: false }, depth));
      else if (/^-[^-]/.test(sign))
        group.unwanted.push(operand({ text: sign.slice(1), start: piece.start + 1, last: false }, depth));
      else if (!/^(AND|OR|NOT)$/.test(sign) || group.wanted.length === 0) {
        const part = operand(piece, depth);
        group.wanted.push(...(isWords(part) ? part.wanted : [part]));
      }
    }
    return options.length === 1 ? group : { kind: 'any', options };
  };
  return alternatives(0);
}

/** The terms that a query rules out. */
export function excludedBy(query: Query, isRuledOut: boolean = false): Term[] {
  if (query.kind === 'term') return isRuledOut && query.tokens.length > 0 ? [query] : [];
  if (query.kind === 'any') return query.options.flatMap((option) => excludedBy(option, isRuledOut));
  return [
    ...query.wanted.flatMap((part) => excludedBy(part, isRuledOut)),
    ...query.unwanted.flatMap((part) => excludedBy(part, !isRuledOut)),
  ];
}
