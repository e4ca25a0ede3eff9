import { readFileSync } from 'node:fs';
import path from 'node:path';
import { UserError } from './diagnostics.js';
import { displayPath } from './paths.js';

const recorders = new Set<Set<string>>();
const copied = new Set<string>();

/** Notes that the running build read a file, or looked for it, so that watch mode follows it. */
export function dependOn(file: string): void {
  for (const files of recorders) files.add(path.resolve(file));
}

/** Notes that a file is copied into an output, so that it is never taken for a part of that output. */
export function noteCopied(file: string): void {
  copied.add(path.resolve(file));
}

export function wasCopied(file: string): boolean {
  return copied.has(file);
}

/** Those that were noted after the first `known` of them, for another thread to note. */
export function copiedSince(known: number): string[] {
  return known < copied.size ? [...copied].slice(known) : [];
}

/** Whether this build is one of a series, in watch mode. */
export function isRecording(): boolean {
  return recorders.size > 0;
}

/** Whether a document may well be built again: in watch mode, or under a watcher of the user's own. */
export function watchesFiles(): boolean {
  return isRecording() || process.getActiveResourcesInfo().some((kind) => /^(FSEventWrap|StatWatcher)$/.test(kind));
}

/** Adds to `files` all that `build` depends on, even when it fails. */
export async function recordDependencies<T>(files: Set<string>, build: () => Promise<T>): Promise<T> {
  recorders.add(files);
  try {
    return await build();
  } finally {
    recorders.delete(files);
  }
}

/** Gives what some work depends on, and keeps that from the running build, which may not come to need the result. */
export async function apart<T>(work: () => Promise<T>): Promise<{ result: T; files: Set<string> }> {
  const outer = [...recorders];
  const files = new Set<string>();
  recorders.clear();
  try {
    return { result: await (outer.length > 0 ? recordDependencies(files, work) : work()), files };
  } finally {
    for (const recorder of outer) recorders.add(recorder);
  }
}

/** Reads a file that the gulpfile or a flag names. It is the user's own, so it may be anywhere. */
export function readOwnFile(file: string, option: string): Buffer {
  dependOn(file);
  noteCopied(file);
  try {
    return readFileSync(file);
  } catch (error) {
    const code = (error as NodeJS.ErrnoException).code;
    const why = code === 'ENOENT' ? 'does not exist' : `cannot be read (${code})`;
    throw new UserError({ file: displayPath(path.resolve(file)) }, `this file ${why}; correct the "${option}" setting`);
  }
}
