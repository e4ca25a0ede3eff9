import { candidatePaths, isRemote, relativeUrl } from '../../base/source/source.js';
import { childElements, type Element, element, isElement, mapShared, type Node } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import type { Labels } from '../../book/labels.js';
import { headingOf, titleOf } from '../../book/pages/outline.js';
import { recalled } from '../../book/rebuild/kept.js';
import { HEADINGS, URL_ATTRIBUTES } from '../../book/xhtml/vocabulary.js';
import type { WrittenAddresses } from './addresses.js';
import { fromPage } from './outward.js';
import { Permalinks } from './permalinks.js';
import type { Site } from './site.js';
import type { SitePage } from './site-page.js';
import { isTabs, tabSet } from './tab-sets.js';

export interface Heading {
  level: number;
  id: string;
  title: string;
}

const FOR_BOOKS = new Set<string>([
  'epub:type',
  'xml:lang',
  DATA.level,
  DATA.number,
  DATA.generated,
  DATA.blanks,
  DATA.lines,
]);

/** What search, the theme and the exercises still need of hdoc. */
const FOR_SITES = new Set<string>([
  DATA.hdocKeywords,
  DATA.hdocTitle,
  DATA.hdocTurned,
  DATA.hdocQuiz,
  DATA.hdocAccept,
  DATA.hdocOptions,
  DATA.hdocConditions,
  DATA.hdocAnswer,
  DATA.hdocWhen,
]);

const isForBooks = (name: string): boolean =>
  name.startsWith('data-hdoc-') ? !FOR_SITES.has(name) : FOR_BOOKS.has(name);

/** Where a body stands in a site. */
interface Setting {
  /** The paths that its links start from, and that it is shown at. */
  source: string;
  target: string;
  isSingle: boolean;
  /** The level of the page's top section, and whether a heading may still become the page's `h1`. */
  top: number;
  mayLead: boolean;
  linkLabel: string | undefined;
  placeLabel: string | undefined;
}

type Surroundings = {
  setting(): Setting;
  /** The path in the site of a file of the book, and the id of the section that starts it. */
  pathOf(file: string): string | undefined;
  topIdOf(file: string): string | false | undefined;
  outward(link: string): string | undefined;
  written(link: Element): string | undefined;
  isMadeUp(id: string): boolean;
  /** What an id is on its own page, if that is another. */
  anchorOf(id: string): string | undefined;
};

function urlInSite(url: string, { source, target, isSingle }: Setting, ask: Surroundings): string {
  const fragment = (id: string): string => {
    const anchor = isSingle ? undefined : ask.anchorOf(id);
    return `#${anchor === undefined ? id : encodeURIComponent(anchor)}`;
  };
  if (url.startsWith('#')) return fragment(url.slice(1));
  if (isRemote(url)) return url;
  const [file = ''] = candidatePaths(url, source);
  const moved = ask.pathOf(file);
  const id = url.split('#')[1];
  if (moved === undefined) return url;
  const topId = ask.topIdOf(file);
  if (isSingle && topId !== undefined) return `#${id ?? ''}`;
  return relativeUrl(target, moved) + (id && id !== topId ? fragment(id) : '');
}

/** They are the same object where nothing changes, as for most elements. */
function attributesInSite(node: Element, setting: Setting, ask: Surroundings): Element['attrs'] {
  // What may scroll sideways has to be in reach of the keyboard.
  const scrolls = node.name === 'pre' || node.attrs.display === 'block';
  const plays = node.name === 'video' || node.name === 'audio';
  let changes = scrolls || plays;
  for (const name in node.attrs) changes ||= name !== 'class' && name !== 'id';
  if (!changes) return node.attrs;

  const attrs: Element['attrs'] = {};
  for (const name in node.attrs) {
    const value = node.attrs[name] as string;
    if (URL_ATTRIBUTES.includes(name)) attrs[name] = urlInSite(value, setting, ask);
    else if (!isForBooks(name) || (name === DATA.number && node.name === 'li')) attrs[name] = value;
  }
  if (DATA.hdocAnchor in node.attrs && attrs.id && !setting.isSingle) attrs.id = ask.anchorOf(attrs.id) ?? attrs.id;
  const outward = node.name === 'a' ? node.attrs[DATA.hdocOutward] : undefined;
  const address = outward !== undefined && ask.outward(outward);
  if (address) attrs.href = fromPage(address, setting.target);
  if (plays) attrs.preload = 'metadata';
  if (node.name === 'a' && DATA.hdocAddress in node.attrs) revive(attrs, ask.written(node));
  if (scrolls) attrs.tabindex = '0';
  return attrs;
}

