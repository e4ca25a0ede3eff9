import colorString from 'color-string';

export const POINTS: Record<string, number> = { pt: 1, px: 0.75, pc: 12, in: 72, cm: 72 / 2.54, mm: 72 / 25.4 };

/** So many points, and so many times the size of the text. */
export type Length = [pt: number, em: number];

const TERM = /^([-+]?)\s*(\d+\.?\d*|\.\d+)([a-z]{2})?(?:\s*(\*|div)\s*(\d+\.?\d*|\.\d+))?\s*$/;

/** A length of XSL-FO, which may be a sum such as `1in - 2em * 0.5`. */
export function lengthOf(written: string): Length | undefined {
  const sum: Length = [0, 0];
  for (const term of written.trim().split(/(?<=\s)(?=[-+])/)) {
    const [, sign, amount, unit = Number(amount) === 0 ? 'pt' : '', operator, factor = '1'] = TERM.exec(term) ?? [];
    const size = Number(`${sign}${amount}`) * Number(factor) ** (operator === 'div' ? -1 : 1);
    if (unit === 'em' || unit === 'ex') sum[1] += unit === 'ex' ? size / 2 : size;
    else sum[0] += size * (POINTS[unit] ?? Number.NaN);
  }
  return Math.abs(sum[0]) <= 1000 && Math.abs(sum[1]) <= 100 ? sum : undefined;
}

/** A colour as Typst takes it. One that is transparent is none. */
export function colourOf(value: string | undefined): string | undefined {
  const colour = value && colorString.get.rgb(value.toLowerCase());
  return (
    (colour && colour[3] !== 0 && colorString.to.hex(...(colour as [number, number, number, number]))) || undefined
  );
}
