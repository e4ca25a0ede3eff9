import type { Course, CourseExercise } from '../../lib/writers/course/outline.js';
import { decode, encode, noProgress, type Progress } from '../../lib/writers/course/progress.js';
import { isFinished, standingOf } from '../../lib/writers/course/standing.js';
import type { Keeper, Notice } from '../progress/keeper.js';
import type { Api } from './api.js';
import { SpareCopy } from './spare-copy.js';
import { duration, interactionValues, type Judging, objectiveValues, standingValues, type Values } from './values.js';

const SUSPENDED = 'cmi.suspend_data';
/** In characters, in SCORM 1.2. */
const LONGEST_PLACE = 255;
/** In milliseconds: how long typing or scrolling waits for a commit, and how often the time is sent. */
const [PAUSE, BEAT] = [800, 30_000];

/** One session with a platform, for all the pages that the launch page shows. */
export class Session implements Keeper {
  readonly mayForget = false;
  readonly passMark: number | undefined;
  readonly #started = performance.now();
  readonly #judging: Judging;
  readonly #spare: SpareCopy;
  /** Why the platform did not give its progress. Nothing is then sent, which would replace that. */
  readonly #blindness: string | undefined;
  /** What the platform has taken. */
  readonly #sent = new Map<string, string>();
  /** The interactions that it has yet to take. */
  readonly #due: Values[] = [];
  /** The index that each objective has there. */
  readonly #objectives = new Map<string | undefined, number>();
  #progress: Progress;
  #place: string;
  #tell: ((notice: Notice) => void) | undefined;
  /** What each page is told while it holds, and what only the next one is. */
  #trouble: Notice | undefined;
  #news: Notice | undefined;
  /** How many it has. */
  #interactions: number | undefined;
  #isWhole = true;
  #isOver = false;
  #timer = 0;

  constructor(
    readonly api: Api,
    readonly course: Course,
  ) {
    const { names, is2004 } = api;
    // A platform that has started the session already refuses this, and still answers the rest.
    api.start();
    const saved = api.get(SUSPENDED);
    this.#blindness = saved === undefined ? api.refusal : undefined;
    api.refusal = undefined;
    const own = api.get(names.passMark, false);
    this.passMark = own ? Math.round(Number(own) * (is2004 ? 1000 : 10)) / 10 : course.passMark;
    const earlier = [api.get(names.completion), api.get(names.success)];
    this.#judging = { passMark: this.passMark ?? 0, isStrict: Boolean(own), earlier };
    this.#spare = new SpareCopy(api.get(names.learner, false) ?? '');
    const { text, place } = this.#spare.laterThan(saved) ?? { text: saved, place: api.get(names.place) };
    const progress = text ? decode(text, course) : noProgress();
    if (!progress) this.#news = { key: 'ui-unreadable' };
    this.#progress = progress ?? noProgress();
    this.#place = place ?? '';
    this.#send(false);
  }

  get hasPassed(): boolean {
    return this.#judging.earlier.includes('passed');
  }

