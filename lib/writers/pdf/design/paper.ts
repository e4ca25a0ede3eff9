import { POINTS } from '../../../book/print-values.js';

/** A width and a height, in points. */
export type Size = [width: number, height: number];

/** An absolute length in points. `bare` is the unit of a plain number. */
export function pointsOf(length: string, bare?: string): number | undefined {
  const [, amount, unit = bare] = /^\s*(\d+\.?\d*|\.\d+)\s*([a-z]{2})?\s*$/.exec(length.toLowerCase()) ?? [];
  if (amount !== undefined && Number(amount) === 0) return 0;
  return Number(amount) * (POINTS[unit ?? ''] ?? Number.NaN) || undefined;
}

const INCHES = new Map<string, Size>([
  ['letter', [8.5, 11]],
  ['legal', [8.5, 14]],
  ['executive', [7.25, 10.5]],
  ['tabloid', [11, 17]],
  ['11x17', [11, 17]],
]);
/** The largest sheet of each ISO series, in millimetres. */
const SERIES: Record<string, Size> = { a: [841, 1189], b: [1000, 1414], c: [917, 1297] };

function upright(name: string): Size | undefined {
  const inches = INCHES.get(name.replace(/^us-?/, ''));
  if (inches) return inches.map((side) => side * 72) as Size;
  const [, series = '', folds] = /^([abc])([0-7])$/.exec(name) ?? [];
  let sheet = SERIES[series];
  for (let fold = 0; sheet && fold < Number(folds); fold++) sheet = [Math.floor(sheet[1] / 2), sheet[0]];
  if (sheet) return sheet.map((side) => side * (POINTS.mm as number)) as Size;
  const [, width = '', height = '', unit] = /^([\d.]+(?:[a-z]{2})?)[x×]([\d.]+([a-z]{2}))$/.exec(name) ?? [];
  const size = [pointsOf(width, unit), pointsOf(height)];
  return size.every(Boolean) ? (size as Size) : undefined;
}

/** The size that a name such as `A4`, `USletter`, `A5 landscape` or `6in x 9in` stands for. */
export function paperSize(written: string): Size | undefined {
  const [, name = '', turned] = /^(.*?)-?(landscape)?$/.exec(written.toLowerCase().replace(/\s/g, '')) ?? [];
  const size = upright(name);
  return size && turned ? [size[1], size[0]] : size;
}
