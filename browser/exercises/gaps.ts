import type { Value } from '../../lib/writers/course/progress.js';
import { label, languageOf, make } from '../dom.js';
import { byWords, type Exercise, judge, listOn, type Question, shareOf, within } from './question.js';
import { authorsNumber, type Condition, isSameFigure, meets, numberOf, plain } from './typed.js';
import { wordsOf } from './words.js';

interface Gap {
  field: HTMLInputElement | HTMLSelectElement;
  answers: string[];
  /** The texts that a saved answer gives by their numbers, from 1. */
  numbered: string[];
  isRight(): boolean;
}

/** What the answer shows for the gap with this mark, such as `(2)`. */
function shownFor(mark: string, { answer }: Exercise): string[] {
  const line = [...answer.querySelectorAll(':scope > p')].find((one) => one.firstElementChild?.textContent === mark);
  const shown = line && wordsOf(line).slice(mark.length).trim();
  // An hdoc that was made from Opale lists the synonyms so.
  return shown === undefined ? [] : [shown, ...(/\d \/ \d/.test(shown) ? [] : shown.split(' / '))];
}

function isRightNumber(text: string, answers: string[], blank: Element): boolean {
  const [lang, conditions] = [languageOf(blank), listOn(blank, 'conditions') as Condition[]];
  const typed = numberOf(text, lang);
  const isWithin = conditions.length > 0 && meets(typed, conditions, lang);
  return isWithin || answers.some((answer) => authorsNumber(answer, lang) === typed);
}

function gapAt(blank: HTMLElement, exercise: Exercise): Gap[] {
  const mark = blank.textContent ?? '';
  const accepted = listOn(blank, 'accept').map(String);
  const answers = accepted.length > 0 ? accepted : shownFor(mark, exercise);
  if (answers.length === 0) return [];
  const options = listOn(blank, 'options').map(String);
  const attrs = { 'aria-label': `${label('answer')} ${mark}` };
  // Its width goes in steps, so that it does not count the letters for the reader.
  const size = String(Math.min(40, 10 * Math.ceil(((answers[0]?.length ?? 0) + 1) / 10)));
  const typing = { type: 'text', size, autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false' };
  const field =
    options.length > 0
      ? make('select', attrs, ...['', ...options].map((option) => make('option', { value: option }, option)))
      : make('input', { ...attrs, ...typing });
  blank.replaceChildren(make('span', { class: 'on-paper' }, mark), field);
  if (blank.nextElementSibling?.matches('.options')) blank.nextElementSibling.classList.add('on-paper');
  // The options of a list may differ in just what is forgiven in typing, as Co and CO do.
  const isExact = options.some((option) => answers.includes(option));
  const formOf = (text: string): string => (isExact ? text : plain(text, languageOf(blank)));
  const isRight = (): boolean =>
    answers.some((answer) => formOf(answer) === formOf(field.value)) ||
    (exercise.kind === 'number'
      ? isRightNumber(field.value, answers, blank)
      : !isExact && answers.some((answer) => isSameFigure(answer, field.value, languageOf(blank))));
  return [{ field, answers, numbered: options.length > 0 ? byWords(options, String) : answers, isRight }];
}

/** Lets the reader fill each gap, by typing or from its list. */
export function askGaps(exercise: Exercise): Question | undefined {
  const gaps = within(exercise, 'span.blank').flatMap((blank) => gapAt(blank, exercise));
  const [first] = gaps;
  if (!first) return undefined;
  return {
    read: () => gaps.map(({ field: { value }, numbered }): Value => (value ? numbered.indexOf(value) + 1 || value : 0)),
    write(values) {
      for (const [index, { field, numbered }] of gaps.entries()) {
        const value = values[index] ?? 0;
        field.value = typeof value === 'string' ? value : (numbered[value - 1] ?? '');
      }
    },
    check() {
      const mark = shareOf(gaps.map(({ field, isRight }) => judge(field, isRight())));
      const lang = languageOf(first.field);
      const [typed, right] = [numberOf(first.field.value, lang), authorsNumber(first.answers[0] as string, lang)];
      if (exercise.kind === 'number' && gaps.length === 1 && Number.isFinite(typed + right))
        return { mark, type: 'numeric', given: [[String(typed)]], wanted: [[String(right)]] };
      const given = gaps.map(({ field }) => [field.value]);
      return { mark, type: 'fill-in', given, wanted: gaps.map(({ answers }) => answers.slice(0, 1)) };
    },
  };
}
