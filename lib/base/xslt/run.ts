import { Memo } from '../cache.js';
import type { Place } from '../diagnostics.js';
import { type Element, element, type Node } from '../xml/tree.js';
import { Beyond, beyond, fault, orBeyond } from '../xpath/beyond.js';
import type { Context } from '../xpath/context.js';
import { documentView, type View, viewOf } from '../xpath/nodes.js';
import { exactlyOne, type Item, type Items, NONE, primitiveOf, Untyped } from '../xpath/values.js';
import { applyRules } from './calls.js';
import { Chapters, type Renderings } from './chapters.js';
import type { Outcome, Sheet, XsltJob } from './job.js';
import { Keys } from './keys.js';
import { type Call, type Excused, type Execution, frameOf, type Question } from './model.js';
import { Content, Forest, type Receiver } from './output.js';
import { excuse, through } from './recovery.js';
import { type Global, Stylesheet } from './stylesheet.js';

interface Kept {
  stylesheet: Stylesheet;
  params: string;
  renderings: Renderings;
}

type Host = (...given: unknown[]) => unknown;

const stylesheets = new Memo<Stylesheet | Beyond>(24);

/** One that cannot be compiled is not tried again for each document of a batch. */
function compiled(sheet: Sheet): Stylesheet {
  let known = stylesheets.get(sheet.key);
  try {
    known ??= new Stylesheet(sheet);
  } catch (error) {
    if (!(error instanceof Beyond)) throw error;
    known = error;
  }
  stylesheets.set(sheet.key, known);
  if (known instanceof Stylesheet) return known;
  throw known;
}

class Interpreter implements Execution {
  readonly forest = new Forest(() => this.chapters?.spoil());
  readonly chapters: Chapters | undefined;
  readonly excused = new Map<string, Excused>();
  readonly document: View;
  readonly keys: Keys;
  again: Execution['again'];
  readonly #open = new Set<string>();
  readonly #values = new Map<string, Items>();
  readonly #others = new Map<Element, View>();

  constructor(
    readonly stylesheet: Stylesheet,
    readonly job: XsltJob,
    readonly messages: Node[][],
  ) {
    this.keys = new Keys(stylesheet.keys, this);
    const source = stylesheet.strip(job.source);
    this.document = documentView(element('', {}, [...(job.prolog ?? []), source]), this.forest.source(job.locate));
    if (source === job.source) this.document.tree.marked = job.marked;
    if (!job.chapters?.kept) return;
    const earlier = job.chapters.kept.value as Kept | undefined;
    const isLike = earlier?.stylesheet === stylesheet && earlier.params === JSON.stringify(job.params);
    this.chapters = new Chapters(this, this.document, job.chapters.has, isLike ? earlier.renderings : undefined);
  }

  answer(question: Question): Items {
    return this.chapters ? this.chapters.answer(question) : question.ask(this, question.about as View);
  }

  isChapter(item: Item | undefined, out: Receiver): boolean {
    const { kind, tree, element } = item as View;
    const isFound = kind === 'element' && tree === this.document.tree && this.job.chapters?.has(element);
    return isFound === true && out instanceof Content && out.isFinal;
  }

  inChapter(chapter: View, turn: string, frame: Call, out: Receiver, apply: (frame: Call) => void): void {
    this.job.chapters?.reached?.(chapter.element);
    if (this.chapters) this.chapters.render(chapter, turn, frame, out as Content, apply);
    else apply(frame);
  }

  contextAt(item: View = this.document, mode: string = ''): Context<Call> {
    return { item, position: 1, size: 1, current: item, frame: frameOf(this, this.stylesheet.startIn(mode)) };
  }

