import { isElement, type Node } from '../../base/xml/tree.js';
import { escapeRoff, protectLine } from './escape.js';

const WIDTH = 78;
/** Marks a line break while white space is collapsed. Escaped text is ASCII, so it cannot hold one. */
const BREAK = '\u2028';

function runs(nodes: Node[], font: string, into: [font: string, text: string][]): [string, string][] {
  for (const node of nodes) {
    if (!isElement(node)) into.push([font, escapeRoff(node)]);
    else if (node.name === 'break') into.push([font, BREAK]);
    else {
      const added = node.name === 'bold' ? 'B' : node.name === 'italic' ? 'I' : '';
      runs(node.children, added && font !== 'R' && font !== added ? 'BI' : added || font, into);
    }
  }
  return into;
}

/** Each word carries its own font escapes, so that no font runs on past the end of a line. */
function styled(nodes: Node[]): string {
  return runs(nodes, 'R', [])
    .map(([font, text]) =>
      font === 'R'
        ? text
        : text.replace(
            /(?:\\.|[^\s\\])+(?: (?:\\.|[^\s\\])+){0,2}/g,
            (words) => `\\f${font === 'BI' ? '(BI' : font}${words}\\fR`,
          ),
    )
    .join('');
}

/** Inline content on one line, for a heading or a term. */
export function oneLine(nodes: Node[]): string {
  return styled(nodes)
    .replace(/(?<!\\)\s+/g, ' ')
    .replace(/^ |(?<!\\) $/g, '');
}

function wrap(text: string): string[] {
  const lines: string[] = [];
  for (const word of text.match(/(?:\\.|[^\s\\])+/g) ?? []) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length + 3 <= WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  // Left alone, a line that ends in a full stop would get the two spaces of a sentence's end.
  return lines.map((line) => protectLine(line.replace(/(\\ |[.!?][")\]]*(\\fR)?)$/, '$1\\&')));
}

export function filledLines(nodes: Node[]): string[] {
  const parts = styled(nodes)
    .split(BREAK)
    .map(wrap)
    .filter((lines) => lines.length > 0);
  return parts.flatMap((lines, index) => (index > 0 ? ['.br', ...lines] : lines));
}

/** A space that is escaped stays. */
function withoutTrailingSpace(line: string): string {
  const bare = line.trimEnd();
  return bare.endsWith('\\') ? line.slice(0, bare.length + 1) : bare;
}

export function literalLines(nodes: Node[]): string[] {
  const text = styled(nodes).replace(/^\n+/, '').trimEnd();
  return text
    ? text.split(/[\n\u2028]/).map((line) => protectLine(withoutTrailingSpace(line).replace(/\\ $/, '\\ \\&')) || '\\&')
    : [];
}
