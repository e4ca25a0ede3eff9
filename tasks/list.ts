import { READING_OPTIONS, SHARED_OPTIONS, WRITING_OPTIONS } from '../kit/task-options.js';
import type { AnyFormat, AnyReader } from '../kit/traits.js';
import { either } from '../lib/base/text.js';
import { GRAMMAR_OPTIONS } from '../lib/checks/xmllint/options.js';
import { buildAll } from './build.js';
import { cleanAll } from './clean.js';
import { settingsFromProperties } from './settings/build-properties.js';
import { type Flag, flagsOf } from './settings/flags.js';
import { type Asked, type Catalogue, merge, RUN_OPTIONS, type Settings, WATCH_OPTIONS } from './settings/options.js';
import { validateAll } from './validate.js';

/** A task, whether gulp or our own command starts it. */
export interface Listed {
  name: string;
  description: string;
  /** Those that it is said to take. */
  flags: Flag[];
  run(settings: Settings): Promise<void>;
}

/** The options of a site that do nothing once it is packed. */
const NOT_IN_A_PACKAGE = ['siteUrl', 'llms', 'progress'];

function declaredBy({ name, options, shares = [] }: AnyFormat | AnyReader): Flag[] {
  return [...flagsOf(Object.fromEntries(shares.map((one) => [one, SHARED_OPTIONS[one]]))), ...flagsOf(options, name)];
}

/** A task for each format, and those that serve them all. */
export function listTasks({ readers, formats, groups }: Catalogue): Listed[] {
  const flagsFor = (owner: AnyFormat | AnyReader): Flag[] => {
    // A reader may share a flag with the site, which is always ours.
    const others = [...readers, ...formats.filter(({ isSite }) => !isSite)]
      .filter((one) => one !== owner)
      .flatMap(declaredBy);
    const givesWay = ({ name }: Flag): boolean =>
      Boolean(owner.lateFlags?.includes(name)) && others.some((other) => other.name === name);
    return declaredBy(owner).filter((flag) => !givesWay(flag));
  };
  const taken = new Set([...readers, ...formats].flatMap(flagsFor).map(({ name }) => name));
  const forRun = flagsOf(RUN_OPTIONS).filter(({ name, option }) => !groups.has(option) && !taken.has(name));
  const readingFor = (format?: AnyFormat): Flag[] => [
    ...flagsOf(READING_OPTIONS),
    ...(format ? flagsOf(WRITING_OPTIONS) : []),
    ...forRun,
    ...readers.filter(({ translator }) => translator || !format?.entries).flatMap(flagsFor),
  ];
  const ofPackedSite = formats
    .filter(({ isSite }) => isSite)
    .flatMap(flagsFor)
    .filter(({ group, option }) => group && !NOT_IN_A_PACKAGE.includes(option));
  const builders = formats.map(
    (format): Listed => ({
      name: format.name,
      description: format.description,
      flags: [...readingFor(format), ...flagsFor(format), ...(format.packsSite ? ofPackedSite : [])],
      run: (settings) => buildAll(format, settings),
    }),
  );
  const others = either(formats.filter(({ isSite }) => !isSite).map(({ name }) => name));
  const format = { ...WATCH_OPTIONS.format, help: `${WATCH_OPTIONS.format.help}: ${others}` };
  return [
    ...builders,
    {
      name: 'validate',
      description: 'Report the faults of each document, and write nothing',
      flags: [...readingFor(), ...flagsOf(GRAMMAR_OPTIONS, 'validate')],
      run: validateAll,
    },
    {
      name: 'watch',
      description: 'Serve the web help, and rebuild it on each change',
      flags: [...builders.flatMap(({ flags }) => flags), ...flagsOf({ ...WATCH_OPTIONS, format })],
      run: async (settings) => (await import('./watch.js')).watchAll(settings),
    },
    {
      name: 'clean',
      description: 'Remove what these tasks wrote',
      flags: flagsOf({ output: WRITING_OPTIONS.output, properties: READING_OPTIONS.properties }),
      run: cleanAll,
    },
  ];
}

/**
 * The flags that a task reads, in falling precedence: those of its readers and formats, so that no flag which we add can
 * take one from them; its others; and the other tasks', since one line may start several.
 */
export function flagsRead(task: Listed, all: Listed[]): Flag[] {
  return [...task.flags.filter(({ group }) => group), ...[task, ...all].flatMap(({ flags }) => flags)];
}

/** What each of a task's flags is for, by its spelling. */
export function helpOn({ flags }: Listed): Record<string, string> {
  return Object.fromEntries(flags.map(({ name, help }) => [`--${name}`, help]));
}

/** The options, then the properties file, then the flags. */
export function withFlags(options: Settings, flags: Asked): Settings {
  const properties = flags.properties ?? options.properties;
  const under = properties ? merge(options, settingsFromProperties(properties), options.groups) : options;
  return merge(under, flags, options.groups);
}
