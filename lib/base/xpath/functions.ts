import { numeral } from '../numerals.js';
import { beyond } from './beyond.js';
import type { Context } from './context.js';
import { parseJson, serialize } from './json.js';
import { identityOf, ordered, type View } from './nodes.js';
import { OLD_FUNCTIONS } from './old-functions.js';
import { oldNumber, oldString } from './old-values.js';
import { expandedName, SCHEMA } from './scanner.js';
import {
  asNumber,
  type Builtin,
  builtin,
  item,
  items,
  node,
  number,
  type Parameter,
  strictString,
  string,
  text,
} from './signature.js';
import { partOf, STRING_FUNCTIONS } from './string-functions.js';
import { conversion } from './types.js';
import {
  asNode,
  atomOf,
  byCodePoints,
  exactlyOne,
  type Item,
  type Items,
  List,
  NONE,
  primitiveOf,
  strictNumber,
  stringOf,
  truthOf,
  Untyped,
} from './values.js';

/** Our trees keep no prefix for an element, which shows only in one that a stylesheet has built. */
const nameOf: Parameter<string> = (given, statics) => {
  const of = node(given, statics);
  if (!statics.isOld && of?.kind === 'element' && of.tree.isBuilt && of.ns !== '') beyond('name() of a built element');
  return of?.written || (of?.name ?? '');
};

const keyName: Parameter<[string, boolean]> = (given, statics) => [
  expandedName(string(given, statics), statics.scope),
  statics.isOld,
];
const keyValues: Parameter<string[]> = (given, { isOld }) => given.map(isOld ? oldString : strictString);

function key(this: Context, [name, isOld]: [string, boolean], values: string[], top?: View): Items {
  if (top?.parent) beyond('key() within an element');
  const root = top ?? asNode(this.item).root;
  const found = values.map((value) => this.frame.run.keyed(name, value, root, isOld));
  return found.length === 1 ? (found[0] as View[]) : ordered(found.flat());
}

function distinct(values: Items): Items {
  const first = new Map<unknown, Item>();
  for (const value of values) if (!first.has(primitiveOf(value))) first.set(primitiveOf(value), atomOf(value));
  return [...first.values()];
}

export function formatInteger(value: number, format: string): string {
  const isDigits = /^0*[01]$/.test(format);
  if (!Number.isInteger(value) || value < (isDigits ? 0 : 1) || value > 3999) beyond(`the number ${value} in a format`);
  if (isDigits) return String(value).padStart(format.length, '0');
  return /^[aAiI]$/.test(format) ? numeral(value, format) : beyond(`the format "${format}"`);
}

const numberOrNone: Parameter<number | undefined> = (given, statics) =>
  statics.isOld || given.length > 0 ? number(given, statics) : undefined;

const textOrNone: Parameter<string | undefined> = (given, statics) =>
  given.length > 0 ? text(given, statics) : undefined;

const onNumber = (operate: (value: number) => number): Builtin =>
  builtin([numberOrNone], (value) => (value === undefined ? NONE : operate(value)));

const extreme = (choose: (a: number, b: number) => number): Builtin =>
  builtin([items], (values) => {
    if (values.length === 0) return NONE;
    return values.every((value) => typeof value === 'string')
      ? values.reduce((a, b) => (choose(byCodePoints(a, b), 0) === 0 ? b : a))
      : values.map(strictNumber).reduce((a, b) => choose(a, b));
  });

const fromContext = (get: (context: Context) => Item | Items | undefined, what: string): Builtin =>
  builtin([], function () {
    return get(this) ?? beyond(`${what} where there is none`);
  });

/** Only SaxonJS knows all that it has in the namespaces of the standards and in its own. */
const MAY_BE_SAXONS = /^[^{]|w3\.org|saxon\.sf\.net|saxonica|exslt\.org\/common/;

const OLD_INSTRUCTIONS =
  /XSL\/Transform\}(apply-(imports|templates)|attribute|call-template|choose|comment|copy(-of)?|element|fallback|for-each|if|message|number|processing-instruction|text|value-of|variable)$/;

const hasFunction: Parameter<boolean> = (given, statics) => {
  const name = expandedName(string(given, statics), statics.scope);
  if (statics.declared.hasFunction(name) || builtinNamed(name, statics.isOld)) return true;
  return !statics.isOld && MAY_BE_SAXONS.test(name) && beyond(`function-available('${name}')`);
};

