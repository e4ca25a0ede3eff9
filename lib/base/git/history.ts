import { type Hunk, patchesOf } from './hunks.js';
import { allOfGit, askGit } from './run.js';

/** What a commit did to the text of a file. */
export interface Change {
  commit: string;
  parent: string | undefined;
  /** `YYYY-MM-DD`, where the committer was. */
  day: string;
  /** The file's path, and its former one if that was another. */
  paths: string[];
  /** The blobs. There is none before a new file. */
  before: string | undefined;
  after: string;
  /** Once they are loaded. With none, all of the file counts as changed. */
  hunks?: Hunk[] | undefined;
}

const LOG = 'log --first-parent -m --root --raw -z -M -l5000 --no-abbrev --no-color --format=%H:%cs:%P'.split(' ');
const ENTRY = /^\n?:\d+ \d+ (\w+) (\w+) ([A-Z])/;
/** So many paths fit on a command line, on Windows too. */
const PATHS_AT_ONCE = 150;

export const inBatches = <Item>(items: Item[]): Item[][] =>
  Array.from({ length: Math.ceil(items.length / PATHS_AT_ONCE) }, (_, at) =>
    items.slice(at * PATHS_AT_ONCE, (at + 1) * PATHS_AT_ONCE),
  );

/** The commits that lead to one, along first parents: a change counts from when it reached the branch. It never changes. */
export class History {
  /** By path, from the newest. Unless it ends with the file's creation, it has only the newest. */
  readonly #changes = new Map<string, Change[]>();
  #blobs: Promise<Map<string, string>> | undefined;

  constructor(
    readonly root: string,
    readonly head: string,
  ) {}

  /** The blob of each file that is committed, by its path. */
  blobs(): Promise<Map<string, string>> {
    this.#blobs ??= allOfGit(this.root, { args: ['ls-tree', '-r', '-z', this.head] }).then(
      (entries) => new Map(entries.map((entry) => /(\w+)\t(.*)/s.exec(entry)?.slice(1).reverse() as [string, string])),
    );
    return this.#blobs;
  }

  changesOf(path: string): Change[] {
    return this.#changes.get(path) ?? [];
  }

  /**
   * Reads as far back as some committed files need, which is to their creation for those that have `true`. The log is that
   * of all files, since git finds no rename from a path that it was not asked about.
   */
  async read(wanted: Map<string, boolean>): Promise<void> {
    const open = new Map<string, { path: string; isDeep: boolean; changes: Change[] }>();
    for (const [path, isDeep] of wanted) {
      const oldest = this.changesOf(path).at(-1);
      if (!oldest || (isDeep && oldest.before)) open.set(path, { path, isDeep, changes: [] });
    }
    if (open.size === 0) return;
    for await (const change of this.#log()) {
      const [path = '', former = path] = change.paths;
      const file = open.get(path);
      if (!file) continue;
      open.delete(path);
      if (change.before !== change.after) file.changes.push(change);
      if (change.before && (file.isDeep || file.changes.length === 0)) open.set(former, file);
      else this.#changes.set(file.path, file.changes);
      if (open.size === 0) break;
    }
  }

  /** Gives some changes of each of some files their hunks. */
  async loadHunks(files: Change[][]): Promise<void> {
    const lacking = files.map((changes) => changes.filter((change) => change.before && !('hunks' in change)));
    for (const batch of inBatches(lacking.filter((changes) => changes.length > 0))) {
      const changes = batch.flat();
      const input = [...new Set(changes.map(({ commit, parent }) => `${commit} ${parent}\n`))].join('');
      const paths = [...new Set(changes.flatMap((change) => change.paths))];
      const patches = await patchesOf(this.root, ['diff-tree', '--stdin', '-r'], paths, input);
      const hunks = new Map(patches.map((patch) => [patch.before + patch.after, patch.hunks]));
      for (const change of changes) change.hunks = hunks.get(change.before + change.after);
    }
  }

  async *#log(): AsyncGenerator<Change> {
    let [commit, day, parent] = ['', '', ''];
    let entry: RegExpExecArray | null = null;
    let paths: string[] = [];
    for await (const piece of askGit(this.root, { args: [...LOG, this.head, '--'] })) {
      if (!entry) {
        entry = ENTRY.exec(piece);
        if (!entry) [commit = '', day = '', parent = ''] = piece.trim().split(/[: ]/);
        continue;
      }
      const [, before, after = '', kind] = entry;
      if (paths.unshift(piece) === 1 && kind === 'R') continue;
      if (kind !== 'D')
        yield {
          commit,
          parent: parent || undefined,
          day,
          paths,
          before: kind === 'M' || kind === 'R' ? before : undefined,
          after,
        };
      [entry, paths] = [null, []];
    }
  }
}
