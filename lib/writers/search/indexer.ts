import type { Recipe } from '../../book/publication/file.js';
import type { IndexedPage } from './batch.js';
import { Batches } from './batches.js';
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

const indexers = new WeakMap<object, Indexer>();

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
    const batches = new Batches<Slot>(this.stemming, count, (filled, result) => {
      this.#words.adopt(result.pages, result.terms);
      for (const [index, slot] of filled.entries()) slot.content = result.pages[index] as IndexedPage;
    });
    for await (const page of pages) {
      const slot = this.#slotOf(page);
      slots.push(slot);
      const sections = slot.content === undefined ? page.sections() : [];
      if (sections.length > 0) await batches.add(slot, sections);
      else {
        slot.content ??= null;
        batches.pass();
      }
    }
    await batches.finish();
    return slots;
  }

  #slotOf({ lasting, setting }: PageToIndex): Slot {
    if (!lasting) return { setting };
    const known = this.#known.get(lasting);
    const slot = known?.setting === setting && known.content !== undefined ? known : { setting };
    this.#known.set(lasting, slot);
    indexers.set(lasting, this);
    return slot;
  }
}
