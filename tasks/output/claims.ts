import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { wasCopied } from '../../lib/base/dependencies.js';
import { diagnostic, UserError } from '../../lib/base/diagnostics.js';
import { displayPath, toPosix } from '../../lib/base/paths.js';
import { realPath } from '../../lib/base/source/allowed.js';
import { foldName } from '../../lib/base/source/source.js';
import { digestOnDisk, entryAt, matches } from './digests.js';
import { allLedgers, LEDGER_FOLDER, type Ledger, ledgerFile } from './ledger.js';

/** What to do with a path that an output needs. */
export type Claim = 'write' | 'adopt' | 'leave';

/** Whether the disk of an output folder takes two names that differ in case for one, as on Windows and macOS. */
export function ignoresCase(folder: string): boolean {
  return existsSync(path.join(folder, LEDGER_FOLDER.toUpperCase()));
}

/** Settles whose the files are that stand where an output is to go. It changes nothing on disk. */
export class Claims {
  /** The files that other outputs list, and that this one replaces. */
  readonly taken = new Map<Ledger, string[]>();
  /** Old files of this output that have to go first, since they stand where a folder or a file must be. */
  readonly displaced = new Set<string>();
  /** What two names of one file have in common, on this disk. */
  readonly key: (name: string) => string;
  readonly #own: Map<string, string[]>;
  readonly #obstacles = new Map<string, { why: string; yields: boolean }>();
  readonly #checkedFolders = new Set(['.']);
  #others: Ledger[] | undefined;

  constructor(
    readonly folder: string,
    readonly ledger: Ledger,
    readonly realInputs: ReadonlySet<string | undefined>,
    readonly force: boolean,
  ) {
    this.key = ignoresCase(folder) ? foldName : (name) => name;
    this.#own = new Map([...ledger.files].map(([name, sums]) => [this.key(name), sums]));
  }

  /** The other records of the folder. They are read only when a file is not plainly ours. */
  get others(): Ledger[] {
    this.#others ??= allLedgers(this.folder).filter(({ name }) => name !== this.ledger.name);
    return this.#others;
  }

  async claim(name: string, digest: string): Promise<Claim> {
    await this.#checkFolder(path.posix.dirname(name));
    const target = path.join(this.folder, name);
    const present = await digestOnDisk(target);
    const recorded = this.#own.get(this.key(name));
    if (present === undefined) return 'write';
    if (this.realInputs.has(realPath(target))) return this.#refuse(name, 'is an input, and is never overwritten');
    if (!recorded && wasCopied(target) && entryAt(target)?.isFile()) {
      return present === digest ? 'leave' : this.#refuse(name, 'is a source of the build, and is never overwritten');
    }
    if (present === digest) return 'adopt';
    if (await matches(target, [digest, ...(recorded ?? [])])) return 'write';
    if (entryAt(target)?.isDirectory()) return this.#claimFolder(name);
    let isListed = Boolean(recorded);
    for (const other of this.others) {
      const listed = [...other.files.keys()].find((file) => this.key(file) === this.key(name));
      isListed ||= listed !== undefined;
      if (listed === undefined || !(this.force || (await matches(target, other.files.get(listed))))) continue;
      this.taken.set(other, [...(this.taken.get(other) ?? []), listed]);
      return 'write';
    }
    const why = isListed
      ? 'was changed since it was built'
      : 'was not written by these tasks, as far as their record shows';
    return this.force ? 'write' : this.#refuse(name, `file ${why}`, true);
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

  async #isOurs(name: string): Promise<boolean> {
    return matches(path.join(this.folder, name), this.#own.get(this.key(name)));
  }

  async #checkFolder(name: string): Promise<void> {
    if (this.#checkedFolders.has(name)) return;
    this.#checkedFolders.add(name);
    await this.#checkFolder(path.posix.dirname(name));
    const folder = path.join(this.folder, name);
    if (!entryAt(folder) || (realPath(folder) && statSync(folder).isDirectory())) return;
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
    return 'write';
  }
}
