import { type NodeTest, passes } from './axes.js';
import { beyond } from './beyond.js';
import { View } from './nodes.js';
import { oldNumber, oldString } from './old-values.js';
import { atomOf, type Item, type Items, List, strictNumber, Untyped } from './values.js';

const CHECKS = {
  item: () => true,
  map: (item) => item instanceof Map,
  array: (item) => item instanceof List,
  string: (item) => typeof item === 'string',
  boolean: (item) => typeof item === 'boolean',
  numeric: (item) => typeof item === 'number',
  double: (item) => typeof item === 'number',
  integer: (item) => Number.isSafeInteger(item),
} satisfies Record<string, (item: Item) => boolean>;

export interface SequenceType {
  item: keyof typeof CHECKS | NodeTest;
  occurs: '' | '?' | '*' | '+';
}

/** How untyped text becomes each atomic type. */
const CASTS: Partial<Record<keyof typeof CHECKS, (atom: Untyped) => Item>> = {
  string: ({ text }) => text,
  boolean: ({ text }) => (/^(true|false|0|1)$/.test(text) ? /true|1/.test(text) : beyond('text as a boolean')),
  numeric: strictNumber,
  double: strictNumber,
  integer: (atom) => (/[.e]/i.test(atom.text) ? beyond('text as an integer') : strictNumber(atom)),
};

export const isAtomicType = (name: string): name is keyof typeof CHECKS => Object.hasOwn(CASTS, name);

export function typeCheck({ item: type, occurs }: SequenceType): (items: Items) => boolean {
  const fits = typeof type === 'string' ? CHECKS[type] : (item: Item) => item instanceof View && passes(item, type);
  const least = occurs === '' || occurs === '+' ? 1 : 0;
  const most = occurs === '' || occurs === '?' ? 1 : Number.POSITIVE_INFINITY;
  return (items) => items.length >= least && items.length <= most && items.every(fits);
}

/** Makes a value fit an `as`, or a function's parameter. `isOld` is for a call in XSLT 1.0, which takes anything. */
export function conversion(type: SequenceType | undefined, isOld: boolean = false): (items: Items) => Items {
  if (!type) return (items) => items;
  const fits = typeCheck(type);
  const cast = typeof type.item === 'string' ? CASTS[type.item] : undefined;
  const convert = (item: Item): Item => {
    const atom = atomOf(item);
    return cast && atom instanceof Untyped ? cast(atom) : atom;
  };
  const loosened = (items: Items): Items => {
    if (!isOld || type.occurs === '*' || type.occurs === '+') return items;
    if (type.item === 'string') return [oldString(items[0])];
    return type.item === 'double' ? [oldNumber(items[0])] : items.slice(0, 1);
  };
  return (items) => {
    if (fits(items)) return items;
    const made = cast ? loosened(items).map(convert) : loosened(items);
    return fits(made) ? made : beyond('a value of another type than is declared');
  };
}
