import { childElements, walk } from '../../../base/xml/tree.js';
import { hasClass, type Print } from './print.js';

/** Gives the definitions under all the letters of a glossary one indent, where they stand beside their terms. */
export function alignGlossaries({ body }: Print): void {
  walk(body, (node) => {
    if (!hasClass(node, 'glossary')) return node.name !== 'p';
    const items = childElements(node, 'section')
      .flatMap((letter) => childElements(letter, 'dl'))
      .flatMap((list) => childElements(list))
      .filter(({ attrs }) => attrs.hang);
    const hang = items.reduce((most, { attrs }) => Math.max(most, Number(attrs.hang)), 0);
    for (const { attrs } of items) attrs.hang = String(hang);
    return false;
  });
}
