import { type Element, element, type Place, textOf } from '../../../kit/index.js';
import { type Context, rewrite, rewriteProse } from './nodes.js';

/** As MathJax finds them in a page's text. */
const DELIMITED = /(\\\((?:(?!\\\().)+?\\\)|\\\[(?:(?!\\\[).)+?\\\]|\$\$[^$]+\$\$)/s;

const formula = (tex: string, place: Place): Element => element('span', { 'data-hdoc-type': 'latex' }, [tex], place);

export function readFormulas(body: Element, { dialect }: Context): void {
  if (dialect.brackets === 'unescaped')
    rewriteProse(body, (text, place) =>
      text.split(DELIMITED).map((part, at) => (at % 2 ? formula(part, place) : part)),
    );
  rewrite(body, (node) => {
    if (node.name !== 'md-formula') return undefined;
    const { kind } = node.attrs;
    const made = formula(kind === 'block' || kind === '$$' ? `\\[${textOf(node)}\\]` : `\\(${textOf(node)}\\)`, node);
    return [kind === 'block' ? element('p', {}, [made], node) : made];
  });
}
