import { hexOf, over, parseColour, WHITE } from '../../base/css/colour.js';
import { MATHML } from '../../base/xml/namespaces.js';
import { type Element, element, isBlank, isElement, type Node, textOf } from '../../base/xml/tree.js';
import { cleanStyle } from './attributes.js';
import { words } from './vocabulary.js';

const TOKENS = words('mi mn mo mtext ms');
const ROWS = words('mrow msqrt mstyle merror mpadded mphantom menclose mfenced mtd');
const ARITY = new Map(
  Object.entries({ mfrac: 2, mroot: 2, msub: 2, msup: 2, munder: 2, mover: 2, msubsup: 3, munderover: 3, mspace: 0 }),
);

const LENGTH = /^-?(\d+(\.\d*)?|\.\d+)(e[mx]|in|cm|mm|p[xtc]|%)?$/;
const BOOLEAN = /^(true|false)$/;
const ALIGN = /^(left|center|right)( (left|center|right))*$/;

/** For each attribute, its valid values and the elements that take it. */
const ATTRIBUTES = new Map<string, [RegExp, ReadonlySet<string>?]>(
  Object.entries({
    id: [/\S/],
    class: [/^[\w -]+$/],
    display: [/^(block|inline)$/, words('math')],
    alttext: [/^/, words('math')],
    mathvariant: [
      /^(normal|italic|double-struck|monospace|(bold-)?(script|fraktur|sans-serif)|bold(-italic)?)$/,
      new Set([...TOKENS, 'mstyle']),
    ],
    displaystyle: [BOOLEAN, words('mstyle mtable math')],
    scriptlevel: [/^[+-]?\d+$/, words('mstyle')],
    form: [/^(prefix|infix|postfix)$/, words('mo')],
    ...Object.fromEntries(
      ['fence', 'separator', 'stretchy', 'symmetric', 'largeop', 'movablelimits'].map((name) => [
        name,
        [BOOLEAN, words('mo')],
      ]),
    ),
    ...Object.fromEntries(['lspace', 'rspace', 'minsize', 'maxsize'].map((name) => [name, [LENGTH, words('mo')]])),
    ...Object.fromEntries(['width', 'height', 'depth'].map((name) => [name, [LENGTH, words('mspace mpadded')]])),
    ...Object.fromEntries(['open', 'close', 'separators'].map((name) => [name, [/^/, words('mfenced')]])),
    accent: [BOOLEAN, words('mo mover munderover')],
    accentunder: [BOOLEAN, words('munder munderover')],
    linethickness: [LENGTH, words('mfrac')],
    notation: [/^[a-z ]+$/, words('menclose')],
    columnalign: [ALIGN, words('mtable mtr')],
    columnspan: [/^[1-9]\d*$/, words('mtd')],
    rowspan: [/^[1-9]\d*$/, words('mtd')],
  }),
);

const make = (name: string, children: Node[], attrs: Record<string, string> = {}): Element =>
  element(name, attrs, children, MATHML);

function cleanAttrs(node: Element, name: string): Record<string, string> {
  const kept = Object.entries(node.attrs).filter(([key, value]) => {
    const [valid, owners] = ATTRIBUTES.get(key) ?? [];
    return valid?.test(value) && (!owners || owners.has(name));
  });
  for (const key of ['mathcolor', 'mathbackground']) {
    // MathML knows few names of colours.
    const colour = node.attrs[key] && parseColour(node.attrs[key]);
    if (colour && colour[3] > 0) kept.push([key, hexOf(over(colour, WHITE))]);
  }
  const style = cleanStyle(node.attrs.style ?? '');
  return Object.fromEntries(style ? [...kept, ['style', style]] : kept);
}

function parts(node: Element): Element[] {
  return node.children
    .filter((item) => !isBlank(item))
    .map((item) => (isElement(item) ? clean(item, node.name) : make('mtext', [item])));
}

/** Browsers no longer draw `mfenced`. */
function fenced(node: Element): Element {
  const separators = [...(node.attrs.separators ?? ',').replace(/\s/g, '')];
  const inner = parts(node).flatMap((part, index) => {
    const separator = index > 0 && (separators[index - 1] ?? separators.at(-1));
    return separator ? [make('mo', [separator]), part] : [part];
  });
  return make('mrow', [make('mo', [node.attrs.open ?? '(']), ...inner, make('mo', [node.attrs.close ?? ')'])]);
}

function clean(node: Element, parent: string): Element {
  const { name } = node;
  if (name === 'script' || name === 'style') return make('mrow', []);
  if (TOKENS.has(name)) return make(name, [textOf(node)], cleanAttrs(node, name));
  if (name === 'mfenced') return fenced(node);
  if (name === 'semantics') {
    const [shown = make('mrow', [])] = parts({ ...node, children: node.children.filter(isElement).slice(0, 1) });
    const notes = node.children.filter((item) => isElement(item) && item.name.startsWith('annotation')) as Element[];
    return make(name, [
      shown,
      ...notes.map((note) => make('annotation', [textOf(note)], { encoding: note.attrs.encoding ?? 'text/plain' })),
    ]);
  }
  let children = parts(node);
  const within = (wanted: string) => (part: Element) => (part.name === wanted ? part : make(wanted, [part]));
  if (name === 'mtable')
    children = children.map((part) => (part.name === 'mtr' ? part : make('mtr', [make('mtd', [part])])));
  if (name === 'mtr' && parent === 'mtable') children = children.map(within('mtd'));
  const valid =
    name === 'mtd' || name === 'mtr'
      ? parent === (name === 'mtd' ? 'mtr' : 'mtable')
      : ROWS.has(name) || name === 'mtable' || ARITY.get(name) === children.length || isScripts(name, parent, children);
  if (valid) return make(name, children, cleanAttrs(node, name));
  // Content MathML and broken constructs are kept as a plain row; an empty operator such as <plus/> by its name.
  for (const part of children)
    if (/^(mtd|mtr|none|mprescripts)$/.test(part.name)) Object.assign(part, { name: 'mrow', attrs: {} });
  return children.length ? make('mrow', children) : make('mi', [name]);
}

function isScripts(name: string, parent: string, children: Element[]): boolean {
  if (name === 'none' || name === 'mprescripts') return parent === 'mmultiscripts' && children.length === 0;
  const shape = children.map((part) => (part.name === 'mprescripts' ? 'p' : 'x')).join('');
  return name === 'mmultiscripts' && /^x(xx)*(p(xx)*)?$/.test(shape);
}

/** A formula as valid presentation MathML. */
export function cleanMath(node: Element): Element {
  return node.name === 'math'
    ? make('math', parts(node), cleanAttrs(node, 'math'))
    : make('math', [clean(node, 'math')]);
}
