import { XHTML } from '../../base/xml/namespaces.js';
import { type Element, isElement } from '../../base/xml/tree.js';
import { words } from '../../book/xhtml/vocabulary.js';
import { renderWithStencils, type StencilRules } from '../../book/xslt/stencils.js';
import { transform } from '../../book/xslt/transform.js';
import type { Print } from './print.js';
import { TYPST } from './typst/source.js';

const INLINE = words('a abbr b br cite code del em i ins kbd mark s samp small span strong sub sup u var');
const HOLDERS = words('p li dt dd td th h1 h2 h3 h4 h5 h6 section div pre blockquote');
/** The templates of these look at their children. */
const CHOOSY = /^(beside|toc-entry|qanda-\w+|cmdsynopsis)( |$)/;
const COPIED = words('to href');

/** The calls that no template looks for. */
const isOpaque = ({ ns, name }: Element): boolean => ns === TYPST && name !== 'title-page';

function isPlain(node: Element): boolean {
  const isLocal = node.ns === XHTML ? INLINE.has(node.name) || node.name === 'p' : isOpaque(node);
  return isLocal && node.children.every((item) => !isElement(item) || isPlain(item));
}

const STENCILS: StencilRules = {
  ns: TYPST,
  wrapper: 'item',
  isPlain,
  isCopied: ({ ns }, attribute) => ns === TYPST || COPIED.has(attribute) || /^(id|data-.*)$/.test(attribute),
  isHolder: (node) =>
    isOpaque(node) || (node.ns === XHTML && HOLDERS.has(node.name) && !CHOOSY.test(node.attrs.class ?? '')),
  isReader: ({ name, attrs }) => name === 'math' || attrs.class === 'toc-entry',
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
