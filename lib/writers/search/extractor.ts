import { primaryLanguage } from '../../base/language.js';
import { LONGEST_LABEL, shorten } from '../../base/text.js';
import { child, childElements, type Element, find, hasToken, isElement, lineOf } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { indexMarkOf } from '../../book/pages/index-terms.js';
import { BLOCK, HEADINGS } from '../../book/xhtml/vocabulary.js';

import { operatorOf, type Passage, type Section, WEIGHTS, weightOf } from './passages.js';
import { isSkipped, isSummary, visibleText } from './visible.js';

/** The level of a heading, or 0. A glossary's entry is a heading below all others. */
function levelOf(node: Element): number {
  if (HEADINGS.has(node.name)) return Number(node.name[1]);
  return node.name === 'dt' && node.attrs.id !== undefined && child(node, 'dfn') ? 7 : 0;
}

const isNumber = (node: Element): boolean => hasToken(node, 'class', 'number');

/** The constant or function that a term with an id opens with. */
function definedBy(node: Element): string | undefined {
  const code = node.name === 'dt' && node.attrs.id ? find(node, ({ name }) => name === 'code') : undefined;
  const name = code && (hasToken(code, 'class', 'constant') || hasToken(code, 'class', 'function')) && lineOf(code);
  return name && lineOf(node).startsWith(name) ? name : undefined;
}

/** Cuts the content of a page into sections, at its headings. */
export class Extractor {
  readonly sections: Section[] = [];
  /** The headings above the current one. */
  readonly #open: { level: number; title: string }[] = [];
  #current: Section;
  /** The nearest id that came since the last text. */
  #anchor: string | undefined;
  #keywords = '';
  /** That of the section whose heading comes next. */
  #shortTitle: string | undefined;
  #passage: Passage | undefined;
  #parts: string[] = [];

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
    this.flush();
    const written = visibleText(node);
    const title = lineOf(written);
    const id =
      node.attrs.id ?? this.#anchor ?? find(node, ({ attrs }) => attrs.id)?.attrs.id ?? child(node, 'a')?.attrs.name;
    const opensPage =
      this.#open.length === 0 && this.sections.length === 1 && !this.#current.body.some(({ text }) => text.trim());
    if (!title || (!id && !opensPage)) return false;
    if (opensPage) this.sections.pop();
    while ((this.#open.at(-1)?.level ?? 0) >= level) this.#open.pop();
    const bare = visibleText(node, isNumber);
    this.#current = this.#start(id, title, bare === written ? title : lineOf(bare), lang);
    this.#open.push({ level, title: shorten(title, LONGEST_LABEL) });
    if (this.#keywords) this.#current.labels.push({ text: this.#keywords, weight: WEIGHTS.keyword, lang });
    const number = lineOf(find(node, isNumber));
    const short = lineOf(this.#shortTitle);
    if (short && short !== title) this.#name(short.startsWith(number) ? short.slice(number.length) : short);
    [this.#anchor, this.#keywords, this.#shortTitle] = [undefined, '', undefined];
    // Index marks may stand in a title.
    for (const mark of childElements(node)) this.#label(mark, lang);
    return true;
  }

  #name(...names: string[]): void {
    this.#current.names = [...(this.#current.names ?? []), ...names];
  }

  #label(node: Element, lang: string): void {
    const terms = indexMarkOf(node)?.terms;
    if (terms) this.#current.labels.push({ text: terms.join(' '), weight: WEIGHTS.indexTerm, lang });
  }

  #text(text: string, weight: number, lang: string): void {
    const last = this.#current.body.at(-1);
    const passage = last?.weight === weight && last.lang === lang ? last : { text: '', weight, lang };
    if (passage !== last) this.#current.body.push(passage);
    if (passage !== this.#passage) this.flush();
    this.#passage = passage;
    this.#parts.push(text);
  }

  /** Gives the last passage the text that has come for it. Added part by part, that would stay a string of thousands. */
  flush(): void {
    if (this.#passage) this.#passage.text += this.#parts.join('');
    this.#parts = [];
  }

  visit(node: Element, outerWeight: number, outerLang: string): void {
    if (isSkipped(node)) return;
    const { name, attrs } = node;
    const lang = attrs.lang ? primaryLanguage(attrs.lang.toLowerCase()) : outerLang;
    const level = levelOf(node);
    if (level && this.#heading(node, level, lang)) return;
    if (attrs.id && node.children.length > 0) this.#anchor = attrs.id;
    else this.#anchor ??= attrs.id ?? (name === 'a' ? attrs.name : undefined);
    this.#keywords = attrs[DATA.hdocKeywords] ?? this.#keywords;
    if (name === 'section') this.#shortTitle = attrs[DATA.hdocTitle];
    // Some man pages list several names in one.
    if (name === 'span' && hasToken(node, 'class', 'refname')) this.#name(...lineOf(visibleText(node)).split(', '));
    const defined = definedBy(node) ?? operatorOf(node);
    if (defined && !this.#current.names?.includes(defined)) this.#name(defined);
    this.#label(node, lang);
    if (isSummary(node)) {
      this.#current.summary ||= shorten(
        lineOf(visibleText(node, (part) => hasToken(part, 'class', 'block-title'))),
        300,
      );
    }
    const weight = Math.max(outerWeight, weightOf(node, level > 0));
    const breaks = BLOCK.has(name) || name === 'br' || name === 'img';
    const around = this.#current;
    if (breaks) this.#text(attrs.alt ? ` ${attrs.alt} ` : ' ', outerWeight, outerLang);
    // The names of an entry and its purpose are the entry's own text, and no section below it.
    const unread = name === 'section' && hasToken(node, 'class', 'refnamediv') ? child(node, 'header') : undefined;
    for (const item of node.children) {
      if (item === unread) continue;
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
