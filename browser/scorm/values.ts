// What a platform is told, as names and values of its data model.
import type { Course, CourseExercise, Spot } from '../../lib/writers/course/outline.js';
import { isFinished, type Result, type Standing } from '../../lib/writers/course/standing.js';
import type { Outcome } from '../exercises/question.js';
import type { Api } from './api.js';

export type Values = Record<string, string | undefined>;

const two = (value: number): string => String(Math.floor(value)).padStart(2, '0');

export function duration({ is2004 }: Api, milliseconds: number): string {
  const hundredths = Math.round(milliseconds / 10);
  const [hours, minutes, seconds] = [hundredths / 360_000, (hundredths / 6000) % 60, (hundredths / 100) % 60];
  if (!is2004) return `${two(Math.min(hours, 9999))}:${two(minutes)}:${two(seconds)}.${two(hundredths % 100)}`;
  return `PT${Math.floor(hours)}H${Math.floor(minutes)}M${Math.floor(seconds)}.${two(hundredths % 100)}S`;
}

/** At most so many characters, with no half of one at the end. */
const cut = (text: string, most: number): string =>
  text
    .slice(0, most)
    .replace(/[\ud800-\udbff]$/, '')
    .trim();

/** Text that has none of the signs by which SCORM 2004 parts a value, or gives it a language. */
const inert = (text: string): string => text.replace(/\[([,.:])\]/g, '($1)').replace(/^\s*\{/, '(');

/** An id in the letters that every platform takes. */
function idOf({ id }: Spot, ending: string): string {
  const letters = id.normalize('NFD').replace(/[^\w-]/g, '');
  const stem = letters.replace(/^-+|-+$/g, '').slice(0, 200);
  return stem ? `${stem}_${ending}` : ending;
}

const scoreValues = ({ is2004 }: Api, name: string, { score }: Result): Values => ({
  [`${name}.min`]: '0',
  [`${name}.max`]: '100',
  [`${name}.raw`]: String(score),
  [`${name}.scaled`]: is2004 ? String(Math.round(score * 10) / 1000) : undefined,
});

export interface Judging {
  passMark: number;
  /** The platform holds any score to a pass mark of its own, and would fail a learner who is halfway. */
  isStrict: boolean;
  /** What it has for completion and success. Neither a new edition nor a worse try takes a completion or a pass back. */
  earlier: (string | undefined)[];
}

export function standingValues(api: Api, { seen, pages, total }: Standing, judging: Judging): Values {
  const { names, is2004 } = api;
  const had = (...states: string[]): boolean => judging.earlier.some((one) => states.includes(one ?? ''));
  const isPass = total.score >= judging.passMark;
  const isJudged = total.all > 0 && isFinished(total) && (isPass || !had('passed'));
  const isComplete = (seen === pages && isFinished(total)) || had('completed');
  const showsScore = isJudged || (total.answered > 0 && !judging.isStrict && !had('passed', 'failed'));
  const measure = isComplete ? 1 : (seen + total.answered) / (pages + total.all);
  return {
    ...(showsScore && scoreValues(api, names.score, total)),
    'cmi.progress_measure': is2004 ? String(Math.floor(1000 * measure) / 1000) : undefined,
    // SCORM 1.2 has one status for both, in which a verdict outranks completion.
    [names.completion]: !is2004 && had('passed', 'failed') ? undefined : isComplete ? 'completed' : 'incomplete',
    ...(isJudged && { [names.success]: isPass ? 'passed' : 'failed' }),
  };
}

/** Of a test that is finished. Its names follow `cmi.objectives.N.`. */
export function objectiveValues(api: Api, course: Course, test: number, result: Result): Values {
  const spot = course.tests[test] as Spot;
  return {
    id: idOf(spot, `test${test + 1}`),
    ...scoreValues(api, 'score', result),
    [api.is2004 ? 'completion_status' : 'status']: 'completed',
    description: api.is2004 && spot.title ? cut(inert(spot.title), 250) : undefined,
  };
}

/** The most items that SCORM 2004 promises to take in a response. */
const MOST_ITEMS = { choice: 36, matching: 36, sequencing: 36, 'fill-in': 10, numeric: 1 };

function responseValues({ is2004 }: Api, { type, given, wanted }: Outcome): Values {
  const isTooLong = is2004 && Math.max(given.length, wanted.length) > MOST_ITEMS[type];
  const [comma, point] = isTooLong ? [';', '.'] : is2004 ? ['[,]', '[.]'] : [',', '.'];
  const [answer, pattern] = [given, wanted].map((items) => {
    const texts = items.map((item) => item.map((text) => cut(inert(text), 250) || '-').join(point));
    return items.flat().some(Boolean) ? cut(texts.join(comma), is2004 ? 4000 : 255) : undefined;
  });
  // Some run-times part it at any comma, and refuse one that has an item twice.
  const isRisky = is2004 && (wanted.flat().join('').includes(',') || new Set(wanted.map(String)).size < wanted.length);
  const right = is2004 && type === 'numeric' ? `${pattern}[:]${pattern}` : pattern;
  return {
    type: isTooLong ? 'long-fill-in' : type,
    'correct_responses.0.pattern': isRisky ? undefined : right,
    [is2004 ? 'learner_response' : 'student_response']: answer,
  };
}

/** What a number may be in a response. Any other is sent as text. */
const NUMBER = { '1.2': /^-?\d{1,3}(\.\d+)?$/, '2004': /^-?\d{1,10}(\.\d{1,7})?$/ };

/** Its names follow `cmi.interactions.N.`. */
export function interactionValues(api: Api, exercise: CourseExercise, outcome: Outcome): Values {
  const { is2004 } = api;
  const { type, given, wanted, mark } = outcome;
  const isOdd = type === 'numeric' && ![given, wanted].every((one) => NUMBER[is2004 ? '2004' : '1.2'].test(`${one}`));
  const now = new Date();
  return {
    id: idOf(exercise, `q${exercise.key.toString(36)}`),
    ...responseValues(api, isOdd ? { ...outcome, type: 'fill-in' } : outcome),
    result: mark === 1 ? 'correct' : is2004 ? 'incorrect' : 'wrong',
    weighting: exercise.test === undefined ? '0' : '1',
    ...(is2004
      ? { timestamp: `${now.toISOString().slice(0, 21)}Z`, description: cut(inert(exercise.title), 250) || undefined }
      : { time: now.toTimeString().slice(0, 8) }),
  };
}
