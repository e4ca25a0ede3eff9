import { accessSync, constants, existsSync, mkdirSync, mkdtempSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';

let folder: string | undefined;

/** Where compiled stylesheets are kept between runs: the project's `node_modules/.cache`, or else the user's cache. */
export function cacheFolder(): string {
  const own = process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache');
  for (const parent of existsSync('node_modules') ? [path.resolve('node_modules/.cache'), own] : [own]) {
    try {
      const wanted = path.join(parent, 'gulp-hdoc');
      mkdirSync(wanted, { recursive: true });
      accessSync(wanted, constants.W_OK);
      return wanted;
    } catch {
      // A read-only place: try the next.
    }
  }
  folder ??= mkdtempSync(path.join(os.tmpdir(), 'gulp-hdoc-'));
  return folder;
}

/**
 * Remembers costly results between builds in one process, which is what makes a rebuild quick.
 * The least recently used go first once their weights pass the capacity.
 */
export class Memo<Value> {
  readonly #entries = new Map<string, { value: Value; weight: number }>();
  #weight = 0;

  constructor(readonly capacity: number) {}

  get(key: string): Value | undefined {
    const entry = this.#entries.get(key);
    if (entry && this.#entries.delete(key)) this.#entries.set(key, entry);
    return entry?.value;
  }

  set(key: string, value: Value, weight: number = 1): Value {
    this.#weight += weight - (this.#entries.get(key)?.weight ?? 0);
    this.#entries.set(key, { value, weight });
    for (const [oldest, entry] of this.#entries) {
      if (this.#weight <= this.capacity) break;
      this.#entries.delete(oldest);
      this.#weight -= entry.weight;
    }
    return value;
  }
}
