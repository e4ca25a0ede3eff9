/** A piece of an expression or a pattern. Their texts, in order, are what was written. */
export type Piece =
  | { kind: 'element' | 'attribute' | 'variable' | 'string' | 'sign' | 'space'; text: string }
  /** `text` is the opening bracket, after the name of a function if there is one. */
  | { kind: 'group'; text: string; inner: Piece[]; close: string };

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_.-]*`;
const QUALIFIED = `${NAME}(?::(?:${NAME}|\\*))?`;
const TOKEN = new RegExp(
  String.raw`"[^"]*"|'[^']*'|\(:.*?:\)|\s+|${NAME}\s*::|\$${QUALIFIED}|${QUALIFIED}(?:\s*\()?|\d+\.?\d*|//|\.\.|[!<>]=|.`,
  'gsu',
);
const OPERATOR = /^(and|or|div|mod)(\s*\()?$/;

const lastOf = (pieces: Piece[]): Piece | undefined => pieces.findLast(({ kind }) => kind !== 'space');

function endsOperand(piece: Piece | undefined): boolean {
  return piece !== undefined && (piece.kind !== 'sign' || /^(\d.*|\.\.?)$/.test(piece.text));
}

function pieceOf(text: string, before: Piece | undefined): Piece {
  if (/^["']./s.test(text)) return { kind: 'string', text };
  if (/^(\s|\(:)/.test(text)) return { kind: 'space', text };
  if (/^\$./.test(text)) return { kind: 'variable', text };
  if (/[([]$/.test(text)) return { kind: 'group', text, inner: [], close: '' };
  const isName = /^[\p{L}_*]/u.test(text) && !text.endsWith('::');
  if (!isName || (endsOperand(before) && /^(and|or|div|mod|\*)$/.test(text))) return { kind: 'sign', text };
  return { kind: /^(@|attribute\s*::)$/.test(before?.text ?? '') ? 'attribute' : 'element', text };
}

/** Reads as much of XPath's grammar as it takes to tell names apart. What is not valid is left for the compiler. */
export function parseXpath(expression: string): Piece[] {
  const top: Piece[] = [];
  const open: Extract<Piece, { kind: 'group' }>[] = [];
  const add = (text: string): void => {
    const pieces = open.at(-1)?.inner ?? top;
    const [, operator, bracket] = (endsOperand(lastOf(pieces)) && OPERATOR.exec(text)) || [];
    const piece = pieceOf(operator ?? text, lastOf(pieces));
    pieces.push(piece);
    if (piece.kind === 'group') open.push(piece);
    if (bracket) add(bracket.trim());
  };
  for (const [text] of expression.matchAll(TOKEN)) {
    const closed = /^[)\]]$/.test(text) && open.pop();
    if (closed) closed.close = text;
    else add(text);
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
