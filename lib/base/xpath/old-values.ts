import { type Item, type Items, primitiveOf, stringOf } from './values.js';

// XSLT 1.0 stylesheets were written against xsltproc, so where it departs from the standard, these follow it.

const NUMERAL = /^[ \t\r\n]*(-?(?:\d+\.?\d*|\.\d+))(?:[eE]([+-]?\d+)?)?[ \t\r\n]*$/;
const LARGEST_INTEGER = 2 ** 31 - 1;

const trimmed = (digits: string): string => digits.replace(/\.?0*$/, '');

/** Fifteen digits at most, with an exponent only for what is very large or very small. */
function numberText(value: number): string {
  const size = Math.abs(value);
  const isInteger = Number.isInteger(value) && size <= LARGEST_INTEGER && value !== LARGEST_INTEGER;
  if (isInteger || !Number.isFinite(value)) return String(value);
  if (size > 1e9 || size < 1e-5) {
    const [digits = '', exponent = ''] = value.toExponential(14).split('e');
    return `${trimmed(digits)}e${exponent.replace(/\d+/, (power) => power.padStart(2, '0'))}`;
  }
  const places = Math.trunc(Math.log10(size));
  return trimmed(value.toFixed(places > 0 ? 14 - places : 15 - places));
}

/** As `string()` in XPath 1.0. */
export const oldString = (item: Item | undefined): string =>
  typeof item === 'number' ? numberText(item) : stringOf(item);

/** As `number()` in XPath 1.0. */
export function oldNumber(item: Item | undefined): number {
  const value = item === undefined ? '' : primitiveOf(item);
  if (typeof value !== 'string') return Number(value);
  const [, digits, exponent = 0] = NUMERAL.exec(value) ?? [];
  return Number(`${digits}e${exponent}`);
}

export const isBoolean = (items: Items): boolean => items.length === 1 && typeof items[0] === 'boolean';
