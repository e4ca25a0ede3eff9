import { parallel } from 'gulp';
import { tasks } from 'gulp-hdoc/tasks';

// With no flags, the tasks build samples/ into build/. `npx gulp --tasks` lists the flags.
export const { epub, pdf, webhelp, scorm, hdoc, man, validate, watch, clean } = tasks();

export default Object.assign(parallel(epub, webhelp), {
  description: 'Write the EPUB and the web help of each document',
});
