import type { Format, Reader } from '../kit/index.js';
import { log } from '../lib/base/diagnostics.js';
import { closest } from '../lib/base/text.js';
import { pluginError, setUp } from '../lib/book/publication/stream.js';
import type { FORMATS } from '../plugins/formats.js';
import { flagsRead, helpOn, listTasks, withFlags } from './list.js';
import { settingsFromOptions } from './settings/catalogue.js';
import { type Flag, readFlags } from './settings/flags.js';
import type { Asked, Groups, TaskOptions } from './settings/options.js';

export type { TaskOptions };

/** A gulp task, with what `gulp --tasks` says of it. */
export interface Task {
  (): Promise<void>;
  description: string;
  flags: Record<string, string>;
}

export type Tasks = Record<(typeof FORMATS)[number]['name'] | 'validate' | 'watch' | 'clean', Task>;

const GULP_FLAGS =
  /^(no-)?(cwd|gulpfile|preload|require|tasks.*|color|silent|continue|series|log-level|help|version|.)$/;

/** A gulpfile may have flags of its own, so an unknown one only gets a warning when it looks like a slip. */
function askedOfGulp(flags: Flag[]): Asked {
  const { asked, names } = readFlags(process.argv.slice(2), flags);
  const known = new Set(flags.map(({ name }) => name));
  for (const name of names) {
    const near = known.has(name) || GULP_FLAGS.test(name) ? undefined : closest(name, known);
    if (near) log('warn', `warning: --${name} is not a flag of these tasks; did you mean --${near}?`);
  }
  return asked;
}

/** The ready-made tasks, to export from a gulpfile, and one more for each of `formats`. */
export function tasks<Readers extends Reader = never, Formats extends Format = never>(
  options?: Omit<TaskOptions, 'readers' | 'formats'> & {
    readers?: readonly Readers[];
    formats?: readonly Formats[];
  } & Groups<Readers | Formats>,
): Tasks & Record<Formats['name'], Task>;
export function tasks(options: TaskOptions = {}): Record<string, Task> {
  const all = listTasks(setUp('tasks', () => settingsFromOptions(options)));
  const entries = all.map((task): [string, Task] => {
    const { name, description } = task;
    const start = async (): Promise<void> => {
      try {
        // Afresh, since an earlier task may have changed the options.
        await task.run(withFlags(settingsFromOptions(options), askedOfGulp(flagsRead(task, all))));
      } catch (error) {
        throw pluginError(name, error);
      }
    };
    Object.defineProperty(start, 'name', { value: name });
    return [name, Object.assign(start, { description, flags: helpOn(task) })];
  });
  return Object.fromEntries(entries);
}
