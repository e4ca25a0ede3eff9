import { XHTML } from '../../base/xml/namespaces.js';
import { type Element, isElement } from '../../base/xml/tree.js';
import { words } from '../../book/xhtml/vocabulary.js';
import { renderWithStencils, type StencilRules } from '../../book/xslt/stencils.js';
import { transform } from '../../book/xslt/transform.js';
import type { Print } from './passes/print.js';
import { TYPST } from './typst/source.js';

const INLINE = words('a abbr b br cite code del em i ins kbd mark s samp small span strong sub sup u var');
/** Their templates pass their content on, and look at nothing around them. */
const BLOCKS = words('p div section header blockquote pre ul ol li dl dt dd td th');
/** What it takes for one of those to look at its children after all. */
const CHOOSY = /^(beside|toc-entry|qanda-\w+|cmdsynopsis|calloutlist|simplelist)( |$)/;
const COPIED = /^(id|href|to|data-(?!number).*|number|title|target|mark|chapter|section)$/;

function isLocal({ ns, name, attrs }: Element): boolean {
  if (ns === TYPST) return name !== 'title-page';
  if (ns !== XHTML || CHOOSY.test(attrs.class ?? '') || attrs.role === 'doc-index' || 'reversed' in attrs) return false;
  return INLINE.has(name) || BLOCKS.has(name) || 'kind' in attrs;
}

function isPlain(node: Element): boolean {
  return isLocal(node) && node.children.every((item) => !isElement(item) || isPlain(item));
}

const STENCILS: StencilRules = {
  ns: TYPST,
  wrapper: 'item',
  isPlain,
  isCopied: ({ ns }, attribute) => ns === TYPST || COPIED.test(attribute),
  isHolder: (node) => node.name === 'tr' || isLocal(node),
  isReader: ({ name, attrs }) => name === 'math' || attrs.class === 'toc-entry' || attrs.class === 'gallery',
};

/** Runs the stylesheet, which turns the book's XHTML into calls of the template. */
export async function callsOf({ book, body, options: { stylesheet, params } }: Print): Promise<Element> {
  const run = (source: Element): Promise<Element> =>
    transform('pdf', source, book, {
      stylesheet,
      params,
      locate: ({ file, name }) => file !== undefined && !INLINE.has(name),
    });
  const whole = body.children[0] as Element;
  // A user's template may look at anything.
  return stylesheet === undefined
    ? ((await renderWithStencils(whole, STENCILS, run)).children[0] as Element)
    : run(whole);
}
