import { Memo } from '../cache.js';
import { type Place, UserError } from '../diagnostics.js';
import { limitError } from '../limits.js';
import { isMiss, type Miss, percentDecode } from '../source/source.js';
import { TimeBudget } from '../time-budget.js';
import { baseOf, movedBase } from '../xml/base-uri.js';
import type { Shelf } from '../xml/kept.js';
import { isInclude } from '../xml/namespaces.js';
import { type Parsed, parseXml } from '../xml/parse.js';
import type { Reading } from '../xml/reading.js';
import { readText, sliceText } from '../xml/text-files.js';
import { child, cloneTree, type Element, find, isElement, type Node, walk, withChildren } from '../xml/tree.js';
import type { View } from '../xpath/nodes.js';
import { inheritedBy } from './inherited.js';
import { PointedTree } from './pointed-tree.js';
import { selectByPointer } from './xpointer.js';

/** The documents of a batch often take parts of one file, and then share its tree. It is weighed by its text. */
const quoted = new Memo<Parsed>(2_000_000);

/** A file that is included. One that is shared is kept for the next include, and so has to be copied from. */
interface Included {
  root: Element;
  shared: boolean;
}

/** Whether a pointer only names an id, and so does not depend on what stands around that element. */
const isBareId = (pointer: string): boolean => /^[^(/]+$|^element\([^(/]+\)$/.test(pointer);

/** Performs includes. It changes no tree that it is given, but copies what is above an include. */
export class Includer {
  /** Each file as it was written, with its own includes still in place. */
  readonly #files = new Map<string, Element>();
  /** The same trees with their includes done. */
  readonly #expanded = new Map<Element, Element>();
  /** The files whose includes are being done. */
  readonly #unfinished = new Set<string | undefined>();
  readonly #pointed = new Map<Element, PointedTree>();
  readonly #budget = new TimeBudget();

  constructor(readonly reading: Reading) {}

  /** Performs the includes of a whole file, and gives what its root has become. */
  expandFile(root: Element, place: Place, depth: number = 0, whole: Element = root): Node[] {
    this.reading.enter(root.file ?? '', place);
    this.#unfinished.add(root.file);
    const nodes = this.#expand(
      { ...root, attrs: {}, file: undefined, children: [root] },
      whole,
      root.file ?? '',
      depth,
    );
    this.#unfinished.delete(root.file);
    this.reading.leave();
    return nodes;
  }

  /** The content of `parent` with its includes done. It came from the file `whole` and lies `depth` elements deep. */
  #expand(parent: Element, whole: Element, base: string, depth: number): Node[] {
    const { limits } = this.reading;
    if (depth > limits.nesting) throw limitError(parent, 'elements nest too deeply', 'nesting', limits);
    const { children } = parent;
    let changed: Node[] | undefined;
    for (let index = 0; index < children.length; index++) {
      const node = children[index] as Node;
      const made = isElement(node) ? this.#replacement(node, parent, whole, base, depth) : undefined;
      if (made) {
        changed ??= children.slice(0, index);
        for (const item of made) changed.push(item);
      } else changed?.push(node);
    }
    return changed ?? children;
  }

  #replacement(node: Element, parent: Element, whole: Element, outer: string, depth: number): Node[] | undefined {
    const isMoved = node.file !== parent.file || 'xml:base' in node.attrs;
    const base = isMoved ? baseOf(node, { file: parent.file, base: outer }) : outer;
    if (isInclude(node)) return this.include(node, whole, base, depth);
    const children = this.#expand(node, whole, base, depth + 1);
    return children === node.children ? undefined : [withChildren(node, children)];
  }

  /** What an element with the attributes of `xi:include` stands for. */
  include(node: Element, whole: Element, base: string, depth: number): Node[] {
    const { parse = 'xml' } = node.attrs;
    const { href, pointer } = this.#address(node, base);
    const asXml = (): Included | Miss => (href ? this.#read(node, href, base, pointer) : { root: whole, shared: true });
    const source = /^text(\/plain)?$/.test(parse) ? readText(this.reading, node, href, base) : asXml();
    if (typeof source === 'string') return [sliceText(source, pointer)];
    let nodes: Node[] = [];
    if ('root' in source && pointer) nodes = this.#part(source.root, pointer, node, depth);
    else if ('root' in source) {
      const root = source.shared ? (this.#copy(source.root, node) as Element) : source.root;
      nodes = this.expandFile(root, node, depth, source.root);
    }
    if (!('root' in source) || (pointer && nodes.length === 0)) {
      const fallback = child(node, 'fallback');
      const fault = 'root' in source ? `has nothing at "${pointer}"; correct the xpointer` : source.reason;
      if (!fallback) throw new UserError(node, `the included file "${href}" ${fault}`);
      return this.#expand(fallback, whole, movedBase(base, fallback.attrs['xml:base']), depth);
    }
    const id = node.attrs['set-xml-id'];
    const first = id ? nodes.find(isElement) : undefined;
    return id && first
      ? nodes.with(nodes.indexOf(first), { ...first, attrs: { ...first.attrs, 'xml:id': id } })
      : nodes;
  }

  /** XInclude forbids a fragment in `href`, but libxml2 takes it for a pointer. */
  #address(node: Element, base: string): { href: string; pointer: string | undefined } {
    const { href = '', xpointer: pointer = node.attrs.fragid } = node.attrs;
    const [, file = '', fragment] = /^([^#]*)#(.+)$/s.exec(href) ?? [];
    if (!fragment || 'absolute' in this.reading.find(href.replaceAll('#', '%23'), base)) return { href, pointer };
    if (pointer) throw new UserError(node, `"${href}" has a fragment, and there is an xpointer too; keep one of them`);
    return { href: file, pointer: percentDecode(fragment) };
  }

  /** A pointer sees a file with its includes done, unless it is one of those: then it sees the file as written. */
  #part(written: Element, pointer: string, include: Element, depth: number): Node[] {
    let picked = isBareId(pointer) ? this.#select(written, pointer, include) : [];
    if (picked.length === 0) {
      const root = this.#unfinished.has(written.file) ? written : this.#withIncludes(written, include);
      picked = this.#select(root, pointer, include);
    }
    this.reading.enter(`${written.file}#${pointer}`, include);
    const children = picked.map((item) => {
      const copy = this.#copy(item.kind === 'element' ? item.element : item.text, include);
      if (isElement(copy) && !this.reading.options.marks) Object.assign(copy.attrs, inheritedBy(item));
      return copy;
    });
    const holder = { ...include, file: undefined, children };
    const wasUnfinished = this.#unfinished.has(written.file);
    this.#unfinished.add(written.file);
    const nodes = this.#expand(holder, written, written.file ?? '', depth);
    if (!wasUnfinished) this.#unfinished.delete(written.file);
    this.reading.leave();
    // An include of nothing has still found its target.
    return picked.length > 0 && nodes.length === 0 ? [''] : nodes;
  }

  #select(root: Element, pointer: string, include: Element): View[] {
    const tree = this.#pointed.get(root) ?? new PointedTree(root);
    this.#pointed.set(root, tree);
    return selectByPointer(tree, pointer, include, this.#budget);
  }

  #withIncludes(written: Element, place: Place): Element {
    let root = this.#expanded.get(written);
    if (!root) {
      const nodes = find(written, isInclude) ? this.expandFile(written, place, 0, written) : [];
      root = nodes.find(isElement) ?? written;
      this.#expanded.set(written, root);
    }
    return root;
  }

  #copy(source: Node, include: Element): Node {
    if (!isElement(source)) return this.reading.spend(source, include);
    walk(source, (node) => this.reading.spendElement(node, include));
    return cloneTree(source);
  }

  #shelf(): Shelf<Parsed> | undefined {
    const { kept, options } = this.reading;
    // A check reads the same files as a build, but makes other trees of them.
    const manner = `${options.instructions} ${options.marks} ${Boolean(options.names)} ${Boolean(options.characters)} `;
    if (kept) return undefined;
    return { get: (key) => quoted.get(manner + key), set: (key, ...rest) => quoted.set(manner + key, ...rest) };
  }

  #read(node: Element, href: string, base: string, pointer: string | undefined): Included | Miss {
    const entry = this.reading.locate({ reference: href, from: base });
    if (isMiss(entry)) return entry;
    const known = this.#files.get(entry.label);
    // A part counts for what it holds, and not for its whole file.
    if (known && pointer) return { root: known, shared: true };
    const loaded = this.reading.loadEntry(entry, node);
    // Most files are included once and whole: those are not kept, and so need no copy.
    if (!pointer && !loaded.repeated) return { root: parseXml(loaded.text, loaded.file, this.reading), shared: false };
    const root = known ?? parseXml(loaded.text, loaded.file, this.reading, this.#shelf());
    this.#files.set(loaded.file, root);
    return { root, shared: true };
  }
}

/** Performs the XIncludes of a document, and gives its root. */
export function expandIncludes(root: Element, reading: Reading, includer: Includer = new Includer(reading)): Element {
  if (!reading.hasIncludes) return root;
  return includer.expandFile(root, root).find(isElement) ?? root;
}
