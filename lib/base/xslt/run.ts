import { Memo } from '../cache.js';
import type { Place } from '../diagnostics.js';
import { type Element, element, type Node } from '../xml/tree.js';
import { ANY_NODE, AXES, nodesOn } from '../xpath/axes.js';
import { Beyond, beyond, fault, orBeyond } from '../xpath/beyond.js';
import type { Context } from '../xpath/context.js';
import { documentView, type View, viewOf } from '../xpath/nodes.js';
import { oldString } from '../xpath/old-values.js';
import { strictString } from '../xpath/signature.js';
import { exactlyOne, type Items, NONE, primitiveOf, Untyped } from '../xpath/values.js';
import { applyRules } from './calls.js';
import type { Outcome, Sheet, XsltJob } from './job.js';
import { type Call, type Excused, type Execution, frameOf } from './model.js';
import { Content, Forest } from './output.js';
import { excuse, through } from './recovery.js';
import { type Global, Stylesheet } from './stylesheet.js';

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
  readonly forest = new Forest();
  readonly excused = new Map<string, Excused>();
  readonly document: View;
  again: Execution['again'];
  readonly #open = new Set<string>();
  readonly #values = new Map<string, Items>();
  readonly #indexes = new Map<string, Map<string, View[]>>();
  readonly #others = new Map<Element, View>();

  constructor(
    readonly stylesheet: Stylesheet,
    readonly job: XsltJob,
    readonly messages: Node[][],
  ) {
    const source = stylesheet.strip(job.source);
    this.document = documentView(element('', {}, [...(job.prolog ?? []), source]), this.forest.source(job.locate));
  }

  contextAt(item: View = this.document, mode: string = ''): Context<Call> {
    return { item, position: 1, size: 1, current: item, frame: frameOf(this, this.stylesheet.startIn(mode)) };
  }

  /** A value from JavaScript, with the type that SaxonJS gives it. */
  #imported(value: unknown): Items {
    if (value === undefined || value === null) return NONE;
    if (typeof value === 'string') return [new Untyped(value)];
    if (typeof value === 'number' || typeof value === 'boolean') return [value];
    if (typeof value === 'function') return [(given) => this.#called(value as Host, given)];
    return [this.#other('attrs' in Object(value) ? (value as Element) : beyond('a list or an object as a parameter'))];
  }

  #called(host: Host, given: Items[]): Items {
    const values = given.map((items) => primitiveOf(exactlyOne(items)));
    return this.#imported(orBeyond('a function of JavaScript that fails', () => host(...values)));
  }

  #other(root: Element): View {
    const known = this.#others.get(root);
    const view = known ?? documentView(element('', {}, [this.stylesheet.strip(root)]), this.forest.source());
    this.#others.set(root, view);
    return view;
  }

  load(address: string, from: string, place: Place): View | undefined {
    const root = this.job.load?.(address, from, place);
    return root && this.#other(root);
  }

  textNode = (text: string): View => viewOf(text, undefined, 0, this.forest.built());

  variable(name: string): Items {
    let items = this.#values.get(name);
    if (!items) {
      const global = this.stylesheet.globals.get(name) as Global;
      const { params } = this.job;
      const key = [name, `Q${name}`, `Q{}${name}`].find((one) => Object.hasOwn(params, one));
      items = global.accept && key ? global.accept(this.#imported(params[key])) : this.#workOut(name, global);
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

  keyed(name: string, root: View, isOld: boolean = false): ReadonlyMap<string, View[]> {
    const known = this.#indexes.get(`${root.tree.rank} ${name}`);
    if (known) return known;
    const keys = this.stylesheet.keys.get(name) ?? (isOld ? [] : beyond(`the key ${name}`));
    const index = new Map<string, View[]>();
    const file = (node: View): void => {
      for (const { patterns, use, isOld: takesAny } of keys) {
        if (!patterns.some(({ matches }) => matches(node, this))) continue;
        for (const value of use(this.contextAt(node)).map(takesAny ? oldString : strictString)) {
          if (index.get(value)?.at(-1) !== node) index.get(value)?.push(node) ?? index.set(value, [node]);
        }
      }
    };
    const isForElements = keys.every(({ patterns }) => patterns.every(({ kind }) => kind === 'element'));
    AXES['descendant-or-self'](root, isForElements ? { ...ANY_NODE, kind: 'element' } : ANY_NODE, (node) => {
      for (const one of isForElements ? [node] : [node, ...nodesOn('attribute', node)]) file(one);
      return false;
    });
    this.#indexes.set(`${root.tree.rank} ${name}`, index);
    return index;
  }
}

/**
 * Runs a stylesheet on our tree as it stands. It throws `Beyond` at what it lacks, and at a fault outside a user's
 * XSLT 1.0. `messages` is filled even when the run fails.
 */
export function interpret(sheet: Sheet, job: XsltJob, messages: Node[][] = []): Outcome {
  try {
    const run = new Interpreter(compiled(sheet), job, messages);
    const result = new Content(element(''), run.forest, true);
    applyRules([run.document], run.contextAt(run.document, job.mode).frame, result);
    return { nodes: result.node.children, excused: [...run.stylesheet.excused, ...run.excused.values()] };
  } catch (error) {
    throw through(error);
  }
}
