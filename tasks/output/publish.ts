import path from 'node:path';
import type { Warn } from '../../lib/base/diagnostics.js';
import { displayPath } from '../../lib/base/paths.js';
import { listed } from '../../lib/base/text.js';
import { Claims } from './claims.js';
import {
  allLedgers,
  type Ledger,
  ledgerFile,
  ledgerOf,
  otherInput,
  readLedger,
  recordedInput,
  writeLedger,
} from './ledger.js';
import { moveIntoPlace } from './move.js';
import { removeRecorded } from './remove.js';
import { type Contents, stage } from './stage.js';
import { inTurn } from './turn.js';
import { writing } from './write-faults.js';

export interface Output {
  /** The absolute path of the output folder. */
  folder: string;
  /** The output's file or folder, from there. Empty when its files go straight into the output folder. */
  target: string;
  /** What this set of files is recorded as, such as `book.epub`. */
  name: string;
  /** Whether the user named the target, so that it is one output whichever input it is built from. */
  isNamed: boolean;
  /** By path from the folder. */
  files: Map<string, Contents>;
  input: string;
  /** The real paths of all the inputs of the run. */
  realInputs: ReadonlySet<string | undefined>;
  force: boolean;
  /** Told of what is amiss before anything is replaced, so it may throw to stop that. */
  warn: Warn;
}

function warnOfOthers({ folder, input, isNamed, warn }: Output, { ledger, taken }: Claims): void {
  if (ledger.state === 'damaged') {
    const file = displayPath(ledgerFile(folder, ledger.name));
    warn(
      { file },
      'this record is damaged, so it is read as far as it can be, and written again; keep it out of merges',
    );
  }
  for (const [other, names] of isNamed ? [] : taken) {
    const source = otherInput(folder, other, input);
    if (!source) continue;
    const fault = `it replaces ${listed([...names])}, built from ${displayPath(source)}`;
    warn({ file: displayPath(input) }, `${fault}; to keep both, rename one or give it another --output`);
  }
}

async function replaceFiles(output: Output, staging: string): Promise<number> {
  const { folder, name, input } = output;
  const old = output.isNamed ? readLedger(folder, name) : ledgerOf(folder, name, input, [...output.files.keys()]);
  const claims = new Claims(folder, old, output.realInputs, output.force);
  const { fresh, moves, size } = await stage(output.files, claims, staging);
  claims.settle(path.join(folder, output.target));
  warnOfOthers(output, claims);

  const record = (files: Ledger['files']): void =>
    writeLedger(folder, { ...old, input: recordedInput(folder, input), files });
  // A kill between the two records leaves each file listed, whichever version of it is there.
  const both = new Map(old.files);
  for (const [file, sums] of fresh) {
    const former = old.files.get(file) ?? [];
    if (former[0] !== sums[0]) both.set(file, [...sums, ...former]);
  }
  record(both);
  await removeRecorded(
    folder,
    [...old.files].filter(([file]) => claims.displaced.has(file)),
  );
  await moveIntoPlace(moves);
  for (const [other, names] of claims.taken)
    writeLedger(folder, { ...other, files: new Map([...other.files].filter(([file]) => !names.has(file))) });
  const kept = new Set([...output.files.keys(), ...claims.displaced].map(claims.key));
  const stale = [...old.files].filter(([file]) => !kept.has(claims.key(file)));
  const others = stale.length > 0 ? allLedgers(folder, old.name) : [];
  await removeRecorded(
    folder,
    stale.filter(([file]) => !others.some(({ files }) => files.has(file))),
  );
  if (both.size > fresh.size || [...both.values()].some((sums) => sums.length > 1)) record(fresh);
  return size;
}

/**
 * Writes an output in the place of its earlier version, and gives its size. Nothing is replaced until all of it
 * is on disk, and a file that the tasks did not write is replaced only by force.
 */
export function publish(output: Output): Promise<number> {
  return writing(output.folder, () => inTurn(output.folder, (staging) => replaceFiles(output, staging)));
}
