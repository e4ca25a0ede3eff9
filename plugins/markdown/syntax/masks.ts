// Signs that markdown-it would take for syntax where mdBook or MkDocs do not. Each is another character while it parses.
import type { MarkdownIt, Token } from 'markdown-it';
import type { Dialect } from './dialect.js';

const [PIPE, SPACE] = ['\ufdd0', '\ufdd1'];
const CODE_SPAN = /(?<![`\\])(`+)(?!`)[^\n]+?(?<!`)\1(?!`)/g;
const NOTE_LABEL = /\[\^[\p{L}\p{N}][\p{L}\p{N} _-]*\]/gu;

const unmasked = (text: string): string => text.replaceAll(PIPE, '|').replaceAll(SPACE, ' ');

function unmask(tokens: Token[]): void {
  for (const token of tokens) {
    token.content = unmasked(token.content);
    if (typeof token.meta?.label === 'string') token.meta.label = unmasked(token.meta.label);
    unmask(token.children ?? []);
  }
}

/** A footnote's label may have spaces. In Python-Markdown, a pipe in code ends no cell. */
export function masks(md: MarkdownIt, { python }: Dialect): void {
  md.core.ruler.before('block', 'mask', (state) => {
    state.src = state.src.replace(NOTE_LABEL, (label) => label.replaceAll(' ', SPACE));
    if (python) state.src = state.src.replace(CODE_SPAN, (code) => code.replace(/(?<!\\)\|/g, PIPE));
  });
  md.core.ruler.push('unmask', ({ tokens }) => unmask(tokens));
}
