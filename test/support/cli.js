import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { folder, REPO } from './files.js';

const GULP = path.join(REPO, 'node_modules/gulp/bin/gulp.js');

/** A user's project, with the package installed and the ready-made tasks in its gulpfile. */
export function project(files = {}, options = {}) {
  const gulpfile = `import { tasks } from 'gulp-hdoc/tasks';
    export const { epub, pdf, webhelp, scorm, hdoc, man, validate, watch, clean } = tasks(${JSON.stringify(options)});`;
  const root = folder({ 'gulpfile.mjs': gulpfile, ...files });
  mkdirSync(path.join(root, 'node_modules'));
  symlinkSync(REPO, path.join(root, 'node_modules/gulp-hdoc'), 'junction');
  for (const name of ['gulp', 'gulp-if', 'gulp-plumber', 'gulp-replace', 'lazypipe'])
    symlinkSync(path.join(REPO, 'node_modules', name), path.join(root, 'node_modules', name), 'junction');
  return root;
}

/** A slow machine prints progress where a quick one does not, and hardly a test's document has a date. */
export const withoutAsides = (text) =>
  text.replace(/^((\[[\d:]+\] )?progress: |.*notice: the book has no date).*\n/gm, '');

/** Starts a program. `output` grows as it prints, and `finished` gives its exit status too. `whole` has the asides. */
export function start(cwd, command, env = {}) {
  // One pipe for both streams, as in a terminal: of two, either may be read first, whatever the order of writing.
  const child = spawn('/bin/sh', ['-c', 'exec "$@" 2>&1', 'sh', ...command], {
    cwd,
    env: { ...process.env, NODE_TEST_CONTEXT: undefined, NO_COLOR: '1', ...env },
  });
  const running = { child, whole: '', output: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => {
    running.whole += text;
    running.output = withoutAsides(running.whole);
  });
  running.finished = once(child, 'close').then(([status]) => ({ status, output: running.output }));
  return running;
}

export const gulpCommand = (args, nodeFlags = []) => [process.execPath, ...nodeFlags, GULP, ...args];
export const gulp = (cwd, ...args) => start(cwd, gulpCommand(args)).finished;

/** Waits for something that will happen. The limit only keeps a failing test from hanging. */
export async function until(check, what = String(check)) {
  for (const started = Date.now(); Date.now() - started < 60_000; ) {
    const result = await check();
    if (result) return result;
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
  throw new Error(`never happened: ${what}`);
}

/** Starts `gulp watch`, and stops it when the test ends. */
export async function watching(test, cwd, ...args) {
  const running = start(cwd, gulpCommand(['watch', '--port', '0', ...args]));
  test.after(() => running.child.kill('SIGKILL'));
  running.url = await until(() => /Preview at (\S+)/.exec(running.output)?.[1]);
  return running;
}
