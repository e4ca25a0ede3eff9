import { readFileSync } from 'node:fs';
import { broaderTags } from '../base/language.js';
import { packagePath } from '../base/paths.js';

type Marks = [open: string, close: string, innerOpen: string, innerClose: string];

let table: Record<string, Marks | undefined> | undefined;

/** CLDR's quotation marks for a language, as labels. A language that CLDR lacks has none. */
export function quotationMarks(lang: string): Record<string, string> {
  table ??= JSON.parse(readFileSync(packagePath('dist/cldr/quotation-marks.json'), 'utf8'));
  const marks = broaderTags(lang)
    .map((tag) => table?.[tag])
    .findLast(Boolean);
  if (!marks) return {};
  const [open, close, innerOpen, innerClose] = marks;
  return { 'quote-open': open, 'quote-close': close, 'inner-quote-open': innerOpen, 'inner-quote-close': innerClose };
}
