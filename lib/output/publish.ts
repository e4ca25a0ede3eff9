import {
  createWriteStream,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { UserError } from '../diagnostics.js';
import { displayPath } from '../paths.js';
import {
  digestOf,
  digestOnDisk,
  LEDGER_FOLDER,
  type Ledger,
  pruneFolders,
  readLedger,
  removeRecorded,
  writeLedger,
} from './ledger.js';

export interface Output {
  /** The absolute path of the output folder. */
  folder: string;
  /** What this set of files is recorded as, such as `book.epub`. */
  name: string;
  /** By path from the folder. */
  files: Map<string, Buffer | NodeJS.ReadableStream>;
  inputs: string[];
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Removes what builds that were killed left half written. */
export function removeAbandoned(folder: string): void {
  const ledgers = path.join(folder, LEDGER_FOLDER);
  for (const name of existsSync(ledgers) ? readdirSync(ledgers) : []) {
    const pid = /^staging-(\d+)-\w{6}$/.exec(name)?.[1];
    if (pid && !isRunning(Number(pid))) rmSync(path.join(ledgers, name), { recursive: true, force: true });
  }
}

function checkReplaceable(target: string, digest: string, recorded: string[] | undefined, inputs: string[]): void {
  const place = { file: displayPath(target) };
  if (inputs.some((input) => realpathSync(input) === realpathSync(target))) {
    throw new UserError(place, 'this is an input, and is never overwritten; choose another --output');
  }
  if (recorded?.includes(digest)) return;
  const why = recorded ? 'was changed since it was built' : 'was not written by these tasks';
  throw new UserError(
    place,
    `this file ${why}, so it is not overwritten; move or delete it, or choose another --output`,
  );
}

async function replaceFiles({ folder, name, files, inputs }: Output, staging: string): Promise<number> {
  const old = readLedger(folder, name);
  const fresh: Ledger = new Map();
  const moves: [string, string][] = [];
  let size = 0;
  for (const [file, contents] of files) {
    const target = path.join(folder, file);
    const staged = path.join(staging, String(moves.length));
    if (!Buffer.isBuffer(contents)) await pipeline(contents, createWriteStream(staged));
    const digest = Buffer.isBuffer(contents) ? digestOf(contents) : ((await digestOnDisk(staged)) as string);
    size += Buffer.isBuffer(contents) ? contents.length : statSync(staged).size;
    const present = await digestOnDisk(target);
    // A file of the user's that happens to be the same stays theirs.
    if (present !== digest || old.has(file)) fresh.set(file, [digest]);
    if (present === digest && !inputs.includes(target)) continue;
    if (present !== undefined) checkReplaceable(target, present, old.get(file), inputs);
    if (Buffer.isBuffer(contents)) writeFileSync(staged, contents);
    moves.push([staged, target]);
  }

  const both = new Map([
    ...old,
    ...[...fresh].map(([file, sums]): [string, string[]] => [file, [...sums, ...(old.get(file) ?? [])]]),
  ]);
  writeLedger(folder, name, both);
  for (const parent of new Set(moves.map(([, target]) => path.dirname(target)))) mkdirSync(parent, { recursive: true });
  // Pages go last, so that none is ever there without the assets that it names.
  moves.sort(([, a], [, b]) => Number(/html?$/.test(a)) - Number(/html?$/.test(b)));
  for (const [staged, target] of moves) renameSync(staged, target);
  await removeRecorded(folder, new Map([...old].filter(([file]) => !files.has(file))));
  writeLedger(folder, name, fresh);
  return size;
}

/**
 * Writes an output in the place of its earlier version, and gives its size. Nothing is replaced until all of it
 * is on disk, and a file that the tasks did not write is never replaced at all.
 */
export async function publish(output: Output): Promise<number> {
  const ledgers = path.join(output.folder, LEDGER_FOLDER);
  let staging: string | undefined;
  try {
    mkdirSync(ledgers, { recursive: true });
    removeAbandoned(output.folder);
    staging = mkdtempSync(path.join(ledgers, `staging-${process.pid}-`));
    return await replaceFiles(output, staging);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    const cure = /ENOSPC|EDQUOT|EFBIG/.test(code ?? '')
      ? 'free some space'
      : 'choose an --output folder that you may write to';
    throw new UserError(
      { file: displayPath(path.join(output.folder, output.name)) },
      `it cannot be written (${code}); ${cure}`,
    );
  } finally {
    if (staging) rmSync(staging, { recursive: true, force: true });
    pruneFolders(ledgers, output.folder);
  }
}
