import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Git did not start, or it refused. The message is then its own. */
export class GitFailure extends Error {
  constructor(
    message: string,
    readonly isMissing: boolean = false,
  ) {
    super(message);
  }
}

/** A hook sets some of these for its own repository, which need not be the one that is asked about. */
const INHERITED = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|DIFF_OPTS|EXTERNAL_DIFF|\w+_PATHSPECS)$/;
/** A partial clone would fetch what it lacks, and an older git is stopped only by having no protocol. */
const ENVIRONMENT = { LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0', GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: '' };
const SETTINGS = [
  'core.fsmonitor=',
  'core.fileMode=false',
  'log.diffMerges=first-parent',
  'log.showSignature=false',
  'diff.relative=false',
];

export interface GitCall {
  /** Only fixed words and hashes. The names of files come after `--`, or in `input`. */
  args: string[];
  input?: string;
  /** What ends each piece of the output. */
  separator?: '\0' | '\n';
  /** Whether the status 1 only says that nothing was found. */
  mayFindNothing?: boolean;
}

/** What git prints, piece by piece. It is stopped when the reader has had enough. It fetches and writes nothing. */
export async function* askGit(folder: string, call: GitCall): AsyncGenerator<string> {
  const { args, input = '', separator = '\0', mayFindNothing } = call;
  const kept = Object.entries(process.env).filter(([name]) => !INHERITED.test(name));
  const env = { ...Object.fromEntries(kept), ...ENVIRONMENT };
  // Windows would look for the program in its working folder first, so that is not the document's.
  const child = spawn('git', ['-C', folder, ...SETTINGS.flatMap((setting) => ['-c', setting]), ...args], {
    env,
    windowsHide: true,
  });
  await once(child, 'spawn').catch((error: NodeJS.ErrnoException) => {
    throw new GitFailure(error.message, error.code === 'ENOENT');
  });
  const closed = once(child, 'close');
  let [said, rest] = ['', ''];
  child.stderr.setEncoding('utf8').on('data', (text) => {
    said += text;
  });
  // If it ends before it has read all, its status says why.
  child.stdin.on('error', () => {}).end(input);
  try {
    for await (const text of child.stdout.setEncoding('utf8')) {
      const pieces = (text as string).split(separator);
      pieces[0] = rest + pieces[0];
      rest = pieces.pop() as string;
      yield* pieces;
    }
    const [status] = await closed;
    if (status !== 0 && !(status === 1 && mayFindNothing))
      throw new GitFailure(/^(?:fatal|error): (.*)/m.exec(said)?.[1] ?? (said.trim() || `it ended with ${status}`));
  } finally {
    child.kill();
    await closed;
  }
}

export async function allOfGit(folder: string, call: GitCall): Promise<string[]> {
  const pieces: string[] = [];
  for await (const piece of askGit(folder, call)) pieces.push(piece);
  return pieces;
}
