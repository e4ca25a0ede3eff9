import { numeral } from '../numerals.js';
import { beyond } from '../xpath/beyond.js';
import { formatInteger } from '../xpath/functions.js';
import { grouped } from '../xpath/pictures.js';

export interface Grouping {
  separator: string;
  size: number;
}

const LARGEST_ROMAN = 5000;

/** The code of the zero of a token such as `001` or `١`, which has the width that is wanted. */
function zeroOf(token: string): number | undefined {
  const zero = (token.codePointAt(token.length - 1) as number) - 1;
  const isOne = /^\p{Nd}+$/u.test(String.fromCodePoint(zero, zero + 9));
  return isOne && token.slice(0, -1) === String.fromCodePoint(zero).repeat(token.length - 1) ? zero : undefined;
}

/** In XSLT 1.0 every token has a meaning, which is `1` for one that is not known. */
function oldNumeral(value: number, token: string, { separator, size }: Grouping): string {
  if (!Number.isFinite(value)) return String(value);
  const style = token.charAt(0);
  if (value >= 1 && (/a/i.test(style) || (/i/i.test(style) && value <= LARGEST_ROMAN))) return numeral(value, style);
  const zero = zeroOf(token);
  const digits = BigInt(Math.max(0, value)).toString();
  const padded = grouped(digits.padStart(zero === undefined ? 1 : token.length, '0'), size, separator);
  return zero === undefined ? padded : padded.replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)));
}

/** Some numbers in the `format` of an `xsl:number`. `grouping` is given in XSLT 1.0. */
export function formatted(numbers: number[], format: string, grouping: Grouping | undefined): string {
  if (grouping && numbers.length === 0) return '';
  const [before = '', ...parts] = format.split(/([\p{L}\p{N}]+)/u);
  const after = parts.pop() ?? (grouping ? '' : beyond(`the format "${format}"`));
  const written = numbers.map((number, index) => {
    const at = Math.min(index * 2, parts.length - 1);
    const token = parts[at] ?? '1';
    const text = grouping ? oldNumeral(number, token, grouping) : formatInteger(number, token);
    return (index > 0 ? (parts[at - 1] ?? '.') : '') + text;
  });
  return before + written.join('') + after;
}
