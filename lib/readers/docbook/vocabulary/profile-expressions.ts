import { isInfo } from './vocabulary.js';

/** An expression for DocBook XSL as one for the tidied tree, which has no namespace and one name for each `…info`. */
export function forTidiedTree(expression: string, info: string = '$info'): string {
  return expression.replace(/'[^']*'|"[^"]*"|[$@]?[a-z][\w.-]*(?::[a-z][\w.-]*)?/gi, (token) => {
    if (token === '$info') return info;
    const name = token.replace(/^(db?:|(@)xml:)/, '$2');
    return isInfo(name) ? 'info' : name;
  });
}
