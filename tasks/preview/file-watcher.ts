import { type FSWatcher, type Stats, statSync, watch } from 'node:fs';
import path from 'node:path';
import { isInside } from '../../lib/base/paths.js';
import { foldName } from '../../lib/base/source/source.js';

/** Editors write these beside the file that they are saving. */
const SCRATCH = /^[.#]|~$|\.(sw.|tmp|bak)$|^\d+$|___jb_/;

/** Undefined too for a name that the system refuses, as a document may give. */
export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

const isFolder = (file: string): boolean => statOf(file)?.isDirectory() ?? false;

/**
 * Follows a changing set of files. It watches their folders, not the files: that sees a save by rename, and a
 * file that does not exist yet. A folder in the set stands for whatever comes and goes in it.
 */
export class FileWatcher<Owner> {
  readonly #followed = new Map<Owner, Set<string>>();
  readonly #watchers = new Map<string, { watcher: FSWatcher; inode: number }>();

  constructor(
    readonly onChange: (owner: Owner, file: string) => void,
    readonly ignores: (file: string) => boolean,
  ) {}

  /** Sets what an owner depends on. A file that is new to the set and changed after `since` counts as a change. */
  follow(owner: Owner, files: Set<string>, since: number): void {
    const before = this.#followed.get(owner);
    this.#followed.set(owner, files);
    this.#refresh();
    for (const file of files) {
      const stat = before?.has(file) || this.ignores(file) || !isFolder(path.dirname(file)) ? undefined : statOf(file);
      if (stat?.isFile() && stat.ctimeMs >= since && stat.ctimeMs <= Date.now() + 1) this.onChange(owner, file);
    }
  }

  /** The same for work that was cut short, and so may depend on all that it did before. */
  followToo(owner: Owner, files: Set<string>, since: number): void {
    this.follow(owner, new Set([...(this.#followed.get(owner) ?? []), ...files]), since);
  }

  forget(owner: Owner): void {
    this.#followed.delete(owner);
    this.#refresh();
  }

  close(): void {
    this.#followed.clear();
    this.#refresh();
  }

  #refresh(): void {
    const parents = new Set<string>();
    const wanted = new Set<string>();
    for (const file of [...this.#followed.values()].flatMap((files) => [...files])) {
      parents.add(path.dirname(file));
      if (isFolder(file)) wanted.add(file);
    }
    for (let folder of parents) {
      while (!isFolder(folder)) folder = path.dirname(folder);
      wanted.add(folder);
    }
    for (const [folder, { watcher, inode }] of this.#watchers) {
      if (wanted.has(folder) && statSync(folder).ino === inode) continue;
      watcher.close();
      this.#watchers.delete(folder);
    }
    for (const folder of wanted) {
      if (this.#watchers.has(folder)) continue;
      const watcher = watch(folder, (_, name) => this.#changed(folder, name ?? ''));
      watcher.on('error', () => this.#changed(folder, ''));
      this.#watchers.set(folder, { watcher, inode: statSync(folder).ino });
    }
  }

  #changed(folder: string, name: string): void {
    const file = isFolder(folder) ? path.join(folder, name) : folder;
    if (this.ignores(file)) return;
    const folded = foldName(file);
    for (const [owner, files] of this.#followed) {
      const concerned =
        files.has(file) ||
        (files.has(folder) && !SCRATCH.test(name)) ||
        [...files].some((other) => isInside(folded, foldName(other)));
      if (concerned) this.onChange(owner, file);
    }
  }
}
