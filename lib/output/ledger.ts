import { createHash } from 'node:crypto';
import {
  createReadStream,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { Memo } from '../cache.js';
import { isInside } from '../paths.js';

/** The folder, inside an output folder, that records what the tasks wrote there: one JSON file for each output. */
export const LEDGER_FOLDER = '.gulp-hdoc';

/** For each path, the SHA-256 of what was written: two of them while a file is being replaced. */
export type Ledger = Map<string, string[]>;

const digests = new Memo<string>(50_000);

const ledgerFile = (folder: string, output: string): string => path.join(folder, LEDGER_FOLDER, `${output}.json`);

export function digestOf(bytes: Buffer): string {
  return createHash('sha256').update(bytes).digest('hex');
}

/** The digest of a file on disk: undefined when there is none, and empty for a folder or a link. */
export async function digestOnDisk(file: string): Promise<string | undefined> {
  const stat = lstatSync(file, { throwIfNoEntry: false });
  if (!stat?.isFile()) return stat && '';
  const key = `${file}\0${stat.size}\0${stat.ino}\0${stat.mtimeMs}\0${stat.ctimeMs}`;
  const known = digests.get(key);
  if (known) return known;
  const hash = createHash('sha256');
  if (stat.size < 4_000_000) hash.update(readFileSync(file));
  else for await (const chunk of createReadStream(file)) hash.update(chunk);
  return digests.set(key, hash.digest('hex'));
}

export function readLedger(folder: string, output: string): Ledger {
  try {
    const entries = Object.entries<string[]>(JSON.parse(readFileSync(ledgerFile(folder, output), 'utf8')).files);
    return new Map(
      entries.filter(([name, sums]) => Array.isArray(sums) && isInside(folder, path.resolve(folder, name))),
    );
  } catch {
    // With no record, nothing is taken to be ours.
    return new Map();
  }
}

export function writeLedger(folder: string, output: string, ledger: Ledger): void {
  const file = ledgerFile(folder, output);
  writeFileSync(
    `${file}.new`,
    `${JSON.stringify({ version: 1, files: Object.fromEntries([...ledger].sort()) }, null, 1)}\n`,
  );
  renameSync(`${file}.new`, file);
}

export function recordedOutputs(folder: string): string[] {
  const ledgers = path.join(folder, LEDGER_FOLDER);
  const names = existsSync(ledgers) ? readdirSync(ledgers) : [];
  return names.filter((name) => name.endsWith('.json')).map((name) => name.slice(0, -'.json'.length));
}

/** The absolute paths of all that the tasks wrote into a folder. */
export function recordedFiles(folder: string): Set<string> {
  const names = recordedOutputs(folder).flatMap((output) => [...readLedger(folder, output).keys()]);
  return new Set(names.map((name) => path.join(folder, name)));
}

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
export async function removeRecorded(folder: string, ledger: Ledger): Promise<string[]> {
  const changed: string[] = [];
  for (const [name, sums] of ledger) {
    const file = path.join(folder, name);
    const digest = await digestOnDisk(file);
    if (digest !== undefined && !sums.includes(digest)) changed.push(file);
    else rmSync(file, { force: true });
    pruneFolders(path.dirname(file), folder);
  }
  return changed;
}

export async function removeOutput(folder: string, output: string): Promise<string[]> {
  const changed = await removeRecorded(folder, readLedger(folder, output));
  rmSync(ledgerFile(folder, output), { force: true });
  return changed;
}
