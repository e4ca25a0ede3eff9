import type { Volume } from './plan.js';

/** Where an anchor is. `number` is the page's count, and `folio` what is printed for it in that `pattern`. */
export interface Spot {
  page: number;
  x: number;
  y: number;
  number: number;
  folio: string;
  pattern: string | null;
}

/** What `volumes.typ` says of a volume. Its own pages are from `first` to before `end`, which has that `number`. */
export interface Report {
  first: number;
  end: number;
  number: number;
  spots: [id: string, Spot][];
}

interface Sheet extends Pick<Spot, 'folio' | 'pattern'> {
  /** None if it counts on from the page before. */
  number: number | null;
  anchors: [id: string, at: number][];
}

/** The folio of a page that is not known yet, or does not matter. */
export const UNKNOWN = '000';
const blankSheet = (): Sheet => ({ number: null, folio: UNKNOWN, pattern: null, anchors: [] });

const pagesIn = (reports: Report[]): number => reports.reduce((sum, report) => sum + report.end - report.first, 0);

/** The anchors of the volumes that have been set, with their pages counted through the whole book, from 1. */
export function spotsOf(reports: Report[]): Map<string, Spot> {
  return new Map(
    reports.flatMap((report, index) => {
      const shift = pagesIn(reports.slice(0, index)) - report.first + 1;
      return report.spots.map(([id, spot]) => [id, { ...spot, page: spot.page + shift }] as const);
    }),
  );
}

/** Every page from the first to the last. Few give their number, since Typst takes longer over each number the more do. */
function inOrder(sheets: [page: number, Sheet][]): Sheet[] {
  const sorted = sheets.toSorted(([a], [b]) => a - b);
  return sorted.flatMap(([page, sheet], index) => {
    const [last, { number }] = sorted[index - 1] ?? [page - 1, blankSheet()];
    const follows = number !== null && sheet.number === number + page - last;
    return [...Array.from({ length: page - last - 1 }, blankSheet), follows ? { ...sheet, number: null } : sheet];
  });
}

/** What a volume is told of the rest of the book. It must be set again if that changes. */
export function surroundingsOf(volumes: Volume[], index: number, reports: Report[]): object {
  const { cut, wanted, foreign } = volumes[index] as Volume;
  const spots = spotsOf(reports);
  const before = pagesIn(reports.slice(0, index));
  const sheets = new Map<number, Sheet>();
  const others = blankSheet();
  for (const [at, [id, isPrinted]] of [...foreign].entries()) {
    const spot = isPrinted ? spots.get(id) : undefined;
    if (spot && !sheets.has(spot.page))
      sheets.set(spot.page, { number: spot.number, folio: spot.folio, pattern: spot.pattern, anchors: [] });
    ((spot && sheets.get(spot.page)) ?? others).anchors.push([id, at]);
  }
  const isBefore = ([page]: [number, Sheet]): boolean => page <= before;
  return {
    start: { odd: before % 2 === 0, number: reports[index - 1]?.number ?? 1 },
    level: cut?.level,
    mark: cut?.mark,
    wanted: [...wanted],
    before: inOrder([...sheets].filter(isBefore)),
    after: [...inOrder([...sheets].filter((sheet) => !isBefore(sheet))), others],
  };
}
