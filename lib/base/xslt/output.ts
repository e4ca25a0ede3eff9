import { INSTRUCTION } from '../xml/namespaces.js';
import { type Element, element, type Node } from '../xml/tree.js';
import { nodesOn } from '../xpath/axes.js';
import { fault } from '../xpath/beyond.js';
import { AT, attributeView, documentView, PLACE, type Tree, View, viewOf } from '../xpath/nodes.js';
import { type Item, stringOf } from '../xpath/values.js';
import { setBuiltAttribute } from './attributes.js';

/** The trees of one run, and the places in the author's files that their `data-at` attributes stand for. */
export class Forest {
  /** The elements that were made for a sequence and are in no tree yet. The first tree that gets one need not copy it. */
  readonly loose = new WeakSet<Element>();
  /** Whether one of them may hold an instruction, which only a copy leaves out. */
  hasAsides = false;
  #count = 0;
  #numbered = 0;
  readonly #treeNumbers = new WeakMap<Tree, number>();
  readonly #files: (string | undefined)[] = [];
  readonly #numbers = new Map<string | undefined, number>();

  readonly #placeOf = ({ file, line }: Element): string => {
    if (!this.#numbers.has(file)) this.#numbers.set(file, this.#files.push(file) - 1);
    return `${this.#numbers.get(file)}:${line ?? ''}`;
  };

  /** Numbers are given as they are asked for, since how many trees a run builds depends on what it can reuse. */
  readonly #numberOf = (tree: Tree): number => {
    if (tree.rank === 0) return 0;
    this.onNumber();
    if (!this.#treeNumbers.has(tree)) this.#treeNumbers.set(tree, ++this.#numbered);
    return this.#treeNumbers.get(tree) as number;
  };

  constructor(readonly onNumber: () => void = () => {}) {}

  source(hasPlace: Tree['hasPlace'] = () => false): Tree {
    return this.#tree(false, hasPlace);
  }

  built(): Tree {
    return this.#tree(true, isPlaced);
  }

  #tree(isBuilt: boolean, hasPlace: Tree['hasPlace']): Tree {
    return {
      rank: this.#count++,
      isBuilt,
      hasPlace,
      placeOf: this.#placeOf,
      numberOf: this.#numberOf,
      marked: undefined,
      watch: undefined,
    };
  }

  place(node: Element, at: string): void {
    const colon = at.indexOf(':');
    node.file = colon > 0 ? this.#files[Number(at.slice(0, colon))] : undefined;
    node.line = colon > 0 ? Number(at.slice(colon + 1)) || undefined : undefined;
  }
}

const isPlaced = ({ file, line }: Element): boolean => file !== undefined || line !== undefined;
const blank = (name: string, ns: string): Element => ({
  name,
  ns,
  attrs: {},
  children: [],
  file: undefined,
  line: undefined,
});

/** Where instructions put what they make. */
export interface Receiver {
  text(value: string): void;
  attribute(written: string, ns: string, value: string): void;
  /** Adds an element, and gives the output for its content. */
  open(name: string, ns: string): Content;
  /** A processing instruction, or with an empty name a comment. */
  aside(name: string, data: string): void;
  /** Something that exists already. */
  item(item: Item): void;
  /** Gives what takes back all that is added from now on, apart from attributes. */
  mark(): () => void;
}

/** Fills an element. One that `isFinal` is for our caller, whose trees hold no comments or instructions. */
export class Content implements Receiver {
  #followsAtom = false;

  constructor(
    readonly node: Element,
    readonly forest: Forest,
    readonly isFinal: boolean,
  ) {}

  text(value: string): void {
    this.#followsAtom = false;
    if (value === '') return;
    const { children } = this.node;
    const last = children.length - 1;
    if (last >= 0 && typeof children[last] === 'string') children[last] += value;
    else children.push(value);
  }

  attribute(written: string, ns: string, value: string): void {
    const node = this.#awaitingAttributes();
    if (ns !== '') setBuiltAttribute(node.attrs, ns, written, value);
    else if (written === AT) this.forest.place(node, value);
    else node.attrs[written] = value;
  }

  placeAt({ file, line }: Element): void {
    const node = this.#awaitingAttributes();
    node.file = file;
    node.line = line;
  }

