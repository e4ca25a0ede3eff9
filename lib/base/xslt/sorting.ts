import { languageTag } from '../language.js';
import type { Element } from '../xml/tree.js';
import { beyond } from '../xpath/beyond.js';
import type { Context } from '../xpath/context.js';
import { oldNumber, oldString } from '../xpath/old-values.js';
import { atMostOne, byCodePoints, numberOf, primitiveOf, stringOf } from '../xpath/values.js';
import { enter, onlyOf } from './grammar.js';
import type { Call, Environment } from './model.js';
import { braces, expression } from './values.js';

type Key = string | number | boolean | undefined;
type Order = (a: number, b: number) => number;

export const CODE_POINTS = 'http://www.w3.org/2005/xpath-functions/collation/codepoint';

/** No key comes first, and then one that is not a number. */
const standing = (key: Key): number => (key === undefined ? 0 : Number.isNaN(key) ? 1 : 2);

const collating = (lang: string = '', cases: string = ''): ((a: string, b: string) => number) =>
  new Intl.Collator([languageTag(lang) ?? 'en', 'en'], { caseFirst: cases === 'upper-first' ? 'upper' : undefined })
    .compare;

function orderOf(node: Element, outer: Environment): (each: Context<Call>[], around: Context) => Order {
  const env = enter(node, outer);
  onlyOf(node);
  const { isOld } = env;
  const { collation } = node.attrs;
  if (collation !== undefined && collation !== CODE_POINTS) beyond(`the collation ${collation}`);
  const select = expression(node.attrs.select ?? '.', env);
  const options = ['lang', 'order', 'data-type', 'case-order'].map((name) => braces(node.attrs[name] ?? '', env));
  return (each, around) => {
    const [lang, order, type, cases] = options.map((option) => option(around));
    if (!isOld && !/^(|ascending|descending) (|text|number) $/.test(`${order} ${type} ${cases}`))
      beyond('this xsl:sort');
    const convert = type === 'number' ? numberOf : type === 'text' ? stringOf : primitiveOf;
    const keys = each.map((context): Key => {
      if (isOld) return (type === 'number' ? oldNumber : oldString)(select(context)[0]);
      const key = atMostOne(select(context));
      return key === undefined ? undefined : convert(key);
    });
    if (new Set(keys.flatMap((key) => (key === undefined ? [] : typeof key))).size > 1) beyond('keys of two types');
    const byText =
      keys.some((key) => typeof key === 'string') &&
      (collation || (isOld && !lang) ? byCodePoints : collating(lang, cases));
    const compare = (a: Key, b: Key): number => {
      if (standing(a) < 2 || standing(b) < 2) return standing(a) - standing(b);
      return byText ? byText(String(a), String(b)) : Number(a) - Number(b) || 0;
    };
    return (a, b) => (order === 'descending' ? -1 : 1) * compare(keys[a], keys[b]);
  };
}

/** Puts the contexts of an instruction's items in the order that its `xsl:sort` elements ask for, and numbers them anew. */
export function sorting(
  sorts: Element[],
  env: Environment,
): ((each: Context<Call>[], around: Context) => Context<Call>[]) | undefined {
  if (sorts.length === 0) return undefined;
  const makers = sorts.map((sort) => orderOf(sort, env));
  return (each, around) => {
    const orders = makers.map((make) => make(each, around));
    return [...each.keys()]
      .sort((a, b) => orders.reduce((found, order) => found || order(a, b), 0))
      .map((from, index) => ({ ...(each[from] as Context<Call>), position: index + 1 }));
  };
}
