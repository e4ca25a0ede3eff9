import { createRequire } from 'node:module';
import type { HLJSApi } from 'highlight.js';
import { Memo } from '../../base/cache.js';
import type { Warn } from '../../base/diagnostics.js';
import { isRightToLeft } from '../../base/language.js';
import { OutOfTime, type TimeBudget } from '../../base/time-budget.js';
import { type Element, element, findAll, hasToken, isElement, type Node, textOf } from '../../base/xml/tree.js';
import { codeLanguage, hasGrammar } from '../code-languages.js';
import { DATA } from '../data-attributes.js';

const require = createRequire(import.meta.url);
const LONGEST = 200_000;
/** The grammars take quadratic time over a run of letters, or of spaces. */
const LONG_RUN = /(?<!\S)\S{2000}|(?<!\s)\s{2000}/;

/** Where a run of text ends, and its class. */
type Token = [end: number, className: string | undefined];

const tokenCache = new Memo<Token[]>(500_000);
let highlighter: HLJSApi | undefined;

/** Undefined for a language with no grammar, which is shown plain. A string says why this listing is. */
function tokenise(code: string, language: string, budget: TimeBudget): Token[] | string | undefined {
  const known = tokenCache.get(`${language}\0${code}`);
  if (known || !hasGrammar(language)) return known;
  highlighter ??= (require('highlight.js/lib/core') as HLJSApi).newInstance();
  if (!highlighter.getLanguage(language))
    highlighter.registerLanguage(language, require(`highlight.js/lib/languages/${language}`));
  if (code.length > LONGEST) return `it has over ${LONGEST} characters`;
  if (LONG_RUN.test(code)) return 'it has a word, or a run of spaces, of 2000 characters';
  let html: string;
  try {
    html = budget.run(code.length, () => (highlighter as HLJSApi).highlight(code, { language }).value);
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    // It was stopped in the middle of its work.
    highlighter = undefined;
    return error.message;
  }
  const tokens: Token[] = [];
  const open: string[] = [];
  let end = 0;
  for (const [piece, className] of html.matchAll(/<span class="([^"<> ]*)(?:[" ][^<>]*)?>|<\/span>|[^<]+/g)) {
    if (className !== undefined) open.push(className);
    else if (piece === '</span>') open.pop();
    else {
      end += piece.replace(/&[#\w]+;/g, '&').length;
      tokens.push([end, open.at(-1)]);
    }
  }
  return tokenCache.set(`${language}\0${code}`, tokens, tokens.length + code.length / 10);
}

const isCallout = (node: Node): boolean => isElement(node) && /^co\b/.test(node.attrs.class ?? '');

/** Rewrites the runs of text in a listing, in order, around its callouts and within its other markup. */
function mapText(parent: Element, change: (text: string) => Node[]): void {
  parent.children = parent.children.flatMap((node) => {
    if (!isElement(node)) return change(node);
    if (!isCallout(node)) mapText(node, change);
    return [node];
  });
}

function highlight(listing: Element, language: string, budget: TimeBudget, warn: Warn): void {
  const codeOf = (node: Node): string =>
    isCallout(node) ? '' : isElement(node) ? node.children.map(codeOf).join('') : node;
  const tokens = tokenise(codeOf(listing), codeLanguage(language), budget);
  if (typeof tokens === 'string')
    warn(listing, `a listing is not highlighted, because ${tokens}; shorten it, or remove its language`);
  let [at, index] = [0, 0];
  if (typeof tokens !== 'object') return;
  mapText(listing, (text) => {
    const nodes: Node[] = [];
    const start = at;
    while (at < start + text.length) {
      const [end, className] = tokens[index] ?? [Infinity];
      const piece = text.slice(at - start, end - start);
      nodes.push(className ? element('span', { class: className }, [piece]) : piece);
      at += piece.length;
      if (at >= end) index++;
    }
    return nodes;
  });
}

/** `data-lines` is the first number, how often one is shown, its width, and what follows it. */
export function numberLines(listing: Element, setting: string): void {
  const [, first = 1, every = 1, width = 3, separator = ' '] =
    /^(\d{1,15}),([1-9]\d*),(\d),(.{0,20})/s.exec(setting) ?? [];
  let line = Number(first);
  const mark = (): Element => {
    const shown = line === Number(first) || line % Number(every) === 0 ? String(line) : '';
    line++;
    return element('span', { class: 'line-number', 'aria-hidden': 'true' }, [
      shown.padStart(Number(width)) + separator,
    ]);
  };
  const opening = mark();
  mapText(listing, (text) => text.split(/(\n)/).flatMap((piece) => (piece === '\n' ? [piece, mark()] : piece)));
  listing.children.unshift(opening);
}

/** Highlights each `pre` that names its language, and numbers the lines of those that ask. */
export function decorateListings(body: Element, lang: string, budget: TimeBudget, warn: Warn): void {
  for (const listing of findAll(body, (node) => node.name === 'pre')) {
    const { [DATA.language]: language, [DATA.lines]: lines } = listing.attrs;
    if (isRightToLeft(lang) && !hasToken(listing, 'class', 'literallayout')) listing.attrs.dir ??= 'ltr';
    if (language) highlight(listing, language, budget, warn);
    if (lines && textOf(listing)) numberLines(listing, lines);
  }
}
