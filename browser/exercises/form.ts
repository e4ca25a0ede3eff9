import type { Answer, Value } from '../../lib/writers/course/progress.js';
import { button, label, make } from '../dom.js';
import { copyOf, type Exercise, type Outcome, type Question } from './question.js';

/** What is said of a mark. */
export function saidOf(mark: number): { class: string; text: string } {
  if (mark > 0 && mark < 1) return { class: 'partly', text: label('ui-partly') };
  return mark > 0 ? { class: 'right', text: label('correct') } : { class: 'wrong', text: label('incorrect') };
}

export const markOf = (outcomes: Outcome[]): number =>
  outcomes.reduce((sum, { mark }) => sum + mark, 0) / outcomes.length;

/** Its parts, with any text that stands between them. */
function nodesOf({ parts: [first], answer }: Exercise): Node[] {
  const nodes: Node[] = [];
  for (let node: Node | null | undefined = first; node && node !== answer; node = node.nextSibling) nodes.push(node);
  return nodes;
}

/** What the author says for this outcome. What is said for any outcome may give the answer away, so it waits for a right one. */
function explanations({ answer }: Exercise, isRight: boolean): HTMLElement[] {
  const outcome = isRight ? 'correct' : 'incorrect';
  const all = [...answer.querySelectorAll<HTMLElement>(':scope > .explanation:not(.solved)')];
  const due = all.filter(({ dataset }) => (dataset.hdocWhen ?? 'correct') === outcome).map(copyOf);
  // Its title is the outcome, which stands above it already.
  for (const copy of due) if (copy.dataset.hdocWhen) copy.querySelector('.block-title')?.remove();
  return due;
}

/** An exercise that the reader can answer. */
export class ExerciseForm {
  /** Hears of each change that the reader makes. It gets outcomes when that is a check. */
  onChange: (values: Value[], outcomes?: Outcome[]) => void = () => {};
  readonly #form: HTMLFormElement;
  readonly #outcome = make('div', { class: 'outcome', role: 'status' });
  readonly #again = button(label('ui-try-again'), () => this.#startAgain(), { class: 'again', hidden: '' });

  constructor(
    readonly exercise: Exercise,
    readonly questions: Question[],
  ) {
    const check = make('button', { class: 'call-to-action check' }, label('ui-check'));
    this.#form = make('form', { class: 'exercise' }, ...nodesOf(exercise), check, this.#again, this.#outcome);
    exercise.answer.before(this.#form);
    this.#form.addEventListener('input', () => {
      this.#clear();
      this.onChange(this.#read());
    });
    this.#form.addEventListener('submit', (event) => {
      event.preventDefault();
      this.check();
    });
  }

  check(): void {
    this.onChange(this.#read(), this.#judge());
  }

  /** Shows an answer as it was left, or none. */
  restore(answer?: Answer): void {
    const values = [...(answer?.values ?? [])];
    for (const question of this.questions) question.write(values.splice(0, question.read().length));
    if (answer?.isChecked) this.#judge();
    else this.#clear();
  }

  #read(): Value[] {
    return this.questions.flatMap((question) => question.read());
  }

  #clear(): void {
    this.#outcome.replaceChildren();
    this.#again.hidden = true;
    for (const old of this.#form.querySelectorAll('.exercise-feedback')) old.remove();
    for (const field of this.#form.querySelectorAll('[aria-invalid]')) field.removeAttribute('aria-invalid');
  }

  #judge(): Outcome[] {
    this.#clear();
    const outcomes = this.questions.map((question) => question.check());
    const mark = markOf(outcomes);
    const { text, ...attrs } = saidOf(mark);
    const notes = outcomes.flatMap(({ note }) => (note ? make('p', {}, note) : []));
    this.#outcome.append(make('p', attrs, text), ...notes, ...explanations(this.exercise, mark === 1));
    this.#again.hidden = false;
    return outcomes;
  }

  #startAgain(): void {
    this.restore();
    this.exercise.answer.removeAttribute('open');
    this.#form.querySelector<HTMLElement>('input, select, button.down')?.focus();
    this.onChange([]);
  }
}
