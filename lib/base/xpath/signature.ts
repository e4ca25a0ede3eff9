import { fault } from './beyond.js';
import type { Context, StaticContext } from './context.js';
import type { View } from './nodes.js';
import { oldNumber, oldString } from './old-values.js';
import {
  asNode,
  atMostOne,
  atomOf,
  exactlyOne,
  type Item,
  type Items,
  numberOf,
  strictNumber,
  stringOf,
  Untyped,
} from './values.js';

/** Makes of an argument what a function takes. In XSLT 1.0 that is the first item, converted. */
export type Parameter<Value> = (items: Items, statics: StaticContext) => Value;

export function strictString(item: Item): string {
  const atom = atomOf(item);
  if (atom instanceof Untyped) return atom.text;
  return typeof atom === 'string' ? atom : fault('a number or a boolean in the place of a string');
}

export const items: Parameter<Items> = (given) => given;
export const item: Parameter<Item | undefined> = (given, { isOld }) => (isOld ? given[0] : atMostOne(given));
/** A string, where none counts as the empty one. */
export const text: Parameter<string> = (given, { isOld }) =>
  isOld || given.length === 0 ? oldString(given[0]) : strictString(exactlyOne(given));
export const string: Parameter<string> = (given, { isOld }) =>
  isOld ? oldString(given[0]) : strictString(exactlyOne(given));
export const number: Parameter<number> = (given, { isOld }) =>
  isOld ? oldNumber(given[0]) : strictNumber(exactlyOne(given));
/** Any one item, as `string()` and `number()` take it. */
export const asText: Parameter<string> = (given, { isOld }) =>
  isOld ? oldString(given[0]) : stringOf(atMostOne(given));
export const asNumber: Parameter<number> = (given, { isOld }) =>
  isOld ? oldNumber(given[0]) : numberOf(atMostOne(given));
export const node: Parameter<View | undefined> = (given, statics) =>
  given.length === 0 ? undefined : asNode(item(given, statics));

export interface Builtin {
  parameters: Parameter<unknown>[];
  /** How many must be given. With `'.'`, the only one may be left out for the context item. */
  least: number | '.';
  run(this: Context, ...given: unknown[]): Item | Items | undefined;
}

export function builtin<Given extends unknown[]>(
  parameters: { [Index in keyof Given]-?: Parameter<Given[Index]> },
  run: (this: Context, ...given: Given) => Item | Items | undefined,
  least: Builtin['least'] = parameters.length,
): Builtin {
  return { parameters, least, run: run as Builtin['run'] };
}
