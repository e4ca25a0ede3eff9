import { type Element, isElement, type Node } from '../../base/xml/tree.js';
import { protectLine } from './escape.js';
import { LINE_WIDTH, type RoffLayout } from './layout.js';
import { breakable, WHOLE, WORD } from './words.js';

/** Marks a line break while white space is collapsed. Escaped text is ASCII, so it cannot hold one. */
const BREAK = '\u2028';
const FEW_WORDS = new RegExp(`${WORD.source}(?: ${WORD.source}){0,2}`, 'g');

interface Style {
  font: string;
  inCapitals?: boolean;
  isUnbroken?: boolean;
  isWhole?: boolean;
}

function withFont(style: Style, added: string | undefined): Style {
  return added && added !== 'R' ? { ...style, font: style.font === 'R' || style.font === added ? added : 'BI' } : style;
}

function mayHyphenate({ attrs }: Element, { params }: RoffLayout): boolean {
  if (attrs.kind === 'url') return params['man.hyphenate.urls'];
  return params[attrs.kind === 'filename' ? 'man.hyphenate.filenames' : 'man.hyphenate.computer.inlines'];
}

/** What each inline part does to the text in it. */
const STYLES = new Map<string, (style: Style, node: Element, layout: RoffLayout) => Style>([
  ['bold', (style) => withFont(style, 'B')],
  ['italic', (style) => withFont(style, 'I')],
  [
    'font',
    (style, { attrs }) => (/^(R|B|I|BI)$/.test(attrs.name ?? '') ? { ...style, font: attrs.name as string } : style),
  ],
  ['capitals', (style) => ({ ...style, inCapitals: true })],
  ['unbroken', (style) => ({ ...style, isUnbroken: true })],
  [
    'code',
    (style, node, layout) => ({
      ...withFont(style, /^(B|I|BI)$/.exec(node.attrs.font ?? '')?.[0]),
      inCapitals: false,
      isWhole: style.isWhole || (layout.params['man.hyphenate'] && !mayHyphenate(node, layout)),
    }),
  ],
]);

export function isInline(node: Node): boolean {
  return !isElement(node) || ((node.name === 'break' || STYLES.has(node.name)) && node.children.every(isInline));
}

const fontEscape = (font: string): string => (font.length > 1 ? `\\f(${font}` : `\\f${font}`);

/** A font is set again every few words, so that none runs on past the end of a listing's line. */
function styled(nodes: Node[], layout: RoffLayout, base: string = 'R'): string {
  const write = (node: Node, style: Style): string => {
    if (isElement(node)) {
      const inner = STYLES.get(node.name)?.(style, node, layout) ?? style;
      return node.name === 'break' ? BREAK : node.children.map((item) => write(item, inner)).join('');
    }
    let text = layout.spell(style.inCapitals ? node.toLocaleUpperCase(layout.lang) : node);
    if (style.isUnbroken) text = text.replace(/(\\.)|\s+/g, (_, sequence) => sequence ?? '\\ ');
    if (style.isWhole) text = text.replace(WORD, `${WHOLE}$&`);
    return style.font === base ? text : text.replace(FEW_WORDS, `${fontEscape(style.font)}$&${fontEscape(base)}`);
  };
  return nodes.map((node) => write(node, { font: base })).join('');
}

/** Inline content as roff: a text for each line that the author ended. `base` is the font that is in use around it. */
export function textsOf(nodes: Node[], layout: RoffLayout, base?: string): string[] {
  return styled(nodes, layout, base)
    .split(BREAK)
    .map((text) => text.match(WORD)?.join(' ') ?? '')
    .filter(Boolean);
}

export function roffWords(text: string, layout: RoffLayout): string[] {
  return (text.match(WORD) ?? []).flatMap((word) => breakable(word, layout));
}

/** Inline content on one line, for a heading or a term. */
export function oneLine(nodes: Node[], layout: RoffLayout, base?: string): string {
  return roffWords(textsOf(nodes, layout, base).join(' '), layout).join(' ');
}

/** Some words as the lines of a page's source. */
export function sourceLines(words: string[]): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length + 3 <= LINE_WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  // Left alone, a line that ends in a full stop would get the two spaces of a sentence's end.
  return lines.map((line) => protectLine(line.replace(/(\\ |[.!?][")\]]*(\\f[RBI])?)$/, '$1\\&')));
}

/** A line that cannot be divided in the source. mandoc faults a long one, unless it starts with an escape. */
export function undivided(line: string): string {
  return line.length > LINE_WIDTH && !line.startsWith('\\') ? `\\&${line}` : protectLine(line);
}

export function filledLines(nodes: Node[], layout: RoffLayout): string[] {
  return textsOf(nodes, layout).flatMap((text, index) => [
    ...(index > 0 ? ['.br'] : []),
    ...sourceLines(roffWords(text, layout)),
  ]);
}

/** A space that is escaped stays. */
function withoutTrailingSpace(line: string): string {
  const bare = line.trimEnd();
  return bare.endsWith('\\') ? `${bare} \\&` : bare;
}

export function literalLines(nodes: Node[], layout: RoffLayout, base?: string): string[] {
  const text = withoutTrailingSpace(styled(nodes, layout, base).replaceAll(WHOLE, '').replace(/^\n+/, ''));
  return text ? text.split(/[\n\u2028]/).map((line) => protectLine(withoutTrailingSpace(line)) || '\\&') : [];
}
