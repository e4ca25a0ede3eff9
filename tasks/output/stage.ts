import { createWriteStream, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { UserError } from '../../lib/base/diagnostics.js';
import { pathIn } from '../../lib/base/file-names.js';
import { displayPath, isInside } from '../../lib/base/paths.js';
import { checkpoint, tick } from '../../lib/base/progress.js';
import type { Recipe } from '../../lib/book/publication/file.js';
import type { Claims } from './claims.js';
import { digestOf, readDigest } from './digests.js';
import type { Ledger } from './ledger.js';
import type { Move } from './move.js';
import { writeFault } from './write-faults.js';

export type Contents = Buffer | Recipe | NodeJS.ReadableStream;

interface Measure {
  digest: string;
  size: number;
}

export interface Staged {
  /** What the record is to list. */
  fresh: Ledger['files'];
  moves: Move[];
  size: number;
}

const measures = new WeakMap<Recipe, Measure>();

/** Writes a stream to the staging folder. A fault in reading its source is not one of the output's. */
async function stageStream(contents: NodeJS.ReadableStream, staged: string): Promise<Measure> {
  await pipeline(contents, createWriteStream(staged)).catch((error: NodeJS.ErrnoException) => {
    if (!error.path || isInside(path.dirname(staged), error.path)) throw error;
    throw new UserError(
      { file: displayPath(error.path) },
      `it cannot be read (${error.code}); restore it, and build again`,
    );
  });
  const { size } = statSync(staged);
  return { digest: await readDigest(staged, size), size };
}

/** Measures some contents, and gives a way to their bytes. A recipe that was measured before is not followed for that. */
function measure(contents: Buffer | Recipe): Measure & { bytes: Recipe } {
  if (Buffer.isBuffer(contents)) return { digest: digestOf(contents), size: contents.length, bytes: () => contents };
  const known = measures.get(contents);
  if (known) return { digest: known.digest, size: known.size, bytes: contents };
  const made = measure(contents());
  measures.set(contents, { digest: made.digest, size: made.size });
  return made;
}

/** Writes the files that differ from those in place to the staging folder. It holds the bytes of one at a time. */
export async function stage(files: ReadonlyMap<string, Contents>, claims: Claims, staging: string): Promise<Staged> {
  const result: Staged = { fresh: new Map(), moves: [], size: 0 };
  // Where case does not count, the last of two such names is the one that stays.
  const names = new Map([...files.keys()].map((name) => [claims.key(name), name]));
  let done = 0;
  for (const name of names.values()) {
    tick(done++, names.size, 'files');
    await checkpoint();
    const contents = files.get(name) as Contents;
    const [target, staged] = [pathIn(claims.folder, name), pathIn(staging, String(result.moves.length))];
    try {
      const isStream = typeof contents !== 'function' && !Buffer.isBuffer(contents);
      const made: Measure & { bytes?: Recipe } = isStream ? await stageStream(contents, staged) : measure(contents);
      const { digest } = made;
      result.size += made.size;
      const claim = await claims.claim(name, digest);
      if (claim !== 'leave') result.fresh.set(name, [digest]);
      if (claim === 'leave' || claim === 'adopt') continue;
      if (made.bytes) writeFileSync(staged, made.bytes());
      result.moves.push({ staged, target, digest, isNew: claim === 'add' });
    } catch (error) {
      throw writeFault(error, target);
    }
  }
  return result;
}
