import { type Job, offer, spareThreads } from '../../base/pool.js';
import { checkpoint, tick } from '../../base/progress.js';
import type { Recipe } from '../../book/publication/file.js';
import indexBatch, { type Batch, type BatchResult, type IndexedPage } from './batch.js';
import type { Stemmer } from './index-files.js';
import { IndexWriter } from './index-writer.js';
import { type Stemming, stemmerIn, stopWordsFor } from './languages.js';
import type { Section } from './passages.js';
import { fold } from './tokens.js';
import { WordList } from './word-list.js';

export interface Language {
  stemming: boolean;
  stemmers?: Record<string, Stemmer> | undefined;
  stopWords?: string[] | undefined;
  /** Treat all the text as this language. */
  lang?: string | undefined;
}

export interface PageToIndex {
  /** What it is read from, if that never changes and a later build may have it too. */
  lasting: object | undefined;
  /** All else that its sections depend on. */
  setting: string;
  sections(): Section[];
}

/** A page's place in the index. Its content is null if it has nothing to find, and absent until it is known. */
interface Slot {
  setting: string;
  content?: IndexedPage | null;
}

const JOB: Job<Batch, BatchResult> = { entry: 'index-batch', run: indexBatch };
/** In characters. */
const BATCH_SIZE = 500_000;
/** How many batches may wait for each spare thread. This one does the next itself. */
const BACKLOG = 2;

const indexers = new WeakMap<object, Indexer>();

const sizeOf = (sections: Section[]): number =>
  sections.reduce((sum, { title, body }) => body.reduce((size, { text }) => size + text.length, sum + title.length), 0);

/** Makes an inverted index in shards. It lives as long as some of its pages do, and then works only on the others. */
export class Indexer {
  readonly #words = new WordList();
  readonly #writer = new IndexWriter();
  readonly #known = new WeakMap<object, Slot>();

  private constructor(
    readonly stemming: Stemming,
    readonly stopWords: string[] | undefined,
    readonly key: string,
  ) {}

  /** The one that had some of these pages in an earlier build, or else a new one. */
  static of(pages: (object | undefined)[], { stemming: isOn, stemmers = {}, stopWords, lang }: Language): Indexer {
    const own = Object.fromEntries(Object.entries(stemmers).map(([name, stemmer]) => [name, String(stemmer)]));
    const stemming = { isOn, own, lang };
    const key = JSON.stringify([stemming, stopWords]);
    const earlier = pages.map((page) => page && indexers.get(page)).find((indexer) => indexer?.key === key);
    return earlier ?? new Indexer(stemming, stopWords, key);
  }

  /** The files of the index of some pages, by name. `root` leads from their folder to the site's root. */
  async index(
    pages: AsyncIterable<PageToIndex> | Iterable<PageToIndex>,
    count: number,
    root: string,
  ): Promise<Map<string, Recipe>> {
    const contents = (await this.#read(pages, count)).flatMap(({ content }) => content ?? []);
    // Nothing waits from here on, so a build that is cancelled never leaves the list half merged.
    this.#words.update(contents);
    const languages = [...new Set(contents.flatMap((page) => page.languages))];
    return this.#writer.write(contents, this.#words, {
      root,
      stemmers: [...new Set(languages.flatMap((lang) => stemmerIn(lang, this.stemming)?.source ?? []))],
      stopWords: (this.stopWords ?? stopWordsFor(languages[0] ?? 'en')).map(fold),
    });
  }

  async #read(pages: AsyncIterable<PageToIndex> | Iterable<PageToIndex>, count: number): Promise<Slot[]> {
    const slots: Slot[] = [];
    const jobs: Promise<void>[] = [];
    let [waiting, size, underWay] = [new Map<Slot, Section[]>(), 0, 0];
    const send = (): void => {
      const job = this.#fill(waiting, size, underWay++ < BACKLOG * spareThreads()).finally(() => underWay--);
      // It is awaited in its turn, so that the first fault of the book is the one that is told.
      job.catch(() => {});
      jobs.push(job);
      [waiting, size] = [new Map(), 0];
    };
    for await (const page of pages) {
      const { lasting, setting } = page;
      const known = lasting && this.#known.get(lasting);
      const slot: Slot = known?.setting === setting && known.content !== undefined ? known : { setting };
      slots.push(slot);
      if (slot === known) continue;
      if (lasting) this.#known.set(lasting, slot);
      if (lasting) indexers.set(lasting, this);
      const sections = page.sections();
      if (sections.length > 0) waiting.set(slot, sections);
      else slot.content = null;
      size += sizeOf(sections);
      if (size >= BATCH_SIZE) send();
      tick(slots.length, count, 'pages');
      await checkpoint();
    }
    if (waiting.size > 0) send();
    for (const job of jobs) await job;
    return slots;
  }

  async #fill(slots: Map<Slot, Section[]>, size: number, mayOffer: boolean): Promise<void> {
    const batch = { pages: [...slots.values()], stemming: this.stemming };
    const { pages, terms } = mayOffer ? await offer(JOB, batch, size) : indexBatch(batch);
    this.#words.adopt(pages, terms);
    for (const [index, slot] of [...slots.keys()].entries()) slot.content = pages[index] as IndexedPage;
  }
}
