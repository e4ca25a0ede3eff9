/** The signs of an `xsl:decimal-format`, by the attributes that set them. */
export const USUAL_SIGNS = {
  'decimal-separator': '.',
  'grouping-separator': ',',
  infinity: 'Infinity',
  'minus-sign': '-',
  NaN: 'NaN',
  percent: '%',
  'per-mille': '‰',
  'zero-digit': '0',
  digit: '#',
  'pattern-separator': ';',
};

export type Signs = typeof USUAL_SIGNS;

/** One half of a picture: what stands before its digits, those, and what follows them. */
type Half = [prefix: string, digits: string, suffix: string];

export function grouped(digits: string, size: number, separator: string): string {
  if (!Number.isInteger(size) || size < 1 || size >= digits.length) return digits;
  return grouped(digits.slice(0, -size), size, separator) + separator + digits.slice(-size);
}

/** Its digits are spelt with the usual signs. Text in single quotes stands for itself. */
function halvesOf(picture: string, signs: Signs): Half[] {
  const names = ['digit', 'zero-digit', 'grouping-separator', 'decimal-separator'] as const;
  const usual = new Map(names.map((name) => [signs[name], USUAL_SIGNS[name]]));
  const halves: Half[] = [['', '', '']];
  for (const [sign, quoted] of picture.matchAll(/'([^']*)'|./gsu)) {
    const half = halves.at(-1) as Half;
    if (sign === signs['pattern-separator']) halves.push(['', '', '']);
    else if (usual.has(sign) && !half[2]) half[1] += usual.get(sign);
    else half[half[1] ? 2 : 0] += quoted === undefined ? sign : quoted || "'";
  }
  return halves;
}

function digitsOf(size: number, picture: string, signs: Signs): string {
  const [whole = '', fraction = ''] = picture.split('.');
  const zerosIn = (part: string): number => part.split('0').length - 1;
  const places = fraction.replaceAll(',', '').length;
  const fewest = Math.max(zerosIn(fraction), Number(whole === '' && places > 0));
  const scaled = Math.floor(size * 10 ** places + 0.5);
  const all = (Number.isFinite(scaled) ? BigInt(scaled).toString() : '').padStart(places, '0');
  const cut = all.length - places;
  const before = all
    .slice(0, cut)
    .replace(/^0+/, '')
    .padStart(Math.max(zerosIn(whole), Number(fewest === 0)), '0');
  const after = all.slice(cut).replace(/0+$/, '').padEnd(fewest, '0');
  const group = whole.includes(',') ? whole.length - whole.lastIndexOf(',') - 1 : 0;
  const text = grouped(before, group, ',') + (after || picture.endsWith('.') ? `.${after}` : '');
  const zero = signs['zero-digit'].codePointAt(0) ?? 48;
  return text.replace(/./g, (sign) => {
    if (sign === ',' || sign === '.') return signs[sign === ',' ? 'grouping-separator' : 'decimal-separator'];
    return String.fromCodePoint(zero + Number(sign));
  });
}

/** `format-number` of XSLT 1.0. A half is rounded away from zero, as xsltproc does it. */
export function formatNumber(value: number, picture: string, signs: Signs): string {
  if (Number.isNaN(value)) return signs.NaN;
  const minus = value < 0 ? signs['minus-sign'] : '';
  if (!Number.isFinite(value)) return minus + signs.infinity;
  const [plain, negative] = halvesOf(picture, signs) as [Half, Half?];
  const [prefix, , suffix] = (value < 0 && negative) || [minus + plain[0], '', plain[2]];
  const affixes = [prefix, suffix, plain[0], plain[2]].join('');
  const scale = affixes.includes(signs.percent) ? 100 : affixes.includes(signs['per-mille']) ? 1000 : 1;
  return prefix + digitsOf(Math.abs(value) * scale, plain[1], signs) + suffix;
}
