import { displayDate } from '../../base/dates.js';
import { childElements, type Element, element, hasToken, isBlank } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import type { Metadata } from '../hdoc/metadata.js';
import { creatorsOf, creditOf } from '../hdoc/people.js';
import type { Publication } from '../publication/publication.js';
import { isMarker } from './outline.js';

export const TITLE_PAGE = 'oebs/title.xhtml';
/** The file that the first section asks for, to share a site's home page with the title page. */
export const HOME_FILE = '.';
/** The class of the `div` that holds a document's own cover. It ends the title page, until an EPUB gives it a page. */
export const COVER = 'cover-picture';

export function makeTitlePage(book: Publication, metadata: Metadata): Element {
  const line = (name: string, text: string | undefined): Element | undefined =>
    text ? element('p', { class: name }, [text]) : undefined;
  return element('div', { class: 'titlepage', [DATA.generated]: '' }, [
    element('h1', {}, [metadata.title]),
    line('subtitle', metadata.subtitle),
    ...creatorsOf(metadata.people).map((person) => line('author', creditOf(person, book.labels))),
    line('description', metadata.description),
    line('version', metadata.version && `${book.labels.version} ${metadata.version}`),
    line('publisher', metadata.publisher),
    line('date', metadata.date && displayDate(metadata.date, book.facts.lang)),
    line('rights', metadata.rights),
  ]);
}

/** Takes from the body the title page that its reader made, or makes one from the metadata. It changes nothing below the body. */
export function takeTitlePage(book: Publication, body: Element, metadata: Metadata): Element {
  const own = childElements(body, 'div').find((node) => hasToken(node, 'class', 'titlepage'));
  const page = own ? { ...own, children: [...own.children] } : makeTitlePage(book, metadata);
  body.children = body.children.filter((node) => node !== own);
  for (const name of ['logo', COVER]) {
    const picture = childElements(body, 'div').find((node) => node.attrs.class === name);
    if (!picture) continue;
    body.children.splice(body.children.indexOf(picture), 1);
    page.children.splice(name === COVER ? page.children.length : 0, 0, picture);
  }
  // Anchors alone do not make an opening chapter.
  const start = body.children.findIndex((node) => !isBlank(node) && !isMarker(node));
  if (start < 0 || (body.children[start] as Element).name === 'section')
    page.children.push(...body.children.splice(0, start < 0 ? Infinity : start));
  return page;
}
