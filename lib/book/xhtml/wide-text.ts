import { runTogether, WIDE, withoutWideBreaks } from '../../base/wide-breaks.js';
import { addClass, type Element, hasToken, isBlank, textOf, walk } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import { isNote } from './normalise.js';
import { INLINE, words } from './vocabulary.js';

/** What is seen in a line, and has no text there. */
const OPAQUE = words('audio br img object video');
const EMPHATIC = words('em strong b dfn');

/** The end of the text so far: its last character, and the texts after that one, which end in white space. */
interface Line {
  last: string;
  gap: [holder: Element, index: number][];
  isBroken: boolean;
}

const newLine = (last: string = ''): Line => ({ last, gap: [], isBroken: false });

function keepsLines(node: Element): boolean {
  const { name, attrs } = node;
  if (name === 'pre' || name === 'math' || name === 'svg' || hasToken(node, 'class', 'address')) return true;
  return /^(syntax|latex)$/.test(attrs[DATA.hdocType] ?? '') || /white-space\s*:\s*pre/.test(attrs.style ?? '');
}

/** What stands beside a sentence, which goes on after it. */
const isAside = (node: Element): boolean =>
  node.name === 'rt' || node.name === 'rp' || isNote(node) || hasToken(node, 'epub:type', 'noteref');

function addText(line: Line, holder: Element, index: number): Line {
  let text = withoutWideBreaks(holder.children[index] as string);
  if (isBlank(text)) {
    line.gap.push([holder, index]);
    line.isBroken ||= text.includes('\n');
    return line;
  }
  const [, space = '', first = ''] = /^([ \t\r\n]*)(.)/su.exec(text) ?? [];
  if ((line.isBroken || space.includes('\n')) && runTogether(line.last, first)) {
    for (const [{ children }, at] of line.gap) children[at] = withoutEnd(children[at] as string);
    text = text.slice(space.length);
  }
  holder.children[index] = text;
  const words = withoutEnd(text);
  const last = [...words.slice(-2)].at(-1) as string;
  return { last, gap: [[holder, index]], isBroken: text.includes('\n', words.length) };
}

/** `trimEnd` would take an ideographic space too. */
function withoutEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isBlank(text[end - 1] as string)) end--;
  return text.slice(0, end);
}

function visit(node: Element, start: Line, isSpaced: boolean): Line {
  let line = start;
  for (const [index, item] of node.children.entries()) {
    if (typeof item === 'string') {
      line = isSpaced ? newLine() : addText(line, node, index);
      continue;
    }
    const lang = item.attrs.lang ?? item.attrs['xml:lang'];
    const isKorean = lang ? /^ko\b/i.test(lang) : isSpaced;
    if (keepsLines(item)) line = newLine();
    else if (isAside(item)) visit(item, newLine(), isKorean);
    else if (INLINE.has(item.name) && !OPAQUE.has(item.name) && !hasToken(item, 'class', 'as-block'))
      line = visit(item, line, isKorean);
    else {
      visit(item, newLine(), isKorean);
      line = newLine();
    }
  }
  return line;
}

const hasWideText = (node: Element): boolean =>
  node.children.some((item) => (typeof item === 'string' ? WIDE.test(item) : hasWideText(item)));

/** Takes out each line break between two Chinese or Japanese characters, whatever inline markup stands there. */
export function joinWideLines(root: Element, lang: string): void {
  if (hasWideText(root)) visit(root, newLine(), /^ko\b/.test(lang));
}

/** These scripts have no italics, and their fonts often no bold, so the theme and the PDF need to know. */
export function markWideEmphasis(root: Element): void {
  if (!hasWideText(root)) return;
  walk(root, (node) => {
    if (EMPHATIC.has(node.name) && WIDE.test(textOf(node))) addClass(node, 'cjk');
    return node.name !== 'pre';
  });
}
