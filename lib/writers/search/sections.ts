import { primaryLanguage } from '../../base/language.js';
import { LONGEST_LABEL, shorten } from '../../base/text.js';
import {
  child,
  childElements,
  type Element,
  find,
  hasToken,
  isElement,
  lineOf,
  type Node,
} from '../../base/xml/tree.js';
import { indexMarkOf } from '../../book/pages/index-terms.js';
import { BLOCK, HEADINGS, words } from '../../book/xhtml/vocabulary.js';

/** Text that is searched, and how much each of its words counts. */
export interface Passage {
  text: string;
  weight: number;
  lang: string;
}

/** What a hit points at: the text under one heading, or one entry of a glossary. */
export interface Section {
  url: string;
  title: string;
  /** The title without its number. */
  bareTitle: string;
  path: string[];
  summary: string;
  /** The running text. */
  body: Passage[];
  /** The title, keywords and index terms. */
  labels: Passage[];
}

const WEIGHTS = { title: 12, indexTerm: 6, keyword: 5, emphasis: 2, text: 1 };

const SKIPPED = words('nav script style template noscript button select textarea head title annotation rp');
const SKIPPED_ROLES = words('navigation banner contentinfo search doc-toc doc-index doc-noteref doc-backlink');
const SKIPPED_CLASSES = /(^| )(nav(header|footer|bar|igation)?|breadcrumbs?|toc|lot|line-number|anchor|co)( |$)/;
const EMPHASIS = words('em strong b dfn mark dt th caption figcaption');

function isSkipped({ name, attrs }: Element): boolean {
  const marked = 'data-search-ignore' in attrs || 'hidden' in attrs || attrs['aria-hidden'] === 'true';
  return (
    marked ||
    SKIPPED.has(name) ||
    SKIPPED_ROLES.has(attrs.role ?? '') ||
    SKIPPED_CLASSES.test(attrs.class ?? '') ||
    /^nav(igation)?$/.test(attrs.id ?? '')
  );
}

function visibleText(node: Node, skip?: (node: Element) => boolean): string {
  if (!isElement(node)) return node;
  if (isSkipped(node) || skip?.(node)) return '';
  return (
    node.children.map((item) => visibleText(item, skip)).join('') +
    (BLOCK.has(node.name) || node.name === 'br' ? ' ' : '')
  );
}

class Extractor {
  readonly sections: Section[] = [];
  /** The headings above the current one. */
  readonly #open: { level: number; title: string }[] = [];
  #current: Section;
  /** The nearest id that came since the last text. */
  #anchor: string | undefined;
  #keywords = '';

  constructor(
    readonly url: string,
    readonly trail: string[],
    title: string,
    lang: string,
  ) {
    this.#current = this.#start(undefined, title, title, lang);
  }

  #start(id: string | undefined, title: string, bareTitle: string, lang: string): Section {
    const path = [...this.trail, ...this.#open.map((heading) => heading.title)];
    const labels = [{ text: title, weight: WEIGHTS.title, lang }];
    const section = {
      url: id ? `${this.url}#${encodeURIComponent(id)}` : this.url,
      title,
      bareTitle,
      path,
      summary: '',
      body: [],
      labels,
    };
    this.sections.push(section);
    return section;
  }

  #heading(node: Element, level: number, lang: string): boolean {
    const title = lineOf(visibleText(node));
    const id =
      node.attrs.id ?? this.#anchor ?? find(node, ({ attrs }) => attrs.id)?.attrs.id ?? child(node, 'a')?.attrs.name;
    const opensPage =
      this.#open.length === 0 && this.sections.length === 1 && !this.#current.body.some(({ text }) => text.trim());
    if (!title || (!id && !opensPage)) return false;
    if (opensPage) this.sections.pop();
    while ((this.#open.at(-1)?.level ?? 0) >= level) this.#open.pop();
    this.#current = this.#start(
      id,
      title,
      lineOf(visibleText(node, (part) => hasToken(part, 'class', 'number'))),
      lang,
    );
    this.#open.push({ level, title: shorten(title, LONGEST_LABEL) });
    if (this.#keywords) this.#current.labels.push({ text: this.#keywords, weight: WEIGHTS.keyword, lang });
    [this.#anchor, this.#keywords] = [undefined, ''];
    // Index marks may stand in a title.
    for (const mark of childElements(node)) this.#label(mark, lang);
    return true;
  }

  #label(node: Element, lang: string): void {
    const terms = indexMarkOf(node)?.terms;
    if (terms) this.#current.labels.push({ text: terms.join(' '), weight: WEIGHTS.indexTerm, lang });
  }

  #text(text: string, weight: number, lang: string): void {
    const last = this.#current.body.at(-1);
    if (last?.weight === weight && last.lang === lang) last.text += text;
    else this.#current.body.push({ text, weight, lang });
  }

