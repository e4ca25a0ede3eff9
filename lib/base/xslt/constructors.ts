import { XSLT } from '../xml/namespaces.js';
import { childElements, type Element, element, isElement, lineOf, textOf } from '../xml/tree.js';
import { beyond, fault, XsltFault } from '../xpath/beyond.js';
import type { Context } from '../xpath/context.js';
import { View } from '../xpath/nodes.js';
import { oldString } from '../xpath/old-values.js';
import { expandedName, splitName } from '../xpath/scanner.js';
import { type Item, stringOf } from '../xpath/values.js';
import { contentOf, enter, isNamed, isYes, onlyOf, ownAttributes, wordsIn } from './grammar.js';
import type { Compiler, Environment, Instruction } from './model.js';
import { Content, copy, copyDeep } from './output.js';
import { CURE, stopAt } from './recovery.js';
import { braces, expression, gathered, selected, textMade } from './values.js';

export const inSuccession = (steps: Instruction[]): Instruction =>
  steps.length === 1
    ? (steps[0] as Instruction)
    : (context, out) => {
        // Here and in what calls templates, a plain loop leaves room on the stack for as deep a recursion as xsltproc's.
        for (let index = 0; index < steps.length; index++) (steps[index] as Instruction)(context, out);
      };

export function attributeSets(node: Element, { declared, scope, isOld }: Environment): Instruction[] {
  return wordsIn(ownAttributes(node)['use-attribute-sets']).map((name) =>
    declared.attributeSet(expandedName(name, scope), isOld),
  );
}

function filling(node: Element, env: Environment, attributes: Instruction[] = []): Instruction {
  return inSuccession([...attributeSets(node, env), ...attributes, env.content(contentOf(node), env)]);
}

/** The name that an `xsl:element` or an `xsl:attribute` works out, as written and in its parts. */
function naming(
  { attrs }: Element,
  env: Environment,
  defaultNs: string,
): (context: Context) => [string, string, string] {
  const name = braces(attrs.name as string, env);
  const namespace = attrs.namespace === undefined ? undefined : braces(attrs.namespace, env);
  const split = (written: string, ns?: string): [string, string, string] => {
    if (/[*{]|^xmlns\b/.test(written)) fault(`"${written}" in the place of a name`);
    if (ns === undefined) return [written, ...splitName(written, env.scope, defaultNs)];
    const [, local] = splitName(written.replace(/.*:/, ''), env.scope, '');
    return [ns && written === local ? `ns:${local}` : ns ? written : local, ns, local];
  };
  const fixed = namespace || attrs.name?.includes('{') ? undefined : split(attrs.name as string);
  return (context) => fixed ?? split(name(context), namespace?.(context));
}

export function literalText(text: string, env: Environment): Instruction {
  const made = env.expandsText ? braces(text, env) : () => text;
  return (context, out) => out.text(made(context));
}

/** No extension element is known here. */
const extension: Compiler = (node, env) => {
  const fallbacks = childElements(node).filter((item) => isNamed(item, 'fallback'));
  if (!env.isOld) beyond(`the extension <${node.name}>`);
  if (fallbacks.length === 0)
    return () => fault(`<${node.name}>, an extension that is not here`, 'write that in XSLT 3.0');
  return inSuccession(fallbacks.map((fallback) => env.content(contentOf(fallback), enter(fallback, env))));
};

export const literalElement: Compiler = (node, env) => {
  if (env.extensions.includes(node.ns)) return extension(node, env);
  const { aliasOf } = env.declared;
  const attributes = Object.entries(node.attrs).flatMap(([written, text]): Instruction[] => {
    const ns = /^xmlns(:|$)/.test(written) ? XSLT : splitName(written, env.scope, '')[0];
    if (ns === XSLT) return [];
    const value = braces(text, env);
    return [(context, out) => out.attribute(written, ns && aliasOf(ns), value(context))];
  });
  const fill = filling(node, env, attributes);
  const namespace = aliasOf(node.ns);
  return (context, out) => {
    const content = out.open(node.name, namespace);
    fill(context, content);
    content.close();
  };
};

function isEmpty(item: Item): boolean {
  const isHolder = item instanceof View && (item.kind === 'element' || item.kind === 'document');
  if (isHolder) item.tree.watch?.(item, 'children');
  return isHolder ? item.element.children.length === 0 : stringOf(item) === '';
}

/** The instructions that make nodes and values. */
export const CONSTRUCTORS: Record<string, Compiler> = {
  text: (node, env) =>
    node.children.some(isElement) ? fault('an element in xsl:text') : literalText(textOf(node), env),

  'value-of'(node, env) {
    const takesFirst = env.isOld && 'select' in node.attrs && !('separator' in node.attrs);
    if (!takesFirst) {
      const text = textMade(node, env);
      return (context, out) => out.text(text(context));
    }
    const value = selected(node, env);
    return (context, out) => out.text(oldString(value(context)[0]));
  },

  element(node, env) {
    const [name, fill] = [naming(node, env, env.scope.get('') ?? ''), filling(node, env)];
    return (context, out) => {
      const [, ns, local] = name(context);
      const content = out.open(local, ns);
      fill(context, content);
      content.close();
    };
  },

  attribute(node, env) {
    const [name, text] = [naming(node, env, ''), textMade(node, env)];
    return (context, out) => {
      const [written, ns] = name(context);
      out.attribute(written, ns, text(context));
    };
  },

  comment(node, env) {
    const text = textMade(node, env);
    return (context, out) => out.aside('', text(context));
  },

  'processing-instruction'(node, env) {
    const [name, text] = [naming(node, env, ''), textMade(node, env)];
    return (context, out) => out.aside(name(context)[0], text(context).trimStart());
  },

  copy(node, env) {
    const fill = filling(node, env);
    return (context, out) => {
      const item = context.item ?? beyond('xsl:copy where there is no item');
      if (item instanceof View) copy(item, out, (content) => fill(context, content));
      else out.item(item);
    };
  },

  'copy-of'(node, env) {
    const value = selected(node, env);
    return (context, out) => {
      const items = value(context);
      for (const item of items) {
        if (item instanceof View) copyDeep(item, out);
        else if (env.isOld && items.length === 1) out.text(oldString(item));
        else out.item(item);
      }
    };
  },

  sequence(node, env) {
    onlyOf(node);
    const value = expression(node.attrs.select as string, env);
    return (context, out) => {
      for (const item of value(context)) out.item(item);
    };
  },

  fallback: () => () => {},

  'where-populated'(node, env) {
    const value = gathered(env.content(contentOf(node), env));
    return (context, out) => {
      for (const item of value(context)) if (!isEmpty(item)) out.item(item);
    };
  },

  message(node, env) {
    const [value, terminate] = [selected(node, env), braces(node.attrs.terminate ?? 'no', env)];
    return (context) => {
      const { forest, messages } = context.frame.run;
      const content = new Content(element(''), forest, true);
      for (const item of value(context)) content.item(item);
      if (CURE in node.attrs)
        throw Object.assign(new XsltFault(lineOf(content.node), node.attrs[CURE]), { place: node });
      if (isYes(terminate(context))) throw stopAt(env.place, content.node.children);
      messages.push(content.node.children);
    };
  },
};
