import { UserError } from '../diagnostics.js';
import { decodeXml } from './decode.js';
import { dtdOf } from './dtds.js';
import { Entities, type Markup, type Meanings } from './entities.js';
import type { Shelf } from './kept.js';
import { Reading, type ReadingOptions } from './reading.js';
import { isSameScope, ROOT_SCOPE, type Scope } from './scope.js';
import type { Reference, Setting, Step } from './steps.js';
import { type Element, element, type Node, withChildren } from './tree.js';
import { type Stepper, TreeBuilder } from './tree-builder.js';

type Built = Pick<TreeBuilder, 'nodes' | 'prolog' | 'holders' | 'height'>;

/** The tree of one file, with all that it was made from. */
export interface Parsed extends Built {
  text: string;
  line: number;
  scope: Scope;
  meanings: Meanings;
  steps: Step[];
}

/** What a file with a root of its own shares with the files of its entities. */
interface Whole {
  reading: Reading;
  entities: Entities;
  shelf: Shelf<Parsed> | undefined;
  hasWarned: boolean;
}

const NO_ENTITIES = new Map();

/** Reads the text of one file, or takes again the steps of an earlier reading of it. */
class FileReader implements Stepper {
  readonly reading: Reading;
  readonly entities: Entities;
  readonly #files = new Map<Reference, Markup>();
  readonly #fillings = new Map<Element, Node[]>();
  #steps: Step[] | undefined;

  constructor(
    readonly whole: Whole,
    readonly setting: Setting,
  ) {
    this.reading = whole.reading;
    this.entities = whole.entities;
  }

  /** Gives what the file holds, with the files that it refers to in their places. */
  read({ text, file = '', line = 1, repeated }: Markup): Node[] {
    const { setting } = this;
    // No element may stand twice in one tree.
    const shelf = repeated ? undefined : this.whole.shelf;
    const key = `${setting.depth === 0} ${file}`;
    const known = shelf?.get(key);
    if (known?.text === text && known.line === line && this.#holds(known)) {
      for (const step of known.steps) this.take(step);
      return this.#finished(known);
    }
    this.#steps = shelf && [];
    const builder = new TreeBuilder(this, file, setting);
    builder.read({ text, file, line });
    const steps = this.#steps;
    if (steps && !builder.hasLookedUp) {
      const { nodes, prolog, holders, height } = builder;
      const used = steps.flatMap((step) =>
        step.kind === 'reference' ? `&${step.name};` : step.kind === 'default' ? step.literal : [],
      );
      const meanings = this.entities.meaningsIn(new Set(used));
      const { scope } = setting;
      shelf?.set(key, { nodes, prolog, holders, height, text, line, scope, meanings, steps }, text.length);
    }
    return this.#finished(builder);
  }

  take(step: Step): string | Markup | undefined {
    const { reading, entities, whole } = this;
    this.#steps?.push(step);
    switch (step.kind) {
      case 'reference': {
        const result = entities.resolve(step.name, step.inAttribute, step.place);
        if (typeof result !== 'string' && result.file !== undefined) this.#files.set(step, result);
        return result;
      }
      case 'default':
        return entities.attributeValue(step.literal, step.place);
      case 'doctype':
        entities.dtd = dtdOf(reading, step.doctype, step.place);
        reading.mainEntities ??= entities.dtd.entities;
        break;
      case 'enter':
        reading.enter(step.name, step.place);
        break;
      case 'leave':
        reading.leave();
        break;
      case 'file':
        this.#fillings.set(step.hole, this.#contentOf(step));
        break;
      case 'charge':
        reading.charge(step.cost, step.place);
        break;
      case 'warning':
        reading.warn(step.place, step.message);
        break;
      case 'capitals':
        if (!whole.hasWarned)
          reading.warn(step.place, 'names with capitals are read in lower case; write them so, as XML requires');
        whole.hasWarned = reading.mended = true;
        break;
      case 'include':
        reading.hasIncludes = true;
    }
    return undefined;
  }

  /** Whether parsing the same text now would make the same tree. The DOCTYPE comes first either way, and is read once. */
  #holds({ scope, height, steps: [first], meanings }: Parsed): boolean {
    const { setting } = this;
    if (!isSameScope(scope, setting.scope) || setting.depth + height > this.reading.limits.nesting) return false;
    if (first?.kind === 'doctype') this.take(first);
    return this.entities.mean(meanings);
  }

  #contentOf({ reference, parent = this.setting.parent, scope, depth }: Step & { kind: 'file' }): Node[] {
    const setting = { parent, scope, depth: this.setting.depth + depth };
    const markup = this.#files.get(reference) as Markup;
    this.#files.delete(reference);
    if (markup.isLost) return [markup.text];
    return this.reading.within(`&${reference.name};`, reference.place, () =>
      new FileReader(this.whole, setting).read(markup),
    );
  }

  #finished({ nodes, prolog, holders }: Built): Node[] {
    if (this.setting.depth === 0) this.reading.prolog ??= prolog;
    return this.#fillings.size === 0 ? nodes : this.#filled(nodes, holders);
  }

  /** What is above a hole is copied, since the tree with the holes may be kept. */
  #filled(nodes: Node[], holders: ReadonlySet<Element>): Node[] {
    const made: Node[] = [];
    const add = (node: Node): void => {
      if (typeof node === 'string' && typeof made.at(-1) === 'string') made[made.length - 1] += node;
      else made.push(node);
    };
    for (const node of nodes) {
      if (typeof node === 'string') add(node);
      else if (holders.has(node)) add(withChildren(node, this.#filled(node.children, holders)));
      else for (const item of this.#fillings.get(node) ?? [node]) add(item);
    }
    return made;
  }
}

/**
 * Reads an XML file in any encoding, with its entities. HTML and ISO character entities need no declaration.
 * With a shelf, the tree shares its parts with other readings, and must not be changed.
 */
export function parseXml(
  source: Buffer | string,
  file: string,
  options: ReadingOptions | Reading = {},
  shelf?: Shelf<Parsed>,
): Element {
  const reading = options instanceof Reading ? options : new Reading(options);
  const text = typeof source === 'string' ? source : decodeXml(source, file, reading.warn);
  if (!/\S/.test(text)) throw new UserError({ file, line: 1 }, 'the file is empty; add the document, or leave it out');
  reading.noteRead(file, text.length);
  const entities = new Entities(reading);
  const whole = { reading, entities, shelf: shelf ?? reading.kept?.shelf<Parsed>('tree'), hasWarned: false };
  const [root] = new FileReader(whole, { parent: element(''), scope: ROOT_SCOPE, depth: 0 }).read({ text, file });
  reading.mainEntities ??= NO_ENTITIES;
  return root as Element;
}
