import type { Warn } from '../../../base/diagnostics.js';
import { UniqueNames } from '../../../base/text.js';
import { baseOf } from '../../../base/xml/base-uri.js';
import { DOCBOOK, INSTRUCTION } from '../../../base/xml/namespaces.js';
import {
  bareElement,
  child,
  cloneTree,
  type Element,
  hasToken,
  isBlank,
  isElement,
  type Node,
} from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { TABS } from '../../../book/hdoc/tabs.js';
import { repeatedId } from '../../../book/xhtml/attributes.js';
import { safeId } from '../../../book/xhtml/ids.js';
import { words } from '../../../book/xhtml/vocabulary.js';
import type { Layer } from '../layer/layer.js';
import type { Parameters } from '../parameters/parameters.js';
import { BREAKS, FOR_PRINT, isContent, type PrintInstruction } from '../vocabulary/instructions.js';
import { ATTRIBUTES, DOCBOOK_NAMES } from '../vocabulary/names.js';
import { ELEMENT_ONLY, isInfo, RENAMED } from '../vocabulary/vocabulary.js';
import { NOBODY, Outline } from './outline.js';
import { noticeAlternatives, profileFilter } from './profile.js';
import { fitRowSpans, TABLES } from './row-spans.js';

const TITLES = ['title', 'subtitle', 'titleabbrev'];
const OLINK_ROLE = 'http://docbook.org/xlink/role/olink';
const LONGEST_VALUE = 1000;
const MAY_BE_LONG = /^(url|fileref|xlink:href|zone|linkends|arearefs|annotat(es|ions)|coords|style|summary|remap)$/;
const NAMES_IDS = words('linkend linkends endterm arearefs otherterm startref zone targetptr annotates annotations');
const LINKING = words(`link xref olink biblioref footnoteref coref synopfragmentref glosssee glossseealso co area
  productionrecap constraint locator tocentry lotentry`);

/** What the name of an element in no namespace says of it. */
interface Kind {
  name: string;
  isElementOnly: boolean;
  isTable: boolean;
}

function hasAny(attrs: Element['attrs']): boolean {
  for (const _ in attrs) return true;
  return false;
}

const isLeftOut = (name: string): boolean => (name.includes(':') && name !== 'xlink:title') || name === 'moreinfo';

/** Deleting would make the attributes a table, which is slower and several times as large. */
function withoutLeftOut(attrs: Element['attrs']): Element['attrs'] {
  const kept: Element['attrs'] = {};
  for (const name in attrs) if (!isLeftOut(name)) kept[name] = attrs[name] as string;
  return kept;
}

/**
 * Brings DocBook 4 and 5 to one form, in one pass, and leaves out what the profile does not want. In that form
 * there is no namespace; `id`, `lang`, `info` and `link` have one spelling each; titles stand outside `info`;
 * and `<?dbhtml name="…"?>` is a `dbhtml-name` attribute of its parent.
 */
export class Tidier {
  readonly ids = new UniqueNames();
  readonly targets = new Map<string, Element>();
  /** The stem of each id that the author did not write. */
  readonly stems = new Map<string, string>();
  readonly outline = new Outline();
  /** The file that each `fileref` resolves against. */
  readonly bases = new Map<Element, string>();
  /** The place of each index term among the elements that the author wrote, from 1. */
  readonly places = new Map<Element, number>();
  /** The languages that elements name, as they are written. */
  readonly languages = new Set<string>();
  /** The instructions that are meant for paper. */
  readonly forPrint: PrintInstruction[] = [];
  /** Whether an id is not as it was written. */
  hasRespelt = false;
  #count = 0;
  readonly #wanted: (node: Element) => boolean;
  readonly #repeats: Element[] = [];
  readonly #told = new Set<string>();
  /** The attributes that may name an id. */
  readonly #linking: Element['attrs'][] = [];
  readonly #kinds = new Map<string, Kind>();
  #isShared = false;
  #isReordered = false;
  /** For a layer of DocBook XSL, the tree notes how it was written, and keeps these instructions. */
  readonly #asWritten: ReadonlySet<string> | undefined;

  constructor(
    readonly params: Parameters,
    /** With none, it is quiet. */
    readonly warn: Warn | undefined,
    layer?: Layer,
  ) {
    this.#asWritten = layer?.isStock ? layer.instructions : undefined;
    this.#wanted = profileFilter(params);
  }

  /**
   * Gives the tidied tree, which is a copy if other readings share this one. A repeated id does no harm until something
   * links to it, so only a check warns of the others.
   */
  run(source: Element, { isCheck = false, isShared = false }): Element {
    this.#isShared = isShared;
    const root = this.#visit(source, NOBODY, baseOf(source, { file: undefined, base: '' }));
    if (this.#isReordered) this.outline.relist(root);
    const linked = this.#repeats.length > 0 ? this.#linkedIds() : undefined;
    this.#linking.length = 0;
    for (const node of this.#repeats) {
      if (isCheck || linked?.has(node.attrs.id as string)) this.warn?.(node, repeatedId(node));
      this.identify(node, node.attrs.id as string, node.attrs.id as string);
    }
    return root;
  }

  identify(node: Element, wanted: string, stem: string): void {
    node.attrs.id = this.ids.take(safeId(wanted));
    this.targets.set(node.attrs.id, node);
    this.stems.set(node.attrs.id, stem);
  }

  #linkedIds(): Set<string> {
    const linked = new Set<string>();
    for (const attrs of this.#linking) {
      for (const name in attrs)
        if (NAMES_IDS.has(name)) for (const target of attrs[name]?.match(/\S+/g) ?? []) linked.add(safeId(target));
      if (attrs.url?.startsWith('#')) linked.add(safeId(attrs.url.slice(1)));
    }
    return linked;
  }

