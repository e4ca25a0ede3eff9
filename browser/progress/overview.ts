import { pageOf } from '../../lib/writers/course/outline.js';
import { button, label, labelWith, make, siteUrl } from '../dom.js';
import type { Learner } from './learner.js';
import { courseScore } from './summary.js';

/** How many pages were seen, the way to one that was not, and the way to forget it all. */
function overview(learner: Learner): HTMLElement {
  const { course, keeper } = learner;
  const [count, bar] = [make('span'), make('progress', { 'aria-hidden': 'true' })];
  const next = make('a', {}, label('ui-next-unseen'));
  const forget = button(label('ui-forget'), () => confirm(label('ui-forget-sure')) && learner.forget());
  learner.watch(({ seen, pages }) => {
    count.textContent = labelWith('ui-progress', { n: seen, all: pages });
    Object.assign(bar, { max: pages, value: seen });
    const unseen = course.pages.find(({ isAside }, index) => !isAside && !learner.progress.seen.has(index));
    Object.assign(next, { href: siteUrl(unseen?.url ?? ''), hidden: !unseen });
  });
  return make('div', { class: 'hdoc-progress' }, count, bar, next, keeper.mayForget ? forget : '');
}

export function showOverview(learner: Learner): void {
  document.querySelector('#hdoc-contents')?.after(overview(learner));
}

/** On the home page: the way back to where the learner stopped, and the score so far. */
export function offerToResume(learner: Learner, content: Element): void {
  const resume = make('a', { class: 'call-to-action' }, label('ui-resume'));
  const score = make('div', { class: 'hdoc-score' });
  const start = document.querySelector('.start-reading') ?? content.appendChild(make('p', { class: 'start-reading' }));
  start.prepend(resume);
  start.after(score);
  learner.watch((standing) => {
    Object.assign(resume, { href: siteUrl(learner.place), hidden: pageOf(learner.course, learner.place) < 1 });
    score.replaceChildren(...(standing.total.answered > 0 ? courseScore(learner, standing) : []));
  });
}
