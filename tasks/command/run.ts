import { existsSync, readFileSync } from 'node:fs';
import { log, UserError } from '../../lib/base/diagnostics.js';
import { packagePath } from '../../lib/base/paths.js';
import { closest, either } from '../../lib/base/text.js';
import { listOf } from '../../lib/book/publication/options.js';
import { flagsRead, type Listed, listTasks, withFlags } from '../list.js';
import { settingsFromOptions } from '../settings/catalogue.js';
import { type CommandLine, readFlags } from '../settings/flags.js';
import type { Settings } from '../settings/options.js';
import { overview, taskHelp } from './help.js';

const has = ({ flags }: Listed, flag: string): boolean => flags.some(({ name }) => name === flag);

function taskNamed(name: string, all: Listed[]): Listed {
  const task = all.find((one) => one.name === name);
  if (task) return task;
  const names = all.map((one) => one.name);
  const near = closest(name, names);
  const cure = near ? `did you mean ${near}?` : `start with ${either(names)}`;
  throw new UserError({}, `there is no task "${name}"; ${cure}`);
}

/** No gulpfile can have flags of its own here, so one that is unknown is a slip. */
function checkFlags(task: Listed, all: Listed[], { names, asked }: CommandLine): void {
  const known = new Set(flagsRead(task, all).map(({ name }) => name));
  const unknown = names.find((name) => !known.has(name));
  if (unknown !== undefined) {
    const near = unknown.length > 1 ? closest(unknown, known) : undefined;
    const cure = near ? `did you mean --${near}?` : `gulp-hdoc ${task.name} --help lists them`;
    throw new UserError({}, `there is no flag ${unknown.length > 1 ? '--' : '-'}${unknown}; ${cure}`);
  }
  const downloads = all.filter(({ name }) => has(task, 'download') && listOf(asked.webhelp?.download).includes(name));
  for (const name of names.filter((one) => ![task, ...downloads].some((heeding) => has(heeding, one)))) {
    const owners = all.filter((other) => has(other, name)).map((other) => other.name);
    log('warn', `notice: --${name} is a flag of ${either(owners)}, and not of ${task.name}`);
  }
}

function settingsFor(task: Listed, all: Listed[], defaults: Settings, { asked, words }: CommandLine): Settings {
  const input = [...words.slice(1), ...listOf(asked.input)];
  if (!has(task, 'input')) {
    if (input.length === 0) return withFlags(defaults, asked);
    throw new UserError({}, `${task.name} takes no document; name the folder, or one file in it, with --output`);
  }
  const second = input.find((word) => all.some(({ name }) => name === word) && !existsSync(word));
  if (second) throw new UserError({}, `one command runs one task; run ${task.name} and ${second} in turn`);
  const settings = withFlags(defaults, input.length > 0 ? { ...asked, input } : asked);
  if (settings.input !== undefined) return settings;
  throw new UserError({}, `no document is given; name a file, a folder or a glob: gulp-hdoc ${task.name} manual.xml`);
}

export async function runCommand(args: string[]): Promise<void> {
  const defaults = settingsFromOptions({});
  const all = listTasks(defaults);
  const flagsOnly = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (flagsOnly.includes('--version') || flagsOnly.includes('-v'))
    return console.log(JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).version);
  if (flagsOnly.includes('--help') || flagsOnly.includes('-h')) {
    const task = all.find(({ name }) => name === args.find((word) => !word.startsWith('-')));
    return console.log(task ? taskHelp(task) : overview(all, defaults));
  }
  const [name] = readFlags(
    args,
    all.flatMap(({ flags }) => flags),
  ).words;
  if (name === undefined) throw new UserError({}, overview(all, defaults));
  const task = taskNamed(name, all);
  const line = readFlags(args, flagsRead(task, all));
  checkFlags(task, all, line);
  await task.run(settingsFor(task, all, defaults, line));
}
