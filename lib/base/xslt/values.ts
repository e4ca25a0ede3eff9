import type { Element } from '../xml/tree.js';
import { fault } from '../xpath/beyond.js';
import type { Context, Expression, Test } from '../xpath/context.js';
import { compile, compileTest } from '../xpath/expressions.js';
import { oldString } from '../xpath/old-values.js';
import { parseBraces, parseExpression, parseType } from '../xpath/syntax.js';
import { conversion, type SequenceType } from '../xpath/types.js';
import { joined, NONE } from '../xpath/values.js';
import { contentOf } from './grammar.js';
import type { Call, Instruction, Setting, Value } from './model.js';
import { closeDocument, openDocument, Sequence } from './output.js';
import { atItsLine } from './recovery.js';

export const expression = (text: string, setting: Setting): Expression =>
  atItsLine(setting, () => compile(parseExpression(text, setting), setting));

export const condition = (text: string, setting: Setting): Test =>
  atItsLine(setting, () => compileTest(parseExpression(text, setting), setting));

export const typeOf = ({ attrs }: Element, setting: Setting): SequenceType | undefined =>
  attrs.as === undefined ? undefined : parseType(attrs.as, setting);

/** An attribute or a text with expressions between braces. */
export function braces(text: string, setting: Setting): (context: Context) => string {
  const parts = parseBraces(text, setting).map((part) =>
    typeof part === 'string' ? part : atItsLine(setting, () => compile(part, setting)),
  );
  return (context) => {
    let made = '';
    for (const part of parts) {
      if (typeof part === 'string') made += part;
      else made += setting.isOld ? oldString(part(context)[0]) : joined(part(context), ' ');
    }
    return made;
  };
}

/** The items that some instructions make. */
export function gathered(body: Instruction): Value {
  return (context) => {
    const out = new Sequence(context.frame.run.forest);
    body(context, out);
    return out.items;
  };
}

/** What an element's `select` gives, or else its content. */
export function selected(node: Element, setting: Setting): Value {
  const { select } = node.attrs;
  const content = contentOf(node);
  if (select === undefined) return gathered(setting.content(content, setting));
  return content.length > 0 ? fault('both a select and content') : expression(select, setting);
}

/** The text that an element makes, as `xsl:attribute` does. */
export function textMade(node: Element, setting: Setting): (context: Context<Call>) => string {
  const value = selected(node, setting);
  const separator = braces(node.attrs.separator ?? ('select' in node.attrs ? ' ' : ''), setting);
  return (context) => joined(value(context), separator(context));
}

/** The value of a variable or a parameter. Content with no `as` makes a document. */
export function bound(node: Element, setting: Setting): Value {
  const type = typeOf(node, setting);
  const content = contentOf(node);
  if (type || 'select' in node.attrs) {
    const value = 'select' in node.attrs || content.length > 0 ? selected(node, setting) : () => NONE;
    const convert = conversion(type);
    return (context) => convert(value(context));
  }
  if (content.length === 0) return () => [''];
  const body = setting.content(content, setting);
  return (context) => {
    const out = openDocument(context.frame.run.forest, setting.isOld);
    body(context, out);
    return [closeDocument(out)];
  };
}
