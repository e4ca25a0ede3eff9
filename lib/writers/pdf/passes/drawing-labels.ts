import { widthOf, wrapWords } from '../../../base/lettering.js';
import { SVG } from '../../../base/xml/namespaces.js';
import {
  childElements,
  type Element,
  element,
  find,
  findAll,
  isElement,
  type Node,
  rewrite,
  textOf,
} from '../../../base/xml/tree.js';
import { styleOf } from './print.js';

const isLabel = (node: Element): boolean => node.name === 'foreignObject';
const lettersOf = (node: Element): string => textOf(node).replace(/\s/g, '');

function paragraphsOf(label: Element): string[] {
  const flat = (node: Node): string => {
    if (!isElement(node)) return node.replace(/\s+/g, ' ');
    const text = node.name === 'style' ? '' : node.children.map(flat).join('');
    return /^(br|p|div|li|tr|h\d)$/.test(node.name) ? `\n${text}\n` : /^t[dh]$/.test(node.name) ? `${text} ` : text;
  };
  return flat(label)
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

/** The value that a label's innermost element with this property gives it. */
function propertyIn(label: Element, name: string): string | undefined {
  return findAll(label, () => true)
    .map((node) => styleOf(node, name))
    .findLast(Boolean);
}

const pixels = (length: string | undefined): number =>
  /^[\d.-]+(px)?$/.test(length ?? '') ? Number.parseFloat(length as string) : 0;

function linesOf(label: Element, width: number, size: number): string[] {
  const wraps = width > 0 && propertyIn(label, 'white-space') !== 'nowrap';
  return paragraphsOf(label).flatMap((text) => wrapWords(text, wraps ? (width / size) * 1.1 : Infinity));
}

function spans(lines: string[], x: number, middle: number, size: number): Element[] {
  const y = (index: number): string =>
    (middle + (index - (lines.length - 1) / 2) * size * 1.2 + size * 0.35).toFixed(2);
  return lines.map((line, index) => element('tspan', { x: x.toFixed(2), y: y(index) }, [line], SVG));
}

/** A label as plain lines in the middle of its box, as Mermaid sets it. */
function asText(label: Element): Element {
  const [x = 0, y = 0, width = 0, height = 0] = ['x', 'y', 'width', 'height'].map((name) => pixels(label.attrs[name]));
  const wanted = pixels(propertyIn(label, 'font-size')) || 16;
  const lines = linesOf(label, width, wanted);
  const widest = lines.reduce((most, line) => Math.max(most, widthOf(line) * 0.85), 0);
  const size = Math.min(wanted, width / widest || wanted, height / (lines.length * 1.2) || wanted);
  const style = `font-size:${size.toFixed(2)}px;text-anchor:${width ? 'middle' : 'start'};stroke:none;fill:${propertyIn(label, 'color') ?? '#222'}`;
  const middle = y + (height || lines.length * size * 1.2) / 2;
  return element('text', { style, transform: label.attrs.transform }, spans(lines, x + width / 2, middle, size), SVG);
}

/** draw.io gives each label a fallback, but cuts a long one short. */
function completed(fallback: Element, label: Element): Element {
  if (fallback.name !== 'text' || lettersOf(fallback) === lettersOf(label)) return fallback;
  const size = pixels(fallback.attrs['font-size']) || 12;
  const box = find(label, (node) => pixels(styleOf(node, 'width')) > 1);
  const lines = linesOf(label, box ? pixels(styleOf(box, 'width')) : 0, size);
  return {
    ...fallback,
    children: spans(lines, pixels(fallback.attrs.x), pixels(fallback.attrs.y) - size * 0.35, size),
  };
}

/** Typst draws no HTML, so the labels that diagram tools write in it become SVG text. */
export function letterLabels(root: Element, warn: (message: string) => void): void {
  if (findAll(root, isLabel).some((label) => find(label, ({ name }) => /^(img|svg)$/.test(name))))
    warn('a picture in a label of this drawing is left out of the PDF; export the drawing as PNG');
  rewrite(root, (node, parent) => {
    if (isLabel(node)) return parent.name === 'switch' ? undefined : [asText(node)];
    if (node.name !== 'switch') return undefined;
    const [first, fallback] = childElements(node);
    // What draw.io shows to a reader that has no HTML: a line that says so.
    if (
      first?.name === 'g' &&
      first.children.length === 0 &&
      /#Extensibility$/.test(first.attrs.requiredFeatures ?? '')
    )
      return [];
    if (!first || !isLabel(first))
      return [
        { ...node, children: node.children.map((item) => (isElement(item) && isLabel(item) ? asText(item) : item)) },
      ];
    return [{ ...node, name: 'g', children: [fallback ? completed(fallback, first) : asText(first)] }];
  });
}
