import { tokensOf } from '../../../base/xpath/tokens.js';
import { isInfo } from './vocabulary.js';

/** An expression for DocBook XSL as one for the tidied tree, which has no namespace and one name for each `…info`. */
export function forTidiedTree(expression: string, info: string = '$info'): string {
  const ported = tokensOf(expression).map((token, at, tokens) => {
    if (token === '$' && tokens[at + 1] === 'info') return '';
    if (tokens[at - 1] === '$') return token === 'info' ? info : token;
    if (tokens[at - 1] === '@') return token.replace(/^xml:/, '');
    const name = token.replace(/^db?:(?!\*)/, '');
    return isInfo(name) ? 'info' : name;
  });
  return ported.join('');
}
