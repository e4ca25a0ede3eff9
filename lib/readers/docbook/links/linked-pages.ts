import { childElements, type Element, element, hasToken, lineOf, rewrite } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { ownFileName } from '../document/chunks.js';
import type { Document } from '../document/document.js';
import { gentext } from '../words/gentext.js';

/** What an `info` may only link to, with the key of its usual title and the start of DocBook XSL's name for its page. */
const KINDS = [
  ['legalnotice', 'LegalNotice', 'ln-'],
  ['revhistory', 'RevHistory', 'rh-'],
] as const;

interface LinkedPage {
  title: string;
  file: string | undefined;
}

/** The legal notices and histories that are to have pages of their own, by their ids. */
export function linkedPages(doc: Document): Map<string | undefined, LinkedPage> {
  const pages = new Map<string | undefined, LinkedPage>();
  for (const [kind, key, start] of KINDS.filter(([name]) => doc.params[`generate.${name}.link`])) {
    for (const node of doc.all(kind).filter((one) => doc.parent(one)?.name === 'info')) {
      const { id } = node.attrs;
      const lang = doc.languageAt(node);
      const file = ownFileName(node) ?? (id && !doc.params['use.id.as.filename'] ? start + id : undefined);
      const title = doc.wording.text(key, lang) ?? gentext(key, lang, doc.labelsAt(node)).text;
      pages.set(doc.identify(node, kind), { title, file });
    }
  }
  return pages;
}

/** Takes each of them out of a piece as a section, for the end of the body, and leaves a link in its place. */
export function setApart(piece: Element, pages: ReadonlyMap<string | undefined, LinkedPage>): Element[] {
  const sections: Element[] = [];
  rewrite(piece, (node) => {
    const page = node.children.length > 0 ? pages.get(node.attrs.id) : undefined;
    if (!page) return undefined;
    const own = childElements(node).find((item) => hasToken(item, 'class', 'block-title'));
    const heading = element('h1', { id: own?.attrs.id }, own?.children ?? [page.title]);
    const attrs = { ...node.attrs, [DATA.hdocSplit]: 'yes', [DATA.hdocFile]: page.file };
    sections.push(
      element('section', attrs, [element('header', {}, [heading]), ...node.children.filter((item) => item !== own)]),
    );
    return [element('p', { class: 'page-link' }, [element('a', { href: `#${node.attrs.id}` }, [lineOf(heading)])])];
  });
  return sections;
}
