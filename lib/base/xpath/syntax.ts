import { ANY_NODE, AXES, type AxisName, type NodeTest } from './axes.js';
import { beyond, fault } from './beyond.js';
import { expandedName, isKindTest, type Naming, Scanner } from './scanner.js';
import { isString } from './tokens.js';
import type { SequenceType } from './types.js';

export type AxisStep = { kind: 'step'; axis: AxisName; test: NodeTest; predicates: Syntax[] };

export type Syntax =
  | AxisStep
  | { kind: 'literal'; value: string | number }
  | { kind: 'context' | 'root' }
  | { kind: 'variable'; name: string }
  | { kind: 'sequence' | 'map' | 'array' | 'spread'; parts: Syntax[] }
  | { kind: 'binary'; operator: string; left: Syntax; right: Syntax }
  | { kind: 'filter'; base: Syntax; predicates: Syntax[] }
  | { kind: 'lookup'; base: Syntax; key: Syntax | undefined }
  | { kind: 'call'; name: string; given: Syntax[] }
  | { kind: 'instance'; base: Syntax; type: SequenceType }
  | { kind: 'if'; test: Syntax; yes: Syntax; no: Syntax }
  | { kind: 'for' | 'let' | 'some' | 'every'; name: string; base: Syntax; body: Syntax };

/** From the loosest to the tightest. */
const LEVELS = [
  'or',
  'and',
  '= != eq ne lt le gt ge is << >>',
  '< <= > >=',
  '||',
  'to',
  '+ -',
  '* div idiv mod',
  '| union',
  'intersect except',
];
const LEVEL = new Map(LEVELS.flatMap((level, index) => level.split(' ').map((operator) => [operator, index])));
/** After XPath 1.0, `a = b = c`, `a = b < c` and `1 to 2 to 3` are errors. */
const UNCHAINED = [['=', '<'], ['to']].map((operators) => operators.map((operator) => LEVEL.get(operator)));

const isChain = (operator: string, part: Syntax): boolean =>
  part.kind === 'binary' &&
  UNCHAINED.some((levels) => levels.includes(LEVEL.get(operator)) && levels.includes(LEVEL.get(part.operator)));

const step = (axis: AxisName, test: NodeTest = ANY_NODE): AxisStep => ({ kind: 'step', axis, test, predicates: [] });
const binary = (operator: string, left: Syntax, right: Syntax): Syntax => ({ kind: 'binary', operator, left, right });

