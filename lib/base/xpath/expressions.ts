import { ANY_NODE } from './axes.js';
import { beyond, fault } from './beyond.js';
import { type Context, type Expression, type StaticContext, type Test, withLocal } from './context.js';
import { builtinNamed } from './functions.js';
import { hasLaterForms, isLaterFunction } from './later.js';
import { operatorNamed } from './operators.js';
import { expandedName } from './scanner.js';
import type { Parameter } from './signature.js';
import { filtered, mapping, mayGoByPosition, type Predicate, path, stepOf } from './steps.js';
import type { Syntax } from './syntax.js';
import { conversion, typeCheck } from './types.js';
import { asNode, exactlyOne, type Item, type Items, List, NONE, primitiveOf, truthItems, truthOf } from './values.js';

type Of<Kind extends Syntax['kind']> = Syntax & { kind: Kind };

const OWN_NAMESPACE = '{http://www.w3.org/2005/xpath-functions}';
const CONTEXT: Syntax = { kind: 'context' };

function variable({ name }: Of<'variable'>, { locals, declared }: StaticContext): Expression {
  const slot = locals.get(name);
  if (slot === undefined)
    return declared.hasVariable(name)
      ? ({ frame }) => frame.run.variable(name)
      : fault(`$${name}, which nothing declares`);
  return ({ frame: { slots } }) => {
    if (typeof slots[slot] === 'function') slots[slot] = slots[slot]();
    return slots[slot] as Items;
  };
}

function member(holder: Item, key: Item): Items {
  if (holder instanceof Map) return holder.get(primitiveOf(key)) ?? NONE;
  return (holder instanceof List && typeof key === 'number' && holder.members[key - 1]) || beyond('this look-up');
}

function lookup(syntax: Of<'lookup'>, statics: StaticContext): Expression {
  const base = compile(syntax.base, statics);
  const keys = syntax.key && compile(syntax.key, statics);
  const all = (holder: Item): Items => (holder instanceof List ? holder.members.flat() : beyond('?* of a map'));
  return (context) =>
    base(context).flatMap((holder) => (keys ? keys(context).flatMap((key) => member(holder, key)) : all(holder)));
}

function call({ name, given }: Of<'call'>, statics: StaticContext): Expression {
  const { isOld } = statics;
  const values = given.map((part) => compile(part, statics, /^(not|boolean|exists|empty)$/.test(name) ? 'any' : 'all'));
  if (name === '()') {
    const [holder, key] = values.length === 2 ? (values as [Expression, Expression]) : beyond('a function as a value');
    return (context) => member(exactlyOne(holder(context)), exactlyOne(key(context)));
  }
  const expanded = expandedName(name, statics.scope).replace(OWN_NAMESPACE, '');
  const own = statics.declared.functionNamed(expanded, given.length);
  if (own) {
    const converted = values.map((value, index): Expression => {
      const convert = conversion(own.types[index], isOld);
      return (context) => convert(value(context));
    });
    return (context) =>
      own.call(
        converted.map((value) => value(context)),
        context.frame.run,
      );
  }
  const known = builtinNamed(expanded, isOld);
  if (!known && (!isOld || isLaterFunction(expanded))) beyond(`${name}()`);
  // XSLT 1.0 may name an extension that is not there, in a branch that is not taken.
  if (!known && name.includes(':'))
    return () => fault(`${name}(), an extension that is not here`, 'write that in XSLT 3.0');
  const { parameters, least, run } = known ?? fault(`${name}(), which is no function`);
  if (least === '.' && given.length === 0) {
    const isOnText = /^(string-length|normalize-space)$/.test(expanded);
    values.push(compile(isOnText ? { kind: 'call', name: 'string', given: [] } : CONTEXT, statics));
  }
  if (values.length < Number(least)) fault(`${name}() with too few arguments`);
  if (values.length > parameters.length) (hasLaterForms(name) ? beyond : fault)(`${name}() with so many arguments`);
  const takers = values.map((value, index) => {
    const take = parameters[index] as Parameter<unknown>;
    return (context: Context) => take(value(context), statics);
  });
  const [first, second] = takers;
  return (context) => {
    const result =
      takers.length > 2
        ? run.apply(
            context,
            takers.map((take) => take(context)),
          )
        : run.call(context, first?.(context), second?.(context));
    return result === undefined ? NONE : Array.isArray(result) ? result : [result];
  };
}

