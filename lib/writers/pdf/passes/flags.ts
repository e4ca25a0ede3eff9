import { isRightToLeft } from '../../../base/language.js';
import { MATHML } from '../../../base/xml/namespaces.js';
import { isElement, type Node, walk } from '../../../base/xml/tree.js';
import { call } from '../typst/source.js';
import type { Print } from './print.js';

/** A word such as `--dry-run` or `-v`, or the start of a path such as `/etc` or `../lib`. */
const FLAG = /(?<![^\s[({|"“‘])(--?[a-z][a-z\d-]{0,23}=?|[~.]{0,2}\/\.?\w[\w-]{0,15})(?![\w-])/i;

/** A hyphen right after an element goes on with its word, as in `<code>x</code>-based`. */
function withFlags(text: string, followsElement: boolean): Node[] {
  const parts = text.split(FLAG);
  const isFlag = (index: number): boolean => index % 2 === 1 && !(index === 1 && followsElement && parts[0] === '');
  return parts.flatMap((part, index) => (isFlag(index) ? call('whole-word', {}, [part]) : part || []));
}

/** Keeps a command's flags whole. A line would otherwise end after their hyphens, as if a word were divided there; or after a path's first slash. */
export function keepFlagsWhole({ body, book }: Print): void {
  // What is kept whole has no direction, so text that runs leftwards would put it in the wrong order.
  if (isRightToLeft(book.facts.lang)) return;
  walk(body, (node) => {
    if (node.name === 'bdi' || node.attrs.dir || isRightToLeft(node.attrs.lang ?? 'en')) return false;
    if (node.ns === MATHML || node.name === 'pre' || node.name === 'whole-word') return false;
    if (node.children.some((item) => !isElement(item) && FLAG.test(item)))
      node.children = node.children.flatMap((item, index) => (isElement(item) ? item : withFlags(item, index > 0)));
    return true;
  });
}
