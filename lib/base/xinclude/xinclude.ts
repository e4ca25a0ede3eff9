import path from 'node:path';
import { type Place, UserError } from '../diagnostics.js';
import { limitError } from '../limits.js';
import { type Miss, percentDecode } from '../source/source.js';
import { TimeBudget } from '../time-budget.js';
import { baseOf, movedBase } from '../xml/base-uri.js';
import { ParsedFiles } from '../xml/parsed-files.js';
import type { Reading } from '../xml/reading.js';
import { readText, sliceText } from '../xml/text-files.js';
import { child, cloneTree, type Element, find, isElement, type Node, walk } from '../xml/tree.js';
import type { View } from '../xpath/nodes.js';
import { inheritedBy } from './inherited.js';
import { PointedTree } from './pointed-tree.js';
import { selectByPointer } from './xpointer.js';

const isInclude = (node: Element): boolean =>
  node.name === 'include' && /^http:\/\/www\.w3\.org\/200[13]\/XInclude$/.test(node.ns);

/** A file that is included. One that is shared is kept for the next include, and so has to be copied from. */
interface Included {
  root: Element;
  shared: boolean;
}

/** Whether a pointer only names an id, and so does not depend on what stands around that element. */
const isBareId = (pointer: string): boolean => /^[^(/]+$|^element\([^(/]+\)$/.test(pointer);

export class Includer {
  /** Each file as it was written, with its own includes still in place. */
  readonly #files = new Map<string, Element>();
  /** The same trees with their includes done. */
  readonly #expanded = new Map<Element, Element>();
  /** The files whose includes are being done. */
  readonly #unfinished = new Set<string | undefined>();
  readonly #pointed = new Map<Element, PointedTree>();
  readonly #budget = new TimeBudget();
  readonly #parsed: ParsedFiles;

  constructor(
    readonly reading: Reading,
    main: string,
  ) {
    this.#parsed = new ParsedFiles(reading, path.resolve(main));
  }

  /** Performs the includes of a whole file, and gives what its root has become. */
  expandFile(root: Element, place: Place, depth: number = 0, whole: Element = root): Node[] {
    const leave = this.reading.enter(root.file ?? '', place);
    this.#unfinished.add(root.file);
    const holder = { ...root, attrs: {}, file: undefined, children: [root] as Node[] };
    this.#expand(holder, whole, root.file ?? '', depth);
    this.#unfinished.delete(root.file);
    // What pointers learnt of it is no longer true.
    this.#pointed.delete(root);
    leave();
    return holder.children;
  }

  /** Replaces the includes under `root`, which came from the file `whole` and lies `depth` elements deep. */
  #expand(root: Element, whole: Element, base: string, depth: number): void {
    const found: { parent: Element; node: Element; base: string; depth: number }[] = [];
    const { limits } = this.reading;
    const search = (parent: Element, parentBase: string, level: number): void => {
      if (level > limits.nesting) throw limitError(parent, 'elements nest too deeply', 'nesting', limits);
      for (const node of parent.children) {
        if (!isElement(node)) continue;
        const moved = node.file !== parent.file || 'xml:base' in node.attrs;
        const own = moved ? baseOf(node, { file: parent.file, base: parentBase }) : parentBase;
        if (isInclude(node)) found.push({ parent, node, base: own, depth: level });
        else search(node, own, level + 1);
      }
    };
    search(root, base, depth);
    const results = new Map<Node, Node[]>();
    for (const include of found)
      results.set(include.node, this.include(include.node, whole, include.base, include.depth));
    for (const parent of new Set(found.map((include) => include.parent))) {
      parent.children = parent.children.flatMap((node) => results.get(node) ?? node);
    }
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
      this.#expand(fallback, whole, movedBase(base, fallback.attrs['xml:base']), depth);
      return fallback.children;
    }
    const first = nodes.find(isElement);
    if (first && node.attrs['set-xml-id']) first.attrs['xml:id'] = node.attrs['set-xml-id'];
    return nodes;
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
    const leave = this.reading.enter(`${written.file}#${pointer}`, include);
    const children = picked.map((item) => {
      const copy = this.#copy(item.kind === 'element' ? item.element : item.text, include);
      if (isElement(copy) && !this.reading.options.marks) Object.assign(copy.attrs, inheritedBy(item));
      return copy;
    });
    const holder = { ...include, file: undefined, children };
    const wasUnfinished = this.#unfinished.has(written.file);
    this.#unfinished.add(written.file);
    this.#expand(holder, written, written.file ?? '', depth);
    if (!wasUnfinished) this.#unfinished.delete(written.file);
    leave();
    // An include of nothing has still found its target.
    return picked.length > 0 && holder.children.length === 0 ? [''] : holder.children;
  }

  #select(root: Element, pointer: string, include: Element): View[] {
    const tree = this.#pointed.get(root) ?? new PointedTree(root);
    this.#pointed.set(root, tree);
    return selectByPointer(tree, pointer, include, this.#budget);
  }

  #withIncludes(written: Element, place: Place): Element {
    let root = this.#expanded.get(written);
    if (!root) {
      const nodes = find(written, isInclude) ? this.expandFile(cloneTree(written), place, 0, written) : [];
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

  #read(node: Element, href: string, base: string, pointer: string | undefined): Included | Miss {
    const loaded = this.reading.load({ reference: href, from: base }, node);
    if ('reason' in loaded) return loaded;
    // Most files are included once and whole: those are not kept, and so need no copy.
    if (!pointer && !loaded.repeated) return { root: this.#parsed.parse(loaded.text, loaded.file), shared: false };
    const root = this.#files.get(loaded.file) ?? this.#parsed.parseShared(loaded.text, loaded.file);
    this.#files.set(loaded.file, root);
    return { root, shared: true };
  }
}

/** Performs the XIncludes of a document, and gives its root. */
export function expandIncludes(
  root: Element,
  reading: Reading,
  includer: Includer = new Includer(reading, root.file ?? ''),
): Element {
  return includer.expandFile(root, root).find(isElement) ?? root;
}
