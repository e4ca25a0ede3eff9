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

/** Parses a document's included files. When the document is read again, those that have not changed are not. */
export class ParsedFiles {
  readonly #earlier: Kept | undefined;
  readonly #kept: Kept = { trees: new Map(), loads: new Map() };

  constructor(
    readonly reading: Reading,
    main: string,
  ) {
    // A check reads the same document as a build, but makes other trees of it.
    const key = `${main} ${reading.options.instructions} ${reading.options.marks}`;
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
    const { warnings, borrowings } = this.reading;
    const root = parseXml(text, file, this.reading);
    for (const load of this.reading.entityLoads) this.#kept.loads.set(`${load.reference}\0${load.from}`, load);
    // A warning has to be given each time, and a borrowed entity or an entity's picture has to be looked up each time.
    const reusable =
      this.reading.warnings === warnings &&
      this.reading.borrowings === borrowings &&
      !find(root, ({ attrs }) => 'entityref' in attrs);
    if (reusable) this.#kept.trees.set(file, { text, root: cloneTree(root) });
    return root;
  }
}
