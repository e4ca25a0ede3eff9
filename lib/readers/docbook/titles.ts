import { bareElement, child, childElements, type Element, find, isElement, lineOf } from '../../base/xml/tree.js';
import { type Document, quotable } from './document.js';
import { SECTIONS } from './vocabulary.js';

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
  for (const node of doc.all(
    'note',
    'tip',
    'important',
    'caution',
    'warning',
    'danger',
    'quote',
    'glossdef',
    'glosssee',
  )) {
    const lang = doc.foreignLanguage(node);
    if (!lang) continue;
    node.attrs['data-labels'] = lang;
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
    refentry.children = refentry.children.filter((node) => !others.includes(node as Element));
  }
}

/** Marks the figures and the like whose title goes under them. */
export function placeTitles(doc: Document): void {
  for (const [, name = ''] of doc.params['formal.title.placement'].matchAll(/(\S+)\s+after\b/g))
    for (const node of doc.all(name)) node.attrs['data-title-after'] = '';
}

/** Puts before and after each title the words of the pattern that the layer has for it. */
export function wordTitles(doc: Document): void {
  for (const title of doc.wording.isEmpty ? [] : doc.all('title')) {
    const node = doc.parent(title) as Element;
    const number = node.attrs['data-number'];
    const isNumerable = SECTIONS.has(node.name) || /^(part|chapter|appendix)$/.test(node.name);
    const own = isNumerable ? [number ? 'title-numbered' : 'title-unnumbered'] : [];
    const pattern = doc.pattern(node, ...own, ...(!isNumerable || (number && node.name === 'part') ? ['title'] : []));
    if (pattern === undefined) continue;
    const [prefix, suffix] = pattern.split('%t').map((text) => text.replaceAll('%n', () => number ?? ''));
    delete node.attrs['data-prefix'];
    Object.assign(node.attrs, prefix && { 'data-prefix': prefix }, suffix && { 'data-suffix': suffix });
  }
}
