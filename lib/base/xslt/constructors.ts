import { XSLT } from '../xml/namespaces.js';
import { childElements, type Element, element, isElement, lineOf, textOf } from '../xml/tree.js';
import { beyond, Fault, fault } from '../xpath/beyond.js';
import type { Context } from '../xpath/context.js';
import { View } from '../xpath/nodes.js';
import { oldString } from '../xpath/old-values.js';
import { expandedName, splitName } from '../xpath/scanner.js';
import { type Item, stringOf } from '../xpath/values.js';
import { contentOf, enter, isNamed, isYes, onlyOf, ownAttributes, wordsIn } from './grammar.js';
import type { Compiler, Instruction, Setting } from './model.js';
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

export function attributeSets(node: Element, { declared, scope, isOld }: Setting): Instruction[] {
  return wordsIn(ownAttributes(node)['use-attribute-sets']).map((name) =>
    declared.attributeSet(expandedName(name, scope), isOld),
  );
}

function filling(node: Element, setting: Setting, attributes: Instruction[] = []): Instruction {
  return inSuccession([...attributeSets(node, setting), ...attributes, setting.content(contentOf(node), setting)]);
}

/** The name that an `xsl:element` or an `xsl:attribute` works out, as written and in its parts. */
function naming(
  { attrs }: Element,
  setting: Setting,
  defaultNs: string,
): (context: Context) => [string, string, string] {
  const name = braces(attrs.name as string, setting);
  const namespace = attrs.namespace === undefined ? undefined : braces(attrs.namespace, setting);
  const split = (written: string, ns?: string): [string, string, string] => {
    if (/[*{]|^xmlns\b/.test(written)) fault(`"${written}" in the place of a name`);
    if (ns === undefined) return [written, ...splitName(written, setting.scope, defaultNs)];
    const [, local] = splitName(written.replace(/.*:/, ''), setting.scope, '');
    return [ns && written === local ? `ns:${local}` : ns ? written : local, ns, local];
  };
  const fixed = namespace || attrs.name?.includes('{') ? undefined : split(attrs.name as string);
  return (context) => fixed ?? split(name(context), namespace?.(context));
}

export function literalText(text: string, setting: Setting): Instruction {
  const made = setting.expandsText ? braces(text, setting) : () => text;
  return (context, out) => out.text(made(context));
}

/** No extension element is known here. */
const extension: Compiler = (node, setting) => {
  const fallbacks = childElements(node).filter((item) => isNamed(item, 'fallback'));
  if (!setting.isOld) beyond(`the extension <${node.name}>`);
  if (fallbacks.length === 0)
    return () => fault(`<${node.name}>, an extension that is not here`, 'write that in XSLT 3.0');
  return inSuccession(fallbacks.map((fallback) => setting.content(contentOf(fallback), enter(fallback, setting))));
};

export const literalElement: Compiler = (node, setting) => {
  if (setting.extensions.includes(node.ns)) return extension(node, setting);
  const { aliasOf } = setting.declared;
  const attributes = Object.entries(node.attrs).flatMap(([written, text]): Instruction[] => {
    const ns = /^xmlns(:|$)/.test(written) ? XSLT : splitName(written, setting.scope, '')[0];
    if (ns === XSLT) return [];
    const value = braces(text, setting);
    return [(context, out) => out.attribute(written, ns && aliasOf(ns), value(context))];
  });
  const fill = filling(node, setting, attributes);
  const namespace = aliasOf(node.ns);
  return (context, out) => {
    const content = out.open(node.name, namespace);
    fill(context, content);
    content.close();
  };
};

function isEmpty(item: Item): boolean {
  const isHolder = item instanceof View && (item.kind === 'element' || item.kind === 'document');
  return isHolder ? item.element.children.length === 0 : stringOf(item) === '';
}

/** The instructions that make nodes and values. */
export const CONSTRUCTORS: Record<string, Compiler> = {
  text: (node, setting) =>
    node.children.some(isElement) ? fault('an element in xsl:text') : literalText(textOf(node), setting),

  'value-of'(node, setting) {
    const takesFirst = setting.isOld && 'select' in node.attrs && !('separator' in node.attrs);
    if (!takesFirst) {
      const text = textMade(node, setting);
      return (context, out) => out.text(text(context));
    }
    const value = selected(node, setting);
    return (context, out) => out.text(oldString(value(context)[0]));
  },

  element(node, setting) {
    const [name, fill] = [naming(node, setting, setting.scope.get('') ?? ''), filling(node, setting)];
    return (context, out) => {
      const [, ns, local] = name(context);
      const content = out.open(local, ns);
      fill(context, content);
      content.close();
    };
  },

  attribute(node, setting) {
    const [name, text] = [naming(node, setting, ''), textMade(node, setting)];
    return (context, out) => {
      const [written, ns] = name(context);
      out.attribute(written, ns, text(context));
    };
  },

  comment(node, setting) {
    const text = textMade(node, setting);
    return (context, out) => out.aside('', text(context));
  },

  'processing-instruction'(node, setting) {
    const [name, text] = [naming(node, setting, ''), textMade(node, setting)];
    return (context, out) => out.aside(name(context)[0], text(context).trimStart());
  },

  copy(node, setting) {
    const fill = filling(node, setting);
    return (context, out) => {
      const item = context.item ?? beyond('xsl:copy where there is no item');
      if (item instanceof View) copy(item, out, (content) => fill(context, content));
      else out.item(item);
    };
  },

  'copy-of'(node, setting) {
    const value = selected(node, setting);
    return (context, out) => {
      const items = value(context);
      for (const item of items) {
        if (item instanceof View) copyDeep(item, out);
        else if (setting.isOld && items.length === 1) out.text(oldString(item));
        else out.item(item);
      }
    };
  },

  sequence(node, setting) {
    onlyOf(node);
    const value = expression(node.attrs.select as string, setting);
    return (context, out) => {
      for (const item of value(context)) out.item(item);
    };
  },

  fallback: () => () => {},

  'where-populated'(node, setting) {
    const value = gathered(setting.content(contentOf(node), setting));
    return (context, out) => {
      for (const item of value(context)) if (!isEmpty(item)) out.item(item);
    };
  },

  message(node, setting) {
    const [value, terminate] = [selected(node, setting), braces(node.attrs.terminate ?? 'no', setting)];
    return (context) => {
      const { forest, messages } = context.frame.run;
      const content = new Content(element(''), forest, true);
      for (const item of value(context)) content.item(item);
      if (CURE in node.attrs) throw Object.assign(new Fault(lineOf(content.node), node.attrs[CURE]), { place: node });
      if (isYes(terminate(context))) throw stopAt(setting.place, content.node.children);
      messages.push(content.node.children);
    };
  },
};
