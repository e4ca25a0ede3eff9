import type { Course } from '../../lib/writers/course/outline.js';
import { decode, encode, noProgress } from '../../lib/writers/course/progress.js';
import { lastingHere, session } from '../storage.js';
import type { Keeper, Notice } from './keeper.js';
import { wakeRelay } from './relay.js';

/** Keeps progress in the browser's own storage, which all its tabs share. */
export function browserKeeper(course: Course): Keeper {
  let tell = (_: Notice): void => {};
  const tellOnce = (key: Notice['key']): void => {
    if (!session.get(key)) tell({ key });
    session.set(key, 'told');
  };
  return {
    passMark: course.passMark,
    mayForget: true,
    read() {
      const text = lastingHere.get('progress');
      const progress = text ? decode(text, course) : noProgress();
      if (!progress) tell({ key: 'ui-unreadable' });
      return { progress: progress ?? noProgress(), place: lastingHere.get('resume') ?? '' };
    },
    write(progress, place) {
      const text = progress.seen.size + progress.answers.size > 0 ? encode(progress, course).text : '';
      if (!(lastingHere.set('progress', text) && lastingHere.set('resume', place))) tellOnce('ui-not-kept');
      wakeRelay();
    },
    attend(listener, catchUp) {
      tell = listener;
      if (course.isPackaged) tellOnce('ui-no-platform');
      lastingHere.follow('progress', catchUp);
    },
  };
}
