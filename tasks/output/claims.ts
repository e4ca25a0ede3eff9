import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { wasCopied } from '../../lib/base/dependencies.js';
import { diagnostic, UserError } from '../../lib/base/diagnostics.js';
import { pathIn } from '../../lib/base/file-names.js';
import { displayPath, toPosix } from '../../lib/base/paths.js';
import { realPath } from '../../lib/base/source/allowed.js';
import { foldName } from '../../lib/base/source/source.js';
import { LEDGER_FOLDER } from '../../lib/base/source/walk.js';
import { digestOnDisk, entryAt, matches } from './digests.js';
import { allLedgers, type Ledger, ledgerFile } from './ledger.js';

/** What to do with a path that an output needs. */
export type Claim = 'add' | 'replace' | 'adopt' | 'leave';

const inputNames = new WeakMap<object, Set<string>>();

/** Whether the disk of an output folder takes two names that differ in case for one, as on Windows and macOS. */
export function ignoresCase(folder: string): boolean {
  return existsSync(path.join(folder, LEDGER_FOLDER.toUpperCase()));
}

/** Settles whose the files are that stand where an output is to go. It changes nothing on disk. */
export class Claims {
  /** The files that other outputs list, and that this one replaces. */
  readonly taken = new Map<Ledger, Set<string>>();
  /** Old files of this output that have to go first, since they stand where a folder or a file must be. */
  readonly displaced = new Set<string>();
  /** What two names of one file have in common, on this disk. */
  readonly key: (name: string) => string;
  readonly #own: Map<string, string[]>;
  readonly #obstacles = new Map<string, { why: string; yields: boolean }>();
  /** For each folder that was looked at, whether anything is there. */
  readonly #folders = new Map([['.', true]]);
  #listings: Map<string, [Ledger, string][]> | undefined;

  constructor(
    readonly folder: string,
    readonly ledger: Ledger,
    readonly realInputs: ReadonlySet<string | undefined>,
    readonly force: boolean,
  ) {
    this.key = ignoresCase(folder) ? foldName : (name) => name;
    this.#own = new Map([...ledger.files].map(([name, sums]) => [this.key(name), sums]));
  }

  /** The other records that list a file, each with its spelling. They are read only when a file is not plainly ours. */
  #listingsOf(name: string): [Ledger, string][] {
    if (!this.#listings) {
      this.#listings = new Map();
      for (const other of allLedgers(this.folder, this.ledger.name))
        for (const file of other.files.keys())
          this.#listings.set(this.key(file), [...(this.#listings.get(this.key(file)) ?? []), [other, file]]);
    }
    return this.#listings.get(this.key(name)) ?? [];
  }

  async claim(name: string, digest: string): Promise<Claim> {
    const parent = path.posix.dirname(name);
    if (!this.#folders.has(parent)) await this.#checkFolder(parent);
    if (!this.#folders.get(parent)) return 'add';
    const target = pathIn(this.folder, name);
    const present = await digestOnDisk(target);
    const recorded = this.#own.get(this.key(name));
    if (present === undefined) return 'add';
    if (this.#isInput(target, present !== '')) return this.#refuse(name, 'is an input, and is never overwritten');
    if (!recorded && wasCopied(target) && entryAt(target)?.isFile()) {
      return present === digest ? 'leave' : this.#refuse(name, 'is a source of the build, and is never overwritten');
    }
    if (present === digest) return 'adopt';
    if (await matches(target, [digest, ...(recorded ?? [])])) return 'replace';
    if (entryAt(target)?.isDirectory()) return this.#claimFolder(name);
    let isListed = Boolean(recorded);
    for (const [other, listed] of this.#listingsOf(name)) {
      isListed = true;
      if (!(this.force || (await matches(target, other.files.get(listed))))) continue;
      this.taken.set(other, (this.taken.get(other) ?? new Set<string>()).add(listed));
      return 'replace';
    }
    const why = isListed
      ? 'was changed since it was built'
      : 'was not written by these tasks, as far as their record shows';
    return this.force ? 'replace' : this.#refuse(name, `file ${why}`, true);
  }

  /** Fails if anything is in the way, and names all of it. `place` is the output's own file or folder. */
  settle(place: string): void {
    const obstacles = [...this.#obstacles].sort();
    if (obstacles.length === 0) return;
    const lines = obstacles.map(([name, { why }]) =>
      diagnostic({ file: displayPath(path.join(this.folder, name)) }, `this ${why}`),
    );
    const them = obstacles.length > 1 ? 'them' : 'it';
    const isLost = this.ledger.state !== 'sound';
    const doomed = isLost && obstacles.length > 1 && place !== this.folder ? displayPath(place) : them;
    const record = displayPath(ledgerFile(this.folder, this.ledger.name));
    const cure = obstacles.every(([, { yields }]) => yields)
      ? `${isLost ? `the record ${record} is ${this.ledger.state}; ` : ''}pass --force to replace ${them}, move or delete ${doomed}, or choose another --output`
      : `move ${them}, or choose another --output`;
    const summary = diagnostic(
      { file: displayPath(place) },
      `${lines.length} files are in the way, so nothing is written`,
    );
    throw new UserError({}, `${(lines.length > 1 ? [...lines, summary] : lines).join('\n')}; ${cure}`);
  }

  #refuse(name: string, why: string, yields: boolean = false): Claim {
    this.#obstacles.set(name, { why, yields });
    return 'leave';
  }

  /** Only a link can be an input under another name, and to find a real path costs a look at every folder on the way. */
  #isInput(target: string, isFile: boolean): boolean {
    const { realInputs } = this;
    const nameOf = (file: string = ''): string => foldName(file.slice(file.lastIndexOf(path.sep) + 1));
    const names = inputNames.get(realInputs) ?? new Set([...realInputs].map(nameOf));
    inputNames.set(realInputs, names);
    return (!isFile || names.has(nameOf(target))) && realInputs.has(realPath(target));
  }

  async #isOurs(name: string): Promise<boolean> {
    return matches(path.join(this.folder, name), this.#own.get(this.key(name)));
  }

  async #checkFolder(name: string): Promise<void> {
    if (this.#folders.has(name)) return;
    this.#folders.set(name, entryAt(path.join(this.folder, name)) !== undefined);
    await this.#checkFolder(path.posix.dirname(name));
    const folder = path.join(this.folder, name);
    if (!this.#folders.get(name) || (realPath(folder) && statSync(folder).isDirectory())) return;
    if (await this.#isOurs(name)) this.displaced.add(name);
    else
      this.#refuse(
        name,
        `is a ${realPath(folder) ? 'file' : 'link that leads nowhere'}, where the output needs a folder`,
      );
  }

  async #claimFolder(name: string): Promise<Claim> {
    const inside = readdirSync(path.join(this.folder, name), { recursive: true, encoding: 'utf8' })
      .map((file) => `${name}/${toPosix(file)}`)
      .filter((file) => !entryAt(path.join(this.folder, file))?.isDirectory());
    const ours = await Promise.all(inside.map((file) => this.#isOurs(file)));
    if (inside.length === 0 || ours.includes(false))
      return this.#refuse(name, 'is a folder, where the output needs a file');
    for (const file of inside) this.displaced.add(file);
    return 'replace';
  }
}
