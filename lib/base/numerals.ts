const ROMAN: [number, string][] = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
}).map(([letters, value]) => [value, letters]);

/** DocBook's names for the numbering styles, and HTML's. */
export const NUMERATIONS: Record<string, string> = {
  arabic: '1',
  loweralpha: 'a',
  upperalpha: 'A',
  lowerroman: 'i',
  upperroman: 'I',
};

function roman(number: number): string {
  const [value, letters] = ROMAN.find(([least]) => least <= number) ?? [0, ''];
  return value ? letters + roman(number - value) : '';
}

function alphabetic(number: number): string {
  return number > 0 ? alphabetic(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26)) : '';
}

export function numeral(number: number, style: string): string {
  const type = NUMERATIONS[style] ?? style;
  if (!/^[aAiI]$/.test(type) || number < 1 || number > 9999) return String(number);
  const upper = /a/i.test(type) ? alphabetic(number) : roman(number);
  return type === type.toLowerCase() ? upper.toLowerCase() : upper;
}
