import { isGap, isString, tokensOf } from '../../../base/xpath/tokens.js';

/** A piece of an expression or a pattern. Their texts, in order, are what was written. */
export type Piece =
  | { kind: 'element' | 'attribute' | 'variable' | 'string' | 'sign' | 'space'; text: string }
  /** `text` is the opening bracket, after the name of a function if there is one. */
  | { kind: 'group'; text: string; inner: Piece[]; close: string };

const isName = (token: string = ''): boolean => /^[\p{L}_]/u.test(token);

const lastOf = (pieces: Piece[]): Piece | undefined => pieces.findLast(({ kind }) => kind !== 'space');

function endsOperand(piece: Piece | undefined): boolean {
  return piece !== undefined && (piece.kind !== 'sign' || /^(\.?\d.*|\.\.?)$/.test(piece.text));
}

const isOperator = (text: string, before: Piece | undefined): boolean =>
  endsOperand(before) && /^(and|or|div|mod|\*)$/.test(text);

/** How many tokens make the next piece. A variable has its `$`, an axis its colons, and a function its bracket. */
function widthAt(tokens: string[], at: number, before: Piece | undefined): number {
  const [first = '', second = '', third] = tokens.slice(at, at + 3);
  if (first === '$') return isName(second) ? 2 : 1;
  if (!isName(first) || isOperator(first, before)) return 1;
  const [next, width] = /^\s/.test(second) ? [third, 3] : [second, 2];
  return next === '(' || next === '::' ? width : 1;
}

function pieceOf(text: string, before: Piece | undefined): Piece {
  if (isString(text)) return { kind: 'string', text };
  if (isGap(text)) return { kind: 'space', text };
  if (/^\$./.test(text)) return { kind: 'variable', text };
  if (/[([]$/.test(text)) return { kind: 'group', text, inner: [], close: '' };
  const isTest = (isName(text) || text === '*') && !/(::|\})$/.test(text) && !isOperator(text, before);
  if (!isTest) return { kind: 'sign', text };
  return { kind: /^(@|attribute\s*::)$/.test(before?.text ?? '') ? 'attribute' : 'element', text };
}

/** After `*:` or `Q{…}`, a local name is a piece of its own, to be ported as one with no prefix is. */
const withLocalNameApart = (token: string): string[] => /^(\*:|Q\{.*\})(.+)/s.exec(token)?.slice(1) ?? [token];

/** Reads as much of XPath's grammar as it takes to tell names apart. What is not valid is left for the compiler. */
export function parseXpath(expression: string): Piece[] {
  const tokens = tokensOf(expression).flatMap(withLocalNameApart);
  const top: Piece[] = [];
  const open: Extract<Piece, { kind: 'group' }>[] = [];
  for (let at = 0, width = 0; at < tokens.length; at += width) {
    const pieces = open.at(-1)?.inner ?? top;
    width = widthAt(tokens, at, lastOf(pieces));
    const piece = pieceOf(tokens.slice(at, at + width).join(''), lastOf(pieces));
    const closed = /^[)\]]$/.test(piece.text) && open.pop();
    if (closed) closed.close = piece.text;
    else pieces.push(piece);
    if (piece.kind === 'group') open.push(piece);
  }
  return top;
}

export function splitAt(pieces: Piece[], sign: string): Piece[][] {
  const parts: Piece[][] = [[]];
  for (const piece of pieces) {
    if (piece.kind === 'sign' && piece.text === sign) parts.push([]);
    else parts.at(-1)?.push(piece);
  }
  return parts;
}

/** Whether the last step of a path leads to attributes. */
export function endsInAttribute(path: Piece[]): boolean {
  return path.findLast(({ kind, text }) => kind !== 'space' && text !== '[')?.kind === 'attribute';
}

/** The priority that XSLT gives one alternative of a pattern. */
export function defaultPriority(pattern: Piece[]): number {
  const [only, ...more] = pattern.filter(
    ({ kind, text }) => kind !== 'space' && !/^(@|(child|attribute)\s*::)$/.test(text),
  );
  if (!only || more.length > 0 || only.kind === 'sign') return 0.5;
  if (only.kind === 'group') return /^(id|key)\b/.test(only.text) ? 0.5 : lastOf(only.inner) ? 0 : -0.5;
  return only.text === '*' ? -0.5 : only.text.endsWith('*') ? -0.25 : 0;
}
