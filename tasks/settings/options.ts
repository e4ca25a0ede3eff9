import type { Format, Reader } from '../../kit/index.js';
import { READING_OPTIONS, SHARED_OPTIONS, WRITING_OPTIONS } from '../../kit/task-options.js';
import type { AnyFormat, AnyReader } from '../../kit/traits.js';
import { type OptionsOf, type OptionTable, shaped } from '../../lib/book/publication/options.js';
import type { GrammarOptions } from '../../lib/checks/xmllint/options.js';
import type { SearchOptions } from '../../lib/writers/webhelp/search-options.js';
import type { FORMATS } from '../../plugins/formats.js';
import type { READERS } from '../../plugins/readers.js';

export const WATCH_OPTIONS = {
  /** The port of the preview. */
  port: { type: 'count', help: 'The port of the preview (default: 4173, or any free one)' },
  /** What `watch` rebuilds besides the web help, by the names of their tasks. */
  format: { type: 'strings', help: 'Also rebuild this' },
} as const satisfies OptionTable;

/** These came after people could name their own readers, formats and flags, and so give way to one of the same name. */
export const RUN_OPTIONS = {
  /** Name each output after its input's folder, for books that are all called `index.docbook` or the like. */
  nameAfterFolder: { type: 'boolean', help: 'Name each output after the folder of its input' },
  /** How many threads work at once. The default is one for each core, up to 8 and to one for each gigabyte of memory. */
  jobs: { type: 'count', help: 'How many threads work at once (default: one for each core)' },
} as const satisfies OptionTable;

export const TASK_OPTIONS = {
  ...READING_OPTIONS,
  ...WRITING_OPTIONS,
  ...SHARED_OPTIONS,
  ...WATCH_OPTIONS,
  ...RUN_OPTIONS,
  /** Options for `webhelpIndex`. */
  search: shaped<SearchOptions>(),
  /** The grammar that `validate` checks DocBook against, or the catalogs that hold it. */
  validate: shaped<GrammarOptions>(),
} as const satisfies OptionTable;

/** The options of each reader and format that has some, under its name. */
export type Groups<Each extends Reader | Format> = {
  [One in Each as string extends One['name']
    ? never
    : keyof One['options'] extends never
      ? never
      : One['name']]?: OptionsOf<One['options']>;
};

/** A flag on the command line takes the place of its option, or adds to it when that holds files or pairs. */
export interface TaskOptions
  extends OptionsOf<typeof TASK_OPTIONS>,
    Groups<(typeof READERS)[number] | (typeof FORMATS)[number]> {
  /** More kinds of input, from `defineReader`. */
  readers?: readonly Reader[];
  /** More outputs, from `defineFormat`. Each is a task. */
  formats?: readonly Format[];
}

/** What a gulpfile, a properties file or the flags ask for. Only the second can ask for these. */
export interface Asked extends Omit<TaskOptions, 'readers' | 'formats'> {
  /** The site goes straight into the output folder, and not into `NAME/` under it. */
  exactFolder?: boolean;
  validateFirst?: boolean;
  /** More files to copy into the site. */
  images?: { patterns: string[]; folder: string | undefined };
}

/** All the readers and formats of some tasks. */
export interface Catalogue {
  /** In the order in which they are offered an input. */
  readers: readonly AnyReader[];
  formats: readonly AnyFormat[];
  /** The options that stand together under one name. */
  groups: ReadonlyMap<string, OptionTable>;
}

/** Those of one run. */
export interface Settings extends Asked, Catalogue {
  /** What tells an output from the others of its workspace. */
  suffix?: string | undefined;
}

/** Lays options over others. Files and pairs add to those below them, in each group too. */
export function merge<Under extends object>(
  under: Under,
  over: object,
  groups: Catalogue['groups'],
  table: OptionTable = TASK_OPTIONS,
): Under {
  const merged = { ...under } as Record<string, unknown>;
  for (const [name, value] of Object.entries(over)) {
    if (value === undefined) continue;
    const [group, type] = [groups.get(name), table[name]?.type];
    if (group) merged[name] = merge(merged[name] ?? {}, value, new Map(), group);
    else if (type === 'files') merged[name] = [merged[name] ?? [], value].flat();
    else merged[name] = type === 'pairs' ? { ...(merged[name] as object), ...value } : value;
  }
  return merged as Under;
}
