// Whether what a learner typed is what the author wrote.

export interface Condition {
  operation: string;
  value: string;
}

const COMPARISONS: [names: RegExp, holds: (difference: number) => boolean][] = [
  [/^(eq|==?)$/i, (difference) => difference === 0],
  [/^(neq?|!=|<>)$/i, (difference) => difference !== 0],
  [/^(gt|>)$/i, (difference) => difference > 0],
  [/^(get?|gte|>=)$/i, (difference) => difference >= 0],
  [/^(lt|<)$/i, (difference) => difference < 0],
  [/^(let?|lte|<=)$/i, (difference) => difference <= 0],
];

/** In these, æ is a letter of its own, and no way to print two. */
const KEEPING_AE = /^(da|nb|nn|no|is|fo)\b/;

/** Case, spacing and what a keyboard lacks do not count. Accents do, since they may be what is asked. */
export function plain(text: string, lang: string): string {
  return (
    text
      // Or 10² would be 102, and 1½ would be 11/2.
      .replace(/(?<=\d)(?=[⁰¹²³⁴-⁹⁺⁻])/g, '^')
      .replace(/(?<=\d)(?=[¼-¾⅐-⅞])/g, ' ')
      .normalize('NFKC')
      .toLocaleLowerCase(lang)
      .replace(/(?<=[\p{L})])\^|[\u00ad\u200b\u2060]/gu, '')
      .replaceAll('œ', 'oe')
      .replaceAll('æ', KEEPING_AE.test(lang) ? 'æ' : 'ae')
      .replace(/[‘’ʼ]/g, "'")
      .replace(/[“”„]|«\s*|\s*»/g, '"')
      .replace(/[‐-—−]/g, '-')
      .replaceAll('⁄', '/')
      .replace(/[≤≥≠]/g, (sign) => ({ '≤': '<=', '≥': '>=' })[sign] ?? '!=')
      .replace(/\s+/g, ' ')
      .replace(/×|(?<=\d ?)x(?= ?\d)/g, '*')
      // On both sides, so that `ls -l` keeps its space.
      .replace(/ ([-+*/<>=!]{1,2}) /g, '$1')
      .replace(/ (?=[?!:;%°])|(?<=[,;]) |(?<=\d) (?=\p{L})/gu, '')
      .trim()
  );
}

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/;

/** Those of Arabic, Persian and Hindi, whose code points end as their values do but for Hindi's. */
const latinDigit = (digit: string): string => String((digit.charCodeAt(0) - (digit > '\u0900' ? 6 : 0)) % 16);

/** A point or a comma comes before the decimals, unless it stands where the language sets thousands apart. */
export function numberOf(text: string, lang: string): number {
  const written = plain(text, lang)
    .replace(/[٠-٩۰-۹०-९]/g, latinDigit)
    .replaceAll('٫', '.')
    .replace(/(?<=\d)[ '٬](?=\d{3})|(?<=^[-+]) /g, '');
  const parts = new Intl.NumberFormat(lang, { numberingSystem: 'latn' }).formatToParts(1e6);
  const [, thousands, mark, rest = ''] = /^([-+]?[1-9]\d{0,2}([.,])(?:\d{2,3}\2)*\d{3})([.,]\d*)?$/.exec(written) ?? [];
  const isSure = rest ? rest[0] !== mark : thousands?.split(mark as string).length !== 2;
  const isGrouped = mark && (isSure || parts.some(({ type, value }) => type === 'group' && value === mark));
  const bare = (isGrouped ? thousands?.replaceAll(mark, '') + rest : written).replace(',', '.');
  return DECIMAL.test(bare) ? Number(bare) : Number.NaN;
}

/** Whether two texts are one number with the same digits, such as `1,500` and `1500`. */
export const isSameFigure = (a: string, b: string, lang: string): boolean =>
  numberOf(a, lang) === numberOf(b, lang) && a.replace(/\D/g, '') === b.replace(/\D/g, '');

/** An author's tool writes a number with a point, whatever the language. */
export const authorsNumber = (text: string, lang: string): number =>
  DECIMAL.test(text.trim()) ? Number(text) : numberOf(text, lang);

export function meets(number: number, conditions: Condition[], lang: string): boolean {
  const holds = ({ operation, value }: Condition): boolean =>
    COMPARISONS.find(([names]) => names.test(operation))?.[1](number - authorsNumber(String(value), lang)) ?? false;
  return !Number.isNaN(number) && conditions.every(holds);
}
