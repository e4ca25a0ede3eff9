import { checkpoint, tick } from '../../../base/progress.js';
import type { Publication } from '../../../book/publication/publication.js';
import type { Piece } from '../file/bind.js';
import { type Answer, type Job, runTypst } from '../typst/engine.js';
import { OUR_FOLDER } from '../typst/template.js';
import type { Volume } from './plan.js';
import { type Report, spotsOf, surroundingsOf, UNKNOWN } from './surroundings.js';

/** As often as Typst itself lays a book out. */
const ROUNDS = 5;
const REPORT = 'label("volume report")';

export interface SetVolume extends Volume {
  answer: Answer;
  report: Report;
}

/**
 * Typesets each volume in turn, and again while what it prints of the others changes: the contents once more, and a
 * chapter only if it gives the page of a later one. A failure comes back as Typst's answer.
 */
export async function setVolumes(book: Publication, job: Job, volumes: Volume[]): Promise<SetVolume[] | Answer> {
  const done: (SetVolume & { told: string })[] = [];
  const toTell = (index: number): string => {
    const reports = done.map(({ report }) => report);
    return JSON.stringify(surroundingsOf(volumes, index, reports));
  };
  const isStale = (index: number): boolean => !done[index]?.answer.pdf || done[index].told !== toTell(index);
  const isSettled = (): boolean => !volumes.some((_, index) => isStale(index));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, volume] of volumes.entries()) {
      if (!isStale(index)) continue;
      tick(done.length, volumes.length, 'volumes');
      await checkpoint();
      const told = toTell(index);
      const files = new Map(job.files)
        .set(job.main, Buffer.from(volume.source))
        .set(`${OUR_FOLDER}/volume.json`, Buffer.from(told));
      const lacksPages = volumes
        .slice(Math.max(done.length, index + 1))
        .some(({ wanted }) => [...wanted].some((id) => volume.foreign.get(id)));
      const wants = lacksPages ? 'values' : 'pdf';
      const answer = await runTypst(book, { ...job, files, wants, selector: REPORT, isLarge: true });
      const [report] = (answer.values ?? []) as Report[];
      if (!report || answer.faults.some(({ kind }) => kind === 'error')) return answer;
      done[index] = { ...volume, answer, report, told };
    }
    if (isSettled()) return done;
  }
  book.warn({}, 'the page references keep moving one another, so some may be a page out; give --pages-at-once 0');
  return done;
}

/** The volumes as they are bound. Typst describes a link by its page, which it may not have known. */
export function piecesOf(volumes: SetVolume[]): Piece[] {
  const spots = spotsOf(volumes.map(({ report }) => report));
  return volumes.map(({ answer, report: { first, end }, foreign }) => {
    const targets = [...foreign.keys()].map((id) => {
      const { page = 1, x = 0, y = 0, folio = '' } = spots.get(id) ?? {};
      return { page, x, y, describe: (words: string) => words.replace(new RegExp(`\\b${UNKNOWN}$`), folio) };
    });
    return { pdf: answer.pdf as Buffer, first, end, targets };
  });
}
