import { ANY_NODE, AXES, passes } from '../xpath/axes.js';
import { beyond, fault } from '../xpath/beyond.js';
import { type Context, focusOn, type StaticContext } from '../xpath/context.js';
import { compile, compilePredicates } from '../xpath/expressions.js';
import { inOrder, type View } from '../xpath/nodes.js';
import { asksForPosition, attributeAskedBy, filtered } from '../xpath/steps.js';
import { type AxisStep, parseExpression, type Syntax } from '../xpath/syntax.js';
import { truthOf } from '../xpath/values.js';
import type { MatchPattern } from './model.js';

/** Tests the node of a context. The context's current item stays the one that the whole pattern is tried on. */
type Match = (node: View, context: Context) => boolean;

const ABOVE = { '/': AXES.parent, '//': AXES.ancestor };

function alternatives(syntax: Syntax): Syntax[] {
  if (syntax.kind === 'sequence' && syntax.parts.length === 1) return alternatives(syntax.parts[0] as Syntax);
  return syntax.kind === 'binary' && syntax.operator === '|'
    ? [syntax.left, syntax.right].flatMap(alternatives)
    : [syntax];
}

/** `slowly` answers for predicates that go by position. */
function predicatesMatch(written: Syntax[], statics: StaticContext, slowly: Match): Match {
  if (written.some(asksForPosition)) return slowly;
  const predicates = compilePredicates(written, statics);
  return (node, context) => {
    for (const predicate of predicates) {
      const value = predicate.value(focusOn(node, 0, 0, context));
      if (typeof value[0] === 'number') return slowly(node, context);
      if (!truthOf(value)) return false;
    }
    return true;
  };
}

function nodeMatch({ axis, test }: AxisStep): (node: View) => boolean {
  if (axis !== 'child' && axis !== 'attribute')
    (/^(descendant|self)/.test(axis) ? beyond : fault)(`the ${axis} axis in a pattern`);
  return (node) =>
    passes(node, test) &&
    (node.kind === 'attribute') === (axis === 'attribute') &&
    (node.kind !== 'document' || test.kind === 'document');
}

function stepMatch(step: AxisStep, statics: StaticContext): Match {
  const [{ predicates }, fits] = [step, nodeMatch(step)];
  if (predicates.length === 0) return fits;
  const [peers, alone] = [compile(step, statics), compilePredicates(predicates, statics)];
  const holds = predicatesMatch(predicates, statics, (node, context) =>
    node.parent
      ? peers(focusOn(node.parent, 1, 1, context)).some((peer) => inOrder(peer as View, node) === 0)
      : filtered([node], alone, context).length > 0,
  );
  return (node, context) => fits(node) && holds(node, context);
}

function matchOf(syntax: Syntax, statics: StaticContext): Match {
  const refuse = (): never => (statics.isOld ? fault : beyond)('this kind of pattern');
  if (syntax.kind === 'root') return ({ kind }) => kind === 'document';
  if (syntax.kind === 'step') return stepMatch(syntax, statics);
  if (syntax.kind === 'sequence' && syntax.parts.length === 1) {
    const any = alternatives(syntax).map((one) => (one.kind === 'step' ? stepMatch(one, statics) : refuse()));
    return (node, context) => any.some((match) => match(node, context));
  }
  if (syntax.kind === 'call' && /^(id|key)$/.test(syntax.name)) {
    const found = compile(syntax, statics);
    return (node, context) => found(focusOn(node, 1, 1, context)).some((one) => inOrder(one as View, node) === 0);
  }
  if (syntax.kind === 'filter') {
    const [base, holds] = [matchOf(syntax.base, statics), predicatesMatch(syntax.predicates, statics, refuse)];
    return (node, context) => base(node, context) && holds(node, context);
  }
  if (syntax.kind !== 'binary' || (syntax.operator !== '/' && syntax.operator !== '//')) return refuse();
  const [outer, inner, above] = [matchOf(syntax.left, statics), matchOf(syntax.right, statics), ABOVE[syntax.operator]];
  return (node, context) => inner(node, context) && above(node, ANY_NODE, (holder) => outer(holder, context));
}

function priorityOf(syntax: Syntax, isOld: boolean): number {
  if (syntax.kind === 'root') return isOld ? 0.5 : -0.5;
  if (syntax.kind !== 'step' || syntax.predicates.length > 0) return 0.5;
  const { kind, name, ns } = syntax.test;
  if (name === undefined) return ns === undefined ? -0.5 : -0.25;
  return ns === undefined && kind !== 'instruction' ? -0.25 : 0;
}

/** The alternatives of a pattern. */
export function compilePattern(text: string, statics: StaticContext): MatchPattern[] {
  return alternatives(parseExpression(text, statics)).map((syntax) => {
    const last = syntax.kind === 'binary' ? syntax.right : syntax;
    const { kind, name } = last.kind === 'step' ? last.test : ANY_NODE;
    const match = matchOf(syntax, statics);
    const matches: MatchPattern['matches'] =
      syntax.kind === 'step' && syntax.predicates.length === 0
        ? nodeMatch(syntax)
        : (node, run, frame = { run, slots: [], captured: undefined }) =>
            match(node, { item: node, position: 1, size: 1, current: node, frame });
    return {
      kind: syntax.kind === 'root' ? 'document' : kind,
      name,
      attribute: last.kind === 'step' ? attributeAskedBy(last.predicates[0]) : undefined,
      priority: priorityOf(syntax, statics.isOld),
      matches,
    };
  });
}
