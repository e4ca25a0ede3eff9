// Finds in this edition the section that a reader was in in another. Where the evidence is weak it finds none.
import { type Family, hashesIn, type Landmark, type Step } from '../lib/writers/webhelp/landmarks.js';

export type Found = Pick<Landmark, 'name' | 'address'>;

/** This edition, and how it stands to the one that the reader comes from. */
export interface Edition {
  isTranslation: boolean;
  isOtherVersion: boolean;
  /** The address of an id, if its author wrote it. */
  addressOf(id: string): Promise<string | undefined>;
  childrenOf(name: string): Promise<Landmark[]>;
  titled(title: string): Promise<Landmark[]>;
}

type Test = (own: Landmark, other: Landmark) => boolean;
type Run = Family['members'];

function compare(one: string, other: string): { shared: number; fewer: number; more: number } {
  const [first, second] = [hashesIn(one), hashesIn(other)];
  const sizes = [first.length, second.length];
  const shared = first.filter((hash) => second.includes(hash)).length;
  return { shared, fewer: Math.min(...sizes), more: Math.max(...sizes) };
}

const readsAlike: Test = (own, other) => {
  const { shared, more } = compare(own.phrases, other.phrases);
  return shared >= 3 || (shared === 2 && more <= 4);
};

const quotesAlike: Test = (own, other) => {
  const { shared, more } = compare(own.literals, other.literals);
  return shared > 0 && 2 * shared >= more;
};

/** Whether both have at least `enough` hashes, and share none. */
function areApart(one: string, other: string, enough: number): boolean {
  const { shared, fewer } = compare(one, other);
  return shared === 0 && fewer >= enough;
}

/** Where each of the shorter run stands in the longer, if each is put as early as it can be. */
function earliestFit(shorter: Run, longer: Run, fits: Test): number[] {
  let next = 0;
  return shorter.map((one) => {
    while (next < longer.length && one && longer[next] && !fits(one, longer[next] as Landmark)) next++;
    return next++;
  });
}

/** The sections under one parent in two editions, paired by the best evidence first. */
class Pairing {
  readonly #pairs = new Map<number, number>();
  readonly #taken = new Set<number>();
  /** Whether the editions keep the same ids, so that two that differ mean two sections. */
  readonly #sharesIds: boolean;

  constructor(
    readonly own: Run,
    readonly others: Landmark[],
    readonly edition: Edition,
    parentHasId: boolean,
  ) {
    this.#pairBy((one, other) => one.key !== '' && one.key === other.key && (!one.name || one.name === other.name));
    const withIds = own.filter((one) => one?.key).length;
    this.#sharesIds = parentHasId || this.#pairs.size >= Math.max(1, withIds / 2);
    this.#pairBy((one, other) => one.title === other.title);
    this.#pairBy(readsAlike);
    if (edition.isTranslation) this.#pairBy(quotesAlike);
  }

