import { type ChildProcess, fork } from 'node:child_process';
import { createRequire } from 'node:module';
import { type Place, UserError } from '../../../base/diagnostics.js';
import { packagePath } from '../../../base/paths.js';
import type { Publication } from '../../../book/publication/publication.js';
import type { Exported } from './export.js';

const PACKAGE = '@myriaddreamin/typst-ts-node-compiler';
const INSTALL = `npm install --save-dev ${PACKAGE}@0.7`;
/** Typst has no setting against fetching packages, but it heeds a proxy, and nothing can listen on port 0. */
const NO_NETWORK = { HTTPS_PROXY: 'http://127.0.0.1:0', NO_PROXY: undefined, no_proxy: undefined };

export interface Job {
  /** All that Typst can read, by path. */
  files: Map<string, Buffer>;
  main: string;
  /** `values` are those of the document's `metadata`. */
  wants: 'pdf' | 'values';
  /** Which of those, and then they come with a PDF too. */
  selector?: string;
  /** Its process ends after it, which is the one quick way to have all the memory back. */
  isLarge?: boolean;
  /** What the PDF should conform to, by Typst's name for it. */
  standard?: string | undefined;
}

export interface Order extends Job {
  fontFolders: string[];
}

/** What Typst says of a job's file. A `trace` gives a call that led to the fault before it. */
export interface Fault {
  kind: 'error' | 'warning' | 'trace';
  message: string;
  file: string;
  line?: number | undefined;
}

export interface Answer extends Partial<Exported> {
  faults: Fault[];
  values?: unknown[];
  pages?: number;
}

let child: ChildProcess | undefined;
let queue: Promise<unknown> = Promise.resolve();

function hold(typst: ChildProcess, isHeld: boolean): void {
  for (const handle of [typst, typst.channel]) handle?.[isHeld ? 'ref' : 'unref']();
}

/** Starts Typst ahead of its first job. It does not keep gulp alive, and ends with it. */
export function startTypst(): ChildProcess {
  if (child) return child;
  let binding: string;
  try {
    // Under npx this package may be in a cache, and Typst in the project.
    const require = createRequire(import.meta.url);
    binding = require.resolve(PACKAGE, { paths: [packagePath(), process.cwd()] });
    require(binding);
  } catch (error) {
    const isAbsent = (error as Error).message.includes(`'${PACKAGE}'`);
    const fault = isAbsent ? 'is not installed' : 'has no working build for this system among the installed packages';
    throw new UserError({}, `PDF is made with Typst, which ${fault}; run: ${INSTALL}`);
  }
  const typst = fork(packagePath('dist/bundle/typst-process.js'), [binding], {
    env: { ...process.env, ...NO_NETWORK },
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const forget = (): void => {
    if (child === typst) child = undefined;
  };
  child = typst.on('exit', forget).on('error', forget);
  hold(typst, false);
  return typst;
}

async function ask(job: Order, place: Place): Promise<Answer> {
  const typst = startTypst();
  const listeners: [string, (...args: never[]) => void][] = [];
  try {
    hold(typst, true);
    return await new Promise<Answer>((resolve, reject) => {
      const stop = (cause: unknown, signal?: string): void => {
        const cure = 'if memory ran out, split the book; or else report it, with what Typst printed';
        reject(new UserError(place, `Typst stopped in the middle of this book (${signal ?? cause}); ${cure}`));
      };
      listeners.push(['message', resolve], ['exit', stop], ['error', stop]);
      for (const [event, listener] of listeners) typst.once(event, listener as () => void);
      typst.send(job);
    });
  } finally {
    for (const [event, listener] of listeners) typst.off(event, listener as () => void);
    hold(typst, false);
    if (job.isLarge && typst.connected) {
      child = undefined;
      typst.disconnect();
    }
  }
}

/** Has Typst compile some files with a book's fonts. Jobs take turns. */
export function runTypst(book: Publication, job: Job): Promise<Answer> {
  const answer = queue.then(() => ask({ ...job, fontFolders: book.facts.fontFolders ?? [] }, book.place));
  queue = answer.catch(() => undefined);
  return answer;
}
