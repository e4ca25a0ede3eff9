// The HTML that draw.io and Mermaid write in a `foreignObject`. Unlike the text of a page, it has to keep its exact look.

import type { Warn } from '../../base/diagnostics.js';
import { MATHML, SVG, XHTML } from '../../base/xml/namespaces.js';
import { type Element, findAll, isElement, type Node, walk } from '../../base/xml/tree.js';
import { conformSvg } from '../svg/conform.js';
import type { Sheets } from '../svg/sheets.js';
import { keepStyle } from '../svg/style.js';
import { cleanAttributes } from './attributes.js';
import { REPAIRS } from './containers.js';
import { cleanMath } from './mathml.js';
import { isBlock } from './normalise.js';
import { BLOCK, HEADINGS, isKnown, PARENTS, REPLACED } from './vocabulary.js';

const FONT_SIZES = ['x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xxx-large'];
/** Elements that may hold anything and have no look of their own. */
const NEUTRAL = ['div', 'section', 'article', 'aside', 'nav'];

/** The look that a browser gives an element, for when it has to take another name. */
const LOOKS: [RegExp, string][] = [
  [/^(b|strong|h\d)$/, 'font-weight:bold'],
  [/^(i|em|cite|var|dfn)$/, 'font-style:italic'],
  [/^(u|ins)$/, 'text-decoration:underline'],
  [/^(s|del)$/, 'text-decoration:line-through'],
  [/^(code|kbd|samp|pre)$/, 'font-family:monospace'],
  [/^(small|su[bp])$/, 'font-size:smaller'],
  [/^(p|pre)$/, 'margin:1em 0'],
  [/^big$/, 'font-size:larger'],
  [/^body$/, 'margin:8px'],
  [/^center$/, 'text-align:center'],
  [/^li$/, 'display:list-item'],
  [/^nobr$/, 'white-space:nowrap'],
  [/^pre$/, 'white-space:pre'],
  [/^sub$/, 'vertical-align:sub'],
  [/^sup$/, 'vertical-align:super'],
  [/^h1$/, 'font-size:2em;margin:.67em 0'],
  [/^h2$/, 'font-size:1.5em;margin:.83em 0'],
  [/^h3$/, 'font-size:1.17em;margin:1em 0'],
];

const pixels = (value: string): string => (/^[\d.]+$/.test(value) ? `${value}px` : value);
const colour = (value: string): string => value.replace(/^[\da-f]{6}$/i, '#$&');

/** What an attribute of old HTML does, in CSS. */
function cssFor({ name: tag }: Element, name: string, value: string): string | undefined {
  const isFont = tag === 'font';
  if (name === 'color' && isFont) return `color:${colour(value)}`;
  if (name === 'face' && isFont) return `font-family:${value}`;
  if (name === 'size' && isFont) {
    const size = Number.parseInt(value, 10) + (/^[+-]/.test(value) ? 3 : 0);
    return `font-size:${FONT_SIZES[Math.min(Math.max(size, 1), 7) - 1] ?? 'inherit'}`;
  }
  if (name === 'size' && tag === 'hr') return value === '1' ? 'border-bottom-width:0' : `height:${Number(value) - 2}px`;
  if (name === 'bgcolor') return `background-color:${colour(value)}`;
  if (name === 'valign') return `vertical-align:${value}`;
  if (name === 'nowrap') return 'white-space:nowrap';
  if (name === 'align' && tag === 'table') return value === 'center' ? 'margin:0 auto' : `float:${value}`;
  if (name === 'align') return tag === 'img' ? undefined : `text-align:${value}`;
  if (name === 'cellspacing') return `border-spacing:${pixels(value)}`;
  if (name === 'border' && tag === 'table' && Number(value) > 1) return `border-width:${pixels(value)}`;
  return /^(width|height)$/.test(name) && /^(table|t[dhr]|col|hr|img)$/.test(tag)
    ? `${name}:${pixels(value)}`
    : undefined;
}

class LabelMender {
  /** The name that stands in for each one that cannot stay. */
  readonly #standIns = new Map<string, string>();
  readonly #used = new Set<string>();

