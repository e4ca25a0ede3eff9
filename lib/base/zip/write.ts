import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate as turn } from 'node:timers/promises';
import { sourceDateEpoch } from '../dates.js';
import { lazyStream } from '../source/folder.js';
import { ALREADY_PACKED, pack, type ZipItem } from './pack.js';

const EARLIEST_ZIP_DATE = Date.UTC(1980, 0, 1);

/** yazl writes local time, and an archive must be the same in every time zone. */
class UniversalDate extends Date {
  override getFullYear = this.getUTCFullYear;
  override getMonth = this.getUTCMonth;
  override getDate = this.getUTCDate;
  override getHours = this.getUTCHours;
  override getMinutes = this.getUTCMinutes;
}

/**
 * Zips files in the order given, with the same bytes every time. Other threads deflate each file while the `contents`
 * of the next are made. When any is a stream, so is the result: yazl cannot write those as Java needs, so archiver does.
 */
export async function writeArchive(items: ZipItem[]): Promise<Buffer | Readable> {
  const mtime = new UniversalDate(Math.max(sourceDateEpoch()?.getTime() ?? 0, EARLIEST_ZIP_DATE));
  const { ZipFile } = await import('yazl');
  const zip = new ZipFile();
  for (const { path, contents } of items) {
    if (!Buffer.isBuffer(contents)) return lazyStream(() => pack(items, new Date(mtime)));
    zip.addBuffer(contents, path, {
      mtime,
      mode: 0o100644,
      forceDosTimestamp: true,
      compress: !ALREADY_PACKED.test(path),
    });
    await turn();
  }
  zip.end();
  return buffer(zip.outputStream);
}
