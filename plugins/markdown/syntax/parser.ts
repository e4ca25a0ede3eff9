import markdownIt, { type MarkdownIt, type StateCore, type Token } from 'markdown-it';
import deflist from 'markdown-it-deflist';
import footnote from 'markdown-it-footnote';
import { containers } from './containers.js';
import type { Dialect } from './dialect.js';
import { formulas } from './formulas.js';
import { masks } from './masks.js';
import { pythonMarkdown } from './python.js';
import { references } from './references.js';

type Plugin = (md: MarkdownIt) => void;

/** By the extension of Python-Markdown that each stands for. */
const OPTIONAL: Record<string, () => Promise<Plugin>> = {
  abbr: async () => (await import('markdown-it-abbr')).default,
  caret: async () => (await import('markdown-it-sup')).default,
  mark: async () => (await import('markdown-it-mark')).default,
  tilde: async () => (await import('markdown-it-sub')).default,
  async emoji() {
    const { full } = await import('markdown-it-emoji');
    return (md) => full(md, { shortcuts: {} });
  },
};

/** Where each inline token stands in the text of its block. */
export const offsets = new WeakMap<Token, number>();

function noteOffsets(md: MarkdownIt): void {
  md.inline.State = class extends md.inline.State {
    override push(...given: Parameters<InstanceType<MarkdownIt['inline']['State']>['push']>): Token {
      const token = super.push(...given);
      offsets.set(token, this.pos);
      return token;
    }
  };
}

/** markdown-it's own replacements would also turn `(c)` and `+-` into signs. */
function dashes({ tokens }: StateCore): void {
  const signs: Record<string, string> = { '--': '–', '---': '—', '...': '…' };
  for (const { children } of tokens)
    for (const [index, token] of (children ?? []).entries())
      if (token.type === 'text' && children?.[index - 1]?.info !== 'auto')
        token.content = token.content.replace(/\{[#.:][^{}]*\}|---?|\.\.\./g, (typed) => signs[typed] ?? typed);
}

export async function parserFor(dialect: Dialect, nesting: number): Promise<MarkdownIt> {
  const { python, smart = false } = dialect;
  const md = markdownIt({
    html: true,
    typographer: smart,
    linkify: python?.has('magiclink') ?? false,
    breaks: python?.has('nl2br') ?? false,
    // It drops what lies deeper without a word, so the limit has to come first.
    maxNesting: nesting + 2,
  });
  // An address that could run is refused later, with a warning.
  md.validateLink = () => true;
  md.use(noteOffsets).use(deflist).use(footnote).use(references).use(formulas, dialect).use(masks, dialect);
  md.disable(['footnote_inline', 'footnote_tail']);
  md.core.ruler.at('replacements', (state) => smart && dashes(state));
  if (dialect.containers) md.use(containers);
  if (python) md.use(pythonMarkdown, python);
  for (const [name, load] of Object.entries(OPTIONAL))
    if (python?.has(name) || (name === 'emoji' && dialect.emoji)) md.use(await load());
  return md;
}
