import { buffer } from 'node:stream/consumers';
import { crc32, deflateRawSync } from 'node:zlib';
import yauzl from 'yauzl';

function fields(...pairs) {
  return Buffer.concat(
    pairs.map(([value, size]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, size);
    }),
  );
}

/** A ZIP written field by field, since a library would refuse or mend the odd names that tests need. A name may be bytes. */
export function zip(files, { zip64 = false } = {}) {
  const [locals, directory] = [[], []];
  let offset = 0;
  for (const [written, contents] of Array.isArray(files) ? files : Object.entries(files)) {
    const [name, data] = [Buffer.from(written), Buffer.from(contents)];
    const packed = deflateRawSync(data);
    const extra = zip64 ? fields([1, 2], [16, 2], [data.length, 8], [packed.length, 8]) : Buffer.alloc(0);
    const sizes = [packed, data].map(({ length }) => [zip64 ? 0xffffffff : length, 4]);
    const shared = fields(
      [20, 2],
      [0, 2],
      [8, 2],
      [0x210000, 4],
      [crc32(data), 4],
      ...sizes,
      [name.length, 2],
      [extra.length, 2],
    );
    locals.push(Buffer.concat([fields([0x04034b50, 4]), shared, name, extra, packed]));
    directory.push(
      Buffer.concat([fields([0x02014b50, 4], [20, 2]), shared, fields([0, 6], [0, 4], [offset, 4]), name, extra]),
    );
    offset += locals.at(-1).length;
  }
  const [listing, count] = [Buffer.concat(directory), directory.length];
  const record = fields(
    [0x06064b50, 4],
    [44, 8],
    [45, 2],
    [45, 2],
    [0, 8],
    [count, 8],
    [count, 8],
    [listing.length, 8],
    [offset, 8],
  );
  const locator = fields([0x07064b50, 4], [0, 4], [offset + listing.length, 8], [1, 4]);
  const end = fields(
    [0x06054b50, 4],
    [0, 4],
    [count, 2],
    [count, 2],
    [listing.length, 4],
    [zip64 ? 0xffffffff : offset, 4],
    [0, 2],
  );
  return Buffer.concat([...locals, listing, ...(zip64 ? [record, locator] : []), end]);
}

/** The files of a ZIP, in its order. */
export async function unzip(bytes) {
  const archive = await yauzl.fromBufferPromise(bytes);
  const files = {};
  for await (const entry of archive.eachEntry())
    files[entry.fileName] = await buffer(await archive.openReadStreamPromise(entry));
  return files;
}
