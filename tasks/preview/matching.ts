import { groupBy } from '../../lib/base/groups.js';
import { slug } from '../../lib/base/text.js';
import { safeId } from '../../lib/book/xhtml/ids.js';
import type { Section } from './protocol.js';

export interface Branch extends Pick<Section, 'id' | 'title' | 'text'> {
  children: Branch[];
}

/** From 0 to 1: how alike two sections must be under one parent, and under two; and below what they are strangers. */
const [ALIKE, ALIKE_ELSEWHERE, UNLIKE] = [0.6, 0.75, 0.15];
/** With fewer words than this, a section is too slight to be a stranger. */
const FEW_WORDS = 8;
/** Likeness is not worked out for more pairs than this. */
const MOST_PAIRS = 10_000;
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{N}]+/gu;

const wordsIn = (text: string): string[] => text.toLowerCase().match(WORD) ?? [];
const wordPairsIn = (text: string): Set<string> =>
  new Set(wordsIn(text).map((word, index, words) => `${words[index - 1] ?? ''} ${word}`));

function overlap(one: Set<string>, other: Set<string>): number {
  let shared = 0;
  for (const item of one) if (other.has(item)) shared++;
  return shared && (2 * shared) / (one.size + other.size);
}

/** An id that is made from titles or by counting passes to another section when those change. */
function hasOwnId({ id, title }: Branch): boolean {
  if (id === undefined || /--|^id[-.\d]+$/.test(id)) return false;
  const stem = safeId(slug(title.replace(/^\d+\.\s/, '')) || 'section');
  return id !== stem && id.replace(/-\d+$/, '') !== stem;
}

/**
 * Tells which section of a later build each of an earlier one has become. Each step takes weaker evidence than the one
 * before. Both lists are in reading order, and only what is in them can be paired by a step.
 */
export class Matching {
  readonly pairs: Map<Branch, Branch> = new Map();
  readonly #free: Set<Branch>;
  readonly #words = new Map<Branch, Record<'title' | 'own' | 'family', Set<string>>>();

  constructor(
    readonly olds: Branch[],
    readonly news: Branch[],
  ) {
    this.#free = new Set([...olds, ...news]);
  }

  pair(old: Branch, now: Branch): void {
    this.pairs.set(old, now);
    this.#free.delete(old);
    this.#free.delete(now);
  }

  /** Everywhere in the book, by what only one section has. */
  byContent(): this {
    this.#pairSame(this.olds, this.news, ({ title, text }) => (text ? `${title}\n${text}` : undefined));
    this.byId();
    this.#pairSame(this.olds, this.news, ({ text }) => text || undefined);
    return this;
  }

  byId(): this {
    const isOwn = (old: Branch, now: Branch): boolean => hasOwnId(old) || hasOwnId(now);
    this.#pairSame(this.olds, this.news, ({ id }) => id, isOwn);
    return this;
  }

  /** Among the children of each pair. With `byPlace`, one that is new where another was lost is that one, rewritten. */
  byFamily(byPlace: boolean = false): this {
    for (const old of this.olds) {
      const now = this.pairs.get(old);
      if (!now || !old.children.some((one) => this.#free.has(one))) continue;
      this.#pairSame(old.children, now.children, ({ title }) => title);
      const score = (one: Branch, other: Branch): number => this.#likeness(one, other) + ALIKE * this.#echo(one, other);
      this.#pairBest(old.children, now.children, score, ALIKE);
      if (byPlace) this.#pairInPlace(old.children, now.children);
    }
    return this;
  }

  /** What has both moved and changed. */
  byLikeness(): this {
    this.#pairBest(this.olds, this.news, (old, now) => this.#likeness(old, now), ALIKE_ELSEWHERE);
    return this;
  }

  #left(branches: Branch[]): Branch[] {
    return branches.filter((branch) => this.#free.has(branch));
  }

  #pairSame(
    olds: Branch[],
    news: Branch[],
    keyOf: (branch: Branch) => string | undefined,
    holds?: (old: Branch, now: Branch) => boolean,
  ): void {
    const others = groupBy(this.#left(news), keyOf);
    for (const [key, [old, oldTwin]] of groupBy(this.#left(olds), keyOf)) {
      const [now, twin] = others.get(key) ?? [];
      if (old && now && !oldTwin && !twin && (holds?.(old, now) ?? true)) this.pair(old, now);
    }
  }

  /** Equal scores pair in reading order. */
  #pairBest(olds: Branch[], news: Branch[], scoreOf: (old: Branch, now: Branch) => number, least: number): void {
    const [ones, others] = [this.#left(olds), this.#left(news)];
    if (ones.length * others.length > MOST_PAIRS) return;
    const scored = ones.flatMap((old) => others.map((now) => ({ old, now, score: scoreOf(old, now) })));
    for (const { old, now } of scored.filter(({ score }) => score >= least).sort((a, b) => b.score - a.score))
      if (this.#free.has(old) && this.#free.has(now)) this.pair(old, now);
  }

  #pairInPlace(olds: Branch[], news: Branch[]): void {
    const siblings = new Set<Branch | undefined>(news);
    const stayed = new Set(olds.map((old) => this.pairs.get(old)).filter((now) => siblings.has(now)));
    /** Those that are left, by the sibling before them that has stayed. */
    const gapsIn = (branches: Branch[]): Map<Branch | null, Branch[]> => {
      let before: Branch | null = null;
      return groupBy(branches, (branch) => {
        const now = this.pairs.get(branch) ?? branch;
        if (stayed.has(now)) before = now;
        return this.#free.has(branch) ? before : undefined;
      });
    };
    const gaps = gapsIn(news);
    for (const [before, lost] of gapsIn(olds)) {
      const added = gaps.get(before) ?? [];
      if (added.length !== lost.length) this.#pairBest(lost, added, (old, now) => this.#kinship(old, now), 2 * UNLIKE);
      else
        for (const [index, old] of lost.entries())
          if (!this.#areStrangers(old, added[index] as Branch)) this.pair(old, added[index] as Branch);
    }
  }

  #wordsOf(branch: Branch): Record<'title' | 'own' | 'family', Set<string>> {
    const { title, text, children } = branch;
    const family = (): string => [text, ...children.slice(0, 10).map((one) => `${one.title} ${one.text}`)].join(' ');
    const words = this.#words.get(branch) ?? {
      title: new Set(wordsIn(title)),
      own: wordPairsIn(text),
      family: wordPairsIn(family()),
    };
    this.#words.set(branch, words);
    return words;
  }

  /** Of their titles. */
  #echo(old: Branch, now: Branch): number {
    return old.title === now.title ? 1 : overlap(this.#wordsOf(old).title, this.#wordsOf(now).title);
  }

  /** Of their texts, alone or with those of their children. */
  #likeness(old: Branch, now: Branch): number {
    const [one, other] = [this.#wordsOf(old), this.#wordsOf(now)];
    return Math.max(overlap(one.own, other.own), overlap(one.family, other.family));
  }

  #kinship(old: Branch, now: Branch): number {
    return this.#likeness(old, now) + this.#echo(old, now) / 2;
  }

  #areStrangers(old: Branch, now: Branch): boolean {
    return [old, now].every((one) => this.#wordsOf(one).family.size >= FEW_WORDS) && this.#kinship(old, now) < UNLIKE;
  }
}
