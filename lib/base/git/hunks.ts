import { askGit } from './run.js';

/** Lines from 1, with both ends. */
export type Span = [first: number, last: number];

/** `added` lines from `start` on took the place of `removed` ones. With none added, `start` is the line before the gap. */
export interface Hunk {
  start: number;
  added: number;
  removed: number;
}

/** The difference between two blobs. */
export interface Patch {
  before: string;
  after: string;
  hunks: Hunk[];
}

/** Without the heuristic, a hunk that could stand in several places is always in the last. */
const PATCH = '-p -U0 -M --full-index --text --no-ext-diff --no-textconv --no-indent-heuristic'.split(' ');

/** The patches of some files, from `diff-tree` or `diff-index`. */
export async function patchesOf(root: string, command: string[], paths: string[], input = ''): Promise<Patch[]> {
  const args = ['--literal-pathspecs', ...command, ...PATCH, '--', ...paths];
  const patches: Patch[] = [];
  for await (const line of askGit(root, { args, input, separator: '\n' })) {
    const [, before, after = ''] = /^index (\w+)\.\.(\w+)/.exec(line) ?? [];
    const [, removed = 1, start, added = 1] = /^@@ -\d+(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/.exec(line) ?? [];
    if (before) patches.push({ before, after, hunks: [] });
    if (start) patches.at(-1)?.hunks.push({ start: Number(start), added: Number(added), removed: Number(removed) });
  }
  return patches;
}

/** Where some lines were before a change. Undefined if it altered them, or took lines from among them. */
export function spansBefore(spans: Span[], hunks: Hunk[]): Span[] | undefined {
  const earlier: Span[] = [];
  for (const [first, last] of spans) {
    let shift = 0;
    for (const { start, added, removed } of hunks) {
      if (added === 0 ? start >= last : start > last) break;
      if (start + Math.max(0, added - 1) >= first) return undefined;
      shift += removed - added;
    }
    earlier.push([first + shift, last + shift]);
  }
  return earlier;
}
