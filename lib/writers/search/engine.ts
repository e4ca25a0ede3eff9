import type { Manifest, SectionEntry } from './index-files.js';
import { Lexicon, type Load } from './lexicon.js';
import { Matcher } from './matching.js';
import { parseQuery } from './query.js';
import { fold, isUnspaced, titleKey, tokenise } from './tokens.js';

export interface Results {
  /** Best first. */
  ranked: { section: number; relevance: number }[];
  /** The keys of the words that matched. */
  words: Set<string>;
  /** The query, with its typos mended. */
  suggestion?: string | undefined;
}

export interface Hit {
  url: string;
  title: string;
  path: string[];
  summary: string;
}

const AROUND = { before: 60, length: 200 };

/** The stretch of a text that holds the most of the words. */
function excerpt(text: string, words: Set<string>): string {
  const folded = fold(text);
  const first = Math.min(...[...words].map((word) => folded.indexOf(word)).filter((at) => at >= 0), text.length);
  const from = first === text.length ? 0 : Math.max(0, first - 200);
  const marks = tokenise(text.slice(from, from + 12_000)).filter(({ key }) => words.has(key));
  let best = { at: 0, count: 0 };
  for (const [index, { start }] of marks.slice(0, 200).entries()) {
    const near = marks.slice(index, index + 20).filter(({ end }) => end < start + AROUND.length - AROUND.before);
    const count = new Set(near.map(({ key }) => key)).size;
    if (count > best.count) best = { at: from + start, count };
  }
  const start = Math.max(0, best.at - AROUND.before);
  const cut = text.slice(start, start + AROUND.length);
  const opened = start > 0 ? `… ${cut.replace(/^\S{0,20} /, '')}` : cut;
  return start + AROUND.length < text.length ? `${opened.replace(/ \S{0,20}$/, '')} …` : opened;
}

/** Answers queries from an index whose files load as they are needed. */
export class SearchEngine {
  readonly #lexicon: Lexicon;

  constructor(
    readonly manifest: Manifest,
    readonly load: Load,
  ) {
    this.#lexicon = new Lexicon(manifest, load);
  }

  async search(query: string): Promise<Results> {
    const matcher = new Matcher(this.#lexicon);
    const [scores, [titled]] = await Promise.all([
      matcher.match(parseQuery(query)),
      this.#lexicon.exact(titleKey(query)),
    ]);
    // Whoever types a whole title wants that section, even if the title reads as operators or has no word in it.
    const best = [...scores.values()].reduce((most, score) => Math.max(most, score), 1e-9);
    for (const section of titled?.sections.keys() ?? [])
      scores.set(section, best * 1.01 + (scores.get(section) ?? 0) / 4);
    const sorted = [...scores].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
    const ranked = sorted.map(([section, score]) => ({ section, relevance: score / (sorted[0]?.[1] || 1) }));
    return { ranked, words: matcher.matched, suggestion: titled ? undefined : await this.#suggest(query, matcher) };
  }

  async #suggest(query: string, { unknown }: Matcher): Promise<string | undefined> {
    const spellings = new Map<string, string | undefined>();
    for (const { key } of [...unknown].slice(0, 4))
      if (key.length > 2 && !isUnspaced(key)) spellings.set(key, await this.#lexicon.respell(key));
    const mended = query.replace(/[\p{L}\p{N}\p{M}]+/gu, (word) => spellings.get(fold(word)) ?? word);
    return mended === query ? undefined : mended;
  }

  async describe(section: number, words: Set<string>): Promise<Hit> {
    const [first, file] = this.manifest.sections.findLast(([start]) => start <= section) as [number, string];
    const [url, title, path, summary, text] = (await this.load<SectionEntry[]>(file))[section - first] as SectionEntry;
    return { url, title, path, summary: summary || excerpt(text, words) };
  }
}
