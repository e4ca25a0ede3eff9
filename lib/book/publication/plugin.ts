import type { Transform } from 'node:stream';
import type Vinyl from 'vinyl';
import { UserError } from '../../base/diagnostics.js';
import { displayPath, toPosix } from '../../base/paths.js';
import { Arrivals } from './arrivals.js';
import { checkOptions, type OptionTable } from './options.js';
import { type Publication, tagOf } from './publication.js';
import { type Attempt, setUp, vinylStream } from './stream.js';

export interface Step {
  options: object;
  table: OptionTable;
  /** The plugins that must have come first, in their order. */
  after: string[];
  /** Those that must not have, besides itself. */
  before?: string[];
  /** Whether it makes an output, which is where a strict build stops on its warnings. */
  writes?: boolean;
  /** Handles the files that belong to no publication, for a plugin that takes such files. */
  strangers?: (files: Vinyl[]) => Promise<Vinyl[]>;
}

/** Changes the book, or returns the files that leave in its place. */
export type Work = (book: Publication) => Promise<Vinyl[] | undefined> | Promise<void>;

export function stopIfStrict({ facts, place }: Publication): void {
  if (facts.strict && facts.warnings.count > 0)
    throw new UserError(place, 'a strict build stops on warnings; mend those above, or leave out --strict');
}

/** Runs one plugin's work on a book, and gives what goes downstream. */
export async function perform(name: string, book: Publication, work: Work, writes: boolean = false): Promise<Vinyl[]> {
  const { facts } = book;
  try {
    const outputs = await work(book);
    if (writes) stopIfStrict(book);
    facts.steps = [...facts.steps, name];
    return outputs ?? book.release();
  } finally {
    facts.warnings.flush();
  }
}

/** Plugins that do the same step. */
const ALIKE = [
  ['assembleDokiel', 'assembleScenari'],
  ['dokielToHdoc', 'opaleToHdoc'],
];

function checkOrder(name: string, { after, before = [] }: Pick<Step, 'after' | 'before'>, book: Publication): void {
  const done = book.facts.steps.flatMap((step) => ALIKE.find((steps) => steps.includes(step)) ?? step);
  // A Scenari workspace is an hdoc only once it has been through its whole reader.
  const reader =
    book.facts.steps.includes('unzipScar') && !after.includes('unzipScar') ? ['assembleDokiel', 'dokielToHdoc'] : [];
  const missing = [...reader, ...after].filter((step) => !done.includes(step));
  if (missing.length > 0) {
    const calls = missing.map((step) => `.pipe(${step}())`).join('');
    throw new UserError(book.place, `${name} needs ${missing.join(' and ')} before it; add ${calls} to the chain`);
  }
  const early = book.facts.steps.find(
    (step) => [name, ...before].includes(step) || ALIKE.some((steps) => steps.includes(step) && steps.includes(name)),
  );
  if (early) throw new UserError(book.place, `${name} cannot come after ${early}; take one of them out of this chain`);
}

/** A plugin that works on one whole publication at a time, as soon as all its files have come. */
export function publicationPlugin(name: string, step: Step, work: Work): Transform {
  setUp(name, () => checkOptions(name, step.options, step.table));
  const open = new Map<Publication, Arrivals>();
  const finished = new WeakSet<Publication>();
  let strangers: Vinyl[] = [];
  let sawPublication = false;

  const finish = (arrivals: Arrivals, attempt: Attempt): Promise<void> => {
    open.delete(arrivals.from);
    finished.add(arrivals.from);
    return attempt(() => {
      checkOrder(name, step, arrivals.from);
      return perform(name, arrivals.assemble(), work, step.writes);
    });
  };

  const takeStrangers = (arrivals: Arrivals): void => {
    const others: Vinyl[] = [];
    for (const file of strangers) {
      if (arrivals.holds(file)) arrivals.add(file);
      else others.push(file);
    }
    strangers = others;
  };

  const arrivalsOf = (book: Publication): Arrivals => {
    const arrivals = open.get(book) ?? new Arrivals(book);
    open.set(book, arrivals);
    sawPublication = true;
    return arrivals;
  };

  return vinylStream(name, {
    async file(file, attempt) {
      const from = tagOf(file)?.book();
      if (from && finished.has(from)) {
        from.warn(
          {},
          `${toPosix(file.relative)} reached ${name} after its book was finished; add it before the book's last file`,
        );
        from.facts.warnings.flush();
        return;
      }
      const arrivals = from ? arrivalsOf(from) : [...open.values()].find((one) => one.holds(file));
      if (!arrivals) return void strangers.push(file);
      const places = arrivals.places;
      arrivals.add(file);
      if (arrivals.places > places) takeStrangers(arrivals);
      if (arrivals.isComplete) await finish(arrivals, attempt);
    },
    async end(attempt) {
      for (const arrivals of open.values()) await finish(arrivals, attempt);
      await attempt(() => {
        if (step.strangers) return step.strangers(strangers);
        const unread = sawPublication ? undefined : strangers.find((file) => !file.isNull());
        if (!unread) return strangers;
        const readers = step.after[0]?.endsWith('Scar') ? 'unzipScar' : 'unzipHdoc, unzipScar or docbookToHdoc';
        const next = step.after.filter((plugin) => plugin !== 'unzipScar').map((plugin) => `, then ${plugin}`);
        const cure = `put ${readers}${next.join('')} before it`;
        throw new UserError(
          { file: displayPath(unread.path) },
          `${name} got a file that no reader has opened; ${cure}`,
        );
      });
    },
  });
}
