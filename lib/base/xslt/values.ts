import type { Element } from '../xml/tree.js';
import { fault } from '../xpath/beyond.js';
import type { Context, Expression, Test } from '../xpath/context.js';
import { compile, compileTest } from '../xpath/expressions.js';
import { oldString } from '../xpath/old-values.js';
import { parseBraces, parseExpression, parseType } from '../xpath/syntax.js';
import { conversion, type SequenceType } from '../xpath/types.js';
import { joinedText, NONE } from '../xpath/values.js';
import { contentOf } from './grammar.js';
import type { Call, Environment, Instruction, Value } from './model.js';
import { closeDocument, openDocument, Sequence } from './output.js';
import { atItsLine } from './recovery.js';

export const expression = (text: string, env: Environment): Expression =>
  atItsLine(env, () => compile(parseExpression(text, env), env));

export const condition = (text: string, env: Environment): Test =>
  atItsLine(env, () => compileTest(parseExpression(text, env), env));

export const typeOf = ({ attrs }: Element, env: Environment): SequenceType | undefined =>
  attrs.as === undefined ? undefined : parseType(attrs.as, env);

/** An attribute or a text with expressions between braces. */
export function braces(text: string, env: Environment): (context: Context) => string {
  const parts = parseBraces(text, env).map((part) =>
    typeof part === 'string' ? part : atItsLine(env, () => compile(part, env)),
  );
  return (context) => {
    let made = '';
    for (const part of parts) {
      if (typeof part === 'string') made += part;
      else made += env.isOld ? oldString(part(context)[0]) : joinedText(part(context), ' ');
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
export function selected(node: Element, env: Environment): Value {
  const { select } = node.attrs;
  const content = contentOf(node);
  if (select === undefined) return gathered(env.content(content, env));
  return content.length > 0 ? fault('both a select and content') : expression(select, env);
}

/** The text that an element makes, as `xsl:attribute` does. */
export function textMade(node: Element, env: Environment): (context: Context<Call>) => string {
  const value = selected(node, env);
  const separator = braces(node.attrs.separator ?? ('select' in node.attrs ? ' ' : ''), env);
  return (context) => joinedText(value(context), separator(context));
}

/** The value of a variable or a parameter. Content with no `as` makes a document. */
export function bound(node: Element, env: Environment): Value {
  const type = typeOf(node, env);
  const content = contentOf(node);
  if (type || 'select' in node.attrs) {
    const value = 'select' in node.attrs || content.length > 0 ? selected(node, env) : () => NONE;
    const convert = conversion(type);
    return (context) => convert(value(context));
  }
  if (content.length === 0) return () => [''];
  const body = env.content(content, env);
  return (context) => {
    const out = openDocument(context.frame.run.forest, env.isOld);
    body(context, out);
    return [closeDocument(out)];
  };
}
