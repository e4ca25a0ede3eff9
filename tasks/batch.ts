import { UserError, type Warn } from '../lib/base/diagnostics.js';
import { type Limits, resolveLimits } from '../lib/base/limits.js';
import { displayPath } from '../lib/base/paths.js';
import { realPath } from '../lib/base/source/allowed.js';
import { foldName } from '../lib/base/source/source.js';
import type { Company } from '../lib/book/publication/company.js';
import { type Kind, kindOf } from './input/kind.js';

export function realPathsOf(inputs: string[]): Set<string> {
  return new Set(inputs.map((input) => realPath(input) ?? input));
}

/** The documents of one run, which must not write over themselves or one another. */
export class Batch {
  /** The man pages so far, by their names without case. */
  readonly #pages = new Map<string, { name: string; input: string }[]>();
  readonly #kinds = new Map<string, Promise<Kind>>();

  constructor(
    readonly inputs: string[],
    readonly limits: Partial<Limits> | undefined,
    readonly company: Company,
    readonly realInputs: ReadonlySet<string> = realPathsOf(inputs),
  ) {}

  kindOf(input: string): Promise<Kind> {
    const kind = this.#kinds.get(input) ?? kindOf(input, resolveLimits(this.limits));
    this.#kinds.set(input, kind);
    return kind;
  }

  /** A man page is named by its document's text, so two documents can be found to clash only once they are built. */
  claimPages(input: string, names: string[], warn: Warn): void {
    const place = { file: displayPath(input) };
    const cure = 'give it another refname or manvolnum';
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
