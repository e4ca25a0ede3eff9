import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import type { ZipFile } from 'yauzl';

/** Opens an archive. One on disk holds no descriptor between reads, so it never needs closing. */
export async function openZip(archive: Buffer | string): Promise<ZipFile> {
  const yauzl = (await import('yauzl')).default;
  const options = { decodeStrings: false, autoClose: false };
  if (typeof archive !== 'string') return yauzl.fromBufferPromise(archive, options);
  const file = archive;

  class DiskReader extends yauzl.RandomAccessReader {
    override _readStreamForRange(start: number, end: number): Readable {
      return createReadStream(file, { start, end: end - 1 });
    }

    override read(
      into: Buffer,
      offset: number,
      length: number,
      position: number,
      done: (error: Error | null, bytes?: number) => void,
    ): void {
      let descriptor: number | undefined;
      try {
        descriptor = openSync(file, 'r');
        setImmediate(done, null, readSync(descriptor, into, offset, length, position));
      } catch (error) {
        setImmediate(done, error as Error);
      } finally {
        if (descriptor !== undefined) closeSync(descriptor);
      }
    }
  }
  return yauzl.fromRandomAccessReaderPromise(new DiskReader(), statSync(file).size, options);
}
