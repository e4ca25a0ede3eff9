import { bareElement, child, type Element, isElement, walk } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { type Document, quotable, titleSlug } from '../document/document.js';
import { FORMAL } from '../vocabulary/vocabulary.js';

/** The numbered figures and the like, with all that is above them. */
function waysToNumbered(doc: Document): Set<Element> {
  const ways = new Set<Element>();
  const isKnown = (node: Element): boolean => ways.size === ways.add(node).size;
  for (const node of doc.all(...FORMAL, 'formalgroup'))
    if (DATA.kind in node.attrs && !isKnown(node)) doc.above(node, isKnown);
  return ways;
}

/** Those that are still in the tree, in its order. Passes make notes and links around what the author wrote. */
function numberedIn(holder: Element, ways: ReadonlySet<Element>): Element[] {
  const found: Element[] = [];
  walk(holder, (node) => {
    if (ways.has(node) && DATA.kind in node.attrs) found.push(node);
    return ways.has(node) || node.name === 'footnote' || node.name.endsWith('link');
  });
  return found;
}

/** Leaves out hand-written tables of contents, and puts the lists of figures and the like that `generate.toc` asks for. */
export function generateTitleLists(doc: Document): void {
  for (const written of doc.all('toc', 'lot')) {
    const parent = doc.parent(written);
    const hasEntries = written.children.some((node) => isElement(node) && node.name !== 'title');
    if (parent && !(hasEntries && doc.params['process.source.toc']))
      parent.children = parent.children.filter((node) => node !== written);
  }
  const ways = waysToNumbered(doc);
  for (const [, owner = '', list = ''] of doc.params['generate.toc'].matchAll(/(?<!\S)\/?(\S+)\s+(\S+)/g)) {
    for (const holder of doc.all(owner)) {
      const kinds = list.split(',').filter((kind) => FORMAL.has(kind));
      if (kinds.length === 0) continue;
      const numbered = numberedIn(holder, ways);
      const lists = kinds.flatMap((kind) => titleList(doc, numbered, kind) ?? []);
      if (doc.above(holder, ({ name }) => name === owner)) doc.book.allowance.copy(lists, holder);
      // They are for looking things up, so they go at the back, where they do not stand between the reader and chapter 1.
      const index = holder.children.findIndex(
        (node) => isElement(node) && /^(index|setindex|colophon)$/.test(node.name),
      );
      holder.children.splice(index < 0 ? holder.children.length : index, 0, ...lists);
    }
  }
}

function titleList(doc: Document, numbered: Element[], kind: string): Element | undefined {
  const entries = numbered
    .filter(({ attrs }) => attrs[DATA.kind] === kind)
    .map((item) => {
      const linkend = doc.identify(item, `${kind}-${titleSlug(item)}`.replace(/-$/, ''));
      const title = quotable(child(item, 'titleabbrev') ?? child(item, 'title') ?? child(item, 'caption'));
      return bareElement('lotentry', {}, [`${item.attrs[DATA.number]}. `, bareElement('link', { linkend }, title)]);
    });
  return entries.length
    ? bareElement('lot', { [DATA.lists]: kind }, [
        bareElement('title', {}, [doc.labels[`list-of-${kind}`]]),
        ...entries,
      ])
    : undefined;
}
