import { absoluteBase, baseOf } from '../xml/base-uri.js';
import { type Element, walk } from '../xml/tree.js';

const LANGUAGE = ['xml:lang', 'lang'];

/** What the elements of a tree have from those around them, and so have to take along when they leave it. */
export class Inheritance {
  readonly #parents = new Map<Element, Element | undefined>();

  constructor(root: Element) {
    walk(root, (node, parent) => void this.#parents.set(node, parent));
  }

  /** The base and the language, as attributes. */
  of(node: Element): Record<string, string> {
    const lineage: Element[] = [];
    for (let one: Element | undefined = node; one; one = this.#parents.get(one)) lineage.push(one);
    const attrs: Record<string, string> = {};
    const speaker = lineage.find((one) => LANGUAGE.some((name) => name in one.attrs));
    for (const name of LANGUAGE) if (speaker?.attrs[name]) attrs[name] = speaker.attrs[name];
    if (!lineage.some((one) => 'xml:base' in one.attrs)) return attrs;
    const { base } = lineage.reduceRight((outer, one) => ({ file: one.file, base: baseOf(one, outer) }), {
      file: undefined as string | undefined,
      base: '',
    });
    return { ...attrs, 'xml:base': absoluteBase(base) };
  }
}
