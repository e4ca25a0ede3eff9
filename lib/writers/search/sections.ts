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
import { Extractor } from './extractor.js';
import { type Section, WEIGHTS } from './passages.js';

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
  extractor.flush();
  const [first] = extractor.sections;
  const text = meta('keywords');
  if (!first?.labels.some((label) => label.text === text)) first?.labels.push({ text, weight: WEIGHTS.keyword, lang });
  return extractor.sections;
}
