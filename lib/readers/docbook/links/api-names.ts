import { notice } from '../../../base/diagnostics.js';
import { listed, slug } from '../../../base/text.js';
import { type Element, isElement } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { words } from '../../../book/xhtml/vocabulary.js';
import { type Document, plainText } from '../document/document.js';
import { STRUCTURE } from '../vocabulary/vocabulary.js';
import { ApiHomes, KINDS } from './api-homes.js';
import { wrapInLink } from './links.js';

/** What is a link already, is made into one, or is not shown. */
const UNLINKED =
  words(`link olink xref biblioref citerefentry indexterm index lot toc remark refname refdescriptor refmeta
  titleabbrev bridgehead`);
/** What a name may hold, and still be one link. */
const WITHIN_NAME = words('parameter replaceable optional indexterm');
/** The levels of sections that a site gives pages, unless it is told otherwise. */
const PAGE_LEVELS = 2;

/** Each use of a name with its page. It tells `homes` of every element on the way. */
function usesIn(root: Element, homes: ApiHomes): [Element, Element][] {
  const uses: [Element, Element][] = [];
  const visit = (node: Element, parent: Element, outerPage: Element, outerLevel: number): void => {
    const { name, attrs, children } = node;
    if (UNLINKED.has(name) || (name === 'title' && STRUCTURE.has(parent.name))) return;
    const wish = attrs[DATA.hdocSplit];
    const isSection = node !== root && STRUCTURE.has(name);
    const level = wish === 'yes' ? 1 : outerLevel + Number(isSection);
    const page = isSection && wish !== 'no' && level <= PAGE_LEVELS ? node : outerPage;
    homes.note(node, parent, page);
    if (KINDS.has(name) && children.every((item) => !isElement(item) || WITHIN_NAME.has(item.name)))
      uses.push([node, page]);
    else for (const item of children) if (isElement(item) && item.ns === '') visit(item, node, page, level);
  };
  visit(root, root, root, 0);
  return uses;
}

/** With `link.api`, links each function, method, class, type and constant to where what is published defines it. */
export function linkApiNames(doc: Document, root: Element): void {
  if (!doc.params['link.api']) return;
  const homes = new ApiHomes();
  const doubtful = new Map<string, Element>();
  for (const [node, page] of usesIn(root, homes)) {
    const name = plainText(node);
    const found = name ? homes.of(node, name) : [];
    const [home] = found;
    if (!home || found.some((one) => one.page === page)) continue;
    if (found.length === 1) wrapInLink(doc, node, home.target, slug(name) || home.target.name);
    else if (!doubtful.has(name)) doubtful.set(name, node);
  }
  const [first] = doubtful.values();
  if (!first) return;
  const names = listed([...doubtful.keys()]);
  notice(first, `these names are defined in more than one place, and stay text: ${names}; to choose, write a link`);
}
