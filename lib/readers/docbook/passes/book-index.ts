import { ELEMENT_WEIGHT } from '../../../base/limits.js';
import { slug } from '../../../base/text.js';
import { bareElement, child, childElements, type Element, type Node } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import {
  buildIndex,
  entryFinder,
  groupByInitial,
  type IndexEntry,
  type IndexMark,
  separatorsOf,
} from '../../../book/pages/index-terms.js';
import { weigh } from '../../../book/publication/allowance.js';
import { type Document, plainText, plainTitle } from '../document/document.js';
import { entryIdOf } from '../layer-runs/ids.js';
import { STRUCTURE } from '../vocabulary/vocabulary.js';

interface Locator {
  id: string;
  section: Element;
  end?: Locator | undefined;
}

const LEVELS = ['primary', 'secondary', 'tertiary'];
const LINES = ['primaryie', 'secondaryie', 'tertiaryie'];

function readMark(term: Element): IndexMark {
  const terms: string[] = [];
  const keys: (string | null)[] = [];
  for (const name of LEVELS) {
    const level = child(term, name);
    const text = plainText(level);
    if (!text) continue;
    terms.push(text);
    keys.push(level?.attrs.sortas ?? null);
  }
  const others = (name: string): string[] | undefined =>
    child(term, name) ? childElements(term, name).map(plainText) : undefined;
  const sortAs = keys.some(Boolean) ? keys : undefined;
  return { terms, sortAs, see: others('see'), seeAlso: others('seealso'), type: term.attrs.type };
}

/** Gives what finds the section that a place is in. */
function locating(doc: Document): (node: Element, id: string) => Locator {
  const titled = new Set(
    doc.all(...[...STRUCTURE].filter((name) => name !== 'refnamediv')).filter((node) => child(node, 'title')),
  );
  const isTitled = (node: Element): boolean => titled.has(node);
  return (node, id) => ({ id, section: isTitled(node) ? node : (doc.above(node, isTitled) ?? doc.root) });
}

class IndexWriter {
  /** What a link to each entry leads to: the whole of a main entry, and the line of another. */
  readonly #nodes = new Map<IndexEntry<Locator>, Element>();
  readonly #references: [line: Element, name: string][] = [];
  readonly #titles = new Map<Element, string>();
  readonly #separators: ReturnType<typeof separatorsOf>;

  constructor(
    readonly doc: Document,
    /** The anchors that a layer's readers know, by the term that they stand before. */
    readonly anchors: ReadonlyMap<string | undefined, string[]>,
  ) {
    this.#separators = separatorsOf(doc.labels);
  }

