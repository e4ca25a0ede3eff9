import type { Scope } from '../xml/scope.js';
import { fault } from '../xpath/beyond.js';
import { parseExpression, type Syntax } from '../xpath/syntax.js';
import { tokensOf } from '../xpath/tokens.js';

const OPERATORS = new Set('or and = != < <= > >= + - * div mod | / //'.split(' '));

/** Each function with the most arguments that it takes. None of them reads a file. */
const FUNCTIONS = new Map(
  [
    [0, 'last position true false'],
    [1, 'count id local-name namespace-uri name string string-length normalize-space boolean not lang'],
    [1, 'number sum floor ceiling round'],
    [2, 'starts-with contains substring-before substring-after'],
    [3, 'substring translate'],
    [Infinity, 'concat'],
  ].flatMap(([most, names]) => `${names}`.split(' ').map((name) => [name, Number(most)])),
);

function isOld(syntax: Syntax): boolean {
  switch (syntax.kind) {
    case 'literal':
    case 'context':
    case 'root':
      return true;
    case 'step':
      return syntax.predicates.every(isOld);
    case 'filter':
      return isOld(syntax.base) && syntax.predicates.every(isOld);
    case 'sequence':
      return syntax.parts.length === 1 && syntax.parts.every(isOld);
    case 'call':
      return syntax.given.length <= (FUNCTIONS.get(syntax.name) ?? -1) && syntax.given.every(isOld);
    case 'binary': {
      const { operator, left, right } = syntax;
      const lacksStep = operator.startsWith('/') && right.kind !== 'step' && right.kind !== 'context';
      return OPERATORS.has(operator) && !lacksStep && isOld(left) && isOld(right);
    }
    default:
      return false;
  }
}

/** Reads an expression that a document brings, and refuses all that XPath 1.0 lacks. */
export function parseXPathOne(text: string, scope: Scope): Syntax {
  const syntax = parseExpression(text, { scope, defaultNs: '', isOld: true });
  const hasLaterToken = tokensOf(text).some((token) => /^(\(:|\*:|Q\{|=>)/.test(token));
  return hasLaterToken || !isOld(syntax) ? fault('what XPath 1.0 lacks') : syntax;
}
