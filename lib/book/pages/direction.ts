import { isRightToLeft } from '../../base/language.js';
import { type Element, hasToken, isElement, textOf, walk } from '../../base/xml/tree.js';
import { type Lineage, topOf } from '../hdoc/pieces.js';
import { words } from '../xhtml/vocabulary.js';

const CODE = words('code kbd samp');
const SYNOPSES = ['cmdsynopsis', 'funcsynopsis'];
const RIGHT_TO_LEFT_LETTER = /[\p{sc=Arabic}\p{sc=Hebrew}]/u;

const isSetApart = ({ attrs }: Element): boolean => attrs.dir === 'ltr' || attrs.dir === 'auto';

/** In a right-to-left book, sets apart what runs the other way. Otherwise `--port` would be shown as `port--`. */
export function markDirections(piece: Element, { inherit, bequeath }: Lineage<boolean>): void {
  if (inherit()) return void bequeath(true);
  walk(piece, (node) => {
    const { attrs } = node;
    if (hasToken(node, 'class', 'menuchoice') && RIGHT_TO_LEFT_LETTER.test(textOf(node)))
      node.children = node.children.map((part) => (isElement(part) ? part : part.replaceAll('→', '←')));
    const isForeign = attrs.lang && !isRightToLeft(attrs.lang);
    if (isForeign || SYNOPSES.some((name) => hasToken(node, 'class', name))) attrs.dir ??= 'ltr';
    else if (CODE.has(node.name) || hasToken(node, 'class', 'keycombo')) attrs.dir ??= 'auto';
    return !isSetApart(node);
  });
  bequeath(isSetApart(topOf(piece)));
}
