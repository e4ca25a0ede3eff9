import { accessSync, constants, copyFileSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isRecording } from '../../lib/base/dependencies.js';
import { entryAt, noteDigest } from './digests.js';
import { isHeldOpen, writing } from './write-faults.js';

export interface Move {
  staged: string;
  target: string;
  digest: string;
  /** Whether nothing is there yet. */
  isNew: boolean;
}

/** A virus scanner or an indexer holds a new file for a moment. */
const RETRIES = [50, 200, 750];

async function rename(from: string, to: string): Promise<void> {
  for (const pause of [...RETRIES, undefined]) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (pause === undefined || !isHeldOpen(error as NodeJS.ErrnoException)) throw error;
      await sleep(pause);
    }
  }
}

/** Renames staged files into place. A rename cannot cross file systems, so those that must are copied over first. */
export async function moveIntoPlace(moves: Move[]): Promise<void> {
  const copies: string[] = [];
  const copyBeside = (move: Move): void => {
    const copy = path.join(path.dirname(move.target), `.gulp-hdoc-new-${copies.length}`);
    copies.push(copy);
    copyFileSync(move.staged, copy);
    move.staged = copy;
  };
  const devices = new Map<string, number>();
  for (const folder of new Set(moves.flatMap(({ staged, target }) => [path.dirname(staged), path.dirname(target)]))) {
    await writing(folder, () => {
      mkdirSync(folder, { recursive: true });
      accessSync(folder, constants.W_OK);
      devices.set(folder, statSync(folder).dev);
    });
  }
  const crosses = ({ staged, target }: Move): boolean =>
    devices.get(path.dirname(staged)) !== devices.get(path.dirname(target));
  // No file is ever there without those that it names: new assets go first, then those that keep their name, then pages.
  const turnOf = ({ target, isNew }: Move): number => (/html?$/.test(target) ? 2 : Number(!isNew));
  const inOrder = [0, 1, 2].flatMap((turn) => moves.filter((move) => turnOf(move) === turn));
  try {
    for (const move of moves.filter(crosses)) await writing(move.target, () => copyBeside(move));
    for (const move of inOrder) {
      // Two mounts of one disk have one device number.
      const acrossMounts = (error: NodeJS.ErrnoException): Promise<void> => {
        if (error.code !== 'EXDEV') throw error;
        copyBeside(move);
        return rename(move.staged, move.target);
      };
      await writing(move.target, () => rename(move.staged, move.target).catch(acrossMounts));
      // The next build of a series would otherwise read it back.
      const stat = isRecording() && entryAt(move.target);
      if (stat) noteDigest(move.target, move.digest, stat);
    }
  } finally {
    for (const copy of copies) rmSync(copy, { force: true });
  }
}