  #awaitingAttributes(): Element {
    const { node } = this;
    return node.name === '' || node.children.length > 0
      ? fault('an attribute that comes after content', 'make it first')
      : node;
  }

  open(name: string, ns: string): Content {
    const made = blank(name, ns);
    this.#followsAtom = false;
    this.node.children.push(made);
    return new Content(made, this.forest, this.isFinal);
  }

  mark(): () => void {
    const { children } = this.node;
    const [{ length }, last] = [children, children.at(-1)];
    return () => void children.splice(Math.max(0, length - 1), Infinity, ...(last === undefined ? [] : [last]));
  }

  get followsAtom(): boolean {
    return this.#followsAtom;
  }

  /** Gives what some work adds, if `repeat` can add that with the same result. */
  noting(work: () => void): Node[] | undefined {
    const { node } = this;
    const state = (): string => JSON.stringify([node.attrs, node.file, node.line, this.#followsAtom]);
    const [start, last, before] = [node.children.length, node.children.at(-1), state()];
    work();
    const grown = typeof last === 'string' && (node.children[start - 1] as string).slice(last.length);
    return this.#followsAtom || state() !== before
      ? undefined
      : [...(grown ? [grown] : []), ...node.children.slice(start)];
  }

  repeat(nodes: Node[]): void {
    for (const node of nodes) {
      if (typeof node === 'string') this.text(node);
      else this.node.children.push(node);
    }
  }

  /** An array that has grown keeps room for 16 more items, which is most of a tree's memory. */
  close(): void {
    if (this.node.children.length > 0) this.node.children = this.node.children.slice();
  }

  aside(name: string, data: string): void {
    this.#followsAtom = false;
    if (this.isFinal) return;
    this.forest.hasAsides = true;
    this.node.children.push(instructionNode(name, data));
  }

  item(item: Item): void {
    if (item instanceof View && !this.forest.hasAsides && this.forest.loose.delete(item.element)) {
      this.#followsAtom = false;
      this.node.children.push(item.element);
    } else if (item instanceof View) copyDeep(item, this);
    else {
      this.text(this.#followsAtom ? ` ${stringOf(item)}` : stringOf(item));
      this.#followsAtom = true;
    }
  }
}

const instructionNode = (name: string, data: string): Element => element(`?${name}`, { data }, [], INSTRUCTION);

/** Gathers items, as for a function or a variable with an `as`. */
export class Sequence implements Receiver {
  readonly items: Item[] = [];

  constructor(readonly forest: Forest) {}

  text(value: string): void {
    this.items.push(viewOf(value, undefined, 0, this.forest.built()));
  }

  attribute(written: string, ns: string, value: string): void {
    this.items.push(attributeView(written, ns, value, undefined, this.forest.built()));
  }

  open(name: string, ns: string): Content {
    const made = blank(name, ns);
    this.forest.loose.add(made);
    this.items.push(viewOf(made, undefined, 0, this.forest.built()));
    return new Content(made, this.forest, false);
  }

  aside(name: string, data: string): void {
    this.items.push(viewOf(instructionNode(name, data), undefined, 0, this.forest.built()));
  }

  item(item: Item): void {
    this.items.push(item);
  }

  mark(): () => void {
    const { length } = this.items;
    return () => void this.items.splice(length);
  }
}

/** For the content of a new document. In XSLT 1.0 it may be given attributes, which are lost. */
export const openDocument = (forest: Forest, isOld: boolean = false): Content =>
  new Content(blank(isOld ? 'fragment' : '', ''), forest, false);

export function closeDocument({ node, forest }: Content): View {
  if (node.name) node.attrs = {};
  return documentView(node, forest.built());
}

/** Copies a node, and has `fill` make the content of one that can have some. */
export function copy(node: View, out: Receiver, fill: (content: Receiver) => void): void {
  if (node.kind === 'text') out.text(node.value);
  else if (node.value === PLACE && out instanceof Content) out.placeAt((node.parent as View).element);
  else if (node.kind === 'attribute') out.attribute(node.written, node.ns, node.text);
  else if (node.kind === 'instruction' || node.kind === 'comment') out.aside(node.name, node.value);
  else if (node.kind === 'element') {
    const content = out.open(node.name, node.ns);
    fill(content);
    content.close();
  } else if (out instanceof Sequence) {
    const content = openDocument(out.forest);
    fill(content);
    out.item(closeDocument(content));
  } else {
    out.text('');
    fill(out);
    out.text('');
  }
}

export function copyDeep(node: View, out: Receiver): void {
  copy(node, out, (content) => {
    for (const attribute of nodesOn('attribute', node)) copyDeep(attribute, content);
    for (const child of nodesOn('child', node)) copyDeep(child, content);
  });
}
