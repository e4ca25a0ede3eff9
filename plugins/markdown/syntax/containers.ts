// Admonitions and tabs. Each gives `md-box` with an `md-title`, and markdown-it reads what is in them.
import type { MarkdownIt, StateBlock } from 'markdown-it';

const INDENTED = /^(!!!|\?\?\?\+?|===[!+]{0,2}) ?([\w-]+(?: +[\w-]+)*)? *(?:"(.*)"|'(.*)')? *$/;
const FENCED = /^(\/{3,}|:{3,}) *([a-z][\w-]*)(?: *\| *(.*)|\[(.*)\]| +(.*))? *$/i;
export const INTERRUPTS = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };

export const lineAt = ({ src, bMarks, tShift, eMarks }: StateBlock, line: number): string =>
  src.slice((bMarks[line] as number) + (tShift[line] as number), eMarks[line]);

export const indentAt = ({ sCount }: StateBlock, line: number): number => sCount[line] as number;

interface Box {
  marker: string;
  kind: string;
  title: string | undefined;
  /** The lines of its content, and their indentation. */
  from: number;
  to: number;
  indent: number;
}

function pushBox(state: StateBlock, start: number, { marker, kind, title, from, to, indent }: Box): void {
  const open = state.push('box_open', 'md-box', 1);
  open.attrs = Object.entries({ marker, kind });
  open.map = [start, to];
  if (title !== undefined) {
    state.push('title_open', 'md-title', 1);
    Object.assign(state.push('inline', '', 0), { content: title.trim(), children: [], map: [start, start + 1] });
    state.push('title_close', 'md-title', -1);
  }
  const { blkIndent, lineMax, parentType } = state;
  Object.assign(state, { blkIndent: indent, lineMax: to, parentType: 'root' });
  state.md.block.tokenize(state, from, to);
  Object.assign(state, { blkIndent, lineMax, parentType });
  state.push('box_close', 'md-box', -1);
}

function indented(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const [, marker, kind = '', double, single] = INDENTED.exec(lineAt(state, start)) ?? [];
  const title = double ?? single;
  if (!marker || (marker.startsWith('=') ? kind || !title : !kind)) return false;
  if (silent) return true;
  const indent = indentAt(state, start) + 4;
  let to = start + 1;
  while (to < end && (state.isEmpty(to) || indentAt(state, to) >= indent)) to++;
  pushBox(state, start, { marker, kind: kind || 'tab', title, from: start + 1, to, indent });
  state.line = to;
  return true;
}

function fenced(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const [, marker, kind = '', ...titles] = FENCED.exec(lineAt(state, start)) ?? [];
  if (!marker) return false;
  const isOutside = (line: number): boolean => !state.isEmpty(line) && indentAt(state, line) < state.blkIndent;
  let to = start + 1;
  for (; to < end && !isOutside(to) && lineAt(state, to).trimEnd() !== marker; to++)
    if (FENCED.exec(lineAt(state, to))?.[1] === marker) return false;
  if (to === end || isOutside(to)) return false;
  if (silent) return true;
  // The indented lines under a `///` are its options.
  let [from, type] = [start + 1, kind];
  for (; marker.startsWith('/') && from < to && indentAt(state, from) >= indentAt(state, start) + 4; from++)
    type = /^type: *([\w-]+)/.exec(lineAt(state, from))?.[1] ?? type;
  const sign = { tab: '===', details: '???' }[kind] ?? '!!!';
  const title = titles.find(Boolean);
  pushBox(state, start, { marker: sign, kind: type, title, from, to, indent: state.blkIndent });
  state.line = to + 1;
  return true;
}

export function containers(md: MarkdownIt): void {
  md.block.ruler.before('fence', 'indented_box', indented, INTERRUPTS);
  md.block.ruler.before('fence', 'fenced_box', fenced, INTERRUPTS);
}
