import { isRemote } from '../../../base/source/source.js';
import { MATHML } from '../../../base/xml/namespaces.js';
import { isElement, type Node, walk } from '../../../base/xml/tree.js';
import { call } from '../typst/source.js';
import type { Print } from './print.js';

/** These are never hyphenated, and nor is a link to the web. */
const UNDIVIDED = /^(code|kbd|samp|pre|h\d|undivided-name)$/;
/** What marks a path, a file's name or an identifier. One slash between two words does not. */
const NAME = /(?<![\w/])\/\w|\/[\w.-]+\/|[a-z\d][._@][a-z]/i;
const WORD = /([\w~./@+-]+)/;

const isName = (word: string): boolean => /[a-z]{5}/i.test(word) && NAME.test(word);

function withNames(text: string): Node[] {
  const nodes: Node[] = [];
  for (const part of text.split(WORD).filter(Boolean)) {
    if (isName(part)) nodes.push(call('undivided-name', {}, [part]));
    else nodes.push(typeof nodes.at(-1) === 'string' ? nodes.pop() + part : part);
  }
  return nodes;
}

/** Keeps hyphens out of the paths and names that are not marked as code. A reader would take one for a part of the name. */
export function keepNamesUndivided({ body }: Print): void {
  walk(body, (node) => {
    if (node.ns === MATHML || UNDIVIDED.test(node.name) || isRemote(node.attrs.href ?? '')) return false;
    if (node.children.some((item) => !isElement(item) && NAME.test(item)))
      node.children = node.children.flatMap((item) => (isElement(item) ? item : withNames(item)));
    return true;
  });
}
