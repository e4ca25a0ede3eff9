// The script of a course, which a page loads after help.ts: its exercises, and the learner's progress.
import { type Course, OUTLINE, SET_UP } from '../lib/writers/course/outline.js';
import { globals } from './dom.js';
import { setUpExercises } from './exercises/set-up.js';
import { withProgress } from './progress/relay.js';
import { followProgress } from './progress/set-up.js';

globals[SET_UP] = (): void => {
  // A user's stylesheet may give the page a frame of its own.
  const content = document.querySelector('main > .content') ?? document.querySelector('main') ?? document.body;
  const forms = setUpExercises(content);
  const course = globals[OUTLINE] as Course | undefined;
  if (course) withProgress(course, () => followProgress(course, content, forms));
};
