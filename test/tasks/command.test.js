import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { tasks } from 'gulp-hdoc/tasks';
import { includes } from '../support/build.js';
import { gulp, project, start, until, withoutAsides } from '../support/cli.js';
import { book, chapter } from '../support/documents.js';
import { folder, REPO, readTree, write } from '../support/files.js';

const { bin, version } = JSON.parse(readFileSync(path.join(REPO, 'package.json'), 'utf8'));
const COMMAND = path.join(REPO, bin['gulp-hdoc']);
const started = (cwd, ...args) => start(cwd, [process.execPath, COMMAND, ...args]);
const command = (...args) => started(...args).finished;

const SOUND = book(chapter('<para>Ebb</para>'));
const FAULTY = book(chapter('\n<para><xref linkend="nowhere"/></para>'));

/** What was printed, without gulp's own lines and any times. */
const said = ({ output }) =>
  output
    .split('\n')
    .map((line) => line.replace(/^\[[\d:]+\] /, '').replace(/, [\d.]+ s$/, ''))
    .filter((line) => line && !/^(Using gulpfile|Starting|Finished|'\w+' errored)/.test(line))
    .sort();

for (const [task, ...flags] of [
  ['epub', '--no-cover', '--depth', '2'],
  ['pdf', '--paper=A5'],
  ['webhelp', '--single-page', '--header-link', 'Home=https://example.org/', '--param', 'section.autolabel=1'],
  ['hdoc', '--rich'],
  ['man'],
]) {
  test(`${task} writes and says what the gulp task does`, async () => {
    const [withGulp, without] = [project(), folder()];
    for (const root of [withGulp, without])
      cpSync(path.join(REPO, 'samples/manual'), path.join(root, 'docs'), { recursive: true });
    const theirs = await gulp(withGulp, task, '--input', 'docs/manual.xml', ...flags);
    const ours = await command(without, task, 'docs/manual.xml', ...flags);
    assert.equal(ours.status, 0, ours.output);
    includes(ours.output, ' 0 warnings');
    assert.deepEqual(said(ours), said(theirs));
    assert.deepEqual(readTree(path.join(without, 'build')), readTree(path.join(withGulp, 'build')));
  });
}

for (const [status, task, inputs, ...flags] of [
  [0, 'epub', ['faulty.xml']],
  [1, 'epub', ['faulty.xml'], '--strict'],
  [1, 'hdoc', ['broken.xml', 'sound.xml']],
  [0, 'validate', ['sound.xml']],
  [1, 'validate', ['faulty.xml']],
]) {
  test(`${[task, ...inputs, ...flags].join(' ')} exits with ${status}, as gulp does`, async () => {
    const root = project({ 'sound.xml': SOUND, 'faulty.xml': FAULTY, 'broken.xml': '<book>' });
    const theirs = await gulp(root, task, ...inputs.flatMap((input) => ['--input', input]), ...flags);
    const ours = await command(root, task, ...inputs, ...flags);
    assert.deepEqual([ours.status, theirs.status], [status, status]);
    assert.deepEqual(said(ours), said(theirs));
  });
}

test('the summary goes to standard output, and warnings to standard error', () => {
  const args = [COMMAND, 'epub', '--output', 'out', '--', 'a.xml'];
  const env = { ...process.env, NO_COLOR: '1' };
  const printed = spawnSync(process.execPath, args, { cwd: folder({ 'a.xml': FAULTY }), env, encoding: 'utf8' });
  assert.match(withoutAsides(printed.stdout), /^out\/a\.epub: [^\n]* warnings?, [^\n]*\n$/);
  assert.match(printed.stderr, /^a\.xml:2: warning: /);
});

test('--help lists every task, and each task’s flags, in 80 columns', async () => {
  const all = Object.entries(tasks());
  const overview = await command(folder(), '--help');
  assert.equal(overview.status, 0);
  for (const [name, { description }] of all)
    assert.match(overview.output, new RegExp(`^  ${name} +${description}$`, 'm'));
  const { output } = await command(folder(), 'watch', '-h');
  assert.deepEqual(output.match(/(?<=^ {2})--[\w-]+/gm), Object.keys(tasks().watch.flags));
  assert.deepEqual(output.match(/.{81,}/g), null);
});

test('--version prints the version', async () => {
  assert.deepEqual(await command(folder(), '--version'), { status: 0, output: `${version}\n` });
});

test('a slip is one line with its cure, and nothing is written', async () => {
  const root = folder({ 'a.xml': SOUND });
  for (const [line, message] of [
    ['epbu a.xml', 'there is no task "epbu"; did you mean epub?'],
    ['a.xml', 'there is no task "a.xml"; start with epub, pdf, webhelp, scorm, hdoc, man, validate, watch or clean'],
    ['epub', 'no document is given; name a file, a folder or a glob: gulp-hdoc epub manual.xml'],
    ['epub pdf a.xml', 'one command runs one task; run epub and pdf in turn'],
    ['epub a.xml --stirct', 'there is no flag --stirct; did you mean --strict?'],
    ['epub a.xml -o out', 'there is no flag -o; gulp-hdoc epub --help lists them'],
    ['epub a.xml --depth two', '--depth is "two"; give a whole number'],
    ['clean a.xml', 'clean takes no document; name the folder, or one file in it, with --output'],
  ])
    assert.deepEqual(await command(root, ...line.split(' ')), { status: 1, output: `${message}\n` });
  assert.deepEqual(Object.keys(readTree(root)), ['a.xml']);
});

test('another task’s flag gets a notice, unless the site offers that format', async () => {
  const root = folder({ 'a.xml': SOUND });
  const { status, output } = await command(root, 'hdoc', 'a.xml', '--no-cover');
  assert.equal(status, 0);
  includes(output, 'notice: --no-cover is a flag of epub, pdf or watch, and not of hdoc\n');
  assert.doesNotMatch((await command(root, 'webhelp', 'a.xml', '--download', 'epub', '--no-cover')).output, /notice/);
});

test('a properties file can name the document', async () => {
  const root = folder({ 'a.xml': SOUND, 'build.properties': 'input-xml=a.xml\noutput-dir=site' });
  assert.equal((await command(root, 'webhelp', '--properties', 'build.properties')).status, 0);
  assert.ok(existsSync(path.join(root, 'site/one.html')));
});

test('watch rebuilds until it is told to stop, and clean removes what it wrote', async (context) => {
  const root = folder({ 'a.xml': SOUND });
  const running = started(root, 'watch', 'a.xml', '--port', '0');
  context.after(() => running.child.kill('SIGKILL'));
  await until(() => running.output.includes('Preview at http://127.0.0.1:'));
  write(root, { 'a.xml': SOUND.replace('Ebb', 'Flood') });
  await until(() => readFileSync(path.join(root, 'build/a/one.html'), 'utf8').includes('Flood'));
  running.child.kill('SIGINT');
  assert.equal((await running.finished).status, 0);
  assert.equal((await command(root, 'clean')).status, 0);
  assert.deepEqual(Object.keys(readTree(root)), ['a.xml']);
});
