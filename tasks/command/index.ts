#!/usr/bin/env node
// The gulp-hdoc command: the ready-made tasks, with no gulpfile and no gulp.
import gulplog from 'gulplog';
import { describeError } from '../run.js';
import { runCommand } from './run.js';

gulplog.on('info', console.log).on('warn', console.error).on('error', console.error);
// As gulp does. npm leaves its own there, which under make or a script is not where the paths were typed.
process.env.INIT_CWD = process.cwd();

// Until the task has ended, so that one that is left hanging is no success.
process.exitCode = 1;
runCommand(process.argv.slice(2)).then(
  () => {
    process.exitCode = 0;
  },
  (error) => console.error(describeError(error)),
);
