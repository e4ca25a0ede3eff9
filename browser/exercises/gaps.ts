import { label, make } from '../dom.js';
import { type Check, type Exercise, judge, within, wordsOf } from './question.js';

interface Condition {
  operation: string;
  value: string;
}

const COMPARISONS: [names: RegExp, holds: (difference: number) => boolean][] = [
  [/^(eq|==?)$/i, (difference) => difference === 0],
  [/^(neq?|!=|<>)$/i, (difference) => difference !== 0],
  [/^(gt|>)$/i, (difference) => difference > 0],
  [/^(get?|gte|>=)$/i, (difference) => difference >= 0],
  [/^(lt|<)$/i, (difference) => difference < 0],
  [/^(let?|lte|<=)$/i, (difference) => difference <= 0],
];

/** Case, spacing and the shape of an apostrophe do not count. Accents do, since they may be what is asked. */
const plain = (text: string): string =>
  text.normalize('NFKC').toLowerCase().replaceAll('’', "'").replace(/\s+/g, ' ').trim();

/** With a point or a comma before the decimals. */
const numberOf = (text: string): number =>
  Number(plain(text).replaceAll(' ', '').replace(',', '.').replace('−', '-') || Number.NaN);

function isRightNumber(typed: number, answers: string[], conditions: Condition[]): boolean {
  const holds = ({ operation, value }: Condition): boolean =>
    COMPARISONS.find(([names]) => names.test(operation))?.[1](typed - numberOf(value)) ?? false;
  const isWithin = conditions.length > 0 && !Number.isNaN(typed) && conditions.every(holds);
  return isWithin || answers.some((answer) => numberOf(answer) === typed);
}

/** What the answer shows for the gap with this mark, such as `(2)`. */
function shownFor(mark: string, { answer }: Exercise): string[] {
  const line = [...answer.querySelectorAll(':scope > p')].find((one) => one.firstElementChild?.textContent === mark);
  const shown = line && wordsOf(line).slice(mark.length);
  // An hdoc that was made from Opale lists the synonyms so.
  return shown === undefined ? [] : [shown, ...(/\d \/ \d/.test(shown) ? [] : shown.split(' / '))];
}

/** One that is not a JSON list leaves the gap with the answer that it shows. */
function listOn(blank: Element, name: string): unknown[] {
  try {
    return [...JSON.parse(blank.getAttribute(`data-hdoc-${name}`) ?? '[]')];
  } catch {
    return [];
  }
}

/** Lets the reader fill each gap, by typing or from its list. */
export function askGaps(exercise: Exercise): Check[] {
  return within(exercise, 'span.blank').flatMap((blank) => {
    const mark = blank.textContent ?? '';
    const accepted = listOn(blank, 'accept').map(String);
    const answers = accepted.length > 0 ? accepted : shownFor(mark, exercise);
    if (answers.length === 0) return [];
    const [options, conditions] = [listOn(blank, 'options').map(String), listOn(blank, 'conditions') as Condition[]];
    const attrs = { 'aria-label': `${label('answer')} ${mark}` };
    // Its width goes in steps, so that it does not count the letters for the reader.
    const size = String(Math.min(40, 10 * Math.ceil(((answers[0]?.length ?? 0) + 1) / 10)));
    const typing = { type: 'text', size, autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false' };
    const field =
      options.length > 0
        ? make('select', attrs, ...['', ...options].map((option) => make('option', {}, option)))
        : make('input', { ...attrs, ...typing });
    blank.replaceChildren(make('span', { class: 'on-paper' }, mark), field);
    if (blank.nextElementSibling?.matches('.options')) blank.nextElementSibling.classList.add('on-paper');
    const isRight = (): boolean =>
      answers.some((answer) => plain(answer) === plain(field.value)) ||
      (exercise.kind === 'number' && isRightNumber(numberOf(field.value), answers, conditions));
    return () => judge(field, isRight());
  });
}
