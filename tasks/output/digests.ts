import { createHash } from 'node:crypto';
import { createReadStream, lstatSync, readFileSync, type Stats } from 'node:fs';
import { LARGEST_BUFFER } from '../../lib/book/publication/file.js';

/** The digest of each file that was read or written, with the state that the file was in. */
const onDisk = new Map<string, Pick<Stats, 'size' | 'ino' | 'mtimeMs' | 'ctimeMs'> & { digest: string }>();
const MOST_FILES = 500_000;

export function digestOf(bytes: Buffer): string {
  return createHash('sha256').update(bytes).digest('hex');
}

/** What is at a path, without following a link. */
export function entryAt(file: string): Stats | undefined {
  try {
    return lstatSync(file, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** Notes what a file holds, which stands until anything touches it. */
export function noteDigest(file: string, digest: string, { size, ino, mtimeMs, ctimeMs }: Stats): string {
  if (onDisk.size >= MOST_FILES) onDisk.clear();
  onDisk.set(file, { digest, size, ino, mtimeMs, ctimeMs });
  return digest;
}

export function forgetDigest(file: string): void {
  onDisk.delete(file);
}

export async function readDigest(file: string, size: number): Promise<string> {
  const hash = createHash('sha256');
  if (size < 4_000_000) hash.update(readFileSync(file));
  else for await (const chunk of createReadStream(file)) hash.update(chunk);
  return hash.digest('hex');
}

/** The digest of a file on disk: undefined when there is none, and empty for a folder or a link. */
export async function digestOnDisk(file: string, stat: Stats | undefined = entryAt(file)): Promise<string | undefined> {
  if (!stat?.isFile()) return stat && '';
  const known = onDisk.get(file);
  const { size, ino, mtimeMs, ctimeMs } = stat;
  if (known?.size === size && known.ino === ino && known.mtimeMs === mtimeMs && known.ctimeMs === ctimeMs)
    return known.digest;
  return noteDigest(file, await readDigest(file, size), stat);
}

/** Whether a file has one of these digests, as it is or with the line ends that it had before git changed them. */
export async function matches(file: string, sums: string[] | undefined): Promise<boolean> {
  const digest = await digestOnDisk(file);
  if (!digest || !sums?.length) return false;
  if (sums.includes(digest)) return true;
  if ((entryAt(file) as Stats).size > LARGEST_BUFFER) return false;
  const unix = readFileSync(file, 'latin1').replaceAll('\r\n', '\n');
  return [unix, unix.replaceAll('\n', '\r\n')].some((text) => sums.includes(digestOf(Buffer.from(text, 'latin1'))));
}
