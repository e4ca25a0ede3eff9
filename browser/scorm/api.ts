import { ROOM } from '../../lib/writers/course/progress.js';

/** What differs between SCORM 1.2 and 2004, in the calls and in the names that both have. */
const DIALECTS = {
  '1.2': {
    global: 'API',
    calls: { start: 'LMSInitialize', end: 'LMSFinish', prefix: 'LMS' },
    names: {
      learner: 'cmi.core.student_id',
      place: 'cmi.core.lesson_location',
      completion: 'cmi.core.lesson_status',
      success: 'cmi.core.lesson_status',
      passMark: 'cmi.student_data.mastery_score',
      score: 'cmi.core.score',
      time: 'cmi.core.session_time',
      exit: 'cmi.core.exit',
    },
  },
  '2004': {
    global: 'API_1484_11',
    calls: { start: 'Initialize', end: 'Terminate', prefix: '' },
    names: {
      learner: 'cmi.learner_id',
      place: 'cmi.location',
      completion: 'cmi.completion_status',
      success: 'cmi.success_status',
      passMark: 'cmi.scaled_passing_score',
      score: 'cmi.score',
      time: 'cmi.session_time',
      exit: 'cmi.exit',
    },
  },
};

export type Version = keyof typeof DIALECTS;

type Calls = Record<string, (...values: string[]) => unknown>;

/** The API in a window or in those around it, and then in those that opened them. One of another host is passed over. */
function search(start: Window, name: string, seen: Set<Window> = new Set()): [Calls, Window] | undefined {
  const line: Window[] = [];
  for (let view: Window | null = start; view && !seen.has(view); view = view.parent) {
    seen.add(view);
    line.push(view);
    try {
      const calls = (view as unknown as Record<string, Calls | undefined>)[name];
      if (calls) return [calls, view];
    } catch {
      // See above.
    }
  }
  for (const { opener } of line) {
    const found = opener && search(opener, name, seen);
    if (found) return found;
  }
  return undefined;
}

/** A learning platform's run-time. No call throws: one that fails leaves its reason in `refusal`. */
export class Api {
  refusal: string | undefined;
  readonly is2004: boolean;
  readonly room: number;
  readonly names: (typeof DIALECTS)[Version]['names'];
  readonly #dialect: (typeof DIALECTS)[Version]['calls'];

  private constructor(
    version: Version,
    readonly calls: Calls,
    readonly holder: Window,
  ) {
    this.is2004 = version === '2004';
    this.room = ROOM[version];
    ({ names: this.names, calls: this.#dialect } = DIALECTS[version]);
  }

  static find(version: Version): Api | undefined {
    const found = search(window, DIALECTS[version].global);
    return found && new Api(version, ...found);
  }

  #call(name: string, ...values: string[]): string | undefined {
    try {
      // The script of a window that was shut may still answer, and save nothing.
      if (this.holder.closed) throw new Error('window closed');
      return String((this.calls[name] as Calls[string]).apply(this.calls, values) ?? '');
    } catch (error) {
      this.refusal ??= (error as Error | undefined)?.message ?? String(error);
      return undefined;
    }
  }

  #lastError(): string | undefined {
    return this.#call(`${this.#dialect.prefix}GetLastError`);
  }

  /** The reason is the platform's error, or else what was asked of it. */
  #refused(code: string | undefined, asked: string): false {
    const words = Number(code) ? [code, this.#call(`${this.#dialect.prefix}GetErrorString`, code as string)] : [asked];
    this.refusal ??= words.join(' ').trim();
    return false;
  }

  #does(name: string, ...values: string[]): boolean {
    return this.#call(name, ...values) === 'true' || this.#refused(this.#lastError(), name);
  }

  /** Undefined if the platform will not tell. For a value that SCORM does not require, that is no refusal. */
  get(name: string, isRequired: boolean = true): string | undefined {
    const value = this.#call(`${this.#dialect.prefix}GetValue`, name);
    const code = value === '' ? this.#lastError() : '0';
    // In SCORM 2004, 403 is for a value that has not been set.
    if (Number(code) === 0 || (this.is2004 && code === '403')) return value;
    if (isRequired) this.#refused(code, name);
    return undefined;
  }

  readonly start = (): boolean => this.#does(this.#dialect.start, '');
  readonly set = (name: string, value: string): boolean => this.#does(`${this.#dialect.prefix}SetValue`, name, value);
  readonly commit = (): boolean => this.#does(`${this.#dialect.prefix}Commit`, '');
  readonly end = (): boolean => this.#does(this.#dialect.end, '');
}
