import type { Course } from '../../lib/writers/course/outline.js';
import { isDraft, noProgress, type Progress, type Value } from '../../lib/writers/course/progress.js';
import { type Standing, standingOf } from '../../lib/writers/course/standing.js';
import { markOf } from '../exercises/form.js';
import type { Outcome } from '../exercises/question.js';
import type { Keeper } from './keeper.js';

/** A learner's progress as a page knows it. Each change is kept at once, and shown. */
export class Learner {
  progress: Progress = noProgress();
  /** Where they last were, from the root of the site. */
  place = '';
  readonly #views: ((standing: Standing, isOwn: boolean) => void)[] = [];

  constructor(
    readonly course: Course,
    readonly keeper: Keeper,
  ) {}

  /** Shows the progress now, and after each change. It is told when that came from the reader's hand in this page. */
  watch(view: (standing: Standing, isOwn: boolean) => void): void {
    this.#views.push(view);
    view(standingOf(this.course, this.progress), false);
  }

  catchUp(): void {
    Object.assign(this, this.keeper.read());
    this.#show(false);
  }

  see(page: number, place: string): void {
    this.progress.seen.add(page);
    this.place = place;
    this.keeper.write(this.progress, place, {});
    this.#show(true);
  }

  /** What was just forgotten does not come back for a turn of the wheel. */
  moveTo(place: string): void {
    if (place === this.place || this.progress.seen.size === 0) return;
    this.place = place;
    this.keeper.write(this.progress, place, { mayWait: true });
  }

  /** A mark stays until the exercise is checked again. */
  answer(exercise: number, values: Value[], outcomes?: Outcome[]): void {
    const { answers } = this.progress;
    const wasDraft = isDraft(answers.get(exercise));
    const mark = outcomes ? markOf(outcomes) : answers.get(exercise)?.mark;
    if (mark === undefined && !values.some(Boolean)) answers.delete(exercise);
    else answers.set(exercise, { values, mark, isChecked: outcomes !== undefined });
    this.keeper.write(this.progress, this.place, { mayWait: !outcomes, attempt: outcomes && { exercise, outcomes } });
    if (outcomes || wasDraft !== isDraft(answers.get(exercise))) this.#show(true);
  }

  /** Counts these as wrong. */
  giveUp(exercises: number[]): void {
    const { answers } = this.progress;
    for (const one of exercises) answers.set(one, { values: [], mark: 0, isChecked: false });
    this.keeper.write(this.progress, this.place, {});
    this.#show(true);
  }

  forget(): void {
    [this.progress, this.place] = [noProgress(), ''];
    this.keeper.write(this.progress, this.place, {});
    this.#show(false);
  }

  #show(isOwn: boolean): void {
    const standing = standingOf(this.course, this.progress);
    for (const view of this.#views) view(standing, isOwn);
  }
}
