import gulplog from 'gulplog';
import { type Message, overseen, overseer } from './overseer.js';
import { eraseStatus } from './status-line.js';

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

const said = new Set<string>();

/** Logs through gulp. Outside the gulp command nothing listens, so faults go to the console there. */
function print({ level, text, once }: Message): void {
  if (once !== undefined && said.size === said.add(once).size) return;
  const isHeard = gulplog.listenerCount(level) > 0;
  const isLost = !isHeard && gulplog.listenerCount('error') === 0 && (level === 'warn' || level === 'error');
  if (isHeard || isLost) eraseStatus();
  if (isHeard) gulplog[level]('%s', text);
  else if (isLost) console.error(text);
}

export function say(message: Message): void {
  (overseer().hear ?? print)(message);
}

export function log(level: Message['level'], text: string): void {
  say({ level, text });
}

/** Does some work, and lets out only those of its messages that pass a test. */
export function screened<Result>(passes: (message: Message) => boolean, work: () => Promise<Result>): Promise<Result> {
  const onward = overseer().hear ?? print;
  return overseen({ hear: (message) => void (passes(message) && onward(message)) }, work);
}

/** Does some work, and puts its messages in a list instead of printing them. */
export function heldBack<Result>(messages: Message[], work: () => Promise<Result>): Promise<Result> {
  const held = new Set<string>();
  const hear = (message: Message): void => {
    if (message.once === undefined || held.size < held.add(message.once).size) messages.push(message);
  };
  return overseen({ hear }, work);
}

/** Says what was decided where nothing is wrong: once, however often the document is read, or once for a `topic`. */
export function notice(place: Place, message: string, topic?: string): void {
  const text = diagnostic(place, `notice: ${message}`);
  say({ level: 'info', text, once: topic ?? text });
}

export function warning(place: Place, fault: string, repeats: number = 0): void {
  const text = diagnostic(place, `warning: ${fault}${repeats ? ` (and ${repeats} more like it)` : ''}`);
  say({ level: 'warn', text, fault });
}

/** The warnings of several documents that make one output. Each is printed where it first comes. */
export class Tally {
  readonly messages = new Set<string>();
  /** How many were not printed again. */
  repeats = 0;

  isNew({ fault }: Message): boolean {
    if (fault === undefined) return true;
    const isKnown = this.messages.has(fault);
    if (isKnown) this.repeats++;
    this.messages.add(fault);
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

  constructor(readonly isQuiet: boolean = false) {}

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
      if (!this.isQuiet) warning(place, message, repeats);
      this.#printed.add(key);
    }
    this.#pending.clear();
  }
}
