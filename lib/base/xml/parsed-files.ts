import path from 'node:path';
import { Memo } from '../cache.js';
import { isRecording } from '../dependencies.js';
import { parseXml } from './parse.js';
import type { Load, Reading } from './reading.js';
import { cloneTree, type Element, find } from './tree.js';

interface Kept {
  trees: Map<string, { text: string; root: Element }>;
  /** The DTDs and entities that those trees were made with. */
  loads: Map<string, Load>;
}

const documents = new Memo<Kept>(8);
/** The files that documents take parts of, weighed by their text and that of their DTDs. */
const quoted = new Memo<{ text: string; root: Element; loads: Load[] }>(2_000_000);

/** Parses a document's included files. When the document is read again, those that have not changed are not. */
export class ParsedFiles {
  readonly #manner: string;
  /** What the DTDs and entities that were checked for this document hold now. */
  readonly #texts = new Map<string, string | undefined>();
  readonly #earlier: Kept | undefined;
  readonly #kept: Kept = { trees: new Map(), loads: new Map() };

  constructor(
    readonly reading: Reading,
    main: string,
  ) {
    // A check reads the same document as a build, but makes other trees of it.
    this.#manner = `${reading.options.instructions} ${reading.options.marks} ${process.cwd()}`;
    const key = `${main} ${this.#manner}`;
    const earlier = documents.get(key);
    const unchanged = earlier && [...earlier.loads.values()].every((load) => reading.givesTheSame(load));
    if (unchanged) this.#kept.loads = earlier.loads;
    const willBeReadAgain = earlier !== undefined || isRecording();
    if (unchanged) this.#earlier = earlier;
    else if (willBeReadAgain) this.#earlier = this.#kept;
    documents.set(key, this.#kept);
  }

  parse(text: string, file: string): Element {
    if (!this.#earlier) return parseXml(text, file, this.reading);
    const known = this.#earlier.trees.get(file);
    if (known?.text === text) {
      this.#kept.trees.set(file, known);
      return cloneTree(known.root);
    }
    const { root, isReusable } = this.#parseAnew(text, file);
    for (const load of this.reading.entityLoads) this.#kept.loads.set(`${load.reference}\0${load.from}`, load);
    if (isReusable) this.#kept.trees.set(file, { text, root: cloneTree(root) });
    return root;
  }

  /** A tree that is only to be copied from. The documents of a batch often quote one file, and then share it. */
  parseShared(text: string, file: string): Element {
    if (this.#earlier) return this.parse(text, file);
    const { reading } = this;
    const key = `${path.resolve(file)} ${this.#manner}`;
    const known = quoted.get(key);
    if (known?.text === text && known.loads.every((load) => this.#isAsItWas(load))) return known.root;
    const { root, isReusable } = this.#parseAnew(text, file);
    const loads = [...reading.entityLoads];
    const weight = loads.reduce((sum, load) => sum + (load.text?.length ?? 0), text.length);
    // A DTD warns only when a document first reads it, which may have been for another file.
    if (isReusable && reading.warnings === 0) quoted.set(key, { text, root, loads }, weight);
    return root;
  }

  #isAsItWas(load: Load): boolean {
    const key = `${load.reference}\0${path.dirname(load.from)}`;
    if (!this.#texts.has(key) && this.reading.givesTheSame(load)) this.#texts.set(key, load.text);
    return this.#texts.has(key) && this.#texts.get(key) === load.text;
  }

  /** A warning has to be given each time, and a borrowed entity or an entity's picture has to be looked up each time. */
  #parseAnew(text: string, file: string): { root: Element; isReusable: boolean } {
    const { reading } = this;
    const { warnings, borrowings } = reading;
    const root = parseXml(text, file, reading);
    const isQuiet = reading.warnings === warnings && reading.borrowings === borrowings;
    return { root, isReusable: isQuiet && !find(root, ({ attrs }) => 'entityref' in attrs) };
  }
}
