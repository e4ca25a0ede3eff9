// markdown-it-math finds formulas. These rules keep it from taking prices and shell variables for some.
import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it';
import math from 'markdown-it-math/no-default-renderer';
import { INTERRUPTS, lineAt } from './containers.js';
import type { Dialect } from './dialect.js';

type BlockRule = (state: StateBlock, start: number, end: number, silent: boolean) => boolean;

const FORMULA = /\$\$[^$`]+\$\$|\$`[^`]+`\$|\$(?![\s$])[^$`]+(?<![\s\\])\$(?![\p{L}\p{N}{(])/uy;

function plainDollar(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (src[pos] !== '$') return false;
  FORMULA.lastIndex = pos;
  if (FORMULA.test(src) && FORMULA.lastIndex <= state.posMax && !/[a-z\d]/i.test(src[pos - 1] ?? '')) return false;
  if (!silent) state.pending += '$';
  state.pos++;
  return true;
}

/** Whether the first closing mark ends a line, with no blank one before it. */
function isWholeBlock(state: StateBlock, start: number, end: number): boolean {
  const close = { $$: '$$', '\\[': '\\]' }[lineAt(state, start).slice(0, 2)];
  for (let line = start; close && line < end && !state.isEmpty(line); line++) {
    const text = lineAt(state, line).slice(line === start ? 2 : 0);
    if (text.includes(close)) return text.indexOf(close) === text.trimEnd().length - 2;
  }
  return false;
}

/** `\begin{align}` needs no marks around it. */
function environment(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const [, name] = /^\\begin(\{[a-z]+\*?\})/.exec(lineAt(state, start)) ?? [];
  for (let line = start; name && line < end && !state.isEmpty(line); line++) {
    if (!lineAt(state, line).trimEnd().endsWith(`\\end${name}`)) continue;
    if (silent) return true;
    const content = state.getLines(start, line + 1, state.blkIndent, false);
    Object.assign(state.push('math_block', 'math', 0), { content, map: [start, line + 1] });
    state.line = line + 1;
    return true;
  }
  return false;
}

export function formulas(md: MarkdownIt, { dollars, brackets }: Dialect): void {
  const given = <Mark>(isOn: boolean | undefined, marks: Mark[]): Mark[] => (isOn ? marks : []);
  const isTyped = brackets === 'typed';
  if (!dollars && !isTyped) return;
  const others = md.block.ruler.getRules('');
  math(md, {
    inlineDelimiters: [
      ...given<string | [string, string]>(dollars, ['$$', ['$`', '`$'], '$']),
      ...given<[string, string]>(isTyped, [['\\(', '\\)']]),
    ],
    blockDelimiters: [...given(dollars, ['$$']), ...given<[string, string]>(isTyped, [['\\[', '\\]']])],
    inlineAllowWhiteSpacePadding: true,
  });
  md.inline.ruler.before('math_inline', 'plain_dollar', plainDollar);
  const block = md.block.ruler.getRules('').find((rule) => !others.includes(rule)) as BlockRule;
  const guarded: BlockRule = (state, start, end, silent) =>
    isWholeBlock(state, start, end) && block(state, start, end, silent);
  md.block.ruler.at('math_block', guarded, INTERRUPTS);
  if (isTyped) md.block.ruler.after('math_block', 'environment', environment);
}
