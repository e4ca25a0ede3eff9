import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { sourceDateEpoch } from '../dates.js';
import { lazyStream } from '../source/folder.js';

export interface ZipItem {
  path: string;
  contents: Buffer | NodeJS.ReadableStream;
}

const ALREADY_PACKED =
  /^mimetype$|\.(jpe?g|png|gif|webp|avif|mp[34]|m4[av]|og[agv]|opus|webm|mov|woff2?|od[gpst]|zip|gz)$/i;
const EARLIEST_ZIP_DATE = Date.UTC(1980, 0, 1);

async function pack(items: ZipItem[]): Promise<Readable> {
  const { ZipArchive } = await import('archiver');
  const archive = new ZipArchive({ zlib: { chunkSize: 256 * 1024 } });
  const date = new Date(Math.max(sourceDateEpoch()?.getTime() ?? 0, EARLIEST_ZIP_DATE));
  for (const { path, contents } of items) {
    const source = Buffer.isBuffer(contents) ? contents : Readable.from(contents, { objectMode: false });
    if (source instanceof Readable) source.on('error', (error) => archive.destroy(error));
    archive.append(source, { name: path, date, mode: 0o644, store: ALREADY_PACKED.test(path) });
  }
  // A failure also reaches whoever reads the archive.
  archive.finalize().catch(() => {});
  return archive;
}

/** Zips files in the order given, with the same bytes every time. The result is a stream when any of them is. */
export async function writeArchive(items: ZipItem[]): Promise<Buffer | Readable> {
  if (items.every((item) => Buffer.isBuffer(item.contents))) return buffer(await pack(items));
  return lazyStream(() => pack(items));
}