  constructor(
    readonly sheets: Sheets,
    readonly warn: Warn,
  ) {
    walk(sheets.root, ({ name }) => void this.#used.add(name));
  }

  mend(parent: Element, table?: Record<string, string>): void {
    parent.children = parent.children.flatMap((node): Node[] => {
      if (!isElement(node)) return [node];
      if (node.name === 'style')
        return [
          {
            ...node,
            name: 'svg',
            ns: SVG,
            attrs: { style: 'display:none' },
            children: [Object.assign(node, { ns: SVG, attrs: {} })],
          },
        ];
      if (node.ns === MATHML) return [cleanMath(node)];
      if (node.ns === SVG && node.name === 'svg') conformSvg(node, this.sheets, this.warn);
      else this.#element(node, parent, table);
      return [node];
    });
  }

  #element(node: Element, parent: Element, table: Record<string, string> | undefined): void {
    const { name, attrs } = node;
    const old = Object.entries(attrs).map(([key, value]) => cssFor(node, key, value.trim()));
    if (/^t[dh]$/.test(name) && table?.cellpadding) old.push(`padding:${pixels(table.cellpadding)}`);
    const isOld = node.ns !== XHTML || !isKnown(name);
    node.name = isOld ? (REPLACED.get(name) ?? (/^(html|body)$/.test(name) ? 'div' : 'span')) : name;
    if (isOld && node.ns === XHTML && !REPLACED.has(name) && !/^(html|body|label)$/.test(name))
      this.warn(node, `<${name}> is not allowed in the label of a drawing, so only its text is kept; remove it`);
    // No link works in a picture, and validators take this one for an SVG link that has no title.
    if (name === 'a') node.name = 'span';
    node.ns = XHTML;
    this.mend(node, name === 'table' ? attrs : table);

    const isInline = !BLOCK.has(node.name);
    const holdsText = isInline || HEADINGS.has(node.name) || node.name === 'p' || node.name === 'pre';
    if (holdsText && node.children.some(isBlock)) {
      node.name = this.#standIn(name);
      if (isInline) old.unshift('display:inline');
    } else if (PARENTS.get(node.name)?.has(parent.name) === false) node.name = isInline ? 'span' : 'div';
    if (node.name !== name) old.unshift(...LOOKS.filter(([names]) => names.test(name)).map(([, css]) => css));

    REPAIRS.get(node.name)?.(node);
    cleanAttributes(node);
    if (node.name === 'img') node.attrs.alt ??= '';
    if (name === 'table' && attrs.border !== undefined && attrs.border !== '0') node.attrs.border = '1';
    if (attrs.style) keepStyle(node, attrs.style, 'dir');
    for (const declaration of old.filter(Boolean).join(';').split(';').reverse()) {
      const [, property, value] = /^([a-z-]+):([^{}!]+)$/.exec(declaration) ?? [];
      if (property && value) this.sheets.suggest(node, property, value);
    }
  }

  /** A name that may hold blocks. The rules for the old name then match it, and no others do. */
  #standIn(name: string): string {
    let standIn = this.#standIns.get(name);
    if (standIn) return standIn;
    const isStyled = this.sheets.mention(name);
    standIn = NEUTRAL.find((other) => !this.sheets.mention(other) && !(isStyled && this.#used.has(other))) ?? 'div';
    this.#standIns.set(name, standIn);
    this.#used.add(standIn);
    if (isStyled) {
      const type = new RegExp(String.raw`(?<![\w.#:"'=[-])${name}(?![\w-])`, 'g');
      const variants = (selector: string): string[] =>
        [...selector.matchAll(type)]
          .slice(0, 3)
          .reduceRight(
            (all, { index }) =>
              all.flatMap((one) => [one, one.slice(0, index) + standIn + one.slice(index + name.length)]),
            [selector],
          );
      this.sheets.editSelectors(variants);
    }
    return standIn;
  }
}

/** Makes the HTML in a drawing valid, and keeps its look. */
export function mendLabels(root: Element, sheets: Sheets, warn: Warn): void {
  const mender = new LabelMender(sheets, warn);
  for (const label of findAll(root, ({ name, ns }) => name === 'foreignObject' && ns === SVG)) mender.mend(label);
}
