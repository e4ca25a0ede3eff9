import { label, make } from '../dom.js';
import { askChoices } from './choices.js';
import { askGaps } from './gaps.js';
import { askMatches, askOrder } from './labels.js';
import { listAnswersApart } from './print.js';
import { copyOf, type Exercise } from './question.js';

function exerciseOf(answer: HTMLElement, index: number): Exercise {
  const parts: Element[] = [];
  for (let part = answer.previousElementSibling; part; part = part.previousElementSibling) {
    if (part.matches('details.answer, section, header')) break;
    parts.unshift(part);
  }
  return { answer, parts, kind: answer.closest('section')?.dataset.hdocQuiz, name: `hdoc-exercise-${index}` };
}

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

function makeAnswerable(exercise: Exercise): void {
  const checks = [askChoices, askGaps, askMatches, askOrder].flatMap((ask) => ask(exercise));
  if (checks.length === 0) return;
  const outcome = make('div', { class: 'outcome', role: 'status' });
  const clear = (): void => {
    outcome.replaceChildren();
    for (const old of form.querySelectorAll('.exercise-feedback')) old.remove();
    for (const field of form.querySelectorAll('[aria-invalid]')) field.removeAttribute('aria-invalid');
  };
  const check = (): void => {
    clear();
    const isRight = checks.map((one) => one()).every(Boolean);
    const said = make('p', { class: isRight ? 'right' : 'wrong' }, label(isRight ? 'correct' : 'incorrect'));
    outcome.append(said, ...explanations(exercise, isRight));
  };
  const form = make(
    'form',
    { class: 'exercise' },
    ...nodesOf(exercise),
    make('button', { class: 'call-to-action check' }, label('ui-check')),
    outcome,
  );
  exercise.answer.before(form);
  form.addEventListener('input', clear);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    check();
  });
}

/** Turns the exercises of a page into forms. Their answers stay where they are, for a reader who gives up. */
export function setUpExercises(content: Element): void {
  const answers = [...content.querySelectorAll<HTMLElement>('details.answer')];
  for (const [index, answer] of answers.entries()) makeAnswerable(exerciseOf(answer, index));
  listAnswersApart(content);
}
