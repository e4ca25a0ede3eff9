import type { Course, Spot } from '../../lib/writers/course/outline.js';
import { isDraft } from '../../lib/writers/course/progress.js';
import { isFinished, type Result, type Standing } from '../../lib/writers/course/standing.js';
import { button, label, labelWith, languageOf, make, siteUrl } from '../dom.js';
import { type ExerciseForm, saidOf } from '../exercises/form.js';
import { copyOf, listOn } from '../exercises/question.js';
import { type Condition, meets } from '../exercises/typed.js';
import type { Learner } from './learner.js';

const percent = (value: number): string =>
  (value / 100).toLocaleString(languageOf(document.body), { style: 'percent', maximumFractionDigits: 1 });

const urlOf = ({ pages }: Course, { page, id }: Spot): string =>
  siteUrl(`${pages[page]?.url}${id && `#${encodeURIComponent(id)}`}`);

/** A score, and how many questions have a mark while some have none. */
function scoreLines(key: string, result: Result): HTMLElement[] {
  const score = make('p', { class: 'score' }, labelWith(key, { score: percent(result.score) }));
  if (isFinished(result)) return [score];
  const answered = make('p', {}, labelWith('ui-answered', { n: result.answered, all: result.all }));
  return result.answered > 0 ? [score, answered] : [answered];
}

function passLine({ keeper: { passMark, hasPassed } }: Learner, { total }: Standing): HTMLElement[] {
  if (passMark === undefined) return [];
  const isPass = isFinished(total) && total.score >= passMark;
  if (hasPassed && !isPass) return [make('p', { class: 'right' }, label('ui-pass-stands'))];
  if (!isFinished(total)) return [];
  const [kind, key] = isPass ? ['right', 'ui-passed'] : ['wrong', 'ui-failed'];
  return [make('p', { class: kind }, labelWith(key, { mark: percent(passMark) }))];
}

export const courseScore = (learner: Learner, standing: Standing): HTMLElement[] => [
  ...scoreLines('ui-course-score', standing.total),
  ...passLine(learner, standing),
];

/** Takes the author's feedback for each range of scores from behind its disclosure, and gives a way to that of one score. */
function feedbackIn(holder: Element): (score: number) => HTMLElement[] {
  const all = [...holder.querySelectorAll('details.answer > div[data-hdoc-conditions]')];
  for (const one of all) one.parentElement?.classList.add('on-paper');
  return (score) => {
    // Ranges in whole numbers leave gaps between them.
    const [exact = [], near = []] = [score, Math.round(score)].map((value) =>
      all.filter((one) => meets(value, listOn(one, 'conditions') as Condition[], 'en')),
    );
    const due = (exact.length > 0 ? exact : near).map(copyOf);
    for (const copy of due) copy.querySelector(':scope > .block-title:first-child')?.remove();
    return due;
  };
}

function row(learner: Learner, exercise: number, number: number): HTMLElement {
  const { course, progress } = learner;
  const [spot, answer] = [course.exercises[exercise] as Spot, progress.answers.get(exercise)];
  const [mark, state] = isDraft(answer) ? [undefined, 'ui-unchecked'] : [answer?.mark, 'ui-unanswered'];
  const { text, ...attrs } = mark === undefined ? { text: label(state) } : saidOf(mark);
  const link = make('a', { href: urlOf(course, spot) }, spot.title || `${label('exercise')} ${number + 1}`);
  const share = mark && mark < 1 ? ` (${percent(100 * mark)})` : '';
  return make('li', {}, link, ' ', make('span', attrs, text + share));
}

/** Ends a test with the mark of each question, and the score. `forms` are this page's, by their exercises. */
export function showSummary(learner: Learner, test: number, holder: Element, forms: Map<number, ExerciseForm>): void {
  const { course } = learner;
  const exercises = [...course.exercises.keys()].filter((index) => course.exercises[index]?.test === test);
  const drafts = (): number[] => exercises.filter((one) => isDraft(learner.progress.answers.get(one)));
  const [rows, result] = [make('ol'), make('div', { role: 'status', tabindex: '-1' })];
  const finish = (): void => {
    for (const one of drafts()) forms.get(one)?.check();
    // Only its own page can mark one.
    const elsewhere = course.exercises[drafts()[0] ?? -1];
    if (elsewhere) location.assign(urlOf(course, elsewhere));
    else learner.giveUp(exercises.filter((one) => learner.progress.answers.get(one)?.mark === undefined));
    result.focus();
  };
  const control = button(label('ui-finish'), finish, { class: 'call-to-action' });
  const feedbackFor = feedbackIn(holder);
  holder.append(make('div', { class: 'hdoc-marks' }, make('h2', {}, label('ui-summary')), rows, result, control));
  learner.watch((standing) => {
    const own = standing.tests[test] as Result;
    rows.replaceChildren(...exercises.map((exercise, number) => row(learner, exercise, number)));
    result.replaceChildren(
      ...scoreLines('ui-score', own),
      ...(isFinished(own) ? feedbackFor(own.score) : []),
      ...(course.tests.length === 1
        ? passLine(learner, standing)
        : isFinished(own)
          ? courseScore(learner, standing)
          : []),
    );
    control.hidden = isFinished(own) && drafts().length === 0;
  });
}
