import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isPlainName } from '../../lib/base/file-names.js';
import { isInside, toPosix } from '../../lib/base/paths.js';
import { realPath } from '../../lib/base/source/allowed.js';
import { LEDGER_FOLDER } from '../../lib/base/source/walk.js';
import { digestOf } from './digests.js';

/** The record of one output. */
export interface Ledger {
  /** Its file's name, without `.json`. */
  name: string;
  /** What it was built from, as a path from the output folder. The first release did not write this. */
  input?: string | undefined;
  /** For each path, the SHA-256 of what was written: two of them while a file is being replaced. */
  files: Map<string, string[]>;
  state: 'sound' | 'absent' | 'damaged';
}

export const ledgerFile = (folder: string, name: string): string => path.join(folder, LEDGER_FOLDER, `${name}.json`);

/** The entries that can still be made out in a record that is not JSON: after a merge conflict, those of both sides. */
function salvage(text: string): [string, string[]][] {
  const files = new Map<string, string[]>();
  let sums: string[] = [];
  for (const [, name, digest] of text.matchAll(/^ *"([^"\n]+)": \[|"([\da-f]{64})"/gm)) {
    if (digest) sums.push(digest);
    else {
      sums = files.get(name as string) ?? [];
      files.set(name as string, sums);
    }
  }
  return [...files];
}

export function readLedger(folder: string, name: string): Ledger {
  if (!existsSync(ledgerFile(folder, name))) return { name, files: new Map(), state: 'absent' };
  const text = readFileSync(ledgerFile(folder, name), 'utf8').replace(/^\uFEFF/, '');
  const isWithin = (file: string): boolean => isPlainName(file) || isInside(folder, path.resolve(folder, file));
  const within = (entries: [string, string[]][]): Ledger['files'] =>
    new Map(entries.filter(([file, sums]) => Array.isArray(sums) && isWithin(file)));
  try {
    const { input, files } = JSON.parse(text);
    const known = typeof input === 'string' ? input : undefined;
    return { name, input: known, files: within(Object.entries(files)), state: 'sound' };
  } catch {
    return { name, files: within(salvage(text)), state: 'damaged' };
  }
}

/** Writes a record, or removes one that lists nothing. */
export function writeLedger(folder: string, { name, input, files }: Ledger): void {
  const file = ledgerFile(folder, name);
  if (files.size === 0) return void rmSync(file, { force: true });
  const sorted: Record<string, string[] | undefined> = Object.create(null);
  for (const one of [...files.keys()].sort()) sorted[one] = files.get(one);
  const record = { version: 1, input, files: sorted };
  writeFileSync(`${file}.new`, `${JSON.stringify(record, null, 1)}\n`);
  renameSync(`${file}.new`, file);
}

/** The records of a folder, but for the one with the name `except`. */
export function allLedgers(folder: string, except?: string): Ledger[] {
  const ledgers = path.join(folder, LEDGER_FOLDER);
  return (existsSync(ledgers) ? readdirSync(ledgers).sort() : [])
    .filter((file) => file.endsWith('.json'))
    .map((file) => file.slice(0, -'.json'.length))
    .filter((name) => name !== except)
    .map((name) => readLedger(folder, name));
}

/** The absolute paths of all that the tasks wrote into a folder. */
export function recordedFiles(folder: string): Set<string> {
  return new Set(allLedgers(folder).flatMap(({ files }) => [...files.keys()].map((name) => path.join(folder, name))));
}

/** An input as a record names it. */
export function recordedInput(folder: string, input: string): string {
  return toPosix(path.relative(folder, input));
}

/** The input of a record, if it is still there and is not this one. */
export function otherInput(folder: string, ledger: Ledger, input: string): string | undefined {
  const other = ledger.input === undefined ? undefined : path.resolve(folder, ledger.input);
  return other && realPath(other) && realPath(other) !== realPath(input) ? other : undefined;
}

/**
 * The record of an input's output. Two inputs may have one name, and then the second one's record has a suffix.
 * One whose input has moved, or is not known, is taken over if it lists some of the same `files`.
 */
export function ledgerOf(folder: string, name: string, input: string, files: string[]): Ledger {
  const own = recordedInput(folder, input);
  const suffixed = readLedger(folder, `${name}.${digestOf(Buffer.from(own)).slice(0, 8)}`);
  if (suffixed.state !== 'absent') return suffixed;
  const plain = readLedger(folder, name);
  const isOurs = !otherInput(folder, plain, input) && files.some((file) => plain.files.has(file));
  return plain.input === own || plain.files.size === 0 || isOurs ? plain : suffixed;
}
