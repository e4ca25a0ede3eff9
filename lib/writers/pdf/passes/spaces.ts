import { MATHML } from '../../../base/xml/namespaces.js';
import { type Element, isElement, type Node } from '../../../base/xml/tree.js';
import { hasClass, type Print, standsApart, styleOf } from './print.js';

/** Typst sets a string as it is, so this drops the white space that a browser would. */
export function collapseSpaces({ body }: Print): void {
  let isAfterSpace = true;
  const visit = (node: Element, outerKeepsLines: boolean): void => {
    const whiteSpace = styleOf(node, 'white-space') ?? '';
    if (node.name === 'pre' || node.ns === MATHML || /^pre(-wrap)?$/.test(whiteSpace)) {
      isAfterSpace = false;
      return;
    }
    const keepsLines = outerKeepsLines || whiteSpace === 'pre-line' || hasClass(node, 'address');
    const kept: Node[] = [];
    for (const item of node.children) {
      if (isElement(item)) {
        const isApart = standsApart(item) || item.name === 'with';
        isAfterSpace ||= isApart || item.name === 'foot-note';
        visit(item, keepsLines);
        if (isApart || item.name === 'br') isAfterSpace = true;
        else if (/^(foot-note|inline-picture|page-of)$/.test(item.name)) isAfterSpace = false;
        kept.push(item);
        continue;
      }
      const collapsed = keepsLines
        ? item.replace(/[ \t\r]+/g, ' ').replace(/ ?\n ?/g, '\n')
        : item.replace(/[ \t\r\n]+/g, ' ');
      const text = isAfterSpace ? collapsed.replace(/^[ \n]+/, '') : collapsed;
      if (!text) continue;
      isAfterSpace = /[ \n]$/.test(text);
      kept.push(text);
    }
    node.children = kept;
  };
  visit(body, false);
}
