import { label, make } from '../dom.js';
import { byWords, copyOf, type Exercise, letterOf, type Outcome, type Question, verdict, within } from './question.js';
import { wordsOf } from './words.js';

interface Choice {
  item: HTMLElement;
  input: HTMLInputElement;
  words: string;
  letter: string;
  isRight: boolean;
  why: Element[];
}

/** The share of the right choices that are picked, less that of the wrong ones. So to pick them all earns nothing. */
function markOf(choices: Choice[]): number {
  const picked = (isRight: boolean): number => {
    const alike = choices.filter((one) => one.isRight === isRight);
    return alike.length > 0 ? alike.filter(({ input }) => input.checked).length / alike.length : Number(isRight);
  };
  return Math.max(0, picked(true) - picked(false));
}

function check(choices: Choice[], isSingle: boolean): Outcome {
  const picked = choices.filter(({ input }) => input.checked);
  const rights = choices.filter(({ isRight }) => isRight);
  for (const { item, input, isRight, why } of picked) {
    input.parentElement?.append(verdict(isRight));
    if (why.length > 0) item.append(make('div', { class: 'exercise-feedback' }, ...why.map(copyOf)));
  }
  const lacksSome = !isSingle && rights.some(({ input }) => !input.checked);
  const [given = [], wanted = []] = [picked, rights].map((some) => some.map(({ letter }) => [letter]));
  return {
    mark: markOf(choices),
    note: lacksSome ? label('ui-some-missing') : undefined,
    type: 'choice',
    given,
    wanted,
  };
}

/** A click on the zone of a picture picks the choice that has its letter. Where two overlap, the smaller is on top. */
function pickByZones(exercise: Exercise, choices: Choice[]): void {
  for (const zone of within(exercise, '.zone:not([href])')) {
    const input = choices.find(({ letter }) => letter === zone.textContent?.toLowerCase())?.input;
    zone.style.zIndex = String(Math.round(1e4 - parseFloat(zone.style.width) * parseFloat(zone.style.height)));
    zone.addEventListener('click', () => input?.click());
  }
}

/** Lets the reader pick among the choices. The answer lists a verdict for each, in their order. */
export function askChoices(exercise: Exercise): Question | undefined {
  const items = within(exercise, 'ol.choices > li');
  const verdicts = [...exercise.answer.querySelectorAll(':scope > .verdict')];
  if (items.length === 0 || items.length !== verdicts.length) return undefined;
  const isSingle = exercise.kind !== 'multiple' && verdicts.filter((one) => one.matches('.correct')).length === 1;
  const choices = items.map((item, index): Choice => {
    const [words, letter, said] = [wordsOf(item), letterOf(index), verdicts[index] as Element];
    const input = make('input', { type: isSingle ? 'radio' : 'checkbox', name: exercise.name });
    // A browser would run the parts of a formula together.
    if (!words || item.querySelector('math, sup, sub')) input.ariaLabel = words || letter.toUpperCase();
    item.append(make('label', { class: 'choice' }, input, make('div', {}, ...item.childNodes)));
    return { item, input, words, letter, isRight: said.matches('.correct'), why: [...said.children].slice(1) };
  });
  pickByZones(exercise, choices);
  const inputs = byWords(choices, ({ words }) => words).map(({ input }) => input);
  return {
    read: () => (isSingle ? [inputs.findIndex((one) => one.checked) + 1] : inputs.map((one) => Number(one.checked))),
    write(values) {
      for (const [index, input] of inputs.entries())
        input.checked = isSingle ? values[0] === index + 1 : values[index] === 1;
    },
    check: () => check(choices, isSingle),
  };
}
