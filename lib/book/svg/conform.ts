import type { Warn } from '../../base/diagnostics.js';
import { EPUB, INSTRUCTION, MATHML, SVG, XHTML } from '../../base/xml/namespaces.js';
import {
  child,
  childElements,
  type Element,
  element,
  find,
  isBlank,
  isElement,
  lineOf,
  type Node,
  textOf,
} from '../../base/xml/tree.js';
import { conformAttributes } from './attributes.js';
import { flowedText } from './flowed-text.js';
import { DESCRIPTIONS, type Rule, ruleFor } from './grammar.js';
import type { Sheets } from './sheets.js';

const IS_TEXT = /^(text|tspan|textPath)$/;
/** The children that have their place, first to last. Any other comes after them. */
const ORDER = [
  ...DESCRIPTIONS,
  'feFuncR',
  'feFuncG',
  'feFuncB',
  'feFuncA',
  'feDistantLight',
  'fePointLight',
  'feSpotLight',
];
/** These do their work wherever they stand. */
const DEFINITIONS = /^(defs|style|symbol|marker|\w+Gradient|pattern|clipPath|mask|filter)$/;

const isCheckedAnywhere = ({ name }: Element): boolean => name === 'video' || name === 'audio';

function rankOf(node: Node): number {
  const name = isElement(node) && node.ns === SVG ? node.name : '';
  return DESCRIPTIONS.has(name) ? 0 : ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length;
}

/** A link in a text may hold only words, so it goes inside the spans that it held. */
function linkWords(link: Element, nodes: Node[]): Node[] {
  const { id: _, ...attrs } = link.attrs;
  return nodes.map((node) => {
    if (!isElement(node)) return { ...link, attrs: { ...attrs }, children: [node] };
    return IS_TEXT.test(node.name) ? { ...node, children: linkWords(link, node.children) } : node;
  });
}

/** An SVG font, which Illustrator can embed, opens with its face and the glyph for letters that it lacks. */
function orderFont(font: Element): void {
  const [face, missing] = ['font-face', 'missing-glyph'].map((name) => child(font, name) ?? element(name, {}, [], SVG));
  delete missing?.attrs['glyph-name'];
  font.attrs['horiz-adv-x'] ??= '0';
  font.children = [
    face,
    missing,
    ...childElements(font).filter(({ name }) => /^(glyph|[hv]kern)$/.test(name)),
  ] as Element[];
}

/** Whether a browser has what an element asks for. Illustrator hides its own data behind an extension that none has. */
export function isUnderstood({ attrs }: Element): boolean {
  const needs = attrs.requiredExtensions?.trim().split(/\s+/) ?? [];
  return needs.every((need) => [XHTML, MATHML, EPUB].includes(need));
}

class Conformer {
  /** Definitions that stood where they may not. */
  readonly strays: Element[] = [];

  constructor(
    readonly sheets: Sheets,
    readonly warn: Warn,
  ) {}

  element(node: Element, rule: Rule): void {
    if (!rule.content.has('*')) {
      node.children = node.children.flatMap((item) => this.#child(item, node, rule));
      const takesAnyOrder = rule.content.has('#text') || rule.content.has('defs');
      const ranks = node.children.filter(isElement).map(rankOf);
      if (!takesAnyOrder && ranks.some((rank, index) => rank < (ranks[index - 1] ?? 0)))
        node.children.sort((a, b) => rankOf(a) - rankOf(b));
    }
    if (node.name === 'font') orderFont(node);
    if (node.name === 'foreignObject') delete node.attrs.requiredExtensions;
    // Validators want each link to have a name.
    if (node.name === 'a' && !child(node, 'title'))
      node.attrs['xlink:title'] ||= lineOf(node) || (node.attrs['xlink:href'] ?? node.attrs.href ?? '#');
    conformAttributes(node, rule, this.sheets, this.warn);
  }

  #child(node: Node, parent: Element, outer: Rule): Node[] {
    if (!isElement(node)) return outer.content.has('#text') || isBlank(node) ? [node] : [];
    if (node.ns === INSTRUCTION || (parent.name === 'style' && node.ns !== SVG)) return [];
    // What an editor keeps for itself, and a drawing's credits, are in namespaces that validators pass over.
    if (node.ns !== SVG && node.ns !== XHTML) return find(node, isCheckedAnywhere) ? [] : [node];
    if (DESCRIPTIONS.has(parent.name)) return [textOf(node)];
    if (node.name === 'style') node.ns = SVG;
    if (node.name === 'flowRoot')
      return flowedText(node, this.sheets.root).flatMap((text) => this.#child(text, parent, outer));
    if (node.name === 'altGlyph') node.name = 'tspan';
    if (
      node.name === 'a' &&
      IS_TEXT.test(parent.name) &&
      node.children.some((item) => isElement(item) && IS_TEXT.test(item.name))
    )
      return linkWords(node, node.children).flatMap((item) => this.#child(item, parent, outer));
    const rule = node.ns === SVG ? ruleFor(node.name) : undefined;
    if (!rule) {
      this.warn(
        node,
        `<${node.name}> is left out of this SVG, since readers do not draw it; save the drawing as SVG 1.1`,
      );
      return [];
    }
    if (!isUnderstood(node)) return [];
    this.element(node, rule);
    if (outer.content.has(node.name)) return [node];
    if (DEFINITIONS.test(node.name)) this.strays.push(node);
    else if (!DESCRIPTIONS.has(node.name))
      this.warn(node, `<${node.name}> is left out of this SVG, since it is not drawn inside <${parent.name}>; move it`);
    return [];
  }
}

/** Makes a drawing valid without changing what a browser shows of it. What a `foreignObject` holds is not looked at. */
export function conformSvg(root: Element, sheets: Sheets, warn: Warn): void {
  const conformer = new Conformer(sheets, warn);
  conformer.element(root, ruleFor('svg') as Rule);
  root.children.push(...conformer.strays);
}
