import { notice } from '../../base/diagnostics.js';
import { XHTML } from '../../base/xml/namespaces.js';
import { childElements, type Element, findAll, idsIn, isBlank } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import { settleNamespaces } from '../hdoc/content.js';
import type { PageHooks, Publication } from '../publication/publication.js';
import { withIds } from './anchors.js';

/** The hook that gives the attributes of a page's `body`, and nothing else. */
export const BODY_HOOK = 'body.attributes';

/** Old layers write HTML in capitals. */
function inLowerCase(node: Element): void {
  node.name = node.name.toLowerCase();
  node.attrs = Object.fromEntries(Object.entries(node.attrs).map(([name, value]) => [name.toLowerCase(), value]));
}

/**
 * What a layer's hooks make for each page: an element for each hook that makes something, with the hook's name, file and line.
 * The first page is the title page, and has no body to give.
 */
export async function runHooks(
  book: Publication,
  hooks: PageHooks,
  bodies: (Element | undefined)[],
  /** The ids that the pages have, by those of the content, where they differ. */
  renamed: ReadonlyMap<string, string> = book.facts.anchors?.own ?? new Map(),
): Promise<Element[][]> {
  const inContent = new Map([...renamed].map(([old, id]) => [id, old]));
  const ids: string[] = [];
  for (const body of bodies) {
    const [first] = childElements(body);
    const goesOn = body !== undefined && DATA.continued in body.attrs;
    const id = (goesOn ? ids.at(-1) : first?.name === 'section' ? first.attrs.id : '') ?? '';
    ids.push(inContent.get(id) ?? id);
  }
  const pages = await hooks.run(
    book,
    ids.map((id, index) => ({ id, prev: ids[index - 1], next: ids[index + 1] })),
  );
  return pages.map((page) => {
    settleNamespaces(page, XHTML);
    for (const node of findAll(page, ({ ns }) => ns === XHTML)) inLowerCase(node);
    return childElements(withIds(page, (id) => renamed.get(id))).flatMap((made) => {
      const { file, line } = hooks.places.findLast(({ attrs }) => attrs.name === made.name) ?? {};
      return made.children.every(isBlank) && Object.keys(made.attrs).length === 0 ? [] : [{ ...made, file, line }];
    });
  });
}

/** For an output that has no pages. One layer may serve every format, so this is no fault. */
export function noticeIdleHooks(places: Element[], output: string): void {
  for (const place of places)
    notice(place, `${place.attrs.name} is for web help and EPUB, and adds nothing to ${output}`);
}

/** A page's `body` with the attributes of that hook. An id that the page has already stays where it is. */
export function dressBody(body: Element, { attrs: { id, ...attrs } }: Element, idsOf = idsIn): Element {
  const isFree = id && !idsOf(body).includes(id);
  return { ...body, attrs: { ...attrs, ...(isFree && { id }), ...body.attrs } };
}

/** For an output that is not on paper. */
export function warnOfIdleLooks(book: Publication, output: string): void {
  const { printLayer, warnings } = book.facts;
  if (printLayer)
    warnings.add(
      printLayer,
      `its XSL-FO properties are for a PDF, and ${output} shows none of them; set the look in CSS`,
    );
}
