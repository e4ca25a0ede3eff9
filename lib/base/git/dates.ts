// When some lines last changed. The number of git's processes grows with the repositories, and hardly with the files.

import { existsSync, readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { Memo } from '../cache.js';
import { dependOn } from '../dependencies.js';
import { groupBy } from '../groups.js';
import { toPosix } from '../paths.js';
import { checkpoint } from '../progress.js';
import { type Change, History, inBatches } from './history.js';
import { patchesOf, type Span, spansBefore } from './hunks.js';
import { allOfGit, GitFailure } from './run.js';

/** Some lines of a file as it is on disk, or with no `spans` all of it. */
export interface Excerpt {
  file: string;
  spans?: Span[] | undefined;
}

/** Why there is no date. `shallow` is for a change that the clone does not reach back to. */
export type Gap = 'outside' | 'ignored' | 'uncommitted' | 'shallow' | GitFailure;
export type Dating = { day: string } | { gap: Gap };

/** An excerpt on its way back through the history, with its lines as they were then. */
interface Quest {
  path: string;
  spans: Span[] | undefined;
  dating?: Dating;
}

/** How many changes of each file are looked at first, and how many times more in each later round. */
const [FIRST_ROUND, GROWTH] = [16, 4];

const histories = new Memo<History>(16);

const pending = (quests: Quest[]): Quest[] => quests.filter(({ dating }) => !dating);

async function settleUntracked(root: string, quests: Quest[]): Promise<void> {
  if (quests.length === 0) return;
  const input = [...new Set(quests.map((quest) => `./${quest.path}\0`))].join('');
  const ignored = new Set(
    await allOfGit(root, { args: ['check-ignore', '--stdin', '-z'], input, mayFindNothing: true }),
  );
  for (const quest of quests) quest.dating = { gap: ignored.has(`./${quest.path}`) ? 'ignored' : 'uncommitted' };
}

/** Lines that are as they were committed get their numbers in the commit. */
async function settleEdited(history: History, quests: Quest[]): Promise<void> {
  const { root, head } = history;
  const args = ['status', '--porcelain', '-z', '--untracked-files=no', '--no-renames', '--ignore-submodules'];
  const edited = new Set((await allOfGit(root, { args })).map((entry) => entry.slice(3)));
  const concerned = quests.filter((quest) => edited.has(quest.path));
  const patches = [];
  for (const paths of inBatches([...new Set(concerned.map((quest) => quest.path))]))
    patches.push(...(await patchesOf(root, ['diff-index', head], paths)));
  const [blobs, byBlob] = [await history.blobs(), groupBy(patches, ({ before }) => before)];
  for (const quest of concerned) {
    const [patch, rival] = byBlob.get(blobs.get(quest.path) as string) ?? [];
    if (!patch) continue;
    quest.spans = quest.spans && !rival ? spansBefore(quest.spans, patch.hunks) : undefined;
    if (!quest.spans) quest.dating = { gap: 'uncommitted' };
  }
}

async function settleCommitted(history: History, quests: Quest[], isShallow: boolean): Promise<void> {
  const datingOf = ({ day, parent }: Change): Dating => (isShallow && !parent ? { gap: 'shallow' } : { day });
  const files = [...groupBy(quests, (quest) => quest.path)];
  await history.read(new Map(files.map(([name, own]) => [name, own.some(({ spans }) => spans)])));
  for (let [from, to] = [0, FIRST_ROUND]; ; [from, to] = [to, to * GROWTH]) {
    const round = files
      .map(([name, own]) => ({ own: pending(own), changes: history.changesOf(name).slice(from, to) }))
      .filter(({ own, changes }) => own.length > 0 && changes.length > 0);
    if (round.length === 0) return;
    await checkpoint();
    await history.loadHunks(round.filter(({ own }) => own.some(({ spans }) => spans)).map(({ changes }) => changes));
    for (const { own, changes } of round)
      for (const change of changes)
        for (const quest of pending(own)) {
          quest.spans = quest.spans && change.hunks && spansBefore(quest.spans, change.hunks);
          if (!quest.spans) quest.dating = datingOf(change);
        }
  }
}

/** A commit changes no source, and a watcher has to know of it. */
function followHead(own: string, common: string): void {
  const file = path.join(own, 'HEAD');
  const [, branch] = /^ref: (.+)/.exec(readFileSync(file, 'utf8')) ?? [];
  dependOn(file);
  if (branch) dependOn(path.join(common, branch));
}

async function settle(root: string, quests: Quest[]): Promise<void> {
  const args = ['rev-parse', '--git-dir', '--git-common-dir', '--is-shallow-repository', '--quiet', '--verify', 'HEAD'];
  const [own = '', common = '', isShallow, head] = await allOfGit(root, {
    args,
    separator: '\n',
    mayFindNothing: true,
  });
  followHead(path.resolve(root, own), path.resolve(root, common));
  if (!head) return settleUntracked(root, quests);
  const key = `${head} ${isShallow} ${root}`;
  // A shallow clone may be deepened under the same commit.
  const history = (isShallow !== 'true' && histories.get(key)) || new History(root, head);
  const blobs = await history.blobs();
  histories.set(key, history);
  await settleUntracked(
    root,
    quests.filter((quest) => !blobs.has(quest.path)),
  );
  await settleEdited(history, pending(quests));
  await settleCommitted(history, pending(quests), isShallow === 'true');
}

/** The date of each excerpt, from the nearest repository above its file, which may be a submodule. */
export async function datesOf(excerpts: Excerpt[]): Promise<Dating[]> {
  const roots = new Map<string, string | undefined>();
  const rootOf = (folder: string): string | undefined => {
    const above = (): string | undefined =>
      path.dirname(folder) === folder ? undefined : rootOf(path.dirname(folder));
    if (!roots.has(folder)) roots.set(folder, existsSync(path.join(folder, '.git')) ? folder : above());
    return roots.get(folder);
  };
  const reals = new Map(
    [...new Set(excerpts.map(({ file }) => file))].map((file) => [
      file,
      existsSync(file) ? realpathSync.native(file) : path.resolve(file),
    ]),
  );
  const quests = excerpts.map(({ file, spans }): Quest & { root: string | undefined } => {
    const real = reals.get(file) as string;
    const root = rootOf(path.dirname(real));
    return { root, path: toPosix(path.relative(root ?? '', real)), spans };
  });
  for (const [root, own] of groupBy(quests, (quest) => quest.root)) {
    await settle(root, own).catch((error) => {
      if (!(error instanceof GitFailure)) throw error;
      for (const quest of own) quest.dating = { gap: error };
    });
  }
  return quests.map(({ dating }) => dating ?? { gap: 'outside' });
}
