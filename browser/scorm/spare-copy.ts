import { scatter } from '../../lib/writers/search/shards.js';
import { lastingHere } from '../storage.js';

interface Stored {
  /** The whole progress, which may be more than a platform has room for. */
  text: string;
  place: string;
  /** Hashes of what the platform may have, if all that it has came before this. */
  known: number[];
}

const MOST_KNOWN = 500;

/**
 * A learner's progress in the browser too, for when a commit is refused or never arrives. It gives way to anything
 * that it did not lead to: another device's work, or an attempt that a teacher has cleared.
 */
export class SpareCopy {
  readonly #key: string;
  #known: number[] = [];

  constructor(learner: string) {
    this.#key = `platform-${scatter(learner)}`;
  }

  /** What to go on from, if not from what the platform has. That is undefined when it will not tell. */
  laterThan(saved: string | undefined): Omit<Stored, 'known'> | undefined {
    let stored: Stored | undefined;
    try {
      stored = JSON.parse(lastingHere.get(this.#key) ?? '');
    } catch {
      // There is none.
    }
    const isLater = saved === undefined || stored?.known?.includes(scatter(saved));
    this.#known = saved === undefined ? (stored?.known ?? []) : [scatter(saved)];
    return isLater ? stored : undefined;
  }

  /** `sent` is the same progress as the platform gets it. */
  keep(text: string, place: string, sent: string): void {
    const [first = scatter(''), ...others] = new Set([...this.#known, scatter(sent)]);
    this.#known = [first, ...others.slice(-MOST_KNOWN)];
    lastingHere.set(this.#key, JSON.stringify({ text, place, known: this.#known } satisfies Stored));
  }

  /** Once the platform has taken something, for it to have nothing means a new attempt. */
  noteCommit(): void {
    this.#known = this.#known.filter((hash) => hash !== scatter(''));
  }
}
