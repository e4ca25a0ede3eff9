import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, utimes } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { log } from '../../lib/base/diagnostics.js';
import { displayPath } from '../../lib/base/paths.js';
import { LEDGER_FOLDER } from '../../lib/base/source/walk.js';
import { digestOf } from './digests.js';
import { pruneFolders } from './remove.js';

/** In milliseconds: how often a build shows that it is alive, when it is taken for dead, and when waiting is news. */
const [HEARTBEAT, SILENCE, PATIENCE] = [2000, 60_000, 1000];
const STAGING = /^staging-(\d+)-(?:(\w{8})-)?\w{6}$/;

const MACHINE = digestOf(Buffer.from(os.hostname())).slice(0, 8);
const held = new Set<string>();

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** A process number may have been given out again, and one from another machine says nothing, so its age counts too. */
function isInUse(staging: string): boolean {
  const [, pid, machine = MACHINE] = STAGING.exec(path.basename(staging)) ?? [];
  if (held.has(path.basename(staging))) return true;
  const touched = statSync(staging, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  // With this process's number, it is another thread's, or else older than the process.
  const isLeft = Number(pid) === process.pid ? touched < Date.now() - process.uptime() * 1000 : !isRunning(Number(pid));
  return !(machine === MACHINE && isLeft) && Math.abs(Date.now() - touched) < SILENCE;
}

/**
 * Makes a staging folder, and keeps it if no other build has one. Each build makes its own before it looks, so two
 * cannot both see none. What killed builds left is removed.
 */
function tryForTurn(ledgers: string): string | undefined {
  let staging: string;
  try {
    mkdirSync(ledgers, { recursive: true });
    staging = mkdtempSync(path.join(ledgers, `staging-${process.pid}-${MACHINE}-`));
  } catch (error) {
    // Another build has just removed the empty folder.
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' && syscall === 'mkdtemp') return undefined;
    throw error;
  }
  const others = readdirSync(ledgers)
    .filter((name) => STAGING.test(name) && name !== path.basename(staging))
    .map((name) => path.join(ledgers, name));
  const isTaken = others.some(isInUse);
  for (const folder of isTaken ? [staging] : others) rmSync(folder, { recursive: true, force: true });
  if (isTaken) return undefined;
  held.add(path.basename(staging));
  return staging;
}

/** Does some work in an output folder while no other build does. It gets an empty folder to stage its files in. */
export async function inTurn<Result>(folder: string, work: (staging: string) => Promise<Result>): Promise<Result> {
  const ledgers = path.join(folder, LEDGER_FOLDER);
  let staging = tryForTurn(ledgers);
  const waiting = `${displayPath(folder)}: another build is writing here; waiting for it`;
  const news = setTimeout(() => log('info', waiting), PATIENCE);
  try {
    // A pause of a length left to chance keeps two builds from giving way to each other for ever.
    while (!staging) staging = await sleep(10 + Math.random() * 60).then(() => tryForTurn(ledgers));
  } finally {
    clearTimeout(news);
  }
  const own = staging;
  const heartbeat = setInterval(() => utimes(own, new Date(), new Date(), () => {}), HEARTBEAT).unref();
  try {
    return await work(own);
  } finally {
    clearInterval(heartbeat);
    rmSync(own, { recursive: true, force: true });
    held.delete(path.basename(own));
    pruneFolders(ledgers, folder);
  }
}
