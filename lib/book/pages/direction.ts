import { isRightToLeft } from '../../base/language.js';
import { type Element, hasToken, isElement, textOf, walk } from '../../base/xml/tree.js';
import { words } from '../xhtml/vocabulary.js';

const CODE = words('code kbd samp');
const SYNOPSES = ['cmdsynopsis', 'funcsynopsis'];
const RIGHT_TO_LEFT_LETTER = /[\p{sc=Arabic}\p{sc=Hebrew}]/u;

/** In a right-to-left book, sets apart what runs the other way. Otherwise `--port` would be shown as `port--`. */
export function markDirections(body: Element): void {
  walk(body, (node) => {
    const { attrs } = node;
    if (hasToken(node, 'class', 'menuchoice') && RIGHT_TO_LEFT_LETTER.test(textOf(node)))
      node.children = node.children.map((part) => (isElement(part) ? part : part.replaceAll('→', '←')));
    const isForeign = attrs.lang && !isRightToLeft(attrs.lang);
    if (isForeign || SYNOPSES.some((name) => hasToken(node, 'class', name))) attrs.dir ??= 'ltr';
    else if (CODE.has(node.name) || hasToken(node, 'class', 'keycombo')) attrs.dir ??= 'auto';
    return attrs.dir !== 'ltr' && attrs.dir !== 'auto';
  });
}