/** It shares with the body all that stays as it is. */
const inSite = recalled((body, ask: Surroundings) => {
  const setting = ask.setting();
  const headings: Heading[] = [];
  const owners = new Map<Element | undefined, string | undefined>();
  let hasHeading = false;
  const convert = (node: Element, parent?: Element): Element => {
    const attrs = attributesInSite(node, setting, ask);
    if (node.name === 'section') owners.set(headingOf(node), attrs.id);
    const children = mapShared(node.children, (item) => convert(item, node));
    const made = attrs === node.attrs && children === node.children ? node : { ...node, attrs, children };
    if (node.name === 'table' && parent?.name !== 'td')
      return element('div', { class: 'scroller', tabindex: '0' }, [made]);
    if (isTabs(node)) return tabSet(made);
    if (!HEADINGS.has(node.name)) return made;
    const level = Math.min(6, Math.max(setting.mayLead && !hasHeading ? 1 : 2, Number(node.name[1]) - setting.top + 1));
    const id = owners.get(node) ?? attrs.id;
    hasHeading = true;
    if (id && level > 1) headings.push({ level, id, title: titleOf(node) });
    const anchor = id ? [element('a', { class: 'anchor', href: `#${id}`, 'aria-label': setting.linkLabel })] : [];
    return { ...made, name: `h${level}`, children: [...children, ...anchor] };
  };
  const permalinks = new Permalinks(setting.placeLabel, ask.isMadeUp);
  const nodes = permalinks.add(mapShared(body.children, (node) => convert(node)));
  return { nodes, headings, hasHeading };
});

/** Turns the bodies that `splitSections` made into web content: top heading first, deep links, and URLs of the site. */
export class ContentWriter {
  /** The id of the section that starts each page, or false. A link to it is a link to the page. */
  readonly #topIds = new Map<string, string | false>();

  constructor(
    readonly site: Site,
    readonly labels: Labels,
    readonly outward: ReadonlyMap<string | undefined, string | undefined>,
    readonly addresses: WrittenAddresses,
    readonly keeps: boolean,
  ) {
    for (const { sources } of site.pages)
      for (const { path, body } of sources) {
        const starts = body === sources[0]?.body || !(DATA.continued in body.attrs);
        this.#topIds.set(path, (starts && childElements(body)[0]?.attrs.id) ?? false);
      }
  }

  /** `single` is the path of the one page that holds the whole book, when that is what is being written. */
  write(page: SitePage, single?: string): { nodes: Node[]; headings: Heading[] } {
    const [target, isSingle] = [single ?? page.path, single !== undefined];
    const { 'ui-link-here': linkLabel, 'ui-link-place': placeLabel } = this.labels;
    let mayLead = !page.continued && (!single || page === this.site.home);
    const parts = page.sources.map(({ path: source, body }) => {
      const first = DATA.continued in body.attrs ? page.sources[0]?.body : body;
      const top = single ? 0 : Number(childElements(first)[0]?.attrs[DATA.level] ?? 1);
      const setting = { source, target, isSingle, top, mayLead, linkLabel, placeLabel };
      const outside: Surroundings = {
        setting: () => setting,
        pathOf: (file) => this.site.moves.get(file),
        topIdOf: (file) => this.#topIds.get(file),
        outward: (link) => this.outward.get(link),
        written: (link) => this.addresses.of(link, page.path, target),
        isMadeUp: (id) => this.site.madeUp.has(id),
        anchorOf: (id) => this.site.anchors.get(id),
      };
      const part = inSite(body, outside, this.keeps && !isSingle);
      mayLead &&= !part.hasHeading;
      return part;
    });
    const nodes = parts.flatMap((part) => part.nodes);
    const lacksTop = !single && (page.continued || !nodes.some((node) => isElement(node) && hasTopHeading(node)));
    return {
      nodes: lacksTop ? [element('h1', {}, [page.title]), ...nodes] : nodes,
      headings: parts.flatMap((part) => part.headings),
    };
  }
}

/** Makes a link of one that found no file. */
function revive(attrs: Record<string, string>, href: string | undefined): void {
  if (href === undefined) return;
  attrs.href = href;
  attrs.class = (attrs.class ?? '').replace(/ ?\bdead-link$/, '');
  if (!attrs.class) delete attrs.class;
}

function hasTopHeading(node: Element): boolean {
  return (
    node.name === 'h1' ||
    (/^(section|header|div)$/.test(node.name) && node.children.some((item) => isElement(item) && hasTopHeading(item)))
  );
}
