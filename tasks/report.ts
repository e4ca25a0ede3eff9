import { log, type Tally } from '../lib/base/diagnostics.js';
import { displayPath } from '../lib/base/paths.js';
import type { PageOutline } from './preview/outlines.js';
import { counted } from './run.js';

/** One output, as its line on the terminal tells of it. */
export interface Report {
  place: string;
  /** Such as "12 chapters". */
  amount: string;
  files: number;
  size: number;
  warnings: string;
  seconds: number;
  /** For a site in a preview. */
  pages?: PageOutline[] | undefined;
}

function sizeText(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function printReport({ place, amount, size, warnings, seconds }: Report): void {
  const figures = [amount, sizeText(size), warnings, `${seconds.toFixed(2)} s`];
  log('info', `${displayPath(place)}: ${figures.filter(Boolean).join(', ')}`);
}

/** One line for the files of many documents, each of which is a `noun`. */
export function printSummary(reports: Report[], { messages, repeats }: Tally, noun: string, seconds: number): void {
  const [first] = reports;
  if (!first) return;
  const total = (figure: 'files' | 'size'): number => reports.reduce((sum, report) => sum + report[figure], 0);
  const sources = reports.length > 1 ? ` from ${reports.length} documents` : '';
  printReport({
    ...first,
    seconds,
    amount: counted(total('files'), noun) + sources,
    size: total('size'),
    warnings:
      counted(messages.size, 'warning') +
      (repeats > 0 ? ` (and ${counted(repeats, 'repeat')} in other documents)` : ''),
  });
}
