import { XSLT } from '../xml/namespaces.js';
import { childElements, type Element, find, findAll, isElement, type Node } from '../xml/tree.js';
import { fault } from '../xpath/beyond.js';
import { withLocal } from '../xpath/context.js';
import { conversion } from '../xpath/types.js';
import { CALLS } from './calls.js';
import { CONSTRUCTORS, inSuccession, literalElement, literalText } from './constructors.js';
import { evaluate } from './evaluate.js';
import { FLOW } from './flow.js';
import { contentOf, enter, isNamed, isYes, leading, nameOf } from './grammar.js';
import type { Compiler, Instruction, Setting } from './model.js';
import { number } from './numbers.js';
import { leniently, located } from './recovery.js';
import { bound, gathered, typeOf } from './values.js';

const INSTRUCTIONS: Record<string, Compiler> = { ...CONSTRUCTORS, ...FLOW, ...CALLS, evaluate, number };

/** A variable or a parameter, with the setting of what follows it. Its own value is worked out when it is first read. */
function local(node: Element, outer: Setting): [Instruction, Setting] {
  const setting = enter(node, outer);
  const [name, value, convert] = [nameOf(node, setting), bound(node, setting), conversion(typeOf(node, setting))];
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

function compileInstruction(node: Element, setting: Setting): Instruction {
  const inner = enter(node, setting);
  const compile = node.ns === XSLT ? INSTRUCTIONS[node.name] : literalElement;
  const made = (compile ?? fault(`xsl:${node.name} in a place where it cannot stand`))(node, inner);
  // Around a call of a template, the line would cost a recursion some of its depth.
  return !inner.isUsers || inner.excuse || find(node, isCall) ? made : located(inner, made);
}

function stepsOf(nodes: Node[], outer: Setting): Instruction[] {
  let setting = outer;
  return nodes.map((node): Instruction => {
    if (!isElement(node)) return literalText(node, setting);
    return leniently(node.file ? { ...setting, place: node } : setting, () => {
      if (!isNamed(node, 'variable')) return compileInstruction(node, setting);
      const [bind, following] = local(node, setting);
      setting = following;
      return bind;
    });
  });
}

export const compileContent = (nodes: Node[], setting: Setting): Instruction => inSuccession(stepsOf(nodes, setting));

/** The instructions that some content ends with, in whichever branch. */
function endsOf(holder: Element): Element[] {
  const last = contentOf(holder).at(-1);
  if (!isElement(last)) return [];
  return isNamed(last, 'choose') ? childElements(last).flatMap(endsOf) : isNamed(last, 'if') ? endsOf(last) : [last];
}

export function ownCallsOf(template: Element): Setting['ownCalls'] {
  const ends = endsOf(template);
  const calls = findAll(template, (node) => isNamed(node, 'call-template') && node.attrs.name === template.attrs.name);
  return new Map(calls.map((call) => [call, ends.includes(call) ? 'last' : 'inner']));
}

/** The parameters and the content of a template or a function. */
export function compileBody(node: Element, outer: Setting): Instruction {
  const [parameters, content] = leading(node, 'param');
  let setting: Setting = { ...outer, slots: { count: 0 } };
  const steps = parameters.map((parameter) => {
    const [bind, following] = local(parameter, setting);
    if (following.locals.size === setting.locals.size) fault('a parameter that is declared twice');
    setting = following;
    return bind;
  });
  const body = inSuccession([...steps, ...stepsOf(content, setting)]);
  if (node.attrs.as === undefined) return body;
  const [value, convert] = [gathered(body), conversion(typeOf(node, outer))];
  return (context, out) => {
    for (const item of convert(value(context))) out.item(item);
  };
}
