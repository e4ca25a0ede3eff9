import { Readable } from 'node:stream';
import { constants } from 'node:zlib';

export interface ZipItem {
  path: string;
  contents: Buffer | NodeJS.ReadableStream;
}

export const ALREADY_PACKED =
  /^mimetype$|\.(jpe?g|png|gif|webp|avif|mp[34]|m4[av]|og[agv]|opus|webm|mov|woff2?|od[gpst]|zip|gz)$/i;

const levelFor = (item: ZipItem | undefined): number =>
  ALREADY_PACKED.test(item?.path ?? '') ? constants.Z_NO_COMPRESSION : constants.Z_DEFAULT_COMPRESSION;

/** A stream of the bytes of a ZIP archive that holds the files in the order given, all with one date. */
export async function pack(items: ZipItem[], date: Date): Promise<Readable> {
  const { ZipArchive } = await import('archiver');
  // The archive has one setting for all entries, which it reads as each begins.
  const zlib = { chunkSize: 256 * 1024, level: levelFor(items[0]) };
  const archive = new ZipArchive({ zlib });
  let done = 0;
  archive.on('entry', () => Object.assign(zlib, { level: levelFor(items[++done]) }));
  for (const { path, contents } of items) {
    const source = Buffer.isBuffer(contents) ? contents : Readable.from(contents, { objectMode: false });
    if (source instanceof Readable) source.on('error', (error) => archive.destroy(error));
    // The size of a stream is written after it, and Java's ZipInputStream finds the end only of what is deflated.
    const store = ALREADY_PACKED.test(path) && Buffer.isBuffer(source);
    archive.append(source, { name: path, date, mode: 0o644, store });
  }
  // A failure also reaches whoever reads the archive.
  archive.finalize().catch(() => {});
  return archive;
}
