import { Memo } from '../cache.js';
import { type Expression, type StaticContext, withLocal } from '../xpath/context.js';
import { compile } from '../xpath/expressions.js';
import { string } from '../xpath/signature.js';
import { parseExpression } from '../xpath/syntax.js';
import { atMostOne } from '../xpath/values.js';
import { declaredName, enter, onlyOf } from './grammar.js';
import { type Compiler, frameOf } from './model.js';
import { bound, expression } from './values.js';

/** `xsl:evaluate`. Its expression sees its parameters, and is in the version of the instruction. */
export const xslEvaluate: Compiler = (node, env) => {
  const given = onlyOf(node, 'with-param').map((one) => ({ one, inner: enter(one, env) }));
  const values = given.map(({ one, inner }) => bound(one, inner));
  const text = expression(node.attrs.xpath as string, env);
  const focus = expression(node.attrs['context-item'] ?? '()', env);
  const known = new Memo<Expression>(50);
  const compiled = (written: string): Expression => {
    const bare: StaticContext = { ...env, locals: new Map(), slots: { count: 0 } };
    const statics = given.reduce((outer, { one, inner }) => withLocal(outer, declaredName(one, inner))[0], bare);
    return known.set(written, compile(parseExpression(written, statics), statics));
  };
  return (context, out) => {
    const written = string(text(context), env);
    const item = atMostOne(focus(context));
    const frame = { ...frameOf(context.frame.run, context.frame), slots: values.map((value) => value(context)) };
    const inner = { item, position: 1, size: 1, current: item, frame };
    for (const made of (known.get(written) ?? compiled(written))(inner)) out.item(made);
  };
};
