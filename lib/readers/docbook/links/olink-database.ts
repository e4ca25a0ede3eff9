import path from 'node:path';
import { languageTag, primaryLanguage } from '../../../base/language.js';
import { isRemote } from '../../../base/source/source.js';
import { bareElement, child, type Element, find, findAll, lineOf, type Node, walk } from '../../../base/xml/tree.js';
import type { Labels } from '../../../book/labels.js';
import type { Target } from '../../../book/publication/company.js';
import { namedNumber } from '../document/numbering.js';
import type { Parameters } from '../parameters/parameters.js';
import { styledText } from './xref-text.js';

interface Listed {
  node: Element;
  /** Its place in the site map, if it has one. */
  folder: string | undefined;
  targets?: Map<string | undefined, Element>;
}

/** The database holds HTML, of which only italics say anything in a link. */
function wordsOf(source: Element | undefined): Node[] {
  const convert = (node: Node): Node[] => {
    if (typeof node === 'string') return [node];
    const inner = node.children.flatMap(convert);
    return /^(em|i)$/.test(node.name) ? [bareElement('emphasis', {}, inner)] : inner;
  };
  return lineOf(source) ? (source as Element).children.flatMap(convert) : [];
}

/** DocBook XSL's list of the targets in books that are built elsewhere. */
export class OlinkDatabase {
  readonly #books = new Map<string, Listed[]>();

  constructor(
    root: Element,
    readonly params: Parameters,
    readonly labels: Labels,
  ) {
    const folders = new Map<Element | undefined, string | undefined>();
    walk(root, (node, parent) => {
      const { name, attrs } = node;
      const outer = name === 'sitemap' ? '/' : folders.get(parent);
      const folder = outer && name === 'dir' ? path.posix.join(outer, attrs.name ?? '') : outer;
      folders.set(node, folder);
      if (name !== 'document') return true;
      const key = attrs.targetdoc ?? '';
      this.#books.get(key)?.push({ node, folder }) ?? this.#books.set(key, [{ node, folder }]);
      return false;
    });
  }

  /** `own` are the names that the linking book may be listed under. */
  target(link: Element, lang: string, own: (string | undefined)[]): Target | 'absent' | undefined {
    const { targetdoc = '', targetptr, xrefstyle = '' } = link.attrs;
    const editions = this.#books.get(targetdoc);
    if (!editions) return undefined;
    const languages = [
      lang,
      primaryLanguage(lang),
      ...this.params['olink.lang.fallback.sequence'].split(/\s+/),
      undefined,
    ];
    const inOrder = languages.flatMap((one) =>
      editions.filter(({ node }) => languageTag(node.attrs.lang) === languageTag(one)),
    );
    const isTarget = ({ name }: Element): boolean => name === 'div' || name === 'obj';
    for (const book of [...inOrder, ...editions]) {
      book.targets ??= new Map(
        findAll(book.node, isTarget)
          .reverse()
          .map((node) => [node.attrs.targetptr, node]),
      );
      const top = find(book.node, isTarget);
      const entry = targetptr ? book.targets.get(targetptr) : top;
      if (!entry) continue;
      const [title, text] = [wordsOf(child(entry, 'ttl')), wordsOf(child(entry, 'xreftext'))];
      const url = this.#base(book, own) + (entry.attrs.href ?? '');
      return {
        text: this.#styled(entry, xrefstyle, title) ?? (text.length > 0 ? text : title),
        bookTitle: wordsOf(child(top, 'ttl')),
        ...(isRemote(url) ? { url } : { outward: `url:${url}` }),
      };
    }
    return 'absent';
  }

  #base({ node, folder }: Listed, own: (string | undefined)[]): string {
    const base = node.attrs.baseuri ?? '';
    if (isRemote(base) || base.startsWith('/')) return base;
    const [here] = own.flatMap((name) => this.#books.get(name ?? '')?.[0]?.folder ?? []);
    const way = here && folder ? path.posix.relative(here, folder) : '';
    return `${this.params['olink.base.uri']}${way && `${way}/`}${base}`;
  }

  #styled({ attrs }: Element, style: string, title: Node[]): Node[] | undefined {
    const number = attrs.number ?? '';
    const kind = /^(sect\d|section)$/.test(attrs.element ?? '') ? 'section' : (attrs.element ?? '');
    return styledText(style.trim(), {
      number,
      label: number && namedNumber(this.labels, kind, number),
      title,
      subtitle: [],
    });
  }
}
