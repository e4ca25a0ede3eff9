import { type FSWatcher, type Stats, statSync, watch } from 'node:fs';
import path from 'node:path';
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

/** What one owner depends on. */
interface Followed {
  files: Set<string>;
  /** The files and all the folders above them, without case. */
  lineage: Set<string>;
  /** The folders to watch for them. Undefined when folders have come or gone since that was worked out. */
  folders: Set<string> | undefined;
}

function lineageOf(files: Set<string>): Set<string> {
  const lineage = new Set<string>();
  for (const file of files)
    for (let name = foldName(file); !lineage.has(name); name = path.dirname(name)) lineage.add(name);
  return lineage;
}

/**
 * Follows a changing set of files. It watches their folders, not the files: that sees a save by rename, and a
 * file that does not exist yet. A folder in the set stands for whatever comes and goes in it.
 */
export class FileWatcher<Owner> {
  readonly #followed = new Map<Owner, Followed>();
  readonly #watchers = new Map<string, { watcher: FSWatcher; inode: number }>();
  /** Whether each path is a folder. It is emptied whenever anything but a file has changed. */
  readonly #kinds = new Map<string, boolean>();
  /** Whether a watched folder may have been replaced. */
  #isUnsettled = false;

  constructor(
    readonly onChange: (owner: Owner, file: string) => void,
    readonly ignores: (file: string) => boolean,
  ) {}

  /** Sets what an owner depends on. A file that is new to the set and changed after `since` counts as a change. */
  follow(owner: Owner, files: Set<string>, since: number): void {
    const before = this.#followed.get(owner);
    const added = [...files].filter((file) => !before?.files.has(file));
    // Nothing may have watched the place of one that is new.
    for (const file of added) this.#kinds.delete(file);
    if (added.length > 0 || files.size !== before?.files.size)
      this.#followed.set(owner, { files, lineage: lineageOf(files), folders: undefined });
    this.#refresh();
    for (const file of added) {
      const stat = this.ignores(file) ? undefined : statOf(file);
      if (stat?.isFile() && stat.ctimeMs >= since && stat.ctimeMs <= Date.now() + 1) this.onChange(owner, file);
    }
  }

  /** The same for work that was cut short, and so may depend on all that it did before. */
  followToo(owner: Owner, files: Set<string>, since: number): void {
    this.follow(owner, new Set([...(this.#followed.get(owner)?.files ?? []), ...files]), since);
  }

  forget(owner: Owner): void {
    this.#followed.delete(owner);
    this.#refresh();
  }

  close(): void {
    this.#followed.clear();
    this.#refresh();
  }

  #isFolder(file: string): boolean {
    const isFolder = this.#kinds.get(file) ?? statOf(file)?.isDirectory() ?? false;
    this.#kinds.set(file, isFolder);
    return isFolder;
  }

  #foldersFor(files: Set<string>): Set<string> {
    const folders = new Set([...files].filter((file) => this.#isFolder(file)));
    for (let folder of new Set([...files].map((file) => path.dirname(file)))) {
      while (!statOf(folder)?.isDirectory()) folder = path.dirname(folder);
      folders.add(folder);
    }
    return folders;
  }

  #refresh(): void {
    const wanted = new Set<string>();
    for (const followed of this.#followed.values()) {
      followed.folders ??= this.#foldersFor(followed.files);
      for (const folder of followed.folders) wanted.add(folder);
    }
    for (const [folder, { watcher, inode }] of this.#watchers) {
      if (wanted.has(folder) && (!this.#isUnsettled || statOf(folder)?.ino === inode)) continue;
      watcher.close();
      this.#watchers.delete(folder);
    }
    this.#isUnsettled = false;
    for (const folder of wanted) {
      const stat = this.#watchers.has(folder) ? undefined : statOf(folder);
      if (!stat) continue;
      const watcher = watch(folder, (_, name) => this.#changed(folder, name ?? ''));
      watcher.on('error', () => this.#changed(folder, ''));
      this.#watchers.set(folder, { watcher, inode: stat.ino });
    }
  }

  #changed(folder: string, name: string): void {
    const file = statOf(folder)?.ino === this.#watchers.get(folder)?.inode ? path.join(folder, name) : folder;
    if (this.ignores(file)) return;
    if (!statOf(file)?.isFile() || this.#kinds.get(file) || this.#watchers.has(file)) {
      this.#isUnsettled = true;
      this.#kinds.clear();
      for (const followed of this.#followed.values()) followed.folders = undefined;
    }
    const folded = foldName(file);
    for (const [owner, { files, lineage }] of this.#followed)
      if (lineage.has(folded) || (files.has(folder) && !SCRATCH.test(name))) this.onChange(owner, file);
  }
}
