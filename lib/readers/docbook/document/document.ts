import { UserError } from '../../../base/diagnostics.js';
import { languageTag } from '../../../base/language.js';
import { slug } from '../../../base/text.js';
import type { Reading } from '../../../base/xml/reading.js';
import { child, type Element, isElement, lineOf, type Node } from '../../../base/xml/tree.js';
import { announceMissingLabels } from '../../../book/hdoc/language.js';
import { type Labels, labelsFor } from '../../../book/labels.js';
import type { Publication } from '../../../book/publication/publication.js';
import { safeId } from '../../../book/xhtml/ids.js';
import type { XsltOptions } from '../../../book/xslt/options.js';
import type { Transformation } from '../../../book/xslt/transform.js';
import type { Project } from '../daps/project.js';
import type { Layer } from '../layer/layer.js';
import { forTemplates, type Parameters } from '../parameters/parameters.js';
import { Tidier } from '../source/tidy.js';
import { BREAKS, type PrintInstruction } from '../vocabulary/instructions.js';
import type { Wording } from '../words/wording.js';

const UNREAD = new Set(['footnote', 'footnoteref', 'indexterm', 'remark', 'anchor', 'annotation', 'alt', 'co']);
const LINKS = new Set(['link', 'xref', 'olink']);

/** A tidied DocBook tree, with the look-ups that the passes over it share. */
export class Document {
  readonly #tidier: Tidier;
  readonly root: Element;
  readonly #foreignLabels = new Map<string, Labels>();
  readonly #tags = new Map<string | undefined, string | undefined>();
  labels: Labels = {};
  /** What its DC file asks for, if that is the input. */
  project: Project | undefined;

  constructor(
    source: Element,
    readonly book: Publication,
    readonly params: Parameters,
    readonly reading: Reading,
    readonly layer: Layer | undefined,
    readonly wording: Wording,
    /** The parameters as the user gave them, those of the layer too. */
    readonly given: XsltOptions['params'],
  ) {
    this.#tidier = new Tidier(params, book.warn, layer);
    this.root = this.#tidier.run(source, { isCheck: book.facts.company.isCheck, isShared: Boolean(reading.kept) });
  }

  /** What the DocBook stylesheet runs with. */
  get run(): Pick<Transformation, 'params' | 'labels'> {
    return { params: forTemplates(this.params, this.given), labels: this.labels };
  }

  /** The absolute path of the file that holds its root. */
  get main(): string {
    return this.project?.main.absolute ?? this.book.facts.input;
  }

  /** The part that `rootid` names, or else all of it. */
  published(): Element {
    const { rootid } = this.params;
    const part = rootid ? this.target(rootid) : this.root;
    if (part) return part;
    const place = this.project?.params.rootid === rootid ? this.project.places.get('rootid') : undefined;
    const [name, cure] = place ? ['ROOTID', 'it or the profile'] : ['rootid', 'the parameter'];
    throw new UserError(place ?? this.book.place, `nothing has the id "${rootid}" that ${name} names; correct ${cure}`);
  }

