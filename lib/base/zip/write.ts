import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { MessageChannel, Worker } from 'node:worker_threads';
import { sourceDateEpoch } from '../dates.js';
import { packagePath } from '../paths.js';
import { lazyStream } from '../source/folder.js';
import { pack, type ZipItem } from './pack.js';

const EARLIEST_ZIP_DATE = Date.UTC(1980, 0, 1);
/** More than this is packed here, to save copying it to the thread. */
const MOST_FOR_THREAD = 32_000_000;

let worker: Worker | undefined;
let failed = false;

/** Starts the packing thread ahead of its first job. It does not keep the process alive. */
export function warmUpZip(): void {
  if (worker || failed) return;
  worker = new Worker(packagePath('dist/bundle/zip-worker.js'), { execArgv: [] }).on('error', () => {
    failed = true;
  });
  worker.unref();
}

/** Undefined when the thread could not do it. */
function packInThread(thread: Worker, items: ZipItem[], date: Date): Promise<Buffer | undefined> {
  const { port1, port2 } = new MessageChannel();
  thread.postMessage({ items, date, reply: port2 }, [port2]);
  return new Promise((resolve) => {
    port1.once('message', (bytes: Uint8Array) => resolve(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)));
    port1.once('close', () => resolve(undefined));
  });
}

/** Zips files in the order given, with the same bytes every time. The result is a stream when any of them is. */
export async function writeArchive(items: ZipItem[]): Promise<Buffer | Readable> {
  const date = new Date(Math.max(sourceDateEpoch()?.getTime() ?? 0, EARLIEST_ZIP_DATE));
  const size = items.reduce((sum, { contents }) => sum + (Buffer.isBuffer(contents) ? contents.length : Infinity), 0);
  if (size === Infinity) return lazyStream(() => pack(items, date));
  const packed = worker && !failed && size <= MOST_FOR_THREAD ? await packInThread(worker, items, date) : undefined;
  return packed ?? buffer(await pack(items, date));
}
