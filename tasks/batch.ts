import type { AnyReader } from '../kit/traits.js';
import { UserError, type Warn } from '../lib/base/diagnostics.js';
import { displayPath } from '../lib/base/paths.js';
import { realPath } from '../lib/base/source/allowed.js';
import { foldName } from '../lib/base/source/source.js';
import { readerOf } from './input/reader.js';
import type { Settings } from './settings/options.js';

export function realPathsOf(inputs: string[]): Set<string> {
  return new Set(inputs.map((input) => realPath(input) ?? input));
}

/** The documents of one run, which must not write over themselves or one another. */
export class Batch {
  /** The man pages so far, by their names without case. */
  readonly #pages = new Map<string, { name: string; input: string }[]>();
  readonly #readers = new Map<string, Promise<AnyReader>>();

  constructor(
    readonly inputs: string[],
    readonly settings: Settings,
    readonly realInputs: ReadonlySet<string> = realPathsOf(inputs),
  ) {}

  readerOf(input: string): Promise<AnyReader> {
    const reader = this.#readers.get(input) ?? readerOf(input, this.settings);
    this.#readers.set(input, reader);
    return reader;
  }

  /** A man page is named by its document's text, so two documents can be found to clash only once they are built. */
  claimPages(input: string, names: string[], cure: string, warn: Warn): void {
    const place = { file: displayPath(input) };
    const alike = (name: string) => this.#pages.get(foldName(name)) ?? [];
    for (const name of names) {
      for (const other of alike(name).filter((page) => page.input !== input)) {
        const source = displayPath(other.input);
        if (other.name === name) throw new UserError(place, `${name} is already made from ${source}; ${cure}`);
        warn(place, `${name} and ${other.name}, from ${source}, are one file on Windows and macOS; ${cure}`);
      }
    }
    for (const name of names) this.#pages.set(foldName(name), [...alike(name), { name, input }]);
  }
}