  /** The author's elements with these names: each name's in document order. */
  all(...names: string[]): Element[] {
    return ([] as Element[]).concat(...names.map((name) => this.#tidier.outline.named(name)));
  }

  /** The same, with all the names together in the order that they are written in. */
  inOrder(...names: string[]): Element[] {
    return this.#tidier.outline.inOrder(names);
  }

  /** The languages that elements name, as they are written. */
  get languages(): ReadonlySet<string> {
    return this.#tidier.languages;
  }

  get printInstructions(): readonly PrintInstruction[] {
    return this.#tidier.forPrint;
  }

  get hasRespeltIds(): boolean {
    return this.#tidier.hasRespelt;
  }

  target(id: string | undefined): Element | undefined {
    const { targets } = this.#tidier;
    return id === undefined ? undefined : (targets.get(id) ?? targets.get(safeId(id)));
  }

  parent(node: Element): Element | undefined {
    return this.above(node, isElement);
  }

  /** The nearest element above `node` that passes the test. */
  above(node: Element, test: (ancestor: Element) => unknown): Element | undefined {
    return this.#tidier.outline.above(node, test);
  }

  /** The language that an element is in, when that is not the book's. */
  foreignLanguage(node: Element): string | undefined {
    const { lang, langIsForced } = this.book.facts;
    if (langIsForced || this.params['l10n.gentext.language']) return undefined;
    const { languages } = this;
    const foreign = (written: string | undefined): string | undefined => {
      if (!this.#tags.has(written)) this.#tags.set(written, languageTag(written));
      return this.#tags.get(written) === lang ? undefined : this.#tags.get(written);
    };
    if (languages.size < 2 && !foreign([...languages][0])) return undefined;
    return foreign((node.attrs.lang ? node : this.above(node, ({ attrs }) => attrs.lang))?.attrs.lang);
  }

  languageAt(node: Element): string {
    return this.foreignLanguage(node) ?? this.book.facts.lang;
  }

  labelsAt(node: Element): Labels {
    const lang = this.foreignLanguage(node);
    if (!lang) return this.labels;
    if (node.name !== 'quote') announceMissingLabels(this.book, node, lang);
    if (!this.#foreignLabels.has(lang)) this.#foreignLabels.set(lang, labelsFor(lang, this.wording.labels(lang)));
    return this.#foreignLabels.get(lang) as Labels;
  }

  /** The pattern that the layer gives for an element's title or for a reference to it, in the first context that has one. */
  pattern(node: Element, contexts: string[], style?: string): string | undefined {
    if (this.wording.isEmpty) return undefined;
    const found = contexts.map((context) =>
      this.wording.pattern(context, node, this.parent(node), this.languageAt(node), style),
    );
    return found.find((text) => text !== undefined);
  }

  base(node: Element): string {
    return this.#tidier.bases.get(node) ?? node.file ?? '';
  }

  /** The element's id. One that has none gets a free one like `wanted`, and in a site one from its stem and its section. */
  identify(node: Element, wanted: string, stem: string = wanted): string {
    if (!node.attrs.id) this.#tidier.identify(node, wanted, stem);
    return node.attrs.id as string;
  }

  placeOf(term: Element): number {
    return this.#tidier.places.get(term) ?? 0;
  }

  stemOf(id: string): string | undefined {
    return this.#tidier.stems.get(id);
  }
}

function quotedInto(nodes: Node[], source: Element): Node[] {
  for (const node of source.children) {
    if (!isElement(node)) nodes.push(node);
    else if (LINKS.has(node.name) || node.name === 'para') quotedInto(nodes, node);
    else if (!UNREAD.has(node.name) && !BREAKS.has(node.name)) {
      const { id: _, linkend: __, ...attrs } = node.attrs;
      nodes.push({ ...node, attrs, children: quotedInto([], node).slice() });
    }
  }
  return nodes;
}

/** A copy of an element's content that is fit to stand elsewhere, in a link: no ids, notes, marks or inner links. */
export function quotable(source: Element | undefined): Node[] {
  const nodes = source ? quotedInto([], source) : [];
  if (typeof nodes[0] === 'string') nodes[0] = nodes[0].trimStart();
  const last = nodes.at(-1);
  if (typeof last === 'string') nodes[nodes.length - 1] = last.trimEnd();
  return nodes;
}

function quotableText({ children }: Element): string {
  let text = '';
  for (const node of children) text += !isElement(node) ? node : UNREAD.has(node.name) ? '' : quotableText(node);
  return text;
}

export function plainText(source: Element | undefined): string {
  return source ? lineOf(quotableText(source)) : '';
}

/** A title as a part of an id. Each line break counts, so that an address stays as it was published. */
export function titleSlug(node: Element): string {
  const title = child(node, 'title');
  return title ? slug(quotableText(title)) : '';
}

export function plainTitle(node: Element): string {
  return plainText(child(node, 'title'));
}
