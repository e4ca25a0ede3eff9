import path from 'node:path';
import { UserError } from '../diagnostics.js';
import { limitError } from '../limits.js';
import { isMiss, type Miss } from '../source/source.js';
import { TimeBudget } from '../time-budget.js';
import { plainWithoutControls } from './controls.js';
import { decodeAs, decodeText } from './decode.js';
import { ParsedFiles } from './parsed-files.js';
import type { Reading } from './reading.js';
import { child, cloneTree, type Element, isElement, type Node, walk } from './tree.js';
import { selectByPointer } from './xpointer.js';

const isInclude = (node: Element): boolean =>
  node.name === 'include' && /^http:\/\/www\.w3\.org\/200[13]\/XInclude$/.test(node.ns);

/** The file that references in an element resolve against: the one that it is written in, unless `xml:base` moves it. */
export function baseOf(node: Element, outer: { file: string | undefined; base: string }): string {
  const base = node.file && node.file !== outer.file ? node.file : outer.base;
  const moved = node.attrs['xml:base'];
  return moved ? path.join(path.dirname(base), moved.endsWith('/') ? `${moved}x` : moved) : base;
}

/** A file as plain text, for a listing. */
export function readText(reading: Reading, node: Element, href: string, base: string): string | Miss {
  const entry = reading.locate({ reference: href, from: base });
  if (isMiss(entry)) return entry;
  reading.noteRead(entry.label, entry.size);
  reading.charge(entry.size, node);
  const bytes = entry.readSync();
  const { encoding } = node.attrs;
  const text = encoding ? decodeAs(bytes, encoding) : decodeText(bytes, entry.label, reading.warn);
  if (text === undefined) throw new UserError(node, `the encoding "${encoding}" is not known; correct it`);
  return plainWithoutControls(text.replace(/\r\n?/g, '\n'), entry.label, reading.warn);
}

function sliceText(text: string, pointer: string | undefined): string {
  const [, unit, from, to] = /^(?:text\()?(line|char)=(\d*),?(\d*)/.exec(pointer ?? '') ?? [];
  if (!unit) return text;
  return (unit === 'line' ? text.split(/(?<=\n)/) : [...text])
    .slice(Number(from), to ? Number(to) : undefined)
    .join('');
}

class Includer {
  /** Each file as it was written, with its own includes still in place. */
  readonly #files = new Map<string, Element>();
  readonly #budget = new TimeBudget();

  constructor(
    readonly reading: Reading,
    readonly parsed: ParsedFiles,
  ) {}

  /** Replaces the includes under `root`, which came from the file `whole` and lies `depth` elements deep. */
  async expand(root: Element, whole: Element, base: string, depth: number): Promise<void> {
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
      results.set(include.node, await this.#include(include.node, whole, include.base, include.depth));
    for (const parent of new Set(found.map((include) => include.parent))) {
      parent.children = parent.children.flatMap((node) => results.get(node) ?? node);
    }
  }

  async #include(node: Element, whole: Element, base: string, depth: number): Promise<Node[]> {
    const { href = '', parse = 'xml', xpointer = node.attrs.fragid } = node.attrs;
    const asText = /^text(\/plain)?$/.test(parse);
    const asXml = (): { root: Element; shared: boolean } | Miss =>
      href ? this.#read(node, href, base) : { root: whole, shared: true };
    const source = asText ? readText(this.reading, node, href, base) : asXml();
    if (typeof source === 'string') return [sliceText(source, xpointer)];
    let nodes: Node[] = [];
    if ('root' in source)
      nodes = xpointer ? await selectByPointer(source.root, xpointer, node, this.#budget) : [source.root];
    if (!('root' in source) || nodes.length === 0) {
      const fallback = child(node, 'fallback');
      const fault = 'root' in source ? `has nothing at "${xpointer}"; correct the xpointer` : source.reason;
      if (!fallback) throw new UserError(node, `the included file "${href}" ${fault}`);
      await this.expand(fallback, whole, base, depth);
      return fallback.children;
    }
    const leave = this.reading.enter(`${source.root.file}${xpointer ? `#${xpointer}` : ''}`, node);
    const holder = {
      ...node,
      file: undefined,
      children: nodes.map((item) => (source.shared ? this.#copy(item, node) : item)),
    };
    await this.expand(holder, source.root, base, depth);
    leave();
    const [first] = holder.children.filter(isElement);
    if (first && node.attrs['set-xml-id']) first.attrs['xml:id'] = node.attrs['set-xml-id'];
    return holder.children;
  }

  #copy(source: Node, include: Element): Node {
    if (!isElement(source)) return this.reading.spend(source, include);
    walk(source, (node) => this.reading.spendElement(node, include));
    return cloneTree(source);
  }

  #read(node: Element, href: string, base: string): { root: Element; shared: boolean } | Miss {
    const loaded = this.reading.load({ reference: href, from: base }, node);
    if ('reason' in loaded) return loaded;
    const wantsPart = 'xpointer' in node.attrs || 'fragid' in node.attrs;
    // Most files are included once and whole: those are not kept, and so need no copy.
    if (!wantsPart && !loaded.repeated) return { root: this.parsed.parse(loaded.text, loaded.file), shared: false };
    const root = this.#files.get(loaded.file) ?? this.parsed.parse(loaded.text, loaded.file);
    this.#files.set(loaded.file, root);
    return { root, shared: true };
  }
}

/** Performs the XIncludes of a document, and gives its root. */
export async function expandIncludes(root: Element, reading: Reading): Promise<Element> {
  const holder = { ...root, attrs: {}, file: undefined, children: [root] as Node[] };
  const leave = reading.enter(root.file ?? '', root);
  await new Includer(reading, new ParsedFiles(reading, path.resolve(root.file ?? ''))).expand(
    holder,
    root,
    root.file ?? '',
    0,
  );
  leave();
  return holder.children.find(isElement) ?? root;
}
