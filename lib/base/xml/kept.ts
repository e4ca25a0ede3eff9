import path from 'node:path';
import { Memo } from '../cache.js';
import { watchesFiles } from '../dependencies.js';

/** Where results are left for a later reading, which must check that they still hold. */
export interface Shelf<Value> {
  get(key: string): Value | undefined;
  set(key: string, value: Value, weight: number): unknown;
}

/** What the readings of one document leave for each other. Nothing in it is ever changed. */
export class Kept {
  readonly #values = new Map<string, unknown>();
  #used = new Set<string>();

  shelf<Value>(kind: string): Shelf<Value> {
    const used = (key: string): string => {
      const whole = `${kind} ${key}`;
      this.#used.add(whole);
      return whole;
    };
    return {
      get: (key) => this.#values.get(used(key)) as Value | undefined,
      set: (key, value) => this.#values.set(used(key), value),
    };
  }

  /** Forgets what was not asked for since the last call. A reading that fails does not call it, and so loses nothing. */
  prune(): void {
    for (const key of this.#values.keys()) if (!this.#used.has(key)) this.#values.delete(key);
    this.#used = new Set();
  }
}

const documents = new Memo<Kept>(8);

/** What is kept of a document that is likely to be read again: in watch mode, or because it has been read before. */
export function keptFor(main: string): Kept | undefined {
  const key = `${path.resolve(main)}\0${process.cwd()}`;
  const earlier = documents.get(key);
  if (earlier) return earlier;
  const kept = documents.set(key, new Kept());
  return watchesFiles() ? kept : undefined;
}
