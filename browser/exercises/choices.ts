import { make } from '../dom.js';
import { type Check, copyOf, type Exercise, verdict, within } from './question.js';

/** Lets the reader pick among the choices. The answer lists a verdict for each, in their order. */
export function askChoices(exercise: Exercise): Check[] {
  const items = within(exercise, 'ol.choices > li');
  const verdicts = [...exercise.answer.querySelectorAll(':scope > .verdict')];
  if (items.length === 0 || items.length !== verdicts.length) return [];
  const rights = verdicts.map((one) => one.matches('.correct'));
  const isSingle = exercise.kind !== 'multiple' && rights.filter(Boolean).length === 1;
  return items.map((item, index) => {
    const input = make('input', { type: isSingle ? 'radio' : 'checkbox', name: exercise.name });
    const choice = make('label', { class: 'choice' }, input, make('div', {}, ...item.childNodes));
    item.append(choice);
    return () => {
      const [, ...why] = verdicts[index]?.children ?? [];
      if (input.checked) choice.append(verdict(rights[index] === true));
      if (input.checked && why.length > 0) item.append(make('div', { class: 'exercise-feedback' }, ...why.map(copyOf)));
      return input.checked === rights[index];
    };
  });
}
