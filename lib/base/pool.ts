import os from 'node:os';
import { pathToFileURL } from 'node:url';
import type { Options, Tinypool } from 'tinypool';
import { overseen, overseer } from './overseer.js';
import { packagePath } from './paths.js';

/** In bytes: what a thread that builds a book may well take. */
const MEMORY_PER_JOB = 1e9;
const MOST_JOBS = 8;
/** In characters. Less text than this is done with before a thread has started and warmed up. */
const WORTH_A_THREAD = 4_000_000;

/** A job keeps nothing, and in a small heap V8 does not let its litter pile up. */
const SPARE_HEAP = { maxYoungGenerationSizeMb: 24, maxOldGenerationSizeMb: 256 };

/** How many threads work at once when the user does not say. */
export function defaultJobs(): number {
  const memory = Math.min(os.totalmem(), process.constrainedMemory() || Infinity);
  return Math.max(1, Math.min(os.availableParallelism(), MOST_JOBS, Math.floor(memory / MEMORY_PER_JOB)));
}

/** How many more threads each of some documents may use. One job is left to V8, whose compiler and collector keep a core busy. */
export const spareOf = (jobs: number, documents: number = 1): number =>
  Math.max(0, Math.floor((jobs - 1) / documents) - 1);

/** The address of a module that `scripts/build.js` bundles by itself, for a thread to load. */
export const entryNamed = (name: string): string => pathToFileURL(packagePath(`dist/bundle/${name}.js`)).href;

/** Starts some threads, which do not keep the process alive while they are idle. */
export async function openPool(threads: number, options: Options = {}): Promise<Tinypool> {
  const { Tinypool } = await import('tinypool');
  // A thread has the flags of its process, and with this one it could load no file.
  const flags = process.execArgv.some((flag) => flag.startsWith('--input-type')) ? { execArgv: [] } : {};
  const pool = new Tinypool({ minThreads: threads, maxThreads: threads, useAtomics: false, ...flags, ...options });
  // The death of a thread that has work rejects that work, and that of an idle one harms nothing.
  return pool.on('error', () => {});
}

/** A pure function, which is also the default export of the module that `scripts/build.js` bundles as `entry`. Its input and output are copied. */
export interface Job<Input, Output> {
  entry: string;
  run(input: Input): Output;
}

/** The threads that a document may use besides the one that builds it. */
class Spare {
  isOver = false;
  pool: Promise<Tinypool> | undefined;

  constructor(readonly threads: number) {}
}

/** Lets some work hand jobs to so many more threads. They start if they are needed, and end with the work. */
export async function withSpareThreads<Result>(threads: number, work: () => Promise<Result>): Promise<Result> {
  const spare = new Spare(threads);
  try {
    return await overseen({ spare }, work);
  } finally {
    spare.isOver = true;
    void spare.pool?.then((pool) => pool.destroy()).catch(() => {});
  }
}

export const spareThreads = (): number => overseer().spare?.threads ?? 0;

/**
 * Runs a job in a spare thread if one has started, or if the characters still `toCome` pay for starting one, and else
 * here and at once. Await a `checkpoint()` after it, so that it gets under way.
 */
export async function offer<Input, Output>(job: Job<Input, Output>, input: Input, toCome: number): Promise<Output> {
  const own = overseer().spare as Spare | undefined;
  if (!own?.threads || (!own.pool && toCome < WORTH_A_THREAD)) return job.run(input);
  // With no queue on this side, a thread goes from job to job while this one is busy.
  own.pool ??= openPool(own.threads, { resourceLimits: SPARE_HEAP, concurrentTasksPerWorker: Number.MAX_SAFE_INTEGER });
  // A fault of the job's shows again here, and one of the thread's does not. After the work, nobody waits for either.
  const again = (): Output | Promise<never> => (own.isOver ? new Promise(() => {}) : job.run(input));
  return own.pool.then((pool) => pool.run(input, { filename: entryNamed(job.entry) })).catch(again);
}
