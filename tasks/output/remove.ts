import { rmdirSync, unlinkSync } from 'node:fs';
import path from 'node:path';
import { isInside } from '../../lib/base/paths.js';
import { entryAt, forgetDigest, matches } from './digests.js';
import { allLedgers, type Ledger, writeLedger } from './ledger.js';

/** Removes a folder and those above it, as far as `top`, while they are empty. */
export function pruneFolders(folder: string, top: string): void {
  try {
    for (let current = folder; current !== top && isInside(top, current); current = path.dirname(current))
      rmdirSync(current);
  } catch {
    // The first that holds something ends the climb.
  }
}

/** Removes the recorded files that still are as they were written. Gives those that someone has changed since. */
export async function removeRecorded(folder: string, files: Iterable<[string, string[]]>): Promise<string[]> {
  const changed: string[] = [];
  const parents = new Set<string>();
  for (const [name, sums] of files) {
    const file = path.join(folder, name);
    if (await matches(file, sums)) unlinkSync(file);
    else if (entryAt(file)) changed.push(file);
    forgetDigest(file);
    parents.add(path.dirname(file));
  }
  for (const parent of parents) pruneFolders(parent, folder);
  return changed;
}

/** Removes some outputs and their records, apart from the files that another output has too. */
export async function removeOutputs(folder: string, ledgers: Ledger[]): Promise<string[]> {
  const others = allLedgers(folder).filter(({ name }) => !ledgers.some((ledger) => ledger.name === name));
  const changed: string[] = [];
  for (const ledger of ledgers) {
    const own = [...ledger.files].filter(([file]) => !others.some(({ files }) => files.has(file)));
    changed.push(...(await removeRecorded(folder, own)));
    writeLedger(folder, { ...ledger, files: new Map() });
  }
  return changed;
}