  of(at: number): Landmark | undefined {
    const paired = this.#pairs.get(at);
    if (paired !== undefined) return this.others[paired];
    const section = this.own[at] as Landmark;
    // What is left of each edition between the nearest pairs.
    const before = Math.max(-1, ...[...this.#pairs.keys()].filter((index) => index < at));
    const after = Math.min(this.own.length, ...[...this.#pairs.keys()].filter((index) => index > at));
    const [start = -1, end = Infinity] = [before, after].map((index) => this.#pairs.get(index));
    const own = this.own.slice(before + 1, after);
    const others = this.others.filter((_, index) => index > start && index < end && !this.#taken.has(index));
    if (!this.edition.isTranslation) return this.#amongNamesakes(section, own, others);
    return own.length === others.length ? this.#inStep(section, own, others) : this.#outOfStep(section, own, others);
  }

  /** Pairs those that fit each other and nothing else. */
  #pairBy(fits: Test): void {
    const candidates = this.own.map((one, at) =>
      one && !this.#pairs.has(at)
        ? this.others.flatMap((other, index) => (!this.#taken.has(index) && fits(one, other) ? index : []))
        : [],
    );
    for (const [at, [only, second]] of candidates.entries()) {
      if (only === undefined || second !== undefined) continue;
      if (candidates.some((rivals, rival) => rival !== at && rivals.includes(only))) continue;
      this.#pairs.set(at, only);
      this.#taken.add(only);
    }
  }

  /** In another version, a place counts only among as many sections of one title. */
  #amongNamesakes(section: Landmark, own: Run, others: Run): Landmark | undefined {
    const [mine = [], theirs = []] = [own, others].map((run) => run.filter((one) => one?.title === section.title));
    const other = mine.length === theirs.length ? theirs[mine.indexOf(section)] : undefined;
    return other && !areApart(section.phrases, other.phrases, 1) ? other : undefined;
  }

  readonly #clashes: Test = (one, other) =>
    (this.#sharesIds && one.key !== other.key) || areApart(one.literals, other.literals, 3);

  readonly #looksAlike: Test = (one, other) => one.shape === other.shape && !this.#clashes(one, other);

  /** In a translation that is kept up, a few sections may lack a paragraph. But one with the shape of another in the run shows that they have shifted. */
  #inStep(section: Landmark, own: Run, others: Landmark[]): Landmark | undefined {
    const other = others[own.indexOf(section)] as Landmark;
    const odd = own.flatMap((one, at) => (one && !this.#looksAlike(one, others[at] as Landmark) ? at : []));
    const hasShifted = odd.some((at) =>
      odd.some((index) => this.#looksAlike(own[at] as Landmark, others[index] as Landmark)),
    );
    if (this.#looksAlike(section, other))
      return !hasShifted || others.filter(({ shape }) => shape === other.shape).length === 1 ? other : undefined;
    const isKeptUp = this.own.length === this.others.length && odd.length <= Math.max(1, this.own.length / 3);
    return isKeptUp && !hasShifted && !this.edition.isOtherVersion && !this.#clashes(section, other)
      ? other
      : undefined;
  }

  /** One of the two lacks some sections. A pair holds if every way to leave them out gives it. */
  #outOfStep(section: Landmark, own: Run, others: Run): Landmark | undefined {
    const [shorter, longer] = own.length < others.length ? [own, others] : [others, own];
    const earliest = earliestFit(shorter, longer, this.#looksAlike);
    const latest = earliestFit(shorter.toReversed(), longer.toReversed(), this.#looksAlike).reverse();
    if (earliest.some((at) => at >= longer.length)) return undefined;
    const sure = earliest.map((at, index) => (at + (latest[index] as number) === longer.length - 1 ? at : -1));
    const at = own.indexOf(section);
    return others[shorter === own ? (sure[at] as number) : sure.indexOf(at)];
  }
}

/** The counterpart of each section on a trail, looked for only when it is asked for. */
class Counterparts {
  readonly #known = new Map<number, Promise<Found | undefined>>();

  constructor(
    readonly trail: Step[],
    readonly edition: Edition,
  ) {}

  of(depth: number): Promise<Found | undefined> {
    if (!this.#known.has(depth)) this.#known.set(depth, this.#find(depth));
    return this.#known.get(depth) as Promise<Found | undefined>;
  }

  async #find(depth: number): Promise<Found | undefined> {
    const { edition } = this;
    const { family, at, section } = this.trail[depth] as Step;
    const { name } = section;
    const address = section.key && (await edition.addressOf(name));
    if (address) {
      // Ids such as "ch03" are dealt out again when a chapter is added.
      const namesakes = await edition.titled(section.title);
      return (!namesakes.some((one) => one.name === name) && (await this.#moved(section))) || { name, address };
    }
    const parent = depth === 0 ? { name: '' } : await this.of(depth - 1);
    const above = this.trail[depth - 1]?.section;
    const parentHasId = Boolean(above?.key) && above?.name === parent?.name;
    const others = parent ? await edition.childrenOf(parent.name) : [];
    return new Pairing(family.members, others, edition, parentHasId).of(at) ?? this.#moved(section);
  }

  /** The one section, anywhere in the book, with the same title and much the same wording. */
  async #moved(section: Landmark): Promise<Found | undefined> {
    const alike = (await this.edition.titled(section.title)).filter((other) => readsAlike(section, other));
    return alike.length === 1 ? alike[0] : undefined;
  }
}

/** The counterpart of the last section of a trail, or else that of the nearest above it that has one. */
export async function landingOf(trail: Step[], edition: Edition): Promise<{ found?: Found; isExact: boolean }> {
  const counterparts = new Counterparts(trail, edition);
  for (let depth = trail.length - 1; depth >= 0; depth--) {
    const found = await counterparts.of(depth);
    if (found) return { found, isExact: depth === trail.length - 1 };
  }
  return { isExact: false };
}
