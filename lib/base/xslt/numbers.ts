import type { Element } from '../xml/tree.js';
import { ANY_NODE, AXES, type Axis, backwardsThrough, passes } from '../xpath/axes.js';
import { beyond } from '../xpath/beyond.js';
import type { Context } from '../xpath/context.js';
import { inOrder, type View } from '../xpath/nodes.js';
import { oldNumber } from '../xpath/old-values.js';
import { asNode, exactlyOne, numberOf } from '../xpath/values.js';
import { onlyOf } from './grammar.js';
import type { Call, Compiler, Environment, Execution } from './model.js';
import { formatted } from './number-formats.js';
import { compilePattern } from './patterns.js';
import { braces, expression } from './values.js';

type Matches = (node: View) => boolean;
/** The numbers that elements have had. One element may stand in several places, so each is kept with its view. */
type Known = Map<Element, [View, number]>;

/** Goes back through the document from a node, by all that starts before it. */
const earlier: Axis = (from, test, visit) =>
  AXES['ancestor-or-self'](from, ANY_NODE, (above) => {
    return visit(above) || AXES['preceding-sibling'](above, ANY_NODE, (node) => backwardsThrough(node, test, visit));
  });

const selfAndSiblings: Axis = (from, test, visit) => visit(from) || AXES['preceding-sibling'](from, test, visit);

/** Counts along an axis only as far as a node whose number is known, so that numbering a whole book takes one pass. */
function countBack(from: View, axis: Axis, counts: Matches, isLast: Matches, known: Known): number {
  const found: View[] = [];
  let before = 0;
  axis(from, ANY_NODE, (node) => {
    const [same, number] = known.get(node.element) ?? [];
    if (same && inOrder(same, node) === 0) before = number as number;
    else if (counts(node)) found.push(node);
    return before > 0 || isLast(node);
  });
  for (const [index, node] of found.entries())
    if (node.kind === 'element') known.set(node.element, [node, before + found.length - index]);
  return before + found.length;
}

function matching(text: string | undefined, env: Environment): ((context: Context) => Matches) | undefined {
  const patterns = text === undefined ? undefined : compilePattern(text, env);
  return (
    patterns &&
    (({ frame }) =>
      (node) =>
        patterns.some(({ matches }) => matches(node, frame.run, frame)))
  );
}

/** Gives the numbers of the node of a context, outermost first. */
function counting({ attrs }: Element, env: Environment): (context: Context<Call>) => number[] {
  const { level = 'single', count, from } = attrs;
  const [counted, started] = [matching(count, env), matching(from, env)];
  const readsLocals = [...env.locals.keys()].some((name) => `${count} ${from}`.includes(`$${name}`));
  const byRun = new WeakMap<Execution, Map<string, Known>>();
  const knownFor = (run: Execution, kind: string): Known => {
    const byKind = byRun.get(run) ?? new Map<string, Known>();
    if (!byKind.has(kind) || readsLocals) byRun.set(run, byKind.set(kind, new Map()));
    return byKind.get(kind) as Known;
  };
  const numbersAt = (context: Context<Call>): number[] => {
    const self = asNode(context.item);
    const counts = counted?.(context) ?? ((other) => passes(other, self));
    const isStart = started?.(context) ?? (() => false);
    const known = knownFor(context.frame.run, counted ? '' : `${self.ns} ${self.name} ${self.kind}`);
    if (level === 'any') return [countBack(self, earlier, counts, isStart, known)];
    const numbers: number[] = [];
    const hasStart = AXES['ancestor-or-self'](self, ANY_NODE, (above) => {
      const isIn = !(env.isOld && isStart(above)) && (level === 'multiple' || numbers.length === 0);
      if (isIn && counts(above)) numbers.unshift(countBack(above, selfAndSiblings, counts, () => false, known));
      return isStart(above);
    });
    return hasStart || !started || env.isOld ? numbers : beyond('an xsl:number whose "from" matches nothing');
  };
  const ask = (run: Execution, about: View): number[] => numbersAt(run.contextAt(about));
  // Counting on from a known number reads less than the number depends on.
  return (context) => {
    const about = asNode(context.item);
    return readsLocals || !about.tree.watch
      ? numbersAt(context)
      : (context.frame.run.answer({ about, ask }) as number[]);
  };
}

/** `xsl:number`: all of it in XSLT 1.0, and otherwise without `level="any"` and grouping. */
export const xslNumber: Compiler = (node, env) => {
  const { value, level = 'single', format = '1', ...more } = node.attrs;
  const { isOld } = env;
  onlyOf(node);
  const isPlain = /^(single|multiple)$/.test(level) && !/grouping|letter|lang/.test(Object.keys(more).join());
  if (!isOld && !isPlain) beyond('this xsl:number');
  const given = value === undefined ? undefined : expression(value, env);
  const count = counting(node, env);
  const formatOf = braces(format, env);
  const separator = braces(more['grouping-separator'] ?? '', env);
  const size = braces(more['grouping-size'] ?? '', env);
  return (context, out) => {
    const items = given?.(context);
    const numbers = items ? [Math.round(isOld ? oldNumber(items[0]) : numberOf(exactlyOne(items)))] : count(context);
    const grouping = isOld ? { separator: separator(context), size: Number(size(context)) } : undefined;
    out.text(formatted(numbers, formatOf(context), grouping));
  };
};