class Parser extends Scanner {
  expression(): Syntax {
    const parts = [this.#single()];
    while (this.skip(',')) parts.push(this.#single());
    return parts.length === 1 ? (parts[0] as Syntax) : { kind: 'sequence', parts };
  }

  #single(): Syntax {
    const { token } = this;
    if ((token === 'for' || token === 'let' || token === 'some' || token === 'every') && this.following === '$') {
      this.take();
      return this.#binding(token);
    }
    if (token !== 'if' || this.following !== '(') return this.#operation(0);
    this.take();
    const test = this.#primary();
    this.expect('then');
    const yes = this.#single();
    this.expect('else');
    return { kind: 'if', test, yes, no: this.#single() };
  }

  #binding(kind: 'for' | 'let' | 'some' | 'every'): Syntax {
    this.expect('$');
    const name = expandedName(this.take(), this.naming.scope);
    this.expect(kind === 'let' ? ':=' : 'in');
    const base = this.#single();
    if (this.skip(',')) return { kind, name, base, body: this.#binding(kind) };
    this.expect(kind === 'for' || kind === 'let' ? 'return' : 'satisfies');
    return { kind, name, base, body: this.#single() };
  }

  #operation(loosest: number): Syntax {
    let left = this.#operand();
    for (let level = LEVEL.get(this.token) ?? -1; level >= loosest; level = LEVEL.get(this.token) ?? -1) {
      const [operator, right] = [this.take().replace('union', '|'), this.#operation(level + 1)];
      if (!this.naming.isOld && (isChain(operator, left) || isChain(operator, right))) this.refuse();
      left = binary(operator, left, right);
    }
    return left;
  }

  #operand(): Syntax {
    let base = this.#signed();
    while (this.skip('=>')) base = { kind: 'call', name: this.take(), given: [base, ...this.#list('(', ')')] };
    if (!this.skip('instance')) return base;
    this.expect('of');
    return { kind: 'instance', base, type: this.sequenceType() };
  }

  #signed(): Syntax {
    if (this.skip('-')) return binary('*', { kind: 'literal', value: -1 }, this.#signed());
    let left = this.#path();
    while (this.skip('!')) left = binary('!', left, this.#path());
    return left;
  }

  #path(): Syntax {
    const isAbsolute = this.token === '/' || this.token === '//';
    if (this.token === '/' && !/^[\p{L}_*@.($]/u.test(this.following)) {
      this.take();
      return { kind: 'root' };
    }
    let left: Syntax = isAbsolute ? { kind: 'root' } : this.#step();
    while (this.token === '/' || this.token === '//') left = binary(this.take(), left, this.#step());
    return left;
  }

  #step(): Syntax {
    const { token, following } = this;
    const isCall = (following === '(' && !isKindTest(token)) || (following === '{' && /^(map|array)$/.test(token));
    if (isCall ? token !== '@' && token !== '*' && token !== '..' : !/^([\p{L}_*@]|\.\.)/u.test(token))
      return this.#postfix();
    const made = this.skip('..') ? step('parent') : this.#axisStep();
    return { ...made, predicates: this.#predicates() };
  }

  #axisStep(): AxisStep {
    let axis = this.skip('@') ? 'attribute' : undefined;
    if (!axis && this.following === '::') {
      axis = this.take();
      this.take();
    }
    const isKind = isKindTest(this.token) && this.following === '(';
    const test = isKind ? this.kindTest() : this.nameTest(axis === 'attribute' ? 'attribute' : 'element');
    axis ??= test.kind === 'attribute' ? 'attribute' : 'child';
    const isKnown = Object.hasOwn(AXES, axis) && (axis !== 'namespace' || this.naming.isOld);
    return isKnown ? step(axis as AxisName, test) : (axis === 'namespace' ? beyond : fault)(`the axis ${axis}`);
  }

  #predicates(): Syntax[] {
    const predicates: Syntax[] = [];
    while (this.skip('[')) {
      predicates.push(this.expression());
      this.expect(']');
    }
    return predicates;
  }

  #postfix(): Syntax {
    let base: Syntax = this.token === '?' ? { kind: 'context' } : this.#primary();
    for (;;) {
      if (this.token === '[') base = { kind: 'filter', base, predicates: this.#predicates() };
      else if (this.token === '(') base = { kind: 'call', name: '()', given: [base, ...this.#list('(', ')')] };
      else if (this.skip('?')) base = { kind: 'lookup', base, key: this.#key() };
      else return base;
    }
  }

  #key(): Syntax | undefined {
    if (this.skip('*')) return undefined;
    return /^[\d(]/.test(this.token)
      ? this.#primary()
      : { kind: 'literal', value: expandedName(this.take(), new Map()) };
  }

  #list(open: string, close: string, between: string[] = [',']): Syntax[] {
    this.expect(open);
    const parts: Syntax[] = [];
    while (this.token !== close || parts.length % between.length > 0) {
      if (parts.length > 0) this.expect(between[(parts.length - 1) % between.length] as string);
      parts.push(this.#single());
    }
    this.take();
    return parts;
  }

  #primary(): Syntax {
    if (this.token === '(') return { kind: 'sequence', parts: this.#list('(', ')') };
    if (this.token === '[') return { kind: 'array', parts: this.#list('[', ']') };
    const token = this.take();
    if (token === '.') return { kind: 'context' };
    if (token === '$') return { kind: 'variable', name: expandedName(this.take(), this.naming.scope) };
    if (/^\.?\d/.test(token)) {
      const isExact = this.naming.isOld || (token.length <= 15 && !/e/i.test(token));
      return isExact ? { kind: 'literal', value: Number(token) } : beyond(`the number ${token}`);
    }
    const quote = token.charAt(0);
    if (isString(token)) return { kind: 'literal', value: token.slice(1, -1).replaceAll(quote + quote, quote) };
    if (token === 'map' && this.token === '{') return { kind: 'map', parts: this.#list('{', '}', [':', ',']) };
    if (token === 'array' && this.token === '{') return { kind: 'spread', parts: this.#list('{', '}') };
    return /^[\p{L}_]/u.test(token) ? { kind: 'call', name: token, given: this.#list('(', ')') } : this.refuse();
  }
}

export function parseExpression(text: string, naming: Naming): Syntax {
  const parser = new Parser(text, naming);
  const syntax = parser.expression();
  parser.expect('');
  return syntax;
}

export function parseType(text: string, naming: Naming): SequenceType {
  const scanner = new Scanner(text, naming);
  const type = scanner.sequenceType();
  scanner.expect('');
  return type;
}

/** The fixed parts of an attribute or a text, and the expressions between its braces. */
export function parseBraces(text: string, naming: Naming): (string | Syntax)[] {
  const parts: (string | Syntax)[] = [];
  const piece = /[^{}]+|\{\{|\}\}|./gs;
  for (let found = piece.exec(text); found; found = piece.exec(text)) {
    const [written] = found;
    if (written === '{') {
      const parser = new Parser(text, naming, piece.lastIndex);
      parts.push(parser.expression());
      piece.lastIndex = parser.end;
      parser.expect('}');
    } else
      parts.push(
        written === '}' ? fault('a } with no { before it', 'write it twice') : written.replace(/^([{}])\1$/, '$1'),
      );
  }
  return parts;
}
