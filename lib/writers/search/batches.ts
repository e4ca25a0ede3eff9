import { type Job, offer, spareThreads } from '../../base/pool.js';
import { checkpoint, tick } from '../../base/progress.js';
import indexBatch, { type Batch, type BatchResult } from './batch.js';
import type { Stemming } from './languages.js';
import type { Section } from './passages.js';

const JOB: Job<Batch, BatchResult> = { entry: 'index-batch', run: indexBatch };
/** In characters. */
const BATCH_SIZE = 500_000;
/** How many batches a spare thread is given at a time, so that it has the next while this thread is busy. */
const BACKLOG = 3;
/** With more batches than this in wait, this thread does one, so that a whole book's text never piles up. */
const MOST_WAITING = 16;

const sizeOf = (sections: Section[]): number =>
  sections.reduce((sum, { title, body }) => body.reduce((size, { text }) => size + text.length, sum + title.length), 0);

interface Work<Key> {
  keys: Key[];
  batch: Batch;
  done?: Promise<void>;
}

/** Gathers pages into batches. Spare threads take those as they come, and at the end this one helps with what is left. */
export class Batches<Key> {
  readonly #all: Work<Key>[] = [];
  #open: Work<Key> | undefined;
  #started = 0;
  #underWay = 0;
  #pagesDone = 0;

  constructor(
    readonly stemming: Stemming,
    /** How many pages the book has. */
    readonly count: number,
    readonly take: (keys: Key[], result: BatchResult) => void,
  ) {}

  /** Counts a page that needs no work. */
  pass(): void {
    this.#pagesDone++;
  }

  async add(key: Key, sections: Section[]): Promise<void> {
    this.#open ??= { keys: [], batch: { pages: [], stemming: this.stemming, size: 0 } };
    const { keys, batch } = this.#open;
    keys.push(key);
    batch.pages.push(sections);
    batch.size += sizeOf(sections);
    if (batch.size >= BATCH_SIZE) this.#close();
    if (this.#all.length - this.#started > MOST_WAITING) this.#start(false);
    await this.#pause();
  }

  async finish(): Promise<void> {
    this.#close();
    while (this.#started < this.#all.length) {
      this.#start(false);
      await this.#pause();
    }
    // In their order, so that the first fault of the book is the one that is told.
    for (const { done } of this.#all) await done;
  }

  async #pause(): Promise<void> {
    tick(this.#pagesDone, this.count, 'pages');
    await checkpoint();
    while (this.#started < this.#all.length && this.#underWay < Math.max(1, BACKLOG * spareThreads()))
      this.#start(true);
  }

  #close(): void {
    if (this.#open) this.#all.push(this.#open);
    this.#open = undefined;
  }

  #start(mayOffer: boolean): void {
    const work = this.#all[this.#started++] as Work<Key>;
    work.done = this.#run(work, mayOffer);
    work.done.catch(() => {});
  }

  async #run({ keys, batch }: Work<Key>, mayOffer: boolean): Promise<void> {
    const toCome = (batch.size / keys.length) * (this.count - this.#pagesDone);
    this.#underWay++;
    try {
      const isWorthIt = mayOffer && batch.size >= BATCH_SIZE;
      this.take(keys, isWorthIt ? await offer(JOB, batch, toCome) : indexBatch(batch));
      this.#pagesDone += keys.length;
      batch.pages = [];
    } finally {
      this.#underWay--;
    }
  }
}
