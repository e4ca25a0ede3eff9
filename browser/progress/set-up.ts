import { groupBy } from '../../lib/base/groups.js';
import { type Course, PLATFORM } from '../../lib/writers/course/outline.js';
import { siteUrl } from '../dom.js';
import type { ExerciseForm } from '../exercises/form.js';
import { onReturn } from '../storage.js';
import { browserKeeper } from './in-browser.js';
import type { Keeper } from './keeper.js';
import { Learner } from './learner.js';
import { tell } from './notices.js';
import { offerToResume, showOverview } from './overview.js';
import { showSummary } from './summary.js';
import { showTicks } from './ticks.js';

type Answers = Map<Element, ExerciseForm | undefined>;

/** The session that the launch page holds, if this page is in its frame. */
function platform(): Keeper | undefined {
  try {
    return (parent as unknown as Record<string, Keeper | undefined>)[PLATFORM];
  } catch {
    return undefined;
  }
}

/** The index of this page, or -1. A server may leave out the ending, or the home page's name. */
function thisPage({ pages }: Course): number {
  const bare = (url: string): string => decodeURIComponent(url).replace(/(\/index)?\.html$|\/$/, '');
  const root = siteUrl('');
  const here = bare(location.href.replace(/[?#].*/, '').slice(root.length - 1) || '/');
  return pages.findIndex(({ url }) => bare(`/${url}`) === here);
}

/** The forms of this page, by the indexes of their exercises. The page that has the whole book has them all. */
function formsByExercise({ exercises }: Course, page: number, answers: Answers): Map<number, ExerciseForm> {
  const sections = groupBy(answers.keys(), (answer) => answer.closest('section[id]')?.id ?? '');
  const forms = new Map<number, ExerciseForm>();
  for (const [index, { page: own, id, nth }] of exercises.entries()) {
    const form = (own === page || (page < 0 && id)) && answers.get(sections.get(id)?.[nth] as Element);
    if (form) forms.set(index, form);
  }
  return forms;
}

/** Notes the last section that has begun above the middle of the window. */
function followScrolling(learner: Learner, url: string, content: Element): void {
  let timer = 0;
  const note = (): void => {
    const begun = [...content.querySelectorAll('section[id]')].findLast((section) => {
      const { top, height } = section.getBoundingClientRect();
      return height > 0 && top < innerHeight / 2;
    });
    learner.moveTo(begun && scrollY > 0 ? `${url}#${encodeURIComponent(begun.id)}` : url);
  };
  addEventListener('scroll', () => {
    clearTimeout(timer);
    timer = setTimeout(note, 200);
  });
}

/** The frame is for the course's pages. Other sites may refuse to be shown in one. */
function openOthersApart({ pages }: Course): void {
  const ending = pages[0]?.url.replace(/^[^.]*/, '') ?? '';
  document.addEventListener('click', ({ target }) => {
    const link = (target as Element).closest<HTMLAnchorElement>('a[href]:not([target])');
    if (!link?.protocol?.startsWith('http') || link.pathname === location.pathname) return;
    if (!link.href.startsWith(siteUrl('')) || !link.pathname.endsWith(ending)) link.target = '_blank';
  });
}

/** Where a score is reported, a question of a test shows its answer only once it has a mark. */
function withholdAnswers(learner: Learner, forms: Map<number, ExerciseForm>): void {
  learner.watch(() => {
    for (const [index, { exercise }] of forms) {
      const isDue = learner.course.exercises[index]?.test !== undefined;
      exercise.answer.hidden = isDue && learner.progress.answers.get(index)?.mark === undefined;
    }
  });
}

/** Keeps and shows what the learner has seen and answered. */
export function followProgress(course: Course, content: Element, answers: Answers): void {
  const session = platform();
  const learner = new Learner(course, session ?? browserKeeper(course));
  const page = thisPage(course);
  const forms = formsByExercise(course, page, answers);
  learner.keeper.attend(tell, () => learner.catchUp());
  learner.catchUp();

  const url = course.pages[page]?.url;
  // On a site the home page is the way back to the place, and so is none itself.
  const isPlace = url !== undefined && (page > 0 || session !== undefined);
  const arrive = (): void => learner.see(page, isPlace ? url + location.hash : learner.place);
  if (url !== undefined) {
    arrive();
    onReturn(arrive);
  }
  if (isPlace) followScrolling(learner, url, content);
  if (session) openOthersApart(course);

  for (const [index, form] of forms) form.onChange = (values, outcomes) => learner.answer(index, values, outcomes);
  learner.watch((_, isOwn) => {
    for (const [index, form] of isOwn ? [] : forms) form.restore(learner.progress.answers.get(index));
  });
  if (course.isPackaged) withholdAnswers(learner, forms);
  showTicks(learner);
  showOverview(learner);
  if (page === 0 && !session) offerToResume(learner, content);
  for (const [test, spot] of course.tests.entries()) {
    const last = course.exercises.findLastIndex((exercise) => exercise.test === test);
    const holder = document.getElementById(spot.id);
    if (holder || forms.has(last)) showSummary(learner, test, holder ?? content, forms);
  }
}
