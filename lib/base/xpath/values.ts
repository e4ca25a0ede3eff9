import { beyond, fault } from './beyond.js';
import { View } from './nodes.js';

/** Text from a document or a parameter, which takes the type of what it is compared with. */
export class Untyped {
  constructor(readonly text: string) {}
}

export class List {
  constructor(readonly members: Items[]) {}
}

/**
 * One `number` stands for XPath's integers, decimals and doubles. Where those would differ, as in 1 div 3 or in how a
 * million is written, the interpreter gives up.
 */
export type Atom = string | number | boolean | Untyped;
export type Dictionary = Map<string | number | boolean, Items>;
export type Callback = (given: Items[]) => Items;
export type Item = Atom | View | Dictionary | List | Callback;
export type Items = readonly Item[];

export const NONE: Items = [];
const [TRUE, FALSE] = [[true], [false]];
export const truthItems = (value: boolean): Items => (value ? TRUE : FALSE);

export function atomOf(item: Item): Atom {
  if (item instanceof View) return new Untyped(item.text);
  if (item instanceof Untyped) return item;
  return typeof item === 'object' || typeof item === 'function' ? beyond('a map or an array as a value') : item;
}

/** An atom as a key of a map or a group. */
export function primitiveOf(item: Item): string | number | boolean {
  const atom = atomOf(item);
  return atom instanceof Untyped ? atom.text : atom;
}

export function stringOf(item: Item | undefined): string {
  if (typeof item === 'string') return item;
  if (item instanceof View) return item.text;
  const value = item === undefined ? '' : primitiveOf(item);
  if (typeof value !== 'number' || Number.isNaN(value) || Object.is(value, 0)) return String(value);
  return Math.abs(value) >= 1e-6 && Math.abs(value) < 1e6 ? String(value) : beyond(`the number ${value} as text`);
}

/** Negative when `a` comes first. JavaScript's own order is that of UTF-16, which puts U+10000 before U+E000. */
export const byCodePoints = (a: string, b: string): number => Buffer.compare(Buffer.from(a), Buffer.from(b));

const NUMERAL = /^[ \t\r\n]*[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?[ \t\r\n]*$/;

/** As `number()`: NaN for what is not one. */
export function numberOf(item: Item | undefined): number {
  const value = item === undefined ? '' : primitiveOf(item);
  if (typeof value !== 'string' || NUMERAL.test(value)) return Number(value);
  return value.includes('INF') ? beyond('INF') : Number.NaN;
}

/** A number, or untyped text that must be one. */
export function strictNumber(item: Item): number {
  const atom = atomOf(item);
  if (typeof atom === 'number') return atom;
  return atom instanceof Untyped && NUMERAL.test(atom.text)
    ? Number(atom.text)
    : fault('text in the place of a number');
}

export function truthOf(items: Items): boolean {
  const first = items[0];
  if (first === undefined || first instanceof View) return first !== undefined;
  return items.length > 1 ? beyond('several values as a test') : Boolean(primitiveOf(first));
}

export const atMostOne = (items: Items): Item | undefined =>
  items.length > 1 ? fault('several values in the place of one') : items[0];

export const exactlyOne = (items: Items): Item => atMostOne(items) ?? fault('no value in the place of one');

export const asNode = (item: Item | undefined): View =>
  item instanceof View ? item : fault('a value in the place of a node');

/** The text that an attribute or `xsl:value-of` makes of some items. Text nodes in a row have no separator between them. */
export function joinedText(items: Items, separator: string): string {
  if (items.length === 1) return stringOf(items[0]);
  let [text, gap, wasText] = ['', '', false];
  for (const item of items) {
    const isText = item instanceof View && item.kind === 'text';
    if (isText && item.value === '') continue;
    text += (isText && wasText ? '' : gap) + stringOf(item);
    [gap, wasText] = [separator, isText];
  }
  return text;
}