function binding({ kind, name, ...parts }: Of<'for' | 'let' | 'some' | 'every'>, statics: StaticContext): Expression {
  const base = compile(parts.base, statics);
  const [inner, slot] = withLocal(statics, name);
  const body = compile(parts.body, inner);
  return (context) => {
    const given = (value: Items): Items => {
      context.frame.slots[slot] = value;
      return body(context);
    };
    const items = base(context);
    if (kind === 'let') return given(items);
    if (kind === 'for') return items.flatMap((item) => given([item]));
    return truthItems(items[kind]((item) => truthOf(given([item]))));
  };
}

function operation(syntax: Of<'binary'>, statics: StaticContext): Expression {
  const { operator, right: next } = syntax;
  if (operator === 'and' || operator === 'or') {
    const test = compileTest(syntax, statics);
    return (context) => truthItems(test(context));
  }
  const left = compile(syntax.left, statics);
  if (operator === '//' && next.kind === 'step' && next.axis === 'child' && !next.predicates.some(mayGoByPosition))
    return path(left, compile({ ...next, axis: 'descendant' }, statics));
  const right = compile(next, statics);
  if (operator === '!') return mapping(left, right);
  if (operator === '/') return path(left, right);
  if (operator === '//') {
    const below = compile({ kind: 'step', axis: 'descendant-or-self', test: ANY_NODE, predicates: [] }, statics);
    return path(path(left, below), right);
  }
  const operate = operatorNamed(operator, statics.isOld);
  return (context) => operate(left(context), right(context));
}

function collection({ kind, parts }: Of<'sequence' | 'map' | 'array' | 'spread'>, statics: StaticContext): Expression {
  const values = parts.map((part) => compile(part, statics));
  if (kind === 'array') return (context) => [new List(values.map((value) => value(context)))];
  if (kind === 'spread')
    return (context) => [new List(values.flatMap((value) => value(context).map((item) => [item])))];
  if (kind === 'map')
    return (context) => {
      const made = values.map((value) => value(context));
      const map = new Map(
        made.flatMap((key, at) => (at % 2 ? [] : [[primitiveOf(exactlyOne(key)), made[at + 1] as Items]])),
      );
      return map.size * 2 === made.length ? [map] : beyond('a map with a key twice');
    };
  if (values.length === 1) return values[0] as Expression;
  return (context) => {
    const all: Item[] = [];
    for (const value of values) for (const item of value(context)) all.push(item);
    return all;
  };
}

export const compilePredicates = (predicates: Syntax[], statics: StaticContext): Predicate[] =>
  predicates.map((syntax) => ({ syntax, value: compile(syntax, statics, 'any') }));

/** With `any`, it is only asked whether there are nodes, so one is enough. */
export function compile(syntax: Syntax, statics: StaticContext, wanted: 'all' | 'any' = 'all'): Expression {
  switch (syntax.kind) {
    case 'literal': {
      const value = [syntax.value];
      return () => value;
    }
    case 'context':
      return ({ item }) => [item ?? beyond('"." where there is no item')];
    case 'root':
      return ({ item }) => {
        const { root } = asNode(item);
        return root.kind === 'document' || statics.isOld ? [root] : beyond('"/" in no document');
      };
    case 'step':
      return stepOf(syntax, compilePredicates(syntax.predicates, statics), wanted);
    case 'filter': {
      const [base, predicates] = [compile(syntax.base, statics), compilePredicates(syntax.predicates, statics)];
      return (context) => filtered(base(context), predicates, context);
    }
    case 'if': {
      const [test, yes, no] = [
        compileTest(syntax.test, statics),
        compile(syntax.yes, statics),
        compile(syntax.no, statics),
      ];
      return (context) => (test(context) ? yes(context) : no(context));
    }
    case 'instance': {
      if (syntax.type.item === 'integer' || syntax.type.item === 'double') beyond('a test for a kind of number');
      const [base, fits] = [compile(syntax.base, statics), typeCheck(syntax.type)];
      return (context) => truthItems(fits(base(context)));
    }
    case 'variable':
      return variable(syntax, statics);
    case 'lookup':
      return lookup(syntax, statics);
    case 'call':
      return call(syntax, statics);
    case 'binary':
      return operation(syntax, statics);
    case 'sequence':
    case 'map':
    case 'array':
    case 'spread':
      return collection(syntax, statics);
    default:
      return binding(syntax, statics);
  }
}

export function compileTest(syntax: Syntax, statics: StaticContext): Test {
  if (syntax.kind === 'binary' && (syntax.operator === 'and' || syntax.operator === 'or')) {
    const [left, right] = [compileTest(syntax.left, statics), compileTest(syntax.right, statics)];
    return syntax.operator === 'and'
      ? (context) => left(context) && right(context)
      : (context) => left(context) || right(context);
  }
  const value = compile(syntax, statics, 'any');
  return (context) => truthOf(value(context));
}
