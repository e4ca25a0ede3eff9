import { isDeepStrictEqual } from 'node:util';
import type { Defined } from '../../kit/definition.js';
import type { AnyFormat, AnyReader } from '../../kit/traits.js';
import { UserError } from '../../lib/base/diagnostics.js';
import { defaultJobs } from '../../lib/base/pool.js';
import { checkOptions, isRecord, type OptionTable } from '../../lib/book/publication/options.js';
import { GRAMMAR_OPTIONS } from '../../lib/checks/xmllint/options.js';
import { SEARCH_OPTIONS } from '../../lib/writers/webhelp/search-options.js';
import { FORMATS } from '../../plugins/formats.js';
import { READERS } from '../../plugins/readers.js';
import { type Asked, type Catalogue, RUN_OPTIONS, type Settings, TASK_OPTIONS, type TaskOptions } from './options.js';

const RESERVED = [...Object.keys(TASK_OPTIONS), 'readers', 'formats', 'watch', 'clean', 'webhelp'].filter(
  (name) => !(name in RUN_OPTIONS),
);

/** `mark` is a field that only the right one of the two functions gives. */
function checked<One extends Defined>(given: unknown, option: string, definer: string, mark: string): One[] {
  if (!Array.isArray(given) || !given.every((one) => isRecord(one) && one.plugin && one[mark]))
    throw new UserError({}, `the option "${option}" of tasks must be a list of what ${definer} gives`);
  const list = [...new Set(given as One[])];
  for (const [index, { name }] of list.entries()) {
    if (RESERVED.includes(name)) throw new UserError({}, `the tasks use the name "${name}"; give ${definer} another`);
    if (list.slice(0, index).some((other) => other.name === name))
      throw new UserError({}, `two of the ${option} are called "${name}"; leave one out, or rename it`);
  }
  return list;
}

/** One that has the name of one of ours takes its place, so that no later release of ours can clash with it. */
function without<One extends Defined>(ours: readonly object[], theirs: One[]): One[] {
  return (ours as One[]).filter(({ name }) => !theirs.some((one) => one.name === name));
}

/** The options of `tasks()`, checked, with our readers and formats among the user's. */
export function settingsFromOptions(options: TaskOptions): Settings {
  if (!isRecord(options)) checkOptions('tasks', options, TASK_OPTIONS);
  const { readers: newReaders = [], formats: newFormats = [], ...asked } = options;
  const theirReaders = checked<AnyReader>(newReaders, 'readers', 'defineReader', 'extensions');
  const theirFormats = checked<AnyFormat>(newFormats, 'formats', 'defineFormat', 'output');
  const readers = [...theirReaders, ...without(READERS, theirReaders)];
  const formats = [...without(FORMATS, theirFormats), ...theirFormats];
  const groups = new Map<string, OptionTable>(Object.entries({ search: SEARCH_OPTIONS, validate: GRAMMAR_OPTIONS }));
  for (const { name, options: table } of [...readers, ...formats])
    if (Object.keys(table).length > 0) groups.set(name, { ...groups.get(name), ...table });
  const objects = [...groups.keys(), 'readers', 'formats'].map((name) => [name, { type: 'object' }]);
  checkOptions('tasks', asked, { ...TASK_OPTIONS, ...Object.fromEntries(objects) });
  return { ...asked, readers, formats, groups };
}

/** Settings as another thread can be told them. Undefined if they hold code, such as a format or a stemmer of the user's. */
export function plainSettings({ readers, formats, groups: _, ...asked }: Settings): Asked | undefined {
  const ours: readonly object[] = [...READERS, ...FORMATS];
  try {
    const isPlain =
      [...readers, ...formats].every((one) => ours.includes(one)) && isDeepStrictEqual(structuredClone(asked), asked);
    return isPlain ? asked : undefined;
  } catch {
    return undefined;
  }
}

export const settingsFromPlain = (asked: Asked): Settings => ({ ...settingsFromOptions({}), ...asked });

export function jobsOf({ jobs, groups }: Settings): number {
  if (jobs === undefined || groups.has('jobs')) return defaultJobs();
  if (jobs > 0) return jobs;
  throw new UserError({}, `"jobs" is ${jobs}; give 1 or more, or leave it out for one thread on each core`);
}

/** The options under a name, without those of a reader or a format that shares it. */
export function optionsFor(defined: Defined, settings: Settings): object {
  const { name, options: own } = defined;
  if (Object.keys(own).length === 0) return {};
  const all = settings.groups.get(name);
  const given = (settings as unknown as Record<string, object | undefined>)[name] ?? {};
  // One of ours leaves an option to someone's format that has its name.
  const isOwn = (option: string): boolean =>
    own[option] === all?.[option] || (option in own && !(READERS as readonly object[]).includes(defined));
  return Object.fromEntries(Object.entries(given).filter(([option]) => isOwn(option)));
}

export const siteFormat = ({ formats }: Catalogue): AnyFormat => formats.find(({ isSite }) => isSite) as AnyFormat;
