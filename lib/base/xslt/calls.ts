import type { Element } from '../xml/tree.js';
import { nodesOn } from '../xpath/axes.js';
import { fault } from '../xpath/beyond.js';
import type { Context } from '../xpath/context.js';
import type { View } from '../xpath/nodes.js';
import { expandedName } from '../xpath/scanner.js';
import { asNode, type Item, type Items } from '../xpath/values.js';
import { contextsOf } from './flow.js';
import { enter, isYes, onlyOf } from './grammar.js';
import {
  type Call,
  type Compiler,
  type Environment,
  frameOf,
  type Instruction,
  type Mode,
  NO_PARAMETERS,
  type ParameterValues,
  type TemplateRule,
  type Value,
} from './model.js';
import { copy, type Receiver } from './output.js';
import { sorting } from './sorting.js';
import { bound, expression } from './values.js';

/** Runs the best rule for an item, among those that `isOpen`. The frame has what the rule is called with. */
function applyRule(
  item: Item | undefined,
  position: number,
  size: number,
  frame: Call,
  out: Receiver,
  isOpen?: (rule: TemplateRule) => boolean,
): void {
  const own = frameForBest(asNode(item), frame, isOpen);
  if (own) own.rule?.template.body({ item, position, size, current: item, frame: own }, out);
  else applyBuiltIn(item as View, frame, out);
}

function frameForBest(node: View, frame: Call, isOpen?: (rule: TemplateRule) => boolean): Call | undefined {
  for (const rule of frame.mode.rulesFor(node)) {
    if (isOpen?.(rule) === false || !rule.matches(node, frame.run)) continue;
    const own = frameOf(frame.run, frame, frame.captured);
    own.rule = rule;
    return own;
  }
  return undefined;
}

function applyBuiltIn(node: View, frame: Call, out: Receiver): void {
  if (frame.mode.copies)
    copy(node, out, (content) => {
      applyRules(nodesOn('attribute', node), frame, content);
      applyRules(nodesOn('child', node), frame, content);
    });
  else if (node.kind === 'text' || node.kind === 'attribute') out.text(node.text);
  else applyRules(nodesOn('child', node), frame, out);
}

export function applyRules(items: Items, frame: Call, out: Receiver): void {
  for (let index = 0; index < items.length; index++) {
    if (frame.run.isChapter(items[index], out))
      applyToChapter(items[index] as View, index + 1, items.length, frame, out);
    else applyRule(items[index], index + 1, items.length, frame, out);
  }
}

function applyToChapter(chapter: View, position: number, size: number, frame: Call, out: Receiver): void {
  frame.run.inChapter(chapter, `${position} ${size}`, frame, out, (own) =>
    applyRule(chapter, position, size, own, out),
  );
}

/** Gives the frame that an instruction's `xsl:with-param` elements make for what it calls. */
function passing(
  children: Element[],
  outer: Environment,
  takes?: ReadonlySet<string>,
): (context: Context<Call>, mode?: Mode) => Call {
  const [plain, tunnelled] = [new Map<string, Value>(), new Map<string, Value>()];
  for (const node of children.filter(({ name }) => name === 'with-param')) {
    const env = enter(node, outer);
    const name = expandedName(node.attrs.name as string, env.scope);
    const isTunnel = isYes(node.attrs.tunnel);
    if (plain.has(name) || tunnelled.has(name) || (takes && !isTunnel && !takes.has(name)))
      fault(`the parameter ${name}`);
    (isTunnel ? tunnelled : plain).set(name, bound(node, env));
  }
  const added = (known: ParameterValues, values: [string, Value][], context: Context<Call>): ParameterValues => {
    if (values.length === 0) return known;
    const all = new Map(known);
    for (let index = 0; index < values.length; index++) {
      const entry = values[index] as [string, Value];
      all.set(entry[0], entry[1](context));
    }
    return all;
  };
  const [plainValues, tunnelledValues] = [[...plain], [...tunnelled]];
  return (context, mode = context.frame.mode) => {
    const frame = frameOf(context.frame.run, context.frame, context.frame.captured);
    frame.mode = mode;
    frame.params = added(NO_PARAMETERS, plainValues, context);
    frame.tunnel = added(frame.tunnel, tunnelledValues, context);
    return frame;
  };
}

const comesAfter = (rule: TemplateRule, running: TemplateRule): boolean =>
  rule.rank > running.rank && !(rule.isWhole && rule.template === running.template);

/** Runs the next rule in the place of the running one, with the same parameters. */
export const nextRule: Instruction = ({ item, position, size, frame }, out) =>
  applyRule(item, position, size, frame, out, (rule) => comesAfter(rule, frame.rule as TemplateRule));

/** Goes on to the rules that the running one has overridden. */
const onward =
  (isOpen: (rule: TemplateRule, running: TemplateRule) => boolean): Compiler =>
  (node, env) => {
    const pass = passing(onlyOf(node, 'with-param'), env);
    return (context, out) => {
      const running = context.frame.rule ?? fault(`an xsl:${node.name} inside xsl:for-each, or in no rule`);
      applyRule(context.item, context.position, context.size, pass(context), out, (rule) => isOpen(rule, running));
    };
  };

export const modeName = (written: string, { scope }: Environment): string =>
  /^#(default|unnamed)$/.test(written) ? '' : expandedName(written, scope);

/** The instructions that run templates. */
export const CALLS: Record<string, Compiler> = {
  'apply-templates'(node, env) {
    const { select = 'node()', mode: written = '#default' } = node.attrs;
    const children = onlyOf(node, 'with-param', 'sort');
    const [value, pass] = [expression(select, env), passing(children, env)];
    const sort = sorting(
      children.filter(({ name }) => name === 'sort'),
      env,
    );
    const mode = written === '#current' ? undefined : env.declared.modeNamed(modeName(written, env));
    return (context, out) => {
      const items = value(context);
      if (items.length === 0) return;
      const frame = pass(context, mode);
      applyRules(sort ? sort(contextsOf(items, frame), context).map(({ item }) => item as Item) : items, frame, out);
    };
  },

  'call-template'(node, env) {
    const template = env.declared.templateNamed(expandedName(node.attrs.name as string, env.scope));
    const pass = passing(onlyOf(node, 'with-param'), env, env.isOld ? undefined : template.takes);
    if (env.ownCalls.get(node) !== 'last')
      return (context, out) => template.body({ ...context, frame: pass(context) }, out);
    return (context) => {
      context.frame.run.again = { ...context, frame: pass(context) };
    };
  },

  'next-match': onward(comesAfter),
  'apply-imports': onward(
    ({ level: { precedence } }, { level }) => precedence >= level.lowest && precedence < level.precedence,
  ),
};
