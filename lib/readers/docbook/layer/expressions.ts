import { DOCBOOK } from '../../../base/xml/namespaces.js';
import type { Scope } from '../../../base/xml/scope.js';
import type { Element } from '../../../base/xml/tree.js';
import { type Dialect, expressionStep, withPatternStep } from './steps.js';
import { F, type Findings, keyOf } from './uses.js';
import { type Piece, parseXpath, splitAt } from './xpath.js';

/** SaxonJS does not make numbers of these arguments, as XSLT 1.0 does. */
const NUMERIC: Record<string, number[]> = {
  substring: [1, 2],
  'format-number': [0],
  floor: [0],
  ceiling: [0],
  round: [0],
};
/** Each processor had its own name for `exsl:node-set`. */
const NODE_SET = /:node-?set$/i;

/** Where an expression stands. */
export interface Spot {
  node: Element;
  /** The file of its module. */
  path: string;
  scope: Scope;
  locals: ReadonlySet<string>;
  dialect: Dialect;
  findings: Findings;
}

export const isDocbook = (ns: string | undefined): boolean => ns === DOCBOOK;

/** DocBook 4 and 5 both reach a stylesheet in no namespace. */
export function withoutPrefix(name: string, scope: Scope): string {
  const [prefix = '', local] = name.split(':');
  return local !== undefined && isDocbook(scope.get(prefix)) ? local : name;
}

export const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** A call in XSLT 1.0, where it would not mean here what it did there. */
function oldCall(name: string, given: string[], { node, path, dialect, findings, scope }: Spot): string | undefined {
  const ours = (own: string, ...values: string[]): string => {
    findings.use(`function f:${own}`, node);
    return `${F}:${own}(${values.join(', ')})`;
  };
  const [first = ''] = given;
  if (name === 'id') return ours('by-id', first, '.');
  if (name === 'document') return ours('document', first, quoted(path), String(node.line ?? 0));
  if (name === 'key') findings.use(`key ${first.trim().slice(1, -1)}`, node);
  if (dialect.isStock && /^(local-)?name$/.test(name)) return ours('written-name', first.trim() || '.');
  if (name === 'function-available' && NODE_SET.test(first.trim().slice(0, -1))) return 'true()';
  if (name === 'function-available' && /^\s*["'].*:/.test(first))
    findings.use(keyOf('function', `${first.trim().slice(1, -1)}?`, scope), node);
  if (NODE_SET.test(name)) {
    findings.use('function {http://exslt.org/common}node-set', node);
    return `${F}-exsl:node-set(${first})`;
  }
  const numbers = Object.hasOwn(NUMERIC, name) ? NUMERIC[name] : undefined;
  return numbers && `${name}(${given.map((text, index) => (numbers.includes(index) ? `number(${text})` : text))})`;
}

function group({ text, inner, close }: Extract<Piece, { kind: 'group' }>, spot: Spot, inPattern: boolean): string {
  const name = text.slice(0, -1).trim();
  const given = splitAt(inner, ',').map((pieces) => port(pieces, spot, false));
  if (name === 'processing-instruction')
    spot.findings.use(`instruction ${given.join().replace(/[\s"']/g, '')}`, spot.node);
  if (name === 'id' && inPattern && spot.dialect.isOld) return `*[@id = tokenize(${given})]`;
  const call = name && close && spot.dialect.isOld ? oldCall(name, given, spot) : undefined;
  if (!call && name.includes(':')) spot.findings.use(keyOf('function', name, spot.scope), spot.node);
  return call ?? text + given.join(',') + close;
}

/** Whether a piece has its value without a node to start from. */
function isConstant(piece: Piece): boolean {
  if (piece.kind !== 'group') return !/^(element|attribute)$/.test(piece.kind) && !/^(\/\/?|\.\.?)$/.test(piece.text);
  const isPure =
    /^(concat|contains|starts-with|substring.*|translate|not|boolean|number|string(-length)?|normalize-space)?\s*\($/;
  return /^(true|false)\s*\($/.test(piece.text) || (isPure.test(piece.text) && piece.inner.length > 0);
}

function port(pieces: Piece[], spot: Spot, isPattern: boolean): string {
  const { scope, dialect, findings, locals, node } = spot;
  let text = '';
  let before: Piece | undefined;
  for (const piece of pieces) {
    if (piece.kind === 'variable' && !locals.has(piece.text.slice(1)))
      findings.use(keyOf('variable', piece.text.slice(1), scope), node);
    if (piece.kind === 'sign' && piece.text === '&')
      findings.fault ??= { reason: 'it uses an entity that is not declared', cure: 'declare that in the layer' };
    findings.mayReadDocument ||= !isConstant(piece);
    if (piece.kind === 'group') text += group(piece, spot, isPattern);
    else if (piece.kind !== 'element') text += piece.text;
    else if (isPattern) text = withPatternStep(text, withoutPrefix(piece.text, scope), dialect);
    else text += expressionStep(withoutPrefix(piece.text, scope), before, dialect);
    if (piece.kind !== 'space') before = piece;
  }
  return text;
}

/** An expression for DocBook as it is written, as one for the tidied tree. */
export const portExpression = (text: string, spot: Spot): string => port(parseXpath(text), spot, false);

export const portPattern = (pieces: Piece[], spot: Spot): string => port(pieces, spot, true);

/** The same for the expressions between braces. Those of XSLT 3.0 may hold braces of their own. */
export function portBraces(text: string, spot: Spot): string {
  const braces = spot.dialect.isOld ? /\{\{|\}\}|\{((?:[^}'"]|'[^']*'|"[^"]*")*)\}/g : /\{(.*)\}/gs;
  return text.replace(braces, (whole, inner?: string) => (inner ? `{${portExpression(inner, spot)}}` : whole));
}
