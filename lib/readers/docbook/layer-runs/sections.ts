import { XHTML } from '../../../base/xml/namespaces.js';
import {
  addClass,
  childElements,
  type Element,
  element,
  find,
  findAll,
  hasToken,
  isBlank,
  isElement,
  lineOf,
  type Node,
  rewrite,
} from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { addLook, propertiesOf } from '../../../book/print-look.js';
import { HEADINGS } from '../../../book/xhtml/vocabulary.js';
import { OURS } from '../layer/uses.js';
import { STRUCTURE } from '../vocabulary/vocabulary.js';

const isTitle = ({ attrs }: Element): boolean => DATA.words in attrs;
const isSection = ({ name }: Element): boolean => name === 'section';
const isTitlePage = (node: Element): boolean => node.name === 'div' && hasToken(node, 'class', 'titlepage');
const isHeading = (node: Element): boolean => HEADINGS.has(node.name) && !hasToken(node, 'class', 'block-title');
const isMarker = (node: Node): boolean =>
  isBlank(node) || (isElement(node) && /^(a|span)$/.test(node.name) && node.children.length === 0);

/** Takes away what stands around the wanted elements, so that they are children of `owner`, which gets its classes. */
function raise(owner: Element, isWanted: (node: Element) => boolean): void {
  const open = (node: Node): Node[] => {
    if (!isElement(node) || isWanted(node) || isSection(node) || !find(node, isWanted)) return [node];
    for (const name of node.attrs.class?.match(/\S+/g) ?? [])
      if (name !== 'titlepage' && isSection(owner)) addClass(owner, name);
    if (isSection(owner)) addLook(owner.attrs, propertiesOf(node.attrs));
    const marker = node.attrs.id ? [element('span', { id: node.attrs.id })] : [];
    return [...marker, ...node.children.flatMap(open)];
  };
  owner.children = owner.children.flatMap(open);
}

/** XSL-FO has no headings, so there the first block of text is one, if it says the title. */
function titleBlock(start: Element, title: string | undefined): Element | undefined {
  const first = find(start, (node) => node.name === 'p' && lineOf(node));
  return title && first && DATA.hdocLook in first.attrs && lineOf(first).includes(title) ? first : undefined;
}

/** The contents and the pages go by a section's heading, which has to be a child of its header. */
function settleHead(section: Element): void {
  const { [DATA.title]: title, ...attrs } = section.attrs;
  section.attrs = attrs;
  const header = childElements(section).find((node) => node.name === 'header' || isTitlePage(node));
  const start = section.children.find((node) => !isMarker(node));
  if (!header) {
    const heading =
      isElement(start) && !isSection(start) ? (find(start, isHeading) ?? titleBlock(start, title)) : undefined;
    if (!heading) return;
    if (!isHeading(heading)) heading.name = 'h1';
    raise(section, (node) => node === heading);
    section.children = section.children.map((node) => (node === heading ? element('header', {}, [heading]) : node));
    return;
  }
  if (isTitlePage(header)) Object.assign(header, { name: 'header', attrs: {} });
  header.children = header.children.flatMap((node) => (isElement(node) && isTitlePage(node) ? node.children : [node]));
  const heading = find(header, isHeading) ?? childElements(header).find((node) => lineOf(node) !== '');
  if (!heading) header.children = lineOf(header) ? [element('h1', {}, header.children)] : header.children;
  else if (isHeading(heading)) raise(header, (node) => node === heading);
  else
    header.children[header.children.indexOf(heading)] = /^(p|div)$/.test(heading.name)
      ? { ...heading, name: 'h1' }
      : element('h1', {}, [heading]);
}

/** Marks what a layer has put beside the title in a heading, such as a link to it, as no part of the title. */
function markBesideTitle(holder: Element): void {
  holder.children = holder.children.map((node) => {
    if (!isElement(node) || !find(node, isTitle))
      return isMarker(node) ? node : element('span', { [DATA.hdocAside]: '', [DATA.searchIgnore]: '' }, [node]);
    if (!isTitle(node)) markBesideTitle(node);
    return node;
  });
}

/** What a layer's template made of a section, as a section again. */
function restore(wrapper: Element): Node[] {
  const [kind = ''] = wrapper.attrs.class?.split(' ') ?? [];
  const isOurs = (node: Element): boolean =>
    node !== wrapper && isSection(node) && node.attrs.id === wrapper.attrs.id && hasToken(node, 'class', kind);
  if (!STRUCTURE.has(kind) || wrapper.children.every(isBlank)) return wrapper.children;
  if (DATA.whole in wrapper.attrs) {
    raise(wrapper, (node) => isSection(node) || isTitlePage(node));
    return wrapper.children;
  }
  const section = { ...wrapper, ns: XHTML };
  raise(section, (node) => isSection(node) || isTitlePage(node));
  const ours = childElements(section).find(isOurs);
  section.children = section.children.flatMap((node) => (node === ours ? ours.children : [node]));
  return [section];
}

/** Gives back to the sections and the title page the form that hdoc needs, whatever a layer's templates made of them. */
export function restoreSections(body: Element): void {
  rewrite(body, (node) => (node.ns === OURS && isSection(node) ? restore(node) : undefined));
  rewrite(body, (node, parent) => {
    if (isSection(node)) settleHead(node);
    return isTitlePage(node) && isTitlePage(parent) ? node.children : undefined;
  });
  for (const heading of findAll(body, (node) => isHeading(node) && find(node, isTitle))) markBesideTitle(heading);
  rewrite(body, (node) => {
    if (!isTitle(node)) return undefined;
    delete node.attrs[DATA.words];
    return Object.keys(node.attrs).length > 0 ? undefined : node.children;
  });
}
