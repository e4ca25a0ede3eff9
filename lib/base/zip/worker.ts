// A thread that packs archives. archiver takes as long to load as a small book does to build, and here it loads meanwhile.
import { buffer } from 'node:stream/consumers';
import { type MessagePort, parentPort } from 'node:worker_threads';
import 'archiver';
import { pack } from './pack.js';

export interface Job {
  items: { path: string; contents: Uint8Array }[];
  date: Date;
  reply: MessagePort;
}

parentPort?.on('message', async ({ items, date, reply }: Job) => {
  const files = items.map(({ path, contents }) => ({
    path,
    contents: Buffer.from(contents.buffer, contents.byteOffset, contents.length),
  }));
  reply.postMessage(await buffer(await pack(files, date)));
  reply.close();
});
