import { type Token, tokenise } from './tokens.js';

/** Words that must stand together: a quoted phrase, or one word of the query, which may be such as `/etc/fstab`. */
export interface Term {
  kind: 'term';
  text: string;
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

const LONGEST_QUERY = 300;
const DEEPEST = 8;
const PIECE = /-?["“][^"”]*["”]?|(?<=^|[\s(])-?\(|\)|(?:[^\s"“()]|\([^\s()"]*\)?)+/g;

/** Reads a query. Any string is one: a stray operator is a word, and quotes and brackets close at the end. */
export function parseQuery(typed: string): Query {
  const text = typed.slice(0, LONGEST_QUERY);
  const pieces: string[] = [...(text.match(PIECE) ?? [])];
  const isOperand = (piece: string | undefined): boolean => piece !== undefined && piece !== ')';
  // With nothing to subtract it from, "-l" is an option that the reader is looking for.
  const subtracts = pieces.some((piece) => !/^-(?!-)/.test(piece));

  const operand = (piece: string, depth: number): Query => {
    if (piece === '(' && depth < DEEPEST) return alternatives(depth + 1);
    const quoted = /^["“]/.test(piece);
    const last = pieces.length === 0 && !/["”\s]$/.test(text);
    return { kind: 'term', text: piece, tokens: tokenise(piece), quoted, last };
  };

  const alternatives = (depth: number): Query => {
    const start = (): Group => ({ kind: 'all', wanted: [], unwanted: [], strict: false });
    let group = start();
    const options = [group];
    for (let piece = pieces.shift(); piece !== undefined; piece = pieces.shift()) {
      const joins = group.wanted.length > 0 && isOperand(pieces[0]);
      if (piece === ')' && depth > 0) break;
      if (piece === 'AND' && joins) group.strict = true;
      else if (piece === 'OR' && joins) {
        group = start();
        options.push(group);
      } else if (piece === 'NOT' && isOperand(pieces[0]))
        group.unwanted.push(exact(operand(pieces.shift() as string, depth)));
      else if (subtracts && /^-[^-]/.test(piece)) group.unwanted.push(exact(operand(piece.slice(1), depth)));
      else if (!/^(AND|OR|NOT)$/.test(piece) || group.wanted.length === 0) group.wanted.push(operand(piece, depth));
    }
    return options.length === 1 ? group : { kind: 'any', options };
  };
  return alternatives(0);
}

function exact(query: Query): Query {
  return query.kind === 'term' ? { ...query, last: false } : query;
}
