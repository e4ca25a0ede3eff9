import { createHash } from 'node:crypto';
import { createReadStream, lstatSync, readFileSync, type Stats } from 'node:fs';
import { Memo } from '../../lib/base/cache.js';
import { LARGEST_BUFFER } from '../../lib/book/publication/file.js';

const digests = new Memo<string>(50_000);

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

/** The digest of a file on disk: undefined when there is none, and empty for a folder or a link. */
export async function digestOnDisk(file: string): Promise<string | undefined> {
  const stat = entryAt(file);
  if (!stat?.isFile()) return stat && '';
  const key = `${file}\0${stat.size}\0${stat.ino}\0${stat.mtimeMs}\0${stat.ctimeMs}`;
  const known = digests.get(key);
  if (known) return known;
  const hash = createHash('sha256');
  if (stat.size < 4_000_000) hash.update(readFileSync(file));
  else for await (const chunk of createReadStream(file)) hash.update(chunk);
  return digests.set(key, hash.digest('hex'));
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
