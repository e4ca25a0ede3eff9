import { AXES } from './axes.js';
import { fault } from './beyond.js';
import { type Context, type Expression, focusOn } from './context.js';
import { AT, attributeOf, ordered, View } from './nodes.js';
import type { AxisStep, Syntax } from './syntax.js';
import { asNode, type Item, type Items, NONE, truthOf } from './values.js';

export interface Predicate {
  value: Expression;
  syntax: Syntax;
}

const NO_COUNTS: number[] = [];

/** Whether an expression calls one of some functions for its own context item, and not within a step or a predicate. */
function asksFor(names: RegExp, syntax: Syntax): boolean {
  if (syntax.kind === 'step') return false;
  if (syntax.kind === 'filter') return asksFor(names, syntax.base);
  if (syntax.kind === 'call' && names.test(syntax.name)) return true;
  const isSyntax = (part: unknown): part is Syntax => typeof part === 'object' && part !== null && 'kind' in part;
  return Object.values(syntax)
    .flat()
    .some((part) => isSyntax(part) && asksFor(names, part));
}

export const asksForPosition = (syntax: Syntax): boolean => asksFor(/\b(position|last)$/, syntax);

/** False only for a predicate that is plainly a test of the node alone. */
export function mayGoByPosition(syntax: Syntax): boolean {
  const isTest = syntax.kind === 'step' || (syntax.kind === 'binary' && /^(!?=|and|or)$/.test(syntax.operator));
  return !isTest || asksForPosition(syntax);
}

/** The name in a predicate that is only `@name`. */
export function attributeAskedBy(syntax: Syntax | undefined): string | undefined {
  const isPlain =
    syntax?.kind === 'step' && syntax.axis === 'attribute' && syntax.test.ns === '' && syntax.test.name !== AT;
  return isPlain ? syntax.test.name : undefined;
}

function holds(value: Items, position: number): boolean {
  return value.length === 1 && typeof value[0] === 'number' ? value[0] === position : truthOf(value);
}

export function filtered(items: Items, predicates: Predicate[], context: Context): Items {
  let kept = items;
  for (const { value, syntax } of predicates) {
    const { length } = kept;
    if (syntax.kind === 'literal' && Number.isInteger(syntax.value) && syntax.value !== 0)
      kept = kept.slice(Number(syntax.value) - 1, Number(syntax.value));
    else kept = kept.filter((item, index) => holds(value(focusOn(item, index + 1, length, context)), index + 1));
  }
  return kept;
}

/**
 * A step goes no further along its axis than it must: to the first node when only that is `wanted`, or to the position
 * that a predicate names. So `preceding-sibling::*[1]` takes the same time in a list of any length.
 */
export function stepOf({ axis, test }: AxisStep, predicates: Predicate[], wanted: 'all' | 'any'): Expression {
  if (axis === 'attribute' && test.ns === '' && test.name !== undefined && predicates.length === 0) {
    const { name } = test;
    return ({ item }) => {
      const node = attributeOf(asNode(item), name);
      return node ? [node] : NONE;
    };
  }
  const go = AXES[axis];
  const narrowed = axis === 'descendant' ? { ...test, attribute: attributeAskedBy(predicates[0]?.syntax) } : test;
  const isBackwards = /^(ancestor|preceding)/.test(axis);
  const needsSize = predicates.findIndex(({ syntax }) => asksFor(/\blast$/, syntax));
  const early = needsSize < 0 ? predicates : predicates.slice(0, needsSize);
  const late = predicates.slice(early.length);
  const ends = early.map(({ syntax }) => (syntax.kind === 'literal' ? syntax.value : undefined));
  const stopsAtFirst = wanted === 'any' && late.length === 0;
  return (context) => {
    let found: View[] | undefined;
    const counts = early.length > 0 ? early.map(() => 0) : NO_COUNTS;
    go(asNode(context.item), narrowed, (node) => {
      let isLast = false;
      for (let index = 0; index < early.length; index++) {
        const position = ++(counts[index] as number);
        isLast ||= position === ends[index];
        if (!holds((early[index] as Predicate).value(focusOn(node, position, 0, context)), position)) return isLast;
      }
      if (found) found.push(node);
      else found = [node];
      return isLast || stopsAtFirst;
    });
    if (!found) return NONE;
    const kept = late.length > 0 ? filtered(found, late, context) : found;
    return isBackwards ? kept.toReversed() : kept;
  };
}

/** `left ! right` */
export function mapping(left: Expression, right: Expression): Expression {
  return (context) => {
    const items = left(context);
    if (items.length < 2) return items.length === 0 ? NONE : right(focusOn(items[0] as Item, 1, 1, context));
    const all: Item[] = [];
    for (let index = 0; index < items.length; index++)
      for (const item of right(focusOn(items[index] as Item, index + 1, items.length, context))) all.push(item);
    return all;
  };
}

/** `left / right` */
export function path(left: Expression, right: Expression): Expression {
  const isNode = (item: Item): item is View => item instanceof View;
  const each = mapping((context) => {
    const items = left(context);
    return items.every(isNode) ? items : fault('a path that starts from what is no node');
  }, right);
  return (context) => {
    const all = each(context);
    if (all.length < 2 || !all.some(isNode)) return all;
    return ordered(all.map(asNode));
  };
}
