import type { Place } from '../diagnostics.js';
import { type Element, element, lineOf, type Node } from '../xml/tree.js';
import { Beyond, isOutOfRoom, XsltFault } from '../xpath/beyond.js';
import type { Context } from '../xpath/context.js';
import { inOrder, View } from '../xpath/nodes.js';
import { type Items, NONE, Untyped } from '../xpath/values.js';
import type { Call, Environment, Execution, Instruction, MatchPattern } from './model.js';
import type { Receiver } from './output.js';

/** An `xsl:message` with this attribute is a fault of the template that comes to it. Its value is the cure. */
export const CURE = 'gulp-hdoc:cure';

/** How often a template may call itself as its last step. xsltproc stops at 3,000. */
const LONGEST_LOOP = 50_000;

/** A user's stylesheet has ended the run. With no message, its template calls itself without end. */
export class Refusal extends Error {
  constructor(
    readonly place: Place,
    message?: string,
  ) {
    super(message);
  }
}

/** What an `xsl:message` that terminates makes of its content. */
export const stopAt = (place: Place, content: Node[]): Refusal =>
  new Refusal(place, lineOf(element('', {}, content)) || 'it gives no reason');

/** The stack has run out. It gathers the user's templates on its way up, to find the one that comes twice. */
class Overflow extends Beyond {
  readonly calls = new Map<Element, Context<Call>>();
}

/** What an error has become once it has come through a place. JavaScript's lack of room is no bug of the interpreter's. */
export function through(error: unknown, place?: Place): unknown {
  const thrown = isOutOfRoom(error) ? new Overflow('a very deep recursion or a very large value') : error;
  if (thrown instanceof Beyond) thrown.place ??= place;
  return thrown;
}

function placed(error: unknown, place: Place): XsltFault {
  const thrown = through(error, place);
  if (thrown instanceof XsltFault) return thrown;
  throw thrown;
}

/** Does a part of the compiling. Where faults are excused, one in it is told, and `instead` gives what stands for that part. */
export function unlessFaulty<Made>(
  env: Environment,
  compile: () => Made,
  instead?: (fault: XsltFault) => Made,
): Made | undefined {
  try {
    return compile();
  } catch (error) {
    if (!env.excuse) throw env.isUsers ? through(error, env.place) : error;
    const fault = placed(error, env.place);
    env.excuse(fault);
    return instead?.(fault);
  }
}

/** The same for what runs later. Its fault stops only what comes to it. */
export function leniently<Given extends unknown[], Result>(
  env: Environment,
  compile: () => (...given: Given) => Result,
): (...given: Given) => Result {
  const failing = (fault: XsltFault) => (): never => {
    throw fault;
  };
  return unlessFaulty(env, compile, failing) as (...given: Given) => Result;
}

/** Gives the line of a part of a user's stylesheet to what that part throws as it runs. */
export function located<First, Second, Result>(
  { isUsers, place }: Environment,
  run: (first: First, second: Second) => Result,
): (first: First, second: Second) => Result {
  if (!isUsers) return run;
  return (first, second) => {
    try {
      return run(first, second);
    } catch (error) {
      throw through(error, place);
    }
  };
}

/** As `leniently` and `located`, for an expression. */
export function atItsLine<Result>(
  env: Environment,
  compile: () => (context: Context) => Result,
): (context: Context) => Result {
  if (!env.isUsers) return compile();
  const [value, { place, isOld }] = [leniently(env, compile), env];
  return (context) => {
    try {
      return value(context);
    } catch (error) {
      // SaxonJS works out only as much of an expression as it needs, as of `(@id, f:stop())[1]`, so it may go on.
      const mayGoOn = !isOld && error instanceof Refusal && error.message !== '';
      throw through(mayGoOn ? new Beyond('a message that may end the run') : error, place);
    }
  };
}

/** Notes a fault that a declaration has met in a run. Anything else is thrown on. */
export function excuse(error: unknown, declaration: Element, run: Execution): void {
  const fault = placed(error, declaration);
  const key = `${fault.place?.file}:${fault.place?.line} ${declaration.line} ${fault.message}`;
  const tell = ({ excused }: Execution): Items => {
    if (!excused.has(key)) excused.set(key, { declaration, fault });
    return NONE;
  };
  run.answer({ name: `fault ${key}`, ask: tell });
}

/** A pattern that matches nothing where it meets a fault. */
export function unlessFailing(matches: MatchPattern['matches'], declaration: Element): MatchPattern['matches'] {
  return (node, run) => {
    try {
      return matches(node, run);
    } catch (error) {
      excuse(error, declaration, run as Execution);
      return false;
    }
  };
}

function areSame(a: Items, b: Items | undefined): boolean {
  return (
    a.length === b?.length &&
    a.every((item, index) => {
      const other = b[index];
      if (item instanceof View) return other instanceof View && inOrder(item, other) === 0;
      return item instanceof Untyped && other instanceof Untyped ? item.text === other.text : item === other;
    })
  );
}

function isRepeat({ item, frame }: Context<Call>, other: Context<Call>): boolean {
  const given = (['params', 'tunnel'] as const).every(
    (kind) =>
      frame[kind].size === other.frame[kind].size &&
      [...frame[kind]].every(([name, value]) => areSame(value, other.frame[kind].get(name))),
  );
  return given && item !== undefined && areSame([item], [other.item ?? '']);
}

/** SaxonJS can go deeper in XSLT 3.0, so there only a call that is the same as one within it is refused. */
function overflowed(overflow: Overflow, template: Element, context: Context<Call>, isOld: boolean): Error {
  const inner = overflow.calls.get(template);
  overflow.calls.set(template, context);
  if (inner) overflow.place = template;
  return inner && (isOld || isRepeat(context, inner)) ? new Refusal(template) : overflow;
}

/**
 * A user's template. It is refused if it never ends. Where faults are excused, `instead` runs in its place at a fault;
 * with none, the fault is its caller's.
 */
export function guarded(
  template: Element,
  env: Environment,
  body: () => Instruction,
  instead?: Instruction,
): Instruction {
  const fallback = env.excuse && instead;
  const recover = (error: unknown, context: Context<Call>, out: Receiver, undo: (() => void) | undefined): void => {
    const thrown = through(error, template);
    if (thrown instanceof Overflow) throw overflowed(thrown, template, context, env.isOld);
    if (!undo) throw thrown;
    excuse(thrown, template, context.frame.run);
    undo();
    fallback?.({ ...context, frame: { ...context.frame, slots: [] } }, out);
  };
  const goOn = (run: Execution, out: Receiver): void => {
    for (let count = 0, turn = run.again; turn; turn = run.again) {
      if (count++ > LONGEST_LOOP) throw new Refusal(template);
      run.again = undefined;
      body()(turn, out);
    }
  };
  return (context, out) => {
    const undo = fallback && out.mark();
    try {
      body()(context, out);
      goOn(context.frame.run, out);
    } catch (error) {
      recover(error, context, out, undo);
    }
  };
}