  divisions(entries: IndexEntry<Locator>[]): Element[] {
    for (const entry of entries) {
      this.#nodes.set(entry, bareElement('indexentry'));
      this.#idOf([entry]);
    }
    const divisions = [...groupByInitial(entries, this.doc.book.facts.lang)].map(([initial, members]) => {
      const items = members.map((entry) =>
        Object.assign(this.#nodes.get(entry) as Element, { children: this.#addLines([], entry, 0) }),
      );
      const division = bareElement('indexdiv', {}, [
        bareElement('title', {}, [initial || this.doc.labels.symbols]),
        ...items,
      ]);
      this.doc.identify(division, `letter-${slug(initial) || 'symbols'}`);
      return division;
    });
    const find = entryFinder(entries);
    for (const [line, name] of this.#references.splice(0)) {
      const path = find(name);
      if (path) line.children = [bareElement('link', { linkend: this.#idOf(path) }, [name])];
    }
    return divisions;
  }

  #idOf(path: IndexEntry<Locator>[]): string {
    const node = this.#nodes.get(path.at(-1) as IndexEntry<Locator>) as Element;
    const kind = path.length > 1 ? 'subentry' : 'index';
    return this.doc.identify(node, `${kind}-${slug(path.map(({ term }) => term).join(' ')) || 'entry'}`);
  }

  #link({ id, section }: Locator): Element {
    if (!this.#titles.has(section))
      this.#titles.set(section, plainText(child(section, 'titleabbrev')) || plainTitle(section) || '¶');
    return bareElement(
      'link',
      { linkend: id },
      this.doc.book.allowance.copy([this.#titles.get(section) as string], section),
    );
  }

  #addLines(lines: Element[], entry: IndexEntry<Locator>, level: number): Element[] {
    const { term: first, number: next, range } = this.#separators;
    const anchors = (level === 0 && this.anchors.get(entry.term)) || [];
    const line: Node[] = [...anchors.map((id) => bareElement('anchor', { id })), entry.term];
    const sections = new Set<Element>();
    for (const locator of entry.locators) {
      const { end, section } = locator;
      if (!end && sections.has(section)) continue;
      line.push(sections.size === 0 ? first : next, this.#link(locator));
      if (end && end.section !== section) line.push(range, this.#link(end));
      sections.add(section);
    }
    lines.push(bareElement(LINES[level] as string, {}, line));
    if (level > 0) this.#nodes.set(entry, lines.at(-1) as Element);
    for (const term of entry.see) lines.push(this.#reference('seeie', term));
    for (const term of entry.seeAlso) lines.push(this.#reference('seealsoie', term));
    for (const inner of entry.children) this.#addLines(lines, inner, level + 1);
    return lines;
  }

  #reference(name: string, term: string): Element {
    const line = bareElement(name, {}, [term]);
    this.#references.push([line, term]);
    return line;
  }
}

/** Turns each `indexterm` into an hdoc index mark, and fills each empty `index` from the marks of its book. */
export function generateIndexes(doc: Document): void {
  const terms = doc.all('indexterm');
  const locatorOf = locating(doc);
  const marks = new Map<Element, [IndexMark, Locator[]]>();
  for (const term of terms) {
    const mark = readMark(term);
    const id = doc.identify(term, `term-${slug(mark.terms[0] ?? '') || 'mark'}`);
    term.children = [];
    if (mark.terms.length === 0) continue;
    const zones = (term.attrs.zone?.match(/\S+/g) ?? []).flatMap((zone) => doc.target(zone) ?? []);
    if (zones.length > 0) mark.zoned = true;
    marks.set(term, [
      mark,
      zones.length ? zones.map((zone) => locatorOf(zone, zone.attrs.id as string)) : [locatorOf(term, id)],
    ]);
  }
  for (const end of terms.filter((term) => term.attrs.class === 'endofrange')) {
    const [mark, [start] = []] = marks.get(doc.target(end.attrs.startref) as Element) ?? [];
    if (start) start.end = locatorOf(end, end.attrs.id as string);
    if (mark) mark.end = end.attrs.id;
  }
  for (const [term, [mark]] of marks) term.attrs[DATA.index] = JSON.stringify(mark);

  const bookOf = (node: Element): Element | undefined => doc.above(node, ({ name }) => name === 'book');
  const byBook = new Map<Element | undefined, [Element, [IndexMark, Locator[]]][]>([[undefined, [...marks]]]);
  for (const marked of marks) {
    const book = bookOf(marked[0]);
    if (book) byBook.get(book)?.push(marked) ?? byBook.set(book, [marked]);
  }
  const indexed = new Map<Element, number>();
  for (const index of doc.all('index', 'setindex')) {
    if (child(index, 'indexdiv') || child(index, 'indexentry')) continue;
    const book = index.name === 'index' ? bookOf(index) : undefined;
    const wanted = (byBook.get(book) ?? []).filter(
      ([term]) => !index.attrs.type || term.attrs.type === index.attrs.type,
    );
    // A term may be in its book's index, in one for its type, and in that of the set.
    for (const [term, [, locators]] of wanted) {
      const times = (indexed.get(term) ?? 0) + 1;
      indexed.set(term, times);
      if (times > 3) doc.book.allowance.repeat(weigh([term]) + (2 + locators.length) * ELEMENT_WEIGHT, index, 0);
    }
    const entries = doc.params['generate.index']
      ? buildIndex(
          wanted.map(([, mark]) => mark),
          doc.book.facts.lang,
        )
      : [];
    const anchors = new Map<string | undefined, string[]>();
    const anchored = wanted.filter(([term]) => entryIdOf(doc, term) && indexed.get(term) === 1);
    for (const [term, [{ terms }]] of anchored)
      anchors.get(terms[0])?.push(entryIdOf(doc, term) as string) ??
        anchors.set(terms[0], [entryIdOf(doc, term) as string]);
    index.children.push(...new IndexWriter(doc, anchors).divisions(entries));
    const parent = doc.parent(index);
    if (index.attrs.id || index.children.some((node) => node !== child(index, 'title')))
      doc.identify(index, 'book-index');
    else if (parent) parent.children = parent.children.filter((node) => node !== index);
  }
}
