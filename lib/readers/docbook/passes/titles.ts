import {
  bareElement,
  child,
  childElements,
  type Element,
  find,
  isElement,
  lineOf,
  textOf,
} from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { type Document, plainText, quotable } from '../document/document.js';
import { askEach, overrides } from '../layer-runs/questions.js';
import { ADMONITIONS, SECTIONS } from '../vocabulary/vocabulary.js';

/** The label that titles an element when its author did not. */
const DEFAULT_TITLES: Record<string, string> = {
  abstract: 'abstract',
  acknowledgements: 'acknowledgements',
  bibliography: 'bibliography',
  colophon: 'colophon',
  dedication: 'dedication',
  glossary: 'glossary',
  index: 'index',
  preface: 'preface',
  refsynopsisdiv: 'synopsis',
  revhistory: 'revision-history',
  setindex: 'index',
  toc: 'contents',
};

function refentryName(refentry: Element): Element | undefined {
  const names = child(refentry, 'refnamediv');
  return child(child(refentry, 'refmeta'), 'refentrytitle') ?? child(names, 'refdescriptor') ?? child(names, 'refname');
}

/** Tells the elements whose templates write words of their own that they are in another language than the book. */
export function markForeignLanguages(doc: Document): void {
  for (const node of doc.all(...ADMONITIONS, 'quote', 'glossdef', 'glosssee')) {
    const lang = doc.foreignLanguage(node);
    if (!lang) continue;
    node.attrs[DATA.labels] = lang;
    const labels = doc.labelsAt(node);
    if (`${lang}:note` in doc.labels) continue;
    const prefixed = Object.entries(labels).map(([key, text]) => [`${lang}:${key}`, text]);
    doc.labels = { ...doc.labels, ...Object.fromEntries(prefixed) };
  }
}

/** Gives a `title` to each element that has one without saying so. */
export function supplyTitles(doc: Document): void {
  const supply = (node: Element, title: Element): void => {
    const own = child(node, 'title');
    if (!own) node.children.unshift(title);
    else if (!lineOf(own) && !own.children.some(isElement)) own.children = title.children;
  };
  for (const node of doc.all(...Object.keys(DEFAULT_TITLES))) {
    // An assembly hides a topic's abstract by merging in an empty one.
    const isEmpty =
      node.name === 'abstract' && !lineOf(node) && !find(node, ({ attrs }) => attrs.fileref ?? attrs.linkend);
    const isUnwanted = node.name === 'abstract' && doc.params['abstract.notitle.enabled'];
    if (isUnwanted) node.children = node.children.filter((item) => item !== child(node, 'title'));
    else if (!isEmpty && !/^biblio(entry|mixed|m?set)$/.test(doc.parent(node)?.name ?? '')) {
      supply(node, bareElement('title', {}, [doc.labelsAt(node)[DEFAULT_TITLES[node.name] as string]]));
    }
  }
  for (const refentry of doc.all('refentry')) {
    const name = quotable(refentryName(refentry));
    const own = child(refentry, 'title');
    // Its own title, if any, is that of the manual that it belongs to.
    if (own && name.length > 0) own.name = 'subtitle';
    supply(refentry, bareElement('title', {}, name));
    const [first, ...others] = childElements(refentry, 'refnamediv');
    if (first && doc.params['refentry.generate.name'])
      supply(first, bareElement('title', {}, [doc.labelsAt(refentry).name]));
    for (const other of others) first?.children.push(Object.assign(other, { name: 'refnamegroup' }));
    if (others.length > 0)
      refentry.children = refentry.children.filter((node) => (node as Element).name !== 'refnamegroup');
  }
}

/** Marks the figures and the like whose title goes under them. */
export function placeTitles(doc: Document): void {
  for (const [, name = ''] of doc.params['formal.title.placement'].matchAll(/(\S+)\s+after\b/g))
    for (const node of doc.all(name)) node.attrs[DATA.titleAfter] = '';
}

function wordTitle(node: Element, pattern: string): void {
  const values: Record<string, string> = {
    '%n': node.attrs[DATA.number] ?? '',
    '%s': plainText(child(node, 'subtitle')),
    '%%': '%',
  };
  const [prefix, suffix] = pattern.split('%t').map((text) => text.replace(/%./g, (letter) => values[letter] ?? ''));
  delete node.attrs[DATA.prefix];
  delete node.attrs[DATA.suffix];
  Object.assign(node.attrs, prefix && { [DATA.prefix]: prefix }, suffix && { [DATA.suffix]: suffix });
  if (suffix === undefined) node.attrs[DATA.untitled] = '';
}

/** Puts before and after each title the words of the pattern that the layer has for it. */
export async function wordTitles(doc: Document): Promise<void> {
  if (!doc.layer) return;
  const owners = doc.all('title', 'caption').flatMap((title) => doc.parent(title) ?? []);
  const titled = [...new Set([...owners, ...doc.all(...ADMONITIONS, 'bridgehead')])];
  for (const node of doc.wording.isEmpty ? [] : titled) {
    const isNumbered = DATA.number in node.attrs;
    const isNumerable = SECTIONS.has(node.name) || /^(part|chapter|appendix|bridgehead)$/.test(node.name);
    const own = isNumerable ? [isNumbered ? 'title-numbered' : 'title-unnumbered'] : [];
    const pattern = doc.pattern(node, [
      ...own,
      ...(!isNumerable || (isNumbered && node.name === 'part') ? ['title'] : []),
    ]);
    if (pattern !== undefined) wordTitle(node, pattern);
    const [before = '', after = ''] = doc.pattern(node, ['subtitle'])?.split('%s') ?? [];
    for (const subtitle of before || after ? childElements(node, 'subtitle') : [])
      subtitle.children = [before, ...subtitle.children, after];
  }
  const asked = overrides(doc, /^mode object\.title\.template$/) ? titled : [];
  for (const [node, answer] of await askEach(doc, 'pattern', asked)) wordTitle(node, textOf(answer));
}
