import { askChoices } from './choices.js';
import { ExerciseForm } from './form.js';
import { askGaps } from './gaps.js';
import { askOrder } from './ordering.js';
import { listAnswersApart } from './print.js';
import type { Exercise } from './question.js';
import { askTargets } from './sorting.js';

function exerciseOf(answer: HTMLElement, index: number): Exercise {
  const parts: Element[] = [];
  for (let part = answer.previousElementSibling; part; part = part.previousElementSibling) {
    if (part.matches('details.answer, section, header')) break;
    parts.unshift(part);
  }
  return { answer, parts, kind: answer.closest('section')?.dataset.hdocQuiz, name: `hdoc-exercise-${index}` };
}

/**
 * Turns the exercises of a page into forms. Their answers stay where they are, for a reader who gives up. Gives every
 * answer, in the order of the page, with its form if it has one.
 */
export function setUpExercises(content: Element): Map<Element, ExerciseForm | undefined> {
  const forms = new Map<Element, ExerciseForm | undefined>();
  for (const [index, answer] of content.querySelectorAll<HTMLElement>('details.answer').entries()) {
    const exercise = exerciseOf(answer, index);
    const questions = [askChoices, askGaps, askTargets, askOrder].flatMap((ask) => ask(exercise) ?? []);
    forms.set(answer, questions.length > 0 ? new ExerciseForm(exercise, questions) : undefined);
  }
  listAnswersApart(content);
  return forms;
}
