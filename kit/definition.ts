import type { Transform } from 'node:stream';
import { dependOn } from '../lib/base/dependencies.js';
import { UserError } from '../lib/base/diagnostics.js';
import {
  CHECKS,
  checkNames,
  checkOptions,
  isRecord,
  listOf,
  type Option,
  type OptionTable,
} from '../lib/book/publication/options.js';
import type { ReaderOptions } from '../lib/book/publication/reader.js';

/** Any gulp plugin. */
export type Plugin = NodeJS.ReadWriteStream;

/** What the user of a task has asked for, as a chain needs it. */
export interface Build {
  /** For one of our readers. */
  readonly readerOptions: ReaderOptions;
  /** `findResources` and `splitSections`, with the user's stylesheet. */
  pages(options?: { depth?: number; maxSize?: number }): Plugin[];
}

export type NoOptions = Record<never, Option>;

/** What the tasks use of a reader and of a format alike. */
export interface Defined {
  readonly name: string;
  readonly options: OptionTable;
  /** With the plugin that reads or writes. */
  chain(options: object, build: Build): Plugin[];
}

const NAME = /^[a-z][a-z\d-]*$/i;
const OPTION: OptionTable = { type: { type: 'string' }, help: { type: 'string' }, flag: { type: 'strings' } };

function checkTable(owner: string, table: Record<string, unknown>): void {
  for (const [name, option] of Object.entries(table)) {
    const [its, types] = [`the option "${name}" of ${owner}`, Object.keys(CHECKS)];
    if (!isRecord(option) || !types.includes(String(option.type)))
      throw new UserError({}, `${its} has no known type; give it { type }, with one of ${types.join(', ')}`);
    checkOptions(its, option, OPTION, 'field');
    const { type, help, flag } = option as unknown as Option;
    if (flag !== undefined && help === undefined) throw new UserError({}, `${its} has a flag but no help; add it`);
    if (help !== undefined && type === 'object')
      throw new UserError({}, `${its} is an object, which no flag can give; remove its help, or make it pairs`);
    const odd = listOf(flag).find((one) => !NAME.test(one));
    if (odd !== undefined) throw new UserError({}, `${its} has the flag "${odd}"; write it as page-size is written`);
  }
}

/** Checks what JavaScript cannot. `work` is the function that reads or writes, `fields` are the data of that kind, and `helpers` its other functions. */
export function checkDefinition(
  caller: string,
  definition: object,
  work: string,
  fields: OptionTable,
  helpers: string[] = [],
): void {
  const data: OptionTable = { name: { type: 'string' }, ...fields, options: { type: 'object' } };
  checkNames(caller, definition, [...Object.keys(data), 'chain', work, ...helpers], 'field');
  const { chain, [work]: does, ...rest } = definition as Record<string, unknown>;
  for (const helper of helpers) {
    if (rest[helper] !== undefined && typeof rest[helper] !== 'function')
      throw new UserError({}, `the field "${helper}" of ${caller} must be a function`);
    delete rest[helper];
  }
  checkOptions(caller, rest, data, 'field');
  if (!NAME.test(String(rest.name ?? '')))
    throw new UserError({}, `${caller} needs a name of letters, digits and hyphens, such as "plain-text"`);
  const functions = [chain, does].filter((one) => one !== undefined);
  if (functions.length === 0 || functions.some((one) => typeof one !== 'function'))
    throw new UserError({}, `${rest.name} has nothing to run; give it the function ${work}, or chain, or both`);
  checkTable(String(rest.name), (rest.options ?? {}) as Record<string, unknown>);
}

/** The plugins that a definition's `chain` gave. */
export function checkedChain(name: string, plugins: unknown): Plugin[] {
  if (Array.isArray(plugins) && plugins.every((one) => typeof one?.pipe === 'function')) return plugins;
  throw new UserError({}, `the chain of ${name} is not a list of streams; call each plugin, as in [findResources()]`);
}

/** Has `watch` follow the files that options name, which `read` and `write` open by themselves. */
export function followFiles(table: OptionTable, options: Record<string, unknown>): void {
  for (const [name, { type }] of Object.entries(table))
    for (const file of type.startsWith('file') ? listOf(options[name]) : []) if (file) dependOn(String(file));
}

/** The `plugin` of a definition that has only a chain. */
export function noPlugin(name: string, work: string): Transform {
  throw new UserError({}, `${name} has no ${work} function, and so no plugin; pipe to the plugins of its chain`);
}