  read(): { progress: Progress; place: string } {
    return { progress: this.#progress, place: this.#place };
  }

  write(progress: Progress, place: string, { mayWait, attempt }: Parameters<Keeper['write']>[2]): void {
    // A copy, since a page's own objects go with it.
    this.#progress = { seen: new Set(progress.seen), answers: structuredClone(progress.answers) };
    this.#place = place;
    const exercise = this.course.exercises[attempt?.exercise ?? -1] as CourseExercise;
    for (const outcome of attempt?.outcomes ?? []) this.#due.push(interactionValues(this.api, exercise, outcome));
    this.#send(mayWait ?? false);
  }

  attend(tell: (notice: Notice) => void): void {
    this.#tell = tell;
    const notice = this.#trouble ?? this.#news;
    this.#news = undefined;
    if (notice) tell(notice);
  }

  /** Sends what may have waited, and the time. */
  flush(): void {
    this.#send(false);
  }

  /** To end the session is to commit. */
  end(): void {
    this.#send(true);
    if (!this.#isOver) this.api.end();
    this.#isOver = true;
    clearTimeout(this.#timer);
  }

  /** Sets those that have changed. Says whether the first, which may be a record's id, is now there. */
  #set(prefix: string, values: Values): boolean {
    const entries = Object.entries(values).flatMap(([name, value]) =>
      value === undefined ? [] : [[prefix + name, value] as const],
    );
    for (const [index, [name, value]] of entries.entries()) {
      if (this.#sent.get(name) === value || this.api.set(name, value)) this.#sent.set(name, value);
      else if (prefix && index === 0) return false;
    }
    return true;
  }

  /** The length of a list of the platform's. SCORM 1.2 lets it have no such list. */
  #count(list: string): number | undefined {
    const count = this.api.get(`${list}._count`, false);
    return count === undefined ? undefined : Number(count);
  }

  #sendInteractions(): void {
    for (let next = this.#due[0]; next; next = this.#due[0]) {
      this.#interactions ??= this.#count('cmi.interactions');
      if (this.#interactions === undefined || !this.#set(`cmi.interactions.${this.#interactions}.`, next)) return;
      this.#interactions++;
      this.#due.shift();
    }
  }

  #sendObjective(values: Values): void {
    if (!this.#objectives.has(values.id)) {
      const count = this.#count('cmi.objectives');
      if (count === undefined) return;
      const ids = Array.from({ length: count }, (_, index) => this.api.get(`cmi.objectives.${index}.id`, false));
      this.#objectives.set(values.id, ids.includes(values.id) ? ids.indexOf(values.id) : count);
    }
    if (!this.#set(`cmi.objectives.${this.#objectives.get(values.id)}.`, values)) this.#objectives.delete(values.id);
  }

  #send(mayWait: boolean): void {
    const { api, course } = this;
    const { names } = api;
    const { text, isWhole } = encode(this.#progress, course, api.room);
    const whole = encode(this.#progress, course).text;
    const keep = (): void => this.#spare.keep(whole, this.#place, text);
    keep();
    if (this.#isWhole && !isWhole) this.#say({ key: 'ui-too-long' });
    this.#isWhole = isWhole;
    if (this.#blindness !== undefined) this.#report(this.#blindness);
    if (this.#isOver || this.#blindness !== undefined) return;
    const standing = standingOf(course, this.#progress);
    const place = this.#place.length > LONGEST_PLACE ? this.#place.replace(/#.*/, '') : this.#place;
    this.#set('', {
      // Even when all is done: after any other exit a platform may start afresh, and the answers would be lost.
      [names.exit]: 'suspend',
      [SUSPENDED]: text,
      [names.place]: place.slice(0, LONGEST_PLACE) || undefined,
      ...standingValues(api, standing, this.#judging),
      [names.time]: duration(api, performance.now() - this.#started),
    });
    if (!this.hasPassed && this.#sent.get(names.success) === 'passed') this.#judging.earlier.push('passed');
    // The score of the only test is the course's.
    for (const [test, result] of standing.tests.length > 1 ? standing.tests.entries() : [])
      if (isFinished(result)) this.#sendObjective(objectiveValues(api, course, test, result));
    this.#sendInteractions();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), mayWait ? PAUSE : BEAT);
    if (mayWait) return;
    if (api.commit() && this.#sent.get(SUSPENDED) === text) {
      this.#spare.noteCommit();
      keep();
    }
    this.#report(api.refusal);
    api.refusal = undefined;
  }

  #say(notice: Notice): void {
    if (this.#tell) this.#tell(notice);
    else this.#news = notice;
  }

  #report(reason: string | undefined): void {
    const earlier = this.#trouble;
    this.#trouble = reason === undefined ? undefined : { key: 'ui-refused', reason };
    if (reason !== earlier?.reason) this.#tell?.(this.#trouble ?? { key: 'ui-saved-again' });
  }
}
