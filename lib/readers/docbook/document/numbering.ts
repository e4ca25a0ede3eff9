import { numeral } from '../../../base/numerals.js';
import { child, childElements, type Element, isElement } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { fill, type Labels } from '../../../book/labels.js';
import { FORMAL, SECTIONS } from '../vocabulary/vocabulary.js';
import type { Document } from './document.js';

/** A number with its word, such as `Part 2`. A `label` in which the author already wrote the word stays as it is. */
export function namedNumber(labels: Labels, kind: string, number: string): string {
  const pattern = labels[`numbered-${kind}`];
  const parts = (pattern ?? '')
    .split('{n}')
    .map((part) => part.trim().toLowerCase())
    .filter(Boolean);
  const isNamed = parts.length > 0 && parts.every((part) => number.toLowerCase().includes(part));
  return isNamed ? number : fill(pattern, { n: number });
}

const LABELLED = ['part', 'reference', 'chapter', 'appendix', 'preface'];
const COUNTED = ['book', 'article', 'refentry', 'formalgroup', ...LABELLED, ...SECTIONS, ...FORMAL];

class Counters extends Map<string, number> {
  next(name: string): number {
    return this.set(name, (this.get(name) ?? 0) + 1).get(name) as number;
  }
}

interface Scope {
  /** Counts parts and components. */
  components: Counters;
  /** Counts the figures and the like of the whole book or article. */
  formals: Counters;
  /** The same for the numbered chapter or appendix around, whose number they start with. */
  chapter?: { number: string; formals: Counters };
  part?: string | undefined;
  /** What the numbers of the sections at this level start with. */
  outer?: string | undefined;
  sectionDepth: number;
}

class Numberer {
  /** The place of each member in its `formalgroup`. */
  readonly #members = new Map<Element, number>();

  constructor(readonly doc: Document) {}

  run(): void {
    const { doc } = this;
    const top = { components: new Counters(), formals: new Counters(), sectionDepth: 0 };
    const scopes = new Map([[doc.root, this.#enter(doc.root, undefined, top)]]);
    const sections = new Map<Element, number>();
    for (const node of doc.inOrder(...COUNTED)) {
      const parent = doc.parent(node);
      if (!parent) continue;
      const scope = scopes.get(doc.above(node, (outer) => scopes.has(outer)) as Element) as Scope;
      if (SECTIONS.has(node.name)) {
        const position = (sections.get(parent) ?? 0) + 1;
        sections.set(parent, position);
        scopes.set(node, this.#section(node, position, scope));
      } else scopes.set(node, this.#enter(node, parent, scope));
    }
  }

  #enter(node: Element, parent: Element | undefined, scope: Scope): Scope {
    const { name } = node;
    if (name === 'book' || name === 'article') {
      this.#label(node, undefined);
      return { components: new Counters(), formals: new Counters(), sectionDepth: 0 };
    }
    if (LABELLED.includes(name)) return this.#component(node, parent, scope);
    if (name === 'refentry') return { ...scope, outer: undefined };
    const kind =
      name === 'formalgroup'
        ? node.children.find((item): item is Element => isElement(item) && FORMAL.has(item.name))?.name
        : name;
    if (kind && FORMAL.has(kind) && (child(node, 'title') || (name === 'table' && child(node, 'caption'))))
      this.#formal(node, kind, parent, scope);
    return scope;
  }

  #formal(node: Element, kind: string, parent: Element | undefined, { chapter, formals }: Scope): void {
    if (kind === 'procedure' && !this.doc.params['formal.procedures']) return;
    if (parent?.name === 'formalgroup') {
      if (!this.#members.has(node))
        for (const [index, item] of childElements(parent)
          .filter(({ name }) => FORMAL.has(name))
          .entries())
          this.#members.set(item, index + 1);
      const letter = numeral(this.#members.get(node) ?? 0, 'a');
      Object.assign(node.attrs, {
        [DATA.number]: `${parent.attrs[DATA.number] ?? ''}${letter}`,
        [DATA.prefix]: `(${letter}) `,
      });
      return;
    }
    const inBook = formals.next(kind);
    node.attrs[DATA.kind] = kind;
    this.#label(node, chapter ? `${chapter.number}.${chapter.formals.next(kind)}` : String(inBook), kind);
  }

  #component(node: Element, parent: Element | undefined, scope: Scope): Scope {
    const { params } = this.doc;
    const name = node.name as 'part' | 'reference' | 'chapter' | 'appendix' | 'preface';
    const given = params[`${name}.autolabel`];
    const isDivision = name === 'part' || name === 'reference';
    // In DocBook XSL 1 is "arabic"; in its older releases, whose reference people still read, it is "on".
    const style = given === '1' && name === 'part' ? 'I' : given;
    const count = scope.components.next(name);
    const withPart = !isDivision && params['component.label.includes.part.label'] && scope.part ? `${scope.part}.` : '';
    const automatic = /^(0|no|false|)$/.test(style) ? undefined : withPart + numeral(count, style);
    const plain = name === 'reference' || (name === 'appendix' && parent?.name === 'article');
    const number = this.#label(node, automatic, plain ? undefined : name);
    if (name === 'part' && params['label.from.part'])
      for (const counted of ['chapter', 'appendix']) scope.components.delete(counted);
    if (isDivision) return { ...scope, part: number };
    const outer = params['section.label.includes.component.label'] ? number : undefined;
    return {
      ...scope,
      outer,
      sectionDepth: 0,
      chapter: number && name !== 'preface' ? { number, formals: new Counters() } : undefined,
    };
  }

  #section(node: Element, position: number, scope: Scope): Scope {
    const { params } = this.doc;
    const numbered = params['section.autolabel'] && scope.sectionDepth < params['section.autolabel.max.depth'];
    const number = this.#label(node, numbered ? `${scope.outer ? `${scope.outer}.` : ''}${position}` : undefined);
    return { ...scope, outer: number, sectionDepth: scope.sectionDepth + 1 };
  }

  /** Sets the element's number, and the words that go before its title. */
  #label(node: Element, automatic: string | undefined, kind?: string): string | undefined {
    const number = node.attrs.label ?? automatic;
    if (!number) return undefined;
    const labels = this.doc.labelsAt(node);
    node.attrs[DATA.number] = number;
    if (node.name === 'book') return number;
    node.attrs[DATA.prefix] = fill(labels['title-prefix'], {
      label: kind ? namedNumber(labels, kind, number) : number,
    });
    return number;
  }
}

/** Numbers parts, chapters, sections, figures and the like as DocBook XSL does, in one pass. */
export function numberDocument(doc: Document): void {
  new Numberer(doc).run();
}
