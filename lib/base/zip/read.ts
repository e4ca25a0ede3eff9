import { isUtf8 } from 'node:buffer';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import type yauzl from 'yauzl';
import { messageOf, UserError } from '../diagnostics.js';
import { type Limits, limitError } from '../limits.js';
import { toPosix } from '../paths.js';
import { lazyStream } from '../source/folder.js';
import { type Entry, foldName, isLitter, type Miss, NOT_FOUND, type Source } from '../source/source.js';
import { openZip } from './open.js';

const RATIO_APPLIES_FROM = 64_000_000;

export function isZip(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 2) === 'PK';
}

/** The files of a ZIP archive. */
export class ArchiveSource implements Source {
  readonly #exact: Map<string, Entry>;
  readonly #folded: Map<string, Entry>;

  constructor(entries: Entry[]) {
    this.#exact = new Map(entries.map((entry) => [entry.path, entry]));
    this.#folded = new Map(entries.map((entry) => [foldName(entry.path), entry]));
  }

  find(name: string): Entry | Miss {
    const wanted = path.posix.normalize(name).replace(/^\//, '').normalize('NFC');
    if (wanted.startsWith('../')) return { reason: 'is outside the archive; pack the file with the document' };
    return this.#exact.get(wanted) ?? this.#folded.get(foldName(wanted)) ?? NOT_FOUND;
  }

  list(): Entry[] {
    return [...this.#exact.values()];
  }

  /** The same archive seen from one of its folders, for one that was zipped with its enclosing folder. */
  within(folder: string): ArchiveSource {
    if (folder === '' || folder === '.') return this;
    const prefix = `${folder.replace(/\/$/, '')}/`;
    const inside = this.list().filter((entry) => entry.path.startsWith(prefix));
    return new ArchiveSource(inside.map((entry) => ({ ...entry, path: entry.path.slice(prefix.length) })));
  }
}

function damaged(file: string, error: unknown): UserError {
  if (error instanceof UserError) return error;
  return new UserError({ file }, `the archive is damaged (${messageOf(error)}); export or download it again`);
}

function entryName(raw: yauzl.Entry, decode: typeof yauzl.getFileNameLowLevel): string {
  const bytes = raw.fileNameRaw;
  // macOS and Info-ZIP write UTF-8 without saying so.
  const flags = isUtf8(bytes) ? raw.generalPurposeBitFlag | 0x800 : raw.generalPurposeBitFlag & ~0x800;
  return path.posix.normalize(toPosix(decode(flags, bytes, raw.extraFields, true))).normalize('NFC');
}

function toEntry(zip: yauzl.ZipFile, raw: yauzl.Entry, name: string, archive: string): Entry {
  const label = `${archive}/${name}`;
  async function* chunks(): AsyncGenerator<Buffer> {
    if (raw.isEncrypted()) throw new UserError({ file: label }, 'the file is encrypted; zip it with no password');
    try {
      let sum = 0;
      for await (const chunk of await zip.openReadStreamPromise(raw)) {
        sum = crc32(chunk, sum);
        yield chunk;
      }
      if (sum !== raw.crc32) throw new Error('wrong checksum');
    } catch (error) {
      throw damaged(label, error);
    }
  }
  const stream = () => lazyStream(async () => chunks());
  return { path: name, label, size: raw.uncompressedSize, read: () => buffer(chunks()), stream };
}

/** Lists an archive, given as bytes or as a path, and checks it against the limits before anything is unpacked. */
export async function readArchive(archive: Buffer | string, file: string, limits: Limits): Promise<ArchiveSource> {
  const { getFileNameLowLevel } = (await import('yauzl')).default;
  const entries: Entry[] = [];
  let total = 0;
  try {
    const zip = await openZip(archive);
    if (zip.entryCount > limits.entries)
      throw limitError({ file }, `it has ${zip.entryCount} entries`, 'entries', limits);
    for await (const raw of zip.eachEntry()) {
      const name = entryName(raw, getFileNameLowLevel);
      if (/^(\.\.(\/|$)|\/|[a-z]:\/)|\0/i.test(name) && name !== '/') {
        throw new UserError(
          { file },
          `the entry "${name}" names a path outside the archive; zip it from its own folder`,
        );
      }
      if (name.endsWith('/') || isLitter(name)) continue;
      total += raw.uncompressedSize;
      entries.push(toEntry(zip, raw, name, file));
    }
    if (total > limits.unpackedSize) throw limitError({ file }, `it unpacks to ${total} bytes`, 'unpackedSize', limits);
    if (total > RATIO_APPLIES_FROM && total > zip.fileSize * limits.compressionRatio) {
      throw limitError(
        { file },
        `it unpacks to ${Math.round(total / zip.fileSize)} times its size`,
        'compressionRatio',
        limits,
      );
    }
  } catch (error) {
    throw damaged(file, error);
  }
  return new ArchiveSource(entries);
}
