import { XSLT } from '../xml/namespaces.js';
import { childElements, type Element, find, findAll, isElement, type Node } from '../xml/tree.js';
import { fault } from '../xpath/beyond.js';
import { withLocal } from '../xpath/context.js';
import { conversion } from '../xpath/types.js';
import { CALLS } from './calls.js';
import { CONSTRUCTORS, inSuccession, literalElement, literalText } from './constructors.js';
import { xslEvaluate } from './evaluate.js';
import { FLOW } from './flow.js';
import { contentOf, declaredName, enter, isNamed, isYes, leading } from './grammar.js';
import type { Compiler, Environment, Instruction } from './model.js';
import { xslNumber } from './numbers.js';
import { leniently, located } from './recovery.js';
import { bound, gathered, typeOf } from './values.js';

const INSTRUCTIONS: Record<string, Compiler> = {
  ...CONSTRUCTORS,
  ...FLOW,
  ...CALLS,
  evaluate: xslEvaluate,
  number: xslNumber,
};

/** A variable or a parameter, with the environment of what follows it. Its own value is worked out when it is first read. */
function local(node: Element, outer: Environment): [Instruction, Environment] {
  const env = enter(node, outer);
  const [name, value, convert] = [declaredName(node, env), bound(node, env), conversion(typeOf(node, env))];
  const source = node.name === 'variable' ? undefined : isYes(node.attrs.tunnel) ? 'tunnel' : 'params';
  const [following, slot] = withLocal(outer, name);
  // Within the expression that reads it, a recursion would take twice the stack.
  const isEager = find(node, (call) => outer.ownCalls.has(call)) !== undefined;
  const bind: Instruction = (context) => {
    const given = source && context.frame[source].get(name);
    context.frame.slots[slot] = given ? convert(given) : isEager ? value(context) : () => value(context);
  };
  return [bind, following];
}

const isCall = ({ ns, name }: Element): boolean => ns === XSLT && Object.hasOwn(CALLS, name);

function compileInstruction(node: Element, env: Environment): Instruction {
  const inner = enter(node, env);
  const compile = node.ns === XSLT ? INSTRUCTIONS[node.name] : literalElement;
  const made = (compile ?? fault(`xsl:${node.name} in a place where it cannot stand`))(node, inner);
  // Around a call of a template, the line would cost a recursion some of its depth.
  return !inner.isUsers || inner.excuse || find(node, isCall) ? made : located(inner, made);
}

function stepsOf(nodes: Node[], outer: Environment): Instruction[] {
  let env = outer;
  return nodes.map((node): Instruction => {
    if (!isElement(node)) return literalText(node, env);
    return leniently(node.file ? { ...env, place: node } : env, () => {
      if (!isNamed(node, 'variable')) return compileInstruction(node, env);
      const [bind, following] = local(node, env);
      env = following;
      return bind;
    });
  });
}

export const compileContent = (nodes: Node[], env: Environment): Instruction => inSuccession(stepsOf(nodes, env));

/** The instructions that some content ends with, in whichever branch. */
function endsOf(holder: Element): Element[] {
  const last = contentOf(holder).at(-1);
  if (!isElement(last)) return [];
  return isNamed(last, 'choose') ? childElements(last).flatMap(endsOf) : isNamed(last, 'if') ? endsOf(last) : [last];
}

export function ownCallsOf(template: Element): Environment['ownCalls'] {
  const ends = endsOf(template);
  const calls = findAll(template, (node) => isNamed(node, 'call-template') && node.attrs.name === template.attrs.name);
  return new Map(calls.map((call) => [call, ends.includes(call) ? 'last' : 'inner']));
}

/** The parameters and the content of a template or a function. */
export function compileBody(node: Element, outer: Environment): Instruction {
  const [parameters, content] = leading(node, 'param');
  let env: Environment = { ...outer, slots: { count: 0 } };
  const steps = parameters.map((parameter) => {
    const [bind, following] = local(parameter, env);
    if (following.locals.size === env.locals.size) fault('a parameter that is declared twice');
    env = following;
    return bind;
  });
  const body = inSuccession([...steps, ...stepsOf(content, env)]);
  if (node.attrs.as === undefined) return body;
  const [value, convert] = [gathered(body), conversion(typeOf(node, outer))];
  return (context, out) => {
    for (const item of convert(value(context))) out.item(item);
  };
}
