// Raw HTML as Python-Markdown has it: a block runs to its closing tag, and holds Markdown if it has the attribute `markdown`.
import type { MarkdownIt, StateBlock, Token } from 'markdown-it';
import { lineAt } from './containers.js';

const BLOCK =
  /^<(\/?)(address|article|aside|blockquote|center|details|div|d[dlt]|fieldset|figcaption|figure|footer|form|h[1-6r]|header|iframe|li|main|nav|[ou]l|p|section|summary|table|t(?:body|foot|head|[dhr])|video|svg|pre|script|style|textarea)(?=[\s/>]|$)/i;
const HOLDS_TEXT = /^(p|h[1-6]|li|d[dt]|t[dh]|summary|figcaption|address)$/;
const VERBATIM = /^(pre|script|style|textarea|svg|iframe)$/;
const CLOSED_FENCE = /^ *(```|~~~).*\n(?:.*\n)*? *\1/m;
const MODE = /\smarkdown(?:=["']?(\w+)["']?)?(?=[\s>])/;

/** The line after the one that closes what opens on `start`. */
function endOf(state: StateBlock, start: number, end: number, name: string): number | undefined {
  const tags = name === '!--' ? /<!--|(-->)/g : new RegExp(`<(/)?${name}(?=[\\s>]|$)`, 'gi');
  let depth = 0;
  for (let line = start; line < end && depth < (state.md.options.maxNesting as number); line++) {
    if (!state.isEmpty(line) && (state.sCount[line] as number) < state.blkIndent) break;
    for (const [, closes] of lineAt(state, line).matchAll(tags)) {
      depth = closes ? depth - 1 : name === '!--' ? 1 : depth + 1;
      if (depth <= 0) return line + 1;
    }
  }
  return undefined;
}

function dedented(text: string): string {
  const indent = Math.min(...(text.match(/(?<=\n) *(?=\S)/g) ?? ['']).map(({ length }) => length));
  return text.replace(new RegExp(`\n {0,${indent}}`, 'g'), '\n');
}

function pushMarkdown(state: StateBlock, content: string, line: number, isText: boolean): void {
  const { md, env } = state;
  if (isText) return void Object.assign(state.push('inline', '', 0), { content, children: [], map: [line, line + 1] });
  const tokens: Token[] = [];
  const depth = Number(env.htmlDepth ?? 0);
  env.htmlDepth = depth + 1;
  md.block.parse(content, md, env, tokens);
  env.htmlDepth = depth;
  for (const token of tokens) {
    if (token.map) token.map = [token.map[0] + line, token.map[1] + line];
    state.tokens.push(token);
  }
}

function htmlBlock(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const first = lineAt(state, start);
  const [, closes, tag = first.startsWith('<!--') ? '!--' : ''] = BLOCK.exec(first) ?? [];
  if (!tag || silent) return Boolean(tag);
  const name = tag.toLowerCase();
  const after = closes || name === 'hr' ? undefined : endOf(state, start, end, name);
  state.line = after ?? start + 1;
  const html = state.getLines(start, state.line, state.blkIndent, true);
  const raw = (content: string, line: number): void =>
    void Object.assign(state.push('html_block', '', 0), { content, map: [line, line + 1] });
  const [open, close] = [html.indexOf('>') + 1, html.toLowerCase().lastIndexOf(`</${name}`)];
  const [isMarked, mode] = MODE.exec(html.slice(0, open)) ?? [];
  const inner = html.slice(open, close);
  const hasFence = CLOSED_FENCE.test(inner);
  // Without the attribute, a paragraph at the margin is still meant as Markdown, and so is all inside a list or a box.
  const isMeant = hasFence || name === 'center' || state.level > 0 || /\n\n[^\s<]/.test(inner);
  const isShallow = Number(state.env.htmlDepth ?? 0) < (state.md.options.maxNesting as number);
  if (close < open || !isShallow || VERBATIM.test(name) || mode === '0' || !(isMarked || isMeant)) raw(html, start);
  else {
    const line = start + html.slice(0, open).split('\n').length - 1;
    raw(html.slice(0, open), start);
    const isText = mode === 'span' || (mode !== 'block' && HOLDS_TEXT.test(name));
    pushMarkdown(state, dedented(inner), line, isText && !hasFence);
    raw(html.slice(close), state.line - 1);
  }
  return true;
}

export function pythonHtml(md: MarkdownIt): void {
  md.block.ruler.at('html_block', htmlBlock, { alt: ['paragraph', 'reference', 'blockquote'] });
}