  /** A value from JavaScript, with the type that SaxonJS gives it. `key` names it among the parameters. */
  #imported(value: unknown, key: string = ''): Items {
    if (value === undefined || value === null) return NONE;
    if (typeof value === 'string') return [new Untyped(value)];
    if (typeof value === 'number' || typeof value === 'boolean') return [value];
    if (typeof value === 'function') return [(given) => this.#called(key, given)];
    return [this.#other('attrs' in Object(value) ? (value as Element) : beyond('a list or an object as a parameter'))];
  }

  #called(key: string, given: Items[]): Items {
    const values = given.map((items) => primitiveOf(exactlyOne(items)));
    return this.answer(Interpreter.#callOf(key, values));
  }

  // A question outlives its run, so it is made where it cannot hold on to that.
  static #callOf(key: string, values: unknown[]): Question {
    const ask = (run: Interpreter): Items =>
      run.#imported(orBeyond('a function of JavaScript that fails', () => (run.job.params[key] as Host)(...values)));
    return { name: `call ${key} ${values.join('\0')}`, ask };
  }

  static #loadOf(address: string, from: string, place: Place): Question {
    const ask = (run: Interpreter): Items => {
      const root = run.job.load?.(address, from, place);
      return root ? [run.#other(root)] : NONE;
    };
    return { ask };
  }

  #other(root: Element): View {
    const known = this.#others.get(root);
    const view = known ?? documentView(element('', {}, [this.stylesheet.strip(root)]), this.forest.source());
    this.#others.set(root, view);
    return view;
  }

  load(address: string, from: string, place: Place): View | undefined {
    return this.answer(Interpreter.#loadOf(address, from, place))[0] as View | undefined;
  }

  textNode = (text: string): View => viewOf(text, undefined, 0, this.forest.built());

  variable(name: string): Items {
    return this.chapters ? this.chapters.answer(variableNamed(name)) : this.globalValue(name);
  }

  globalValue(name: string): Items {
    let items = this.#values.get(name);
    if (!items) {
      const global = this.stylesheet.globals.get(name) as Global;
      const { params } = this.job;
      const key = [name, `Q${name}`, `Q{}${name}`].find((one) => Object.hasOwn(params, one));
      items = global.accept && key ? global.accept(this.#imported(params[key], key)) : this.#workOut(name, global);
      this.#values.set(name, items);
    }
    return items;
  }

  /** One that fails in a user's XSLT 1.0 is empty. */
  #workOut(name: string, { value, declaration: { node, env } }: Global): Items {
    if (this.#open.has(name)) fault(`$${name}, which depends on itself`);
    this.#open.add(name);
    try {
      return value(this.contextAt());
    } catch (error) {
      if (!env.excuse) throw error;
      excuse(error, node, this);
      return NONE;
    } finally {
      this.#open.delete(name);
    }
  }

  keyed(name: string, value: string, root: View, isOld: boolean = false): readonly View[] {
    if (root !== this.document || !this.chapters) return this.keys.find(name, value, root, isOld);
    return this.chapters.answer(keyFor(name, value, isOld)) as View[];
  }
}

const variables = new Map<string, Question>();

function variableNamed(name: string): Question {
  if (!variables.has(name)) variables.set(name, { name: `$${name}`, ask: (run: Interpreter) => run.globalValue(name) });
  return variables.get(name) as Question;
}

const keyFor = (name: string, value: string, isOld: boolean): Question => ({
  name: `key ${name} ${value}`,
  ask: (run: Interpreter) => run.keys.find(name, value, run.document, isOld),
});

/**
 * Runs a stylesheet on our tree as it stands. It throws `Beyond` at what it lacks, and at a fault outside a user's
 * XSLT 1.0. `messages` is filled even when the run fails.
 */
export function interpret(sheet: Sheet, job: XsltJob, messages: Node[][] = []): Outcome {
  try {
    const run = new Interpreter(compiled(sheet), job, messages);
    const result = new Content(element(''), run.forest, true);
    applyRules([run.document], run.contextAt(run.document, job.mode).frame, result);
    const { kept } = job.chapters ?? {};
    if (kept)
      kept.value = {
        stylesheet: run.stylesheet,
        params: JSON.stringify(job.params),
        renderings: run.chapters?.finish(),
      };
    return { nodes: result.node.children, excused: [...run.stylesheet.excused, ...run.excused.values()] };
  } catch (error) {
    throw through(error);
  }
}
