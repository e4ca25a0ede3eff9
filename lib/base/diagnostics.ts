import gulplog from 'gulplog';

/** A spot in a file that the author edits. Every parsed element is one. */
export interface Place {
  file?: string | undefined;
  line?: number | undefined;
}

export type Warn = (place: Place, message: string) => void;

/** `file:line: message`, on one line. The message says what is wrong, and then what to do. */
export function diagnostic(place: Place, message: string): string {
  const where = place.file ? `${place.file}${place.line ? `:${place.line}` : ''}: ` : '';
  return where + message;
}

/** A fault in the user's documents or settings, as opposed to a bug: it prints with no stack trace. */
export class UserError extends Error {
  readonly file: string | undefined;
  readonly line: number | undefined;

  constructor(place: Place, message: string) {
    super(diagnostic(place, message));
    this.file = place.file;
    this.line = place.line;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

const warningRecords = new Set<Set<string>>();

/** Adds to `lines` the warnings that are printed while some work is done. */
export async function recordWarnings<Result>(lines: Set<string>, work: () => Promise<Result>): Promise<Result> {
  warningRecords.add(lines);
  try {
    return await work();
  } finally {
    warningRecords.delete(lines);
  }
}

/** Logs through gulp. Outside the gulp command nothing listens, so faults go to the console there. */
export function log(level: 'info' | 'warn' | 'error', message: string): void {
  if (level === 'warn' && /(^|: )warning: /.test(message)) for (const lines of warningRecords) lines.add(message);
  const heard = gulplog.listenerCount(level) + gulplog.listenerCount('error') > 0;
  if (heard) gulplog[level]('%s', message);
  else if (level !== 'info') console.error(message);
}

const noticed = new Set<string>();

/** Says what was decided where nothing is wrong: once, however often the document is read. */
export function notice(place: Place, message: string): void {
  const line = diagnostic(place, `notice: ${message}`);
  if (!noticed.has(line)) log('info', line);
  noticed.add(line);
}

/** The warnings of several documents that make one output. Each is printed where it first comes. */
export class Tally {
  readonly messages = new Set<string>();
  /** How many were not printed again. */
  repeats = 0;

  isNew(message: string): boolean {
    const isKnown = this.messages.has(message);
    if (isKnown) this.repeats++;
    this.messages.add(message);
    return !isKnown;
  }
}

/** The warnings of one publication. Repeats of a message are folded into its first line. */
export class Warnings {
  /** How many different warnings there are. */
  count = 0;
  /** How many there are with their repeats. */
  reported = 0;
  /** Gives every place a line of its own, as `gulp validate` wants. */
  unfolded = false;
  readonly #pending = new Map<string, { place: Place; message: string; repeats: number }>();
  readonly #printed = new Set<string>();

  constructor(readonly shouldPrint: (message: string) => boolean = () => true) {}

  add(place: Place, message: string): void {
    this.reported++;
    const key = this.unfolded ? diagnostic(place, message) : message;
    if (this.#printed.has(key)) return;
    const earlier = this.#pending.get(key);
    if (earlier) earlier.repeats++;
    else {
      this.#pending.set(key, { place: { file: place.file, line: place.line }, message, repeats: 0 });
      this.count++;
    }
  }

  flush(): void {
    for (const [key, { place, message, repeats }] of this.#pending) {
      if (this.shouldPrint(message))
        log('warn', diagnostic(place, `warning: ${message}${repeats ? ` (and ${repeats} more like it)` : ''}`));
      this.#printed.add(key);
    }
    this.#pending.clear();
  }
}
