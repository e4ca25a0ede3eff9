import { candidatePaths, isRemote, relativeUrl } from '../../base/source/source.js';
import { childElements, type Element, element, isElement, type Node } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import type { Labels } from '../../book/labels.js';
import { headingOf, titleOf } from '../../book/pages/outline.js';
import { HEADINGS, URL_ATTRIBUTES } from '../../book/xhtml/vocabulary.js';
import type { WrittenAddresses } from './addresses.js';
import { fromPage } from './outward.js';
import type { Site } from './site.js';
import type { SitePage } from './site-page.js';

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

/** What search and the exercises still need of hdoc. */
const FOR_SITES = new Set<string>([
  DATA.hdocKeywords,
  DATA.hdocQuiz,
  DATA.hdocAccept,
  DATA.hdocOptions,
  DATA.hdocConditions,
  DATA.hdocAnswer,
  DATA.hdocWhen,
]);

const isForBooks = (name: string): boolean =>
  name.startsWith('data-hdoc-') ? !FOR_SITES.has(name) : FOR_BOOKS.has(name);

/** Turns the bodies that `splitSections` made into web content: top heading first, deep links, and URLs of the site. */
export class ContentWriter {
  /** The id of the section that starts each page. A link to it is a link to the page. */
  readonly #topIds = new Map<string, string | undefined>();

  constructor(
    readonly site: Site,
    readonly labels: Labels,
    readonly outward: ReadonlyMap<string | undefined, string | undefined>,
    readonly addresses: WrittenAddresses,
  ) {
    for (const { sources } of site.pages)
      for (const { path, body } of sources)
        this.#topIds.set(
          path,
          body === sources[0]?.body || !(DATA.continued in body.attrs) ? childElements(body)[0]?.attrs.id : undefined,
        );
  }

  /** `single` is the path of the one page that holds the whole book, when that is what is being written. */
  write(page: SitePage, single?: string): { nodes: Node[]; headings: Heading[] } {
    const headings: Heading[] = [];
    let hasTop = false;
    const nodes = page.sources.flatMap(({ path, body }) => {
      const first = DATA.continued in body.attrs ? page.sources[0]?.body : body;
      const top = single ? 0 : Number(childElements(first)[0]?.attrs[DATA.level] ?? 1);
      const owners = new Map<Element | undefined, string | undefined>();
      const convert = (node: Node, parent?: Element): Node => {
        if (!isElement(node)) return node;
        if (node.name === 'section') owners.set(headingOf(node), node.attrs.id);
        const copy = { ...node, attrs: this.#attributes(node, path, single ?? page.path, Boolean(single)) };
        if (node.name === 'a' && DATA.hdocAddress in node.attrs)
          revive(copy.attrs, this.addresses.of(node, page.path, single ?? page.path));
        copy.children = node.children.map((item) => convert(item, node));
        if (HEADINGS.has(node.name)) {
          const mayLead = !hasTop && !page.continued && (!single || page === this.site.home);
          const level = Math.min(6, Math.max(mayLead ? 1 : 2, Number(node.name[1]) - top + 1));
          const id = owners.get(node) ?? node.attrs.id;
          hasTop = true;
          copy.name = `h${level}`;
          if (id)
            copy.children.push(
              element('a', { class: 'anchor', href: `#${id}`, 'aria-label': this.labels['ui-link-here'] }),
            );
          if (id && level > 1) headings.push({ level, id, title: titleOf(node) });
        }
        // What may scroll sideways has to be in reach of the keyboard.
        if (node.name === 'pre' || node.attrs.display === 'block') copy.attrs.tabindex = '0';
        return node.name === 'table' && parent?.name !== 'td'
          ? element('div', { class: 'scroller', tabindex: '0' }, [copy])
          : copy;
      };
      return body.children.map((node) => convert(node));
    });
    const lacksTop = !single && (page.continued || !nodes.some((node) => isElement(node) && hasTopHeading(node)));
    return { nodes: lacksTop ? [element('h1', {}, [page.title]), ...nodes] : nodes, headings };
  }

  #attributes(node: Element, source: string, target: string, single: boolean): Record<string, string> {
    const attrs: Record<string, string> = {};
    for (const name in node.attrs) {
      const value = node.attrs[name] as string;
      if (URL_ATTRIBUTES.includes(name)) attrs[name] = this.#url(value, source, target, single);
      else if (!isForBooks(name) || (name === DATA.number && node.name === 'li')) attrs[name] = value;
    }
    const address = node.name === 'a' && this.outward.get(node.attrs[DATA.hdocOutward]);
    if (address) attrs.href = fromPage(address, target);
    if (node.name === 'video' || node.name === 'audio') attrs.preload = 'metadata';
    return attrs;
  }

  #url(url: string, source: string, target: string, single: boolean): string {
    if (url.startsWith('#') || isRemote(url)) return url;
    const [file = ''] = candidatePaths(url, source);
    const moved = this.site.moves.get(file);
    const id = url.split('#')[1];
    if (moved === undefined) return url;
    if (single && this.#topIds.has(file)) return `#${id ?? ''}`;
    return relativeUrl(target, moved) + (id && id !== this.#topIds.get(file) ? `#${id}` : '');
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
