import { isUtf8 } from 'node:buffer';
import { closeSync, existsSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import type Vinyl from 'vinyl';
import { dependOn } from '../../base/dependencies.js';
import { UserError } from '../../base/diagnostics.js';
import { displayPath } from '../../base/paths.js';
import { bytesOf, LARGEST_BUFFER } from './file.js';

const REPLACEMENT = Buffer.from('\uFFFD');

/** Where the file was read from, before any renaming. */
export function diskPath(file: Vinyl): string {
  return file.history[0] ?? file.path;
}

export function isFolder(file: Vinyl): boolean {
  return file.isNull() && Boolean(statSync(diskPath(file), { throwIfNoEntry: false })?.isDirectory());
}

export function readStart(file: string, length: number): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    const bytes = Buffer.alloc(length);
    return bytes.subarray(0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}

/** The bytes that the author saved, even when gulp's `src()` has spoilt them by decoding them as UTF-8. */
export async function originalBytes(file: Vinyl): Promise<Buffer> {
  const source = diskPath(file);
  dependOn(source);
  if (file.isNull()) return readFileSync(source);
  const bytes = await bytesOf(file);
  if (!bytes.includes(REPLACEMENT) || !isUtf8(bytes)) return bytes;
  const saved = statSync(source, { throwIfNoEntry: false })?.isFile() ? readFileSync(source) : undefined;
  if (saved ? isUtf8(saved) : bytes.toString('latin1', 0, 2) !== 'PK' && !bytes.includes(0)) return bytes;
  // Decoders differ in how many replacement characters they write, so those are left out of the comparison.
  const readable = (data: Buffer): string => data.toString().replace(/[\uFFFD\uFEFF]/g, '');
  if (saved && readable(saved) === readable(bytes)) return saved;
  throw new UserError(
    { file: displayPath(source) },
    'the file was spoilt by being read as UTF-8 text; pass { encoding: false } to src()',
  );
}

/** An archive's path when it is too large to hold and was not read yet, and otherwise the input's bytes. */
export async function bytesOrArchivePath(file: Vinyl): Promise<Buffer | string> {
  const source = diskPath(file);
  const size = file.isBuffer() ? 0 : (statSync(source, { throwIfNoEntry: false })?.size ?? 0);
  if (size <= LARGEST_BUFFER || readStart(source, 2).toString() !== 'PK') return originalBytes(file);
  dependOn(source);
  if (file.isStream()) (file.contents as { destroy?: () => void }).destroy?.();
  return source;
}

/** Whether a file stands for nothing: it has no contents, and there are none on disk to read. */
export function isPlaceholder(file: Vinyl): boolean {
  return file.isNull() && !existsSync(diskPath(file));
}
