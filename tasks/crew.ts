import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { heldBack, say } from '../lib/base/diagnostics.js';
import { type Message, type Overseer, overseen, overseer } from '../lib/base/overseer.js';
import { spareOf } from '../lib/base/pool.js';
import { Hand, type Run } from './hand.js';
import type { Progress } from './progress.js';
import { jobsOf } from './settings/catalogue.js';
import type { Done, Job } from './workshop.js';

/** In milliseconds. With less than this left to do, new threads would hardly have warmed up before the end. */
const WORTH_THREADS = 2000;
/** The same on two cores, where V8's compiler takes much of the second for the first seconds of each thread. */
const WORTH_THREADS_ON_TWO = 6000;
/** In milliseconds, on a quick machine: the least that a document takes, and each byte of its own file. */
const [PER_DOCUMENT, PER_BYTE] = [10, 0.001];
/** In bytes: how much output may wait for its turn to be written, before threads wait too. */
const MOST_WAITING = 200_000_000;

interface Begun {
  messages: Message[];
  done: Promise<Done>;
  giveTurn(): void;
}

function leastTimeFor(jobs: Job[]): number {
  const sizeOf = (input: string): number => {
    try {
      return statSync(input).size;
    } catch {
      // Its build says why.
      return 0;
    }
  };
  // An archive is mostly pictures, which are only copied.
  return jobs.reduce(
    (sum, { input }) => sum + PER_DOCUMENT + (/\.xml$/i.test(input) ? sizeOf(input) * PER_BYTE : 0),
    0,
  );
}

const weightOf = (done: Done | undefined): number =>
  (done?.ready ?? [])
    .flatMap(({ files }) => [...files.values()])
    .reduce((sum, bytes) => sum + (bytes as Buffer).length, 0);

/**
 * Does the jobs of a run. They are taken one by one and in order, each with its messages, so nothing shows how many
 * threads worked ahead.
 */
export class Crew {
  readonly #hands: Hand[];
  readonly #idle: Hand[] = [];
  readonly #begun = new Map<Job, Begun>();
  readonly #threads: number;
  readonly #worthThreads: number;
  readonly #overseer: Overseer = overseer();
  /** How long each job took while this thread worked alone. */
  readonly #times: number[] = [];
  #next = 0;
  #waiting = 0;

  constructor(
    readonly run: Run,
    readonly jobs: Job[],
    readonly progress: Progress,
  ) {
    this.#threads = jobsOf(run.settings);
    const isNarrow = run.settings.jobs === undefined && availableParallelism() <= 2;
    this.#worthThreads = isNarrow ? WORTH_THREADS_ON_TWO : WORTH_THREADS;
    this.#hands = [new Hand(run, false)];
    if (leastTimeFor(jobs) > this.#worthThreads) this.#hire();
  }

  async take(job: Job): Promise<Done> {
    if (this.#hands.length === 1) return this.#alone(job);
    this.#handOut();
    const { messages, done, giveTurn } = this.#begun.get(job) as Begun;
    this.#begun.delete(job);
    giveTurn();
    const result = await done.finally(() => messages.forEach(say));
    this.#waiting -= weightOf(result);
    return result;
  }

  close(): void {
    this.#next = this.jobs.length;
    for (const hand of this.#hands) hand.close();
    this.run.sayNotices();
  }

  /** From then on, this thread only hands out work and writes. */
  #hire(): void {
    const count = this.run.brief ? Math.min(this.#threads, this.jobs.length - this.#next) : 1;
    if (count < 2) return;
    (this.#hands[0] as Hand).hasMoved = true;
    while (this.#hands.length < count) this.#hands.push(new Hand(this.run, true));
    this.#idle.push(...this.#hands.toReversed());
  }

  async #alone(job: Job): Promise<Done> {
    const [hand] = this.#hands as [Hand];
    const started = performance.now();
    this.#next++;
    try {
      const own = { ...job, writes: !job.isOneOfMany, spareThreads: spareOf(this.#threads) };
      return await this.progress.following(job.input, () => hand.do(own));
    } finally {
      this.#times.push(performance.now() - started);
      // The first also paid for loading and compiling.
      const [first = 0] = this.#times;
      const usual = (this.#times.reduce((sum, time) => sum + time) - first * 0.75) / this.#times.length;
      if (usual * (this.jobs.length - this.#next) > this.#worthThreads) this.#hire();
    }
  }

  #handOut(): void {
    while (this.#next < this.jobs.length && this.#idle.length > 0 && this.#waiting < MOST_WAITING) {
      const [hand, job] = [this.#idle.pop() as Hand, this.jobs[this.#next++] as Job];
      const messages: Message[] = [];
      const spareThreads = spareOf(this.#threads, this.#hands.length);
      let giveTurn = (): void => {};
      const turn = new Promise<void>((resolve) => {
        giveTurn = resolve;
      });
      const work = () => this.progress.following(job.input, () => hand.do({ ...job, spareThreads }, { turn }));
      const done = overseen(this.#overseer, () => heldBack(messages, work), {});
      this.#begun.set(job, { messages, done, giveTurn });
      const goOn = (result?: Done): void => {
        this.#waiting += weightOf(result);
        this.#idle.push(hand);
        this.#handOut();
      };
      done.then(goOn, () => goOn());
    }
  }
}
