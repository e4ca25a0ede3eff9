import { UserError } from '../../lib/base/diagnostics.js';
import { displayPath } from '../../lib/base/paths.js';

const NO_ROOM = 'free some space';
const NOT_A_FOLDER = 'a file stands where a folder is needed; move it, or choose another --output';
const HELD_OPEN = 'another program may have it open; close it there';
const NO_RIGHT = 'choose an --output folder that you may write to';

const CURES: Record<string, string> = {
  ENOSPC: NO_ROOM,
  EDQUOT: NO_ROOM,
  EFBIG: NO_ROOM,
  ENOTDIR: NOT_A_FOLDER,
  EEXIST: NOT_A_FOLDER,
  EISDIR: 'a folder has that name; move it, or choose another --output',
  EBUSY: HELD_OPEN,
  ETXTBSY: HELD_OPEN,
  EACCES: NO_RIGHT,
  EPERM: NO_RIGHT,
  EROFS: 'the disk is read-only; choose another --output',
  ENAMETOOLONG: 'its path is too long; shorten the name or the --output',
  ELOOP: 'its path runs through links that form a circle; correct them',
  ENOENT: 'its folder has gone, or is a link that leads nowhere; correct that, and build again',
  EMFILE: 'too many files are open; raise that limit with ulimit -n',
};

/** Windows refuses to replace or remove a file that a reader has open, with the codes of a missing right. */
export function isHeldOpen({ code, syscall }: NodeJS.ErrnoException, platform: string = process.platform): boolean {
  return platform === 'win32' && /^(EPERM|EACCES|EBUSY)$/.test(code ?? '') && /^(rename|unlink)$/.test(syscall ?? '');
}

/** What went wrong in writing a file, for its user. An error that is not the system's stays as it is. */
export function writeFault(error: unknown, file: string, platform: string = process.platform): unknown {
  const fault = error as NodeJS.ErrnoException;
  if (!fault.syscall) return error;
  const cure = isHeldOpen(fault, platform)
    ? HELD_OPEN
    : (CURES[fault.code ?? ''] ?? `the system says "${fault.message}"`);
  return new UserError({ file: displayPath(file) }, `it cannot be written (${fault.code}); ${cure}`);
}

/** Runs a step that writes `file`, or writes for it. */
export async function writing<Result>(file: string, step: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await step();
  } catch (error) {
    throw writeFault(error, file);
  }
}