  #kindOf(written: string): Kind {
    let kind = this.#kinds.get(written);
    if (!kind) {
      const name = RENAMED.get(written) ?? (isInfo(written) ? 'info' : written);
      kind = { name, isElementOnly: ELEMENT_ONLY.has(name), isTable: TABLES.has(name) };
      this.#kinds.set(written, kind);
    }
    return kind;
  }

  #visit(source: Element, parent: number, base: string): Element {
    const { name, ns, attrs, children, file, line } = source;
    const hasAttributes = hasAny(attrs);
    const node = this.#isShared
      ? { name, ns, attrs: hasAttributes ? { ...attrs } : {}, children: children.slice(), file, line }
      : source;
    this.#count++;
    if (name === 'indexterm') this.places.set(node, this.#count);
    const kind = ns === '' || ns === DOCBOOK ? this.#kindOf(name) : undefined;
    if (kind) {
      node.ns = '';
      node.name = kind.name;
      if (hasAttributes || name === 'ulink') this.#attributes(node, base);
      if (this.#asWritten && node.name !== name) node.attrs[DATA.was] = name;
    }
    if (hasAttributes && node.attrs.lang) this.languages.add(node.attrs.lang);
    if (kind?.isTable) node.children = fitRowSpans(node, this.#wanted, this.warn);
    const isElementOnly = kind?.isElementOnly === true;
    const number = this.outline.add(node, parent);
    const link = kind && hasAttributes && !isElementOnly ? this.#linkIn(node) : undefined;
    if (link) this.outline.add(link, number);
    const met = this.forPrint.length;
    if (this.#visitChildren(node, number, base, isElementOnly)) this.#liftTitles(node, number, isElementOnly);
    if (link && node.children.length === 0) this.outline.drop(link);
    else if (link) [link.children, node.children] = [node.children, [link]];
    if (link) for (const one of this.forPrint.slice(met)) if (link.children.includes(one.node)) one.parent = link;
    return node;
  }

  /** Gives whether there is an `info` among them. */
  #visitChildren(node: Element, number: number, base: string, isElementOnly: boolean): boolean {
    const { children, file } = node;
    let count = 0;
    let hasInfo = false;
    for (let index = 0; index < children.length; index++) {
      const item = children[index] as Node;
      if (typeof item === 'string') {
        if (!isElementOnly || !isBlank(item)) children[count++] = item;
      } else if (item.ns === INSTRUCTION) {
        const left = this.#instruction(item, node);
        const kept = left === item ? cloneTree(item) : left;
        if (kept?.ns === '') this.outline.add(kept, number);
        else if (FOR_PRINT.test(item.name)) {
          const isFirst = !children.some((one, at) => at < count && isContent(one));
          this.forPrint.push({ node: kept ?? item, parent: node, isFirst });
        }
        if (kept) children[count++] = kept;
      } else if (this.#wanted(item)) {
        const hasAttributes = hasAny(item.attrs);
        if (hasAttributes && this.warn && count > 0) {
          const previous = children[count > 1 && isBlank(children[count - 1] as Node) ? count - 2 : count - 1];
          const areTabs = hasToken(node, 'role', TABS) || hasToken(item, 'role', TABS);
          if (isElement(previous) && !areTabs) noticeAlternatives(previous, item, this.params, this.#told);
        }
        const isMoved = item.file !== file || (hasAttributes && 'xml:base' in item.attrs);
        const kept = this.#visit(item, number, isMoved ? baseOf(item, { file, base }) : base);
        hasInfo ||= kept.name === 'info';
        children[count++] = kept;
      }
    }
    if (count < children.length) node.children = children.slice(0, count);
    return hasInfo;
  }

  #attributes(node: Element, base: string): void {
    const { attrs } = node;
    let [namesIds, hasLeftOut] = [false, false];
    for (const name in attrs) {
      const value = this.#bounded(node, name, attrs[name] as string);
      const isIds = NAMES_IDS.has(name);
      // DocBook's DTD, which is not read, makes these names and keywords.
      attrs[name] = isIds || DOCBOOK_NAMES.keywords.has(name) ? value.trim() : value;
      namesIds ||= isIds || name === 'url' || name === 'xlink:href';
      hasLeftOut ||= isLeftOut(name);
    }
    if (node.name === 'ulink') {
      node.name = 'link';
      attrs.url ??= '';
    }
    const id = (attrs['xml:id'] ?? attrs.id)?.trim();
    if (id) {
      attrs.id = safeId(id);
      this.hasRespelt ||= attrs.id !== id;
      if (this.targets.has(attrs.id)) this.#repeats.push(node);
      else this.targets.set(this.ids.take(attrs.id), node);
    }
    if (attrs['xml:lang']) attrs.lang = attrs['xml:lang'];
    if (attrs['xlink:role'] === OLINK_ROLE && attrs['xlink:href']) {
      const [targetdoc, targetptr] = attrs['xlink:href'].split('#');
      Object.assign(attrs, targetdoc && { targetdoc }, targetptr && { targetptr });
      if (node.name === 'link' || node.name === 'xref') node.name = 'olink';
    } else if (attrs['xlink:href']?.startsWith('#'))
      attrs.linkend ??= attrs['xlink:href'].slice(1).replace(/^xpointer\(id\(.(.*).\)\)$/, '$1');
    else if (attrs['xlink:href'] !== undefined) attrs.url = attrs['xlink:href'];
    if (attrs.fileref !== undefined) this.bases.set(node, base);
    if (attrs.revisionflag && this.params['show.revisionflag'])
      attrs.role = `${attrs.role ?? ''} revision-${attrs.revisionflag}`.trim();
    if (hasLeftOut && !this.#asWritten) node.attrs = withoutLeftOut(attrs);
    if (namesIds) this.#linking.push(node.attrs);
  }

  /** Labels, ids and settings are copied to all that lies under their element, or refers to it. */
  #bounded(node: Element, name: string, value: string): string {
    if (value.length <= LONGEST_VALUE || MAY_BE_LONG.test(name) || !(ATTRIBUTES.has(name) || node.ns !== ''))
      return value;
    this.warn?.(node, `${name} has over ${LONGEST_VALUE} characters, and the rest are left out; shorten it`);
    return value.slice(0, LONGEST_VALUE).replace(/[\ud800-\udbff]$/, '');
  }

  /** Gives what stays of it. */
  #instruction(node: Element, parent: Element): Element | undefined {
    const settings = (): [string, string][] =>
      [...(node.attrs.data ?? '').matchAll(/([a-z][a-z.-]*)(?:\s*=\s*(["'])(.*?)\2)?/gi)].map(
        ([, name = '', , value = '']) => [name, this.#bounded(node, name, value)],
      );
    const isWanted = this.#asWritten?.has(node.name.slice(1));
    if (/^\?db(html|choice)?$/.test(node.name)) {
      const family = node.name === '?dbchoice' ? 'dbchoice' : 'dbhtml';
      for (const [name, value] of settings()) parent.attrs[`${family}-${name}`] = value;
    }
    if (isWanted || BREAKS.has(node.name)) return node;
    if (node.name === '?dbtimestamp') return bareElement('dbtimestamp', Object.fromEntries(settings()));
    if (node.name === '?dbhtml-include')
      this.warn?.(node, 'dbhtml-include is not read; use xi:include, or a stylesheet of your own');
    if (/^\?(lb|linebreak|asciidoc-br)$/.test(node.name)) return bareElement('sbr');
    return /^\?(db|xml-|oxy|Pub|Is)/.test(node.name) ? undefined : node;
  }

  #liftTitles(node: Element, number: number, isElementOnly: boolean): void {
    if (!isElementOnly && !node.children.slice(0, 2).some(isElement)) return;
    const info = child(node, 'info') as Element;
    const isTitle = (item: Node): item is Element => isElement(item) && TITLES.includes(item.name);
    const lifted = info.children.filter((item) => isTitle(item) && !child(node, item.name)) as Element[];
    const repeats = (item: Node): boolean =>
      isTitle(item) && JSON.stringify(item.children) === JSON.stringify(child(node, item.name)?.children);
    const rest = info.children.filter((item) => !lifted.includes(item as Element) && !repeats(item));
    const staysInOrder = lifted.every((title, index) => title === info.children[index] && node.children[0] === info);
    this.#isReordered ||= !staysInOrder || rest.length + lifted.length < info.children.length;
    info.children = rest;
    for (const title of lifted) this.outline.move(title, number);
    for (const title of this.#asWritten ? lifted : []) title.attrs[DATA.lifted] = '';
    for (const name in info.attrs) if (name.startsWith('dbhtml-')) node.attrs[name] ??= info.attrs[name] as string;
    const isKept = rest.length > 0 || info.attrs.id || this.#asWritten;
    if (!isKept) this.outline.drop(info);
    node.children = [...lifted, ...node.children.filter((item) => item !== info || isKept)];
  }

  /** In DocBook 5 any element may be a link. Gives the link that is to hold its content. */
  #linkIn({ name, attrs, file, line }: Element): Element | undefined {
    const { linkend, url, targetdoc, targetptr } = attrs;
    if ((linkend ?? url ?? targetdoc ?? targetptr) === undefined || LINKING.has(name)) return undefined;
    const own = { linkend, url, targetdoc, targetptr, 'xlink:title': attrs['xlink:title'] };
    const link = bareElement((targetdoc ?? targetptr) ? 'olink' : 'link', {
      ...own,
      [DATA.was]: this.#asWritten && '',
    });
    return Object.assign(link, { file, line });
  }
}
