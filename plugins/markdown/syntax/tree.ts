// Markdown's tokens and its raw HTML are one stream of tags, as they are for a browser.
import { Parser } from 'htmlparser2';
import type { MarkdownIt, Token } from 'markdown-it';
import { type Element, element, type Place, type SourceFile } from '../../../kit/index.js';
import type { Dialect } from './dialect.js';
import { type Line, textOfLines } from './lines.js';
import { offsets } from './parser.js';

/** Left open, these would take all the rest of the page for their text. */
const SWALLOWS = /^<(title|textarea|script|style|xmp|iframe|noembed|noframes|plaintext)(?=[\s>/]|$)/i;

const breaksIn = (text: string): number => text.split('\n').length - 1;

class TreeWriter {
  readonly root = element('body');
  readonly #open = [this.root];
  readonly #parser: Parser;
  #line = 0;

  constructor(
    readonly md: MarkdownIt,
    readonly lines: readonly Line[],
    readonly source: SourceFile,
    readonly hasPipesInCode: boolean,
  ) {
    // One deeper than the limit, which is then told as for any reader.
    const current = (): Element => this.#open[Math.min(this.#open.length - 1, source.limits.nesting)] as Element;
    const handlers = {
      onopentag: (name: string, attrs: Record<string, string>): void => {
        const node = element(name, attrs, [], this.#place);
        current().children.push(node);
        this.#open.push(node);
      },
      ontext(text: string): void {
        const { children } = current();
        if (typeof children.at(-1) === 'string') children[children.length - 1] += text;
        else children.push(text);
      },
      onclosetag: (): void => void this.#open.pop(),
    };
    this.#parser = new Parser(handlers, { recognizeSelfClosing: true, lowerCaseAttributeNames: false });
  }

  get #place(): Place {
    return this.lines[Math.min(this.#line, this.lines.length - 1)] ?? {};
  }

  write(tokens: Token[]): Element {
    for (const [index, token] of tokens.entries()) {
      this.#line = token.map?.[0] ?? this.#line;
      if (token.type === 'tr_open') this.#checkRow(tokens, index);
      if (token.type === 'inline') this.#inline(token);
      else if (token.type === 'html_block') this.#rawBlock(token.content);
      else this.#parser.write(this.#htmlOf(tokens, index));
    }
    this.#parser.end();
    return this.root;
  }

  /** markdown-it drops the cells for which the head has no column. */
  #checkRow(tokens: Token[], start: number): void {
    let columns = 0;
    while (tokens[start + 1 + 3 * columns]?.nesting === 1) columns++;
    const row = this.lines[this.#line]?.text.replace(/^[>\s]*\|?/, '') ?? '';
    const cells = (this.hasPipesInCode ? row.replace(/(`+).+?\1/g, '') : row).split(/(?<!\\)\|/);
    if (tokens[start + 1]?.tag === 'td' && cells.slice(columns).some((cell) => cell.trim()))
      this.source.warn(
        this.#place,
        'this row has more cells than its head, and those are left out; write a pipe in a cell as \\|',
      );
  }

  #inline({ content, children }: Token): void {
    let at = 0;
    for (const [index, token] of (children ?? []).entries()) {
      const offset = Math.max(at, offsets.get(token) ?? 0);
      this.#line += breaksIn(content.slice(at, offset));
      at = offset;
      const isRaw = token.type === 'html_inline';
      this.#parser.write(isRaw ? this.#closed(token.content, content) : this.#htmlOf(children as Token[], index));
    }
  }

  #rawBlock(html: string): void {
    if (html.lastIndexOf('<!--') > html.lastIndexOf('-->')) {
      this.source.warn(this.#place, 'this comment is never closed, so it hides what follows; end it with -->');
      html += '-->';
    }
    for (const line of this.#closed(html, html).split(/(?<=\n)/)) {
      this.#parser.write(line);
      this.#line++;
    }
  }

  #closed(html: string, around: string): string {
    const [, name] = SWALLOWS.exec(html.trimStart()) ?? [];
    if (!name || around.toLowerCase().includes(`</${name.toLowerCase()}`)) return html;
    this.source.warn(
      this.#place,
      `<${name}> is never closed, so it is shown as text; close it, or put it in backticks`,
    );
    return this.md.utils.escapeHtml(html);
  }

  #htmlOf(tokens: Token[], index: number): string {
    const { renderer, options, utils } = this.md;
    const { type, content, info, markup, meta } = tokens[index] as Token;
    const text = utils.escapeHtml(content);
    const label = (): string => utils.escapeHtml(String(meta?.label));
    switch (type) {
      case 'fence':
        return `<md-code info="${utils.escapeHtml(utils.unescapeAll(info).trim())}">${text}</md-code>`;
      case 'code_block':
        return `<md-code>${text}</md-code>`;
      case 'math_block':
      case 'math_inline':
        return `<md-formula kind="${type === 'math_block' ? 'block' : markup}">${text}</md-formula>`;
      case 'footnote_ref':
        return `<md-call label="${label()}"></md-call>`;
      case 'footnote_reference_open':
        return `<md-note label="${label()}">`;
      case 'footnote_reference_close':
        return '</md-note>';
      default:
        return (
          renderer.rules[type]?.(tokens, index, options, {}, renderer) ?? renderer.renderToken(tokens, index, options)
        );
    }
  }
}

/** A `body` of HTML, in which elements named `md-…` stand for what later steps have to settle. */
export function treeOf(md: MarkdownIt, lines: readonly Line[], source: SourceFile, dialect?: Dialect): Element {
  return new TreeWriter(md, lines, source, dialect?.python !== undefined).write(md.parse(textOfLines(lines), {}));
}
