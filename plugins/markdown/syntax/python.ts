// Where Python-Markdown, which MkDocs uses, takes what CommonMark does not.
import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it';
import { indentAt, lineAt } from './containers.js';
import { pythonHtml } from './python-html.js';

const TIGHT_HEADING = /^(#{2,6}(?=[^ \t#])|#(?=\p{L}|[^\S \t]))\s*(.*?)(?<!#)#*$/u;
const SPACED_ADDRESS = /[^\s()<"'][^\n()"']* [^\n()"']*[^\s()"'](?=\)| +["'])/y;
const SLOPPY_TAG = /(<[a-z][a-z\d]* +[\w-]+=[^<>\n]*>)/iy;
const ESCAPED_ANGLE = /<(?=[^\n<>]*\\>)/y;
const KEYS = /\+\+((?:[\w-]+|"[^"\n]+")(?:\+(?:[\w-]+|"[^"\n]+"))*)\+\+/y;
const INSERTED = /\^\^([^\s^][^^]*)\^\^/y;

function tightHeading(state: StateBlock, start: number, _end: number, silent: boolean): boolean {
  const [, marks, content] = TIGHT_HEADING.exec(lineAt(state, start).trimEnd()) ?? [];
  if (!marks || silent) return Boolean(marks);
  const map = [start, start + 1];
  Object.assign(state.push('heading_open', `h${marks.length}`, 1), { map });
  Object.assign(state.push('inline', '', 0), { content, map, children: [] });
  state.push('heading_close', `h${marks.length}`, -1);
  state.line = start + 1;
  return true;
}

/** It only ends the paragraph above a definition, which markdown-it then reads. */
function definition(state: StateBlock, start: number, _end: number, silent: boolean): boolean {
  return silent && /^\[[^[\]^]+\]: *\S+( +["'(].*["')])?\s*$/.test(lineAt(state, start));
}

/** Definitions whose term is a heading are the text under it. */
function underHeading(state: StateBlock, start: number, end: number): boolean {
  if (state.tokens.at(-1)?.type !== 'heading_close') return false;
  const { blkIndent, sCount, tShift } = state;
  for (let line = start; line < end && indentAt(state, line) === blkIndent; line = state.skipEmptyLines(state.line)) {
    const [marker] = /^: {1,3}(?=\S)/.exec(lineAt(state, line)) ?? [];
    if (!marker) break;
    const shift = tShift[line] as number;
    [tShift[line], sCount[line], state.blkIndent] = [shift + marker.length, blkIndent + 4, blkIndent + 4];
    state.md.block.tokenize(state, line, end);
    [tShift[line], sCount[line], state.blkIndent] = [shift, blkIndent, blkIndent];
  }
  return state.line > start;
}

/** `**` opens and closes beside punctuation too, as Chinese and Japanese need. */
function looseStrong(md: MarkdownIt): void {
  md.inline.State = class extends md.inline.State {
    override scanDelims(start: number, canSplitWord: boolean): ReturnType<StateInline['scanDelims']> {
      const run = super.scanDelims(start, canSplitWord);
      if (this.src[start] !== '*' || run.length !== 2) return run;
      const isWordAt = (at: number): boolean => /\S/.test(this.src[at] ?? '');
      return { ...run, can_open: isWordAt(start + 2), can_close: isWordAt(start - 1) };
    }
  };
}

/** Gives each match, as the HTML that is made of it. */
function replacing(pattern: RegExp, html: (match: string) => string): (state: StateInline, silent: boolean) => boolean {
  return (state, silent) => {
    pattern.lastIndex = state.pos;
    const [whole, inner = ''] = pattern.exec(state.src) ?? [];
    if (!whole) return false;
    if (!silent) state.push('html_inline', '', 0).content = html(inner);
    state.pos += whole.length;
    return true;
  };
}

export function pythonMarkdown(md: MarkdownIt, extensions: ReadonlySet<string>): void {
  const interrupts = { alt: ['paragraph', 'reference', 'blockquote'] };
  md.block.ruler.after('heading', 'tight_heading', tightHeading, interrupts);
  md.block.ruler.before('deflist', 'under_heading', underHeading);
  md.block.ruler.before('reference', 'definition', definition, { alt: ['paragraph'] });
  md.inline.ruler.before(
    'autolink',
    'escaped_angle',
    replacing(ESCAPED_ANGLE, () => '&lt;'),
  );
  md.inline.ruler.after('html_inline', 'sloppy_tag', replacing(SLOPPY_TAG, String));
  md.use(pythonHtml).use(looseStrong);
  const { parseLinkDestination } = md.helpers;
  md.helpers = {
    ...md.helpers,
    parseLinkDestination(text, start, max) {
      SPACED_ADDRESS.lastIndex = start;
      const [str] = (text[start - 1] === '(' && SPACED_ADDRESS.exec(text)) || [];
      return str ? { ok: true, pos: start + str.length, str } : parseLinkDestination(text, start, max);
    },
  };
  const nameOf = (key: string): string =>
    key.startsWith('"')
      ? key.slice(1, -1)
      : key.replace(/(^|-)(.)/g, (_, gap, first) => (gap && ' ') + first.toUpperCase());
  const keys = (all: string): string =>
    (all.match(/"[^"]+"|[^+]+/g) ?? []).map((key) => `<kbd>${md.utils.escapeHtml(nameOf(key))}</kbd>`).join('+');
  const inserted = (text: string): string => `<ins>${md.renderInline(text)}</ins>`;
  if (extensions.has('keys')) md.inline.ruler.before('emphasis', 'keys', replacing(KEYS, keys));
  if (extensions.has('caret')) md.inline.ruler.before('emphasis', 'inserted', replacing(INSERTED, inserted));
}