const hasElement: Parameter<boolean> = (given, statics) => {
  const name = expandedName(string(given, statics), statics.scope);
  if (statics.isOld) return OLD_INSTRUCTIONS.test(name);
  return MAY_BE_SAXONS.test(name) && beyond(`element-available('${name}')`);
};

const summands: Parameter<number[]> = (given, { isOld }) => {
  const numbers = given.map(isOld ? oldNumber : strictNumber);
  return isOld || numbers.every(Number.isSafeInteger) ? numbers : beyond('a sum of fractions');
};

const toInteger = conversion({ item: 'integer', occurs: '' });

/** By expanded name. XPath's own have no namespace here. */
const FUNCTIONS: Record<string, Builtin> = {
  ...STRING_FUNCTIONS,
  true: builtin([], () => true),
  false: builtin([], () => false),
  not: builtin([items], (values) => !truthOf(values)),
  boolean: builtin([items], truthOf),
  'function-available': builtin([hasFunction], (has) => has),
  'element-available': builtin([hasElement], (has) => has),

  position: fromContext(({ position }) => position || undefined, 'a position'),
  last: fromContext(({ size }) => size || undefined, 'a position'),
  current: fromContext(({ current }) => current, 'a current item'),
  'current-group': fromContext(({ frame }) => frame.captured?.group, 'a group'),
  'current-grouping-key': fromContext(({ frame }) => frame.captured?.key, 'a key'),
  'regex-group': builtin([number], function (index) {
    return this.frame.captured?.substrings?.[index] ?? '';
  }),

  name: builtin([nameOf], (name) => name, '.'),
  'local-name': builtin([node], (of) => of?.name ?? '', '.'),
  'namespace-uri': builtin([node], (of) => of?.ns ?? '', '.'),
  root: builtin([node], (of) => of?.root, '.'),
  'generate-id': builtin([node], (of) => (of ? identityOf(of) : ''), '.'),
  key: builtin([keyName, keyValues, node], key, 2),

  count: builtin([items], (values) => values.length),
  exists: builtin([items], (values) => values.length > 0),
  empty: builtin([items], (values) => values.length === 0),
  head: builtin([items], (values) => values[0]),
  tail: builtin([items], (values) => values.slice(1)),
  reverse: builtin([items], (values) => values.toReversed()),
  data: builtin([items], (values) => values.map(atomOf), '.'),
  'distinct-values': builtin([items], distinct),
  subsequence: builtin(
    [items, number, number],
    (values: Items, start: number, length?: number) => values.slice(...partOf(start, length)),
    2,
  ),
  'insert-before': builtin([items, number, items], (values, at, added) => {
    const before = Math.max(0, at - 1);
    return values.slice(0, before).concat(added, values.slice(before));
  }),
  'index-of': builtin([items, items], (values, wanted) => {
    const sought = primitiveOf(exactlyOne(wanted));
    return values.flatMap((value, index) => (primitiveOf(value) === sought ? index + 1 : []));
  }),

  number: builtin([asNumber], (value) => value, '.'),
  abs: onNumber(Math.abs),
  floor: onNumber(Math.floor),
  ceiling: onNumber(Math.ceil),
  round: onNumber(Math.round),
  sum: builtin([summands], (numbers) => numbers.reduce((a, b) => a + b, 0)),
  min: extreme(Math.min),
  max: extreme(Math.max),
  'format-integer': builtin([number, string], formatInteger),
  [`{${SCHEMA}}integer`]: builtin([item], (value) => {
    if (value === undefined) return NONE;
    return toInteger([typeof value === 'number' ? Math.trunc(value) + 0 : new Untyped(stringOf(value))]);
  }),

  serialize: builtin([items, item], serialize),
  'parse-json': builtin([textOrNone], (json) => (json === undefined ? NONE : parseJson(json))),
  '{http://www.w3.org/2005/xpath-functions/map}contains': builtin([item, items], (map, wanted) =>
    map instanceof Map ? map.has(primitiveOf(exactlyOne(wanted))) : beyond('map:contains() of what is no map'),
  ),
  '{http://saxonica.com/ns/interactiveXSLT}apply': builtin([item, item], (callback, given) =>
    typeof callback === 'function' && given instanceof List ? callback(given.members) : beyond('ixsl:apply()'),
  ),
};

export function builtinNamed(name: string, isOld: boolean): Builtin | undefined {
  return [FUNCTIONS, isOld ? OLD_FUNCTIONS : {}].find((table) => Object.hasOwn(table, name))?.[name];
}
