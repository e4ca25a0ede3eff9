import type { Warn } from '../../../base/diagnostics.js';
import { UniqueNames } from '../../../base/text.js';
import { baseOf } from '../../../base/xml/base-uri.js';
import { DOCBOOK, INSTRUCTION } from '../../../base/xml/namespaces.js';
import {
  bareElement,
  child,
  type Element,
  isBlank,
  isElement,
  type Node,
  setChildren,
} from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { repeatedId } from '../../../book/xhtml/attributes.js';
import { safeId } from '../../../book/xhtml/ids.js';
import { words } from '../../../book/xhtml/vocabulary.js';
import type { Layer } from '../layer/layer.js';
import type { Parameters } from '../parameters/parameters.js';
import { ATTRIBUTES, DOCBOOK_NAMES } from '../vocabulary/names.js';
import { ELEMENT_ONLY, isInfo, RENAMED } from '../vocabulary/vocabulary.js';
import { noticeAlternatives, profileFilter } from './profile.js';

const TITLES = ['title', 'subtitle', 'titleabbrev'];
const OLINK_ROLE = 'http://docbook.org/xlink/role/olink';
const LONGEST_VALUE = 1000;
const MAY_BE_LONG = /^(url|fileref|xlink:href|zone|linkends|arearefs|annotat(es|ions)|coords|style|summary|remap)$/;
const NAMES_IDS = words('linkend linkends endterm arearefs otherterm startref zone targetptr annotates annotations');
const LINKING = words(`link xref olink biblioref footnoteref coref synopfragmentref glosssee glossseealso co area
  productionrecap constraint locator tocentry lotentry`);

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
  readonly parents = new Map<Element, Element>();
  /** The file that each `fileref` resolves against. */
  readonly bases = new Map<Element, string>();
  /** The place of each index term among the elements that the author wrote, from 1. */
  readonly places = new Map<Element, number>();
  #count = 0;
  readonly #wanted: (node: Element) => boolean;
  readonly #repeats: Element[] = [];
  readonly #told = new Set<string>();
  readonly #linked = new Set<string>();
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

  /** A repeated id does no harm until something links to it, so only a check warns of the others. */
  run(root: Element, isCheck: boolean): void {
    this.#visit(root, baseOf(root, { file: undefined, base: '' }));
    for (const node of this.#repeats) {
      if (isCheck || this.#linked.has(node.attrs.id as string)) this.warn?.(node, repeatedId(node));
      this.identify(node, node.attrs.id as string, node.attrs.id as string);
    }
  }

  identify(node: Element, wanted: string, stem: string): void {
    node.attrs.id = this.ids.take(safeId(wanted));
    this.targets.set(node.attrs.id, node);
    this.stems.set(node.attrs.id, stem);
  }

  #visit(node: Element, base: string): void {
    if (node.ns === DOCBOOK) node.ns = '';
    this.#count++;
    if (node.name === 'indexterm') this.places.set(node, this.#count);
    const hasAttributes = node.ns === '' && Object.keys(node.attrs).length > 0;
    if (node.ns === '') {
      const { name } = node;
      node.name = RENAMED.get(name) ?? (isInfo(name) ? 'info' : name);
      if (hasAttributes || name === 'ulink') this.#attributes(node, base);
      if (this.#asWritten && node.name !== name) node.attrs[DATA.was] = name;
    }
    const elementOnly = node.ns === '' && ELEMENT_ONLY.has(node.name);
    const kept: Node[] = [];
    for (const item of node.children) {
      if (typeof item === 'string') {
        if (!elementOnly || !isBlank(item)) kept.push(item);
      } else if (item.ns === INSTRUCTION) this.#instruction(item, node, kept);
      else if (this.#wanted(item)) {
        const previous = isBlank(kept.at(-1) ?? '') ? kept.at(-2) : kept.at(-1);
        if (this.warn && isElement(previous)) noticeAlternatives(previous, item, this.params, this.#told);
        this.parents.set(item, node);
        this.#visit(
          item,
          item.file !== node.file || 'xml:base' in item.attrs ? baseOf(item, { file: node.file, base }) : base,
        );
        kept.push(item);
      }
    }
    setChildren(node, kept);
    if (elementOnly || typeof kept[0] === 'object' || typeof kept[1] === 'object') this.#liftTitles(node);
    if (hasAttributes && !LINKING.has(node.name)) this.#wrapInLink(node);
  }

  #attributes(node: Element, base: string): void {
    const { attrs } = node;
    for (const name in attrs) attrs[name] = this.#bounded(node, name, attrs[name] as string);
    // DocBook's DTD, which is not read, makes these names and keywords.
    for (const name in attrs)
      if (NAMES_IDS.has(name) || DOCBOOK_NAMES.keywords.has(name)) attrs[name] = (attrs[name] as string).trim();
    if (node.name === 'ulink') {
      node.name = 'link';
      attrs.url ??= '';
    }
    const id = (attrs['xml:id'] ?? attrs.id)?.trim();
    if (id) {
      attrs.id = safeId(id);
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
    for (const name in attrs)
      if (NAMES_IDS.has(name)) for (const target of attrs[name]?.match(/\S+/g) ?? []) this.#linked.add(safeId(target));
    if (attrs.url?.startsWith('#')) this.#linked.add(safeId(attrs.url.slice(1)));
    if (attrs.fileref !== undefined) this.bases.set(node, base);
    if (attrs.revisionflag && this.params['show.revisionflag'])
      attrs.role = `${attrs.role ?? ''} revision-${attrs.revisionflag}`.trim();
    if (this.#asWritten) return;
    for (const name in attrs)
      if ((name.includes(':') && name !== 'xlink:title') || name === 'moreinfo') delete attrs[name];
  }

  /** Labels, ids and settings are copied to all that lies under their element, or refers to it. */
  #bounded(node: Element, name: string, value: string): string {
    if (value.length <= LONGEST_VALUE || MAY_BE_LONG.test(name) || !(ATTRIBUTES.has(name) || node.ns !== ''))
      return value;
    this.warn?.(node, `${name} has over ${LONGEST_VALUE} characters, and the rest are left out; shorten it`);
    return value.slice(0, LONGEST_VALUE).replace(/[\ud800-\udbff]$/, '');
  }

  #instruction(node: Element, parent: Element, kept: Node[]): void {
    const settings = (): [string, string][] =>
      [...(node.attrs.data ?? '').matchAll(/([a-z][a-z-]*)(?:\s*=\s*(["'])(.*?)\2)?/gi)].map(
        ([, name = '', , value = '']) => [name, this.#bounded(node, name, value)],
      );
    const isWanted = this.#asWritten?.has(node.name.slice(1));
    if (isWanted) kept.push(node);
    if (/^\?db(html|choice)?$/.test(node.name)) {
      const family = node.name === '?dbchoice' ? 'dbchoice' : 'dbhtml';
      for (const [name, value] of settings()) parent.attrs[`${family}-${name}`] = value;
    } else if (isWanted) return;
    else if (node.name === '?dbtimestamp') {
      const stamp = bareElement('dbtimestamp', Object.fromEntries(settings()));
      this.parents.set(stamp, parent);
      kept.push(stamp);
    } else if (node.name === '?dbhtml-include')
      this.warn?.(node, 'dbhtml-include is not read; use xi:include, or a stylesheet of your own');
    else if (/^\?(lb|linebreak|asciidoc-br)$/.test(node.name)) kept.push(bareElement('sbr'));
    else if (!/^\?(db|xml-|oxy|Pub|Is)/.test(node.name)) kept.push(node);
  }

  #liftTitles(node: Element): void {
    const info = child(node, 'info');
    if (!info) return;
    const isTitle = (item: Node): item is Element => isElement(item) && TITLES.includes(item.name);
    const lifted = info.children.filter((item) => isTitle(item) && !child(node, item.name)) as Element[];
    const repeats = (item: Node): boolean =>
      isTitle(item) && JSON.stringify(item.children) === JSON.stringify(child(node, item.name)?.children);
    info.children = info.children.filter((item) => !lifted.includes(item as Element) && !repeats(item));
    for (const title of lifted) this.parents.set(title, node);
    for (const title of this.#asWritten ? lifted : []) title.attrs[DATA.lifted] = '';
    for (const name in info.attrs) if (name.startsWith('dbhtml-')) node.attrs[name] ??= info.attrs[name] as string;
    node.children = [
      ...lifted,
      ...node.children.filter((item) => item !== info || info.children.length > 0 || info.attrs.id || this.#asWritten),
    ];
  }

  /** In DocBook 5 any element may be a link. */
  #wrapInLink(node: Element): void {
    const { linkend, url, targetdoc, targetptr } = node.attrs;
    if (
      (linkend ?? url ?? targetdoc ?? targetptr) === undefined ||
      ELEMENT_ONLY.has(node.name) ||
      node.children.length === 0
    )
      return;
    const link = {
      ...bareElement(
        (targetdoc ?? targetptr) ? 'olink' : 'link',
        {
          linkend,
          url,
          targetdoc,
          targetptr,
          'xlink:title': node.attrs['xlink:title'],
          [DATA.was]: this.#asWritten && '',
        },
        node.children,
      ),
      file: node.file,
      line: node.line,
    };
    this.parents.set(link, node);
    node.children = [link];
  }
}
