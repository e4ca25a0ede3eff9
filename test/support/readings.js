import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

/**
 * A module to preload. It notes each whole reading of a file in `in/`, with its thread. A thread that reads a file with
 * `FATAL` in it exits, and one that reads `SLOW` stands still while a file called `hold` exists.
 */
const SPY = `const fs = require('node:fs');
  const { threadId } = require('node:worker_threads');
  const note = (file, bytes) => {
    const name = /[\\\\/]in[\\\\/](.*)/.exec(String(file))?.[1];
    if (!name) return bytes;
    fs.appendFileSync('readings.txt', threadId + ' ' + name + '\\n');
    if (threadId > 0 && bytes.includes('FATAL')) process.exit(7);
    while (threadId > 0 && bytes.includes('SLOW') && fs.existsSync('hold'))
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    return bytes;
  };
  const [{ readFileSync }, { readFile }] = [fs, fs.promises];
  fs.readFileSync = (file, ...rest) => note(file, readFileSync(file, ...rest));
  fs.promises.readFile = async (file, ...rest) => note(file, await readFile(file, ...rest));
  require('node:module').syncBuiltinESMExports();`;

export const SPYING = { files: { 'spy.cjs': SPY }, env: { NODE_OPTIONS: '--require ./spy.cjs' } };

/** Each is `{ thread, name }`. The main thread is 0. */
export function readingsIn(root) {
  const file = path.join(root, 'readings.txt');
  const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(Boolean) : [];
  return lines.map((line) => ({ thread: Number(line.split(' ')[0]), name: line.split(' ')[1] }));
}