  visit(node: Element, outerWeight: number, outerLang: string): void {
    if (isSkipped(node)) return;
    const { name, attrs } = node;
    const lang = attrs.lang ? primaryLanguage(attrs.lang.toLowerCase()) : outerLang;
    const isEntry = name === 'dt' && attrs.id !== undefined && child(node, 'dfn') !== undefined;
    const level = HEADINGS.has(name) ? Number(name[1]) : isEntry ? 7 : 0;
    if (level && this.#heading(node, level, lang)) return;
    if (attrs.id && node.children.length > 0) this.#anchor = attrs.id;
    else this.#anchor ??= attrs.id ?? (name === 'a' ? attrs.name : undefined);
    this.#keywords = attrs['data-hdoc-keywords'] ?? this.#keywords;
    this.#label(node, lang);
    if (
      attrs.role === 'doc-abstract' ||
      attrs.role === 'summary' ||
      /(^| )(summary|abstract|section-introduction)( |$)/.test(attrs.class ?? '')
    ) {
      this.#current.summary ||= shorten(
        lineOf(visibleText(node, (part) => hasToken(part, 'class', 'block-title'))),
        300,
      );
    }
    const stressed = level
      ? WEIGHTS.keyword
      : EMPHASIS.has(name)
        ? WEIGHTS.emphasis
        : attrs.class === 'tag' && name === 'span'
          ? WEIGHTS.keyword
          : 0;
    const weight = Math.max(outerWeight, stressed);
    const breaks = BLOCK.has(name) || name === 'br' || name === 'img';
    const around = this.#current;
    if (breaks) this.#text(attrs.alt ? ` ${attrs.alt} ` : ' ', outerWeight, outerLang);
    for (const item of node.children) {
      if (isElement(item)) this.visit(item, weight, lang);
      else {
        this.#text(item, weight, lang);
        if (this.#anchor !== undefined && item.trim()) this.#anchor = undefined;
      }
    }
    if (breaks) this.#text(' ', outerWeight, outerLang);
    // What follows a glossary belongs to its section again, not to its last entry.
    if (name === 'dl' && this.#open.length > 1) this.#current = around;
  }
}

/** The searchable sections of a page, ours or not. Navigation is skipped, and so is a page that says `noindex`. */
export function extractSections(page: Element, url: string, defaultLang: string): Section[] {
  const head = child(page, 'head');
  const meta = (name: string): string =>
    childElements(head, 'meta').find(({ attrs }) => attrs.name?.toLowerCase() === name)?.attrs.content ?? '';
  if (/noindex/i.test(meta('robots'))) return [];
  const main = find(page, ({ name, attrs }) => name === 'main' || attrs.role === 'main');
  const body = child(page, 'body') ?? page;
  const isChrome = (node: Node): boolean =>
    isElement(node) && (node.name === 'footer' || (node.name === 'header' && !find(node, ({ name }) => name === 'h1')));
  const crumbs = find(main ?? body, (node) => hasToken(node, 'class', 'breadcrumbs'));
  const trail = childElements(child(crumbs, 'ol'), 'li')
    .slice(1)
    .filter((item) => child(item, 'a'))
    .slice(-8)
    .map((item) => shorten(lineOf(item), LONGEST_LABEL));
  const lang = primaryLanguage((page.attrs.lang ?? page.attrs['xml:lang'] ?? defaultLang).toLowerCase());

  const extractor = new Extractor(url, trail, lineOf(find(page, ({ name }) => name === 'title')) || url, lang);
  extractor.visit(main ?? { ...body, children: body.children.filter((node) => !isChrome(node)) }, WEIGHTS.text, lang);
  const [first] = extractor.sections;
  const text = meta('keywords');
  if (!first?.labels.some((label) => label.text === text)) first?.labels.push({ text, weight: WEIGHTS.keyword, lang });
  return extractor.sections;
}
