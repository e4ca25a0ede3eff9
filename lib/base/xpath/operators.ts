import { beyond } from './beyond.js';
import { inOrder, ordered, View } from './nodes.js';
import { isBoolean, oldNumber } from './old-values.js';
import {
  type Atom,
  asNode,
  atMostOne,
  atomOf,
  byCodePoints,
  type Item,
  type Items,
  NONE,
  primitiveOf,
  strictNumber,
  stringOf,
  truthItems,
  truthOf,
  Untyped,
} from './values.js';

type Operator = (left: Items, right: Items) => Items;
type Plain = string | number | boolean;
type Relation = (a: Plain, b: Plain) => boolean;

const ordering =
  (holds: Relation): Relation =>
  (a, b) =>
    typeof a === 'string' ? holds(byCodePoints(a, b as string), 0) : holds(a, b);

const RELATIONS: [general: string, single: string, Relation][] = [
  ['=', 'eq', (a, b) => a === b],
  ['!=', 'ne', (a, b) => a !== b],
  ['<', 'lt', ordering((a, b) => a < b)],
  ['<=', 'le', ordering((a, b) => a <= b)],
  ['>', 'gt', ordering((a, b) => a > b)],
  ['>=', 'ge', ordering((a, b) => a >= b)],
];

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  div: (a, b) => a / b,
  idiv: (a, b) => (Number.isFinite(a / b) ? Math.trunc(a / b) : beyond('a division by zero')),
  mod: (a, b) => a % b,
};

function related(holds: Relation, a: Plain, b: Plain): boolean {
  return typeof a === typeof b ? holds(a, b) : beyond('a comparison of two types');
}

const facing = (atom: Atom, other: Atom): Plain =>
  atom instanceof Untyped && typeof other === 'number' ? strictNumber(atom) : primitiveOf(atom);

function anyPair(left: Items, right: Items, test: (a: Atom, b: Atom) => boolean): boolean {
  for (const item of left) {
    const a = atomOf(item);
    for (const other of right) if (test(a, atomOf(other))) return true;
  }
  return false;
}

function generalComparison(holds: Relation): Operator {
  const test = (a: Atom, b: Atom): boolean => related(holds, facing(a, b), facing(b, a));
  return (left, right) => truthItems(anyPair(left, right, test));
}

/** XSLT 1.0 makes booleans or numbers of both sides, where one is such. */
function oldComparison(holds: Relation, isOrder: boolean): Operator {
  const isPlain = ([first]: Items): boolean => first !== undefined && !(first instanceof View);
  const besideBoolean = (items: Items): number => (isOrder && isPlain(items) ? oldNumber(items[0]) : +truthOf(items));
  const test = (a: Atom, b: Atom): boolean =>
    isOrder || typeof a === 'number' || typeof b === 'number'
      ? holds(oldNumber(a), oldNumber(b))
      : related(holds, primitiveOf(a), primitiveOf(b));
  return (left, right) =>
    truthItems(
      isBoolean(left) || isBoolean(right)
        ? holds(besideBoolean(left), besideBoolean(right))
        : anyPair(left, right, test),
    );
}

/** An operator on one item from each side, which gives nothing when a side has none. */
function onSingles(operate: (a: Item, b: Item) => Items): Operator {
  return (left, right) => {
    const a = atMostOne(left);
    const b = atMostOne(right);
    return a === undefined || b === undefined ? NONE : operate(a, b);
  };
}

/** On whole numbers only, since a fraction may be a decimal, which has more digits than we do. */
function arithmetic(operate: (a: number, b: number) => number): Operator {
  return onSingles((left, right) => {
    const [a, b] = [strictNumber(left), strictNumber(right)];
    const result = operate(a, b);
    const isExact = [a, b, result].every(Number.isSafeInteger) || Number.isNaN(a + b);
    return isExact ? [result] : beyond('arithmetic with fractions');
  });
}

/** SaxonJS makes the numbers of a range only as they are read. */
const LONGEST_RANGE = 10_000_000;

function range(from: number, to: number): Items {
  if (!Number.isInteger(from) || !Number.isInteger(to)) beyond('a range of fractions');
  if (to - from > LONGEST_RANGE) beyond('a range of over ten million numbers');
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => from + index);
}

/** The nodes of the left side that are, or are not, on the right. */
function sieve(isKeptWhenShared: boolean): Operator {
  return (left, right) => {
    const others = ordered(right.map(asNode));
    let next = 0;
    return ordered(left.map(asNode)).filter((node) => {
      while (next < others.length && inOrder(others[next] as View, node) < 0) next++;
      return (next < others.length && inOrder(others[next] as View, node) === 0) === isKeptWhenShared;
    });
  };
}

const byOrder = (sign: number): Operator =>
  onSingles((a, b) => truthItems(Math.sign(inOrder(asNode(a), asNode(b))) === sign));

const OTHERS: Record<string, Operator> = {
  '||': (left, right) => [stringOf(atMostOne(left)) + stringOf(atMostOne(right))],
  '|': (left, right) => ordered([...left, ...right].map(asNode)),
  intersect: sieve(true),
  except: sieve(false),
  to: onSingles((a, b) => range(strictNumber(a), strictNumber(b))),
  is: byOrder(0),
  '<<': byOrder(-1),
  '>>': byOrder(1),
};

/** An operator that needs the values of both its sides. */
export function operatorNamed(name: string, isOld: boolean): Operator {
  for (const [general, single, holds] of RELATIONS) {
    if (name === general) return isOld ? oldComparison(holds, /[<>]/.test(name)) : generalComparison(holds);
    if (name === single) return onSingles((a, b) => truthItems(related(holds, primitiveOf(a), primitiveOf(b))));
  }
  const operate = ARITHMETIC[name];
  if (!operate) return OTHERS[name] as Operator;
  return isOld ? (left, right) => [operate(oldNumber(left[0]), oldNumber(right[0]))] : arithmetic(operate);
}
