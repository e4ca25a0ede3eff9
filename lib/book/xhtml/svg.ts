import type { Warn } from '../../base/diagnostics.js';
import { SVG, XHTML } from '../../base/xml/namespaces.js';
import { childElements, type Element, element, find, lineOf, rewrite, textOf, walk } from '../../base/xml/tree.js';
import { conformSvg, isUnderstood } from '../svg/conform.js';
import { disarmSvg } from '../svg/disarm.js';
import { Sheets } from '../svg/sheets.js';
import { keepStyle } from '../svg/style.js';

/** Inside a page, these would style the text, be read otherwise by an HTML parser, or change what was checked. */
const NOT_IN_PAGES = /^(style|foreignObject|font|font-face|set|animate\w*)$/;

/** In pixels. */
const NARROWEST_PAGE = 240;

const lettersOf = (node: Element): string => textOf(node).replace(/\s/g, '');

/** What a `switch` shows in the place of a label in HTML. */
function fallbackOf(label: Element, parent: Element | undefined): Element | undefined {
  const choices = parent?.name === 'switch' && label.name === 'foreignObject' ? childElements(parent) : [];
  return choices[choices.indexOf(label) + 1];
}

/** Whether a drawing would lose some of its look inside a page. draw.io cuts a long label short in its fallback. */
export function needsOwnFile(root: Element): boolean {
  let needs = false;
  walk(root, (node, parent) => {
    if (!NOT_IN_PAGES.test(node.name)) return true;
    const fallback = fallbackOf(node, parent);
    const isOnlyWords = !find(node, ({ name }) => /^(img|svg|math|table|li)$/.test(name));
    needs ||= !fallback || !isOnlyWords || (lettersOf(node) !== '' && lettersOf(node) !== lettersOf(fallback));
    return false;
  });
  return needs;
}

/** A drawing that is safe and valid inside a page. */
export function cleanInlineSvg(given: Element, warn: Warn): Element {
  const root = given.name === 'svg' ? given : element('svg', {}, [given], SVG);
  disarmSvg(root, warn, true);
  rewrite(root, (node, parent) => {
    if (node.ns !== SVG) return node.ns === XHTML || parent.ns !== SVG ? [textOf(node)] : [];
    if (node.name === 'metadata' || !isUnderstood(node) || fallbackOf(node, parent)) return [];
    if (!NOT_IN_PAGES.test(node.name)) return undefined;
    warn(node, `the <${node.name}> of this inline SVG is left out; keep the drawing in a file of its own`);
    const place = { x: node.attrs.x, y: node.attrs.y, dy: '1em' };
    return node.name === 'foreignObject' && lineOf(node) ? [element('text', place, [lineOf(node)], SVG)] : [];
  });
  walk(root, (node) => void (node.attrs.style && keepStyle(node, node.attrs.style, 'direction')));
  conformSvg(root, new Sheets(root), warn);
  const [width, height] = [root.attrs.width, root.attrs.height].map((size) => Number(size?.replace(/px$/, '')));
  // Without it, a page that is narrower would cut the drawing off.
  if (width && height && width > NARROWEST_PAGE) root.attrs.viewBox ??= `0 0 ${width} ${height}`;
  // Pieces that were harmless apart have been joined.
  disarmSvg(root, warn, true);
  walk(root, ({ attrs }) => {
    if (attrs.href !== undefined) attrs['xlink:href'] = attrs.href;
    for (const name in attrs) if (/^(href$|data-|(?!xlink:|xml:(lang|space)).*:)/.test(name)) delete attrs[name];
  });
  return root;
}
