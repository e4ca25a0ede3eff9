import { UserError } from '../../base/diagnostics.js';
import { closest } from '../../base/text.js';

/** The value that each type of option takes. */
export interface OptionTypes {
  string: string;
  strings: string | string[];
  file: string;
  files: string | string[];
  fileOrFalse: string | false;
  boolean: boolean;
  count: number;
  pairs: Record<string, string>;
  object: object;
}

/** An option, as it is declared. Its TypeScript type, its check and its flag all follow from this. */
export interface Option {
  type: keyof OptionTypes;
  /** What `gulp --tasks` and `--help` say of its flag. An option has a flag only if it has this. */
  help?: string;
  /** The name of that flag, if it is not the option's with hyphens, and then its other names. */
  flag?: string | readonly string[];
}

export type OptionTable = Readonly<Record<string, Option>>;

/** An object whose members only TypeScript knows, or the code that uses them. */
export interface Shaped<Value> extends Option {
  shape: Value;
}

/** `convert` makes a value of the text that a flag gives for a pair. */
export function shaped<Value>(
  option: Option & { convert?(text: string): unknown } = { type: 'object' },
): Shaped<Value> {
  return option as Shaped<Value>;
}

export type OptionsOf<Table extends OptionTable> = {
  -readonly [Name in keyof Table]?: Table[Name] extends { shape: infer Value }
    ? Value
    : OptionTypes[Table[Name]['type']];
};

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

type Check = [wanted: string, accepts: (value: unknown) => boolean];

const STRING: Check = ['a string', (value) => typeof value === 'string'];
const STRINGS: Check = ['a string or a list of strings', (value) => [value].flat().every(STRING[1])];
const OBJECT: Check = ['an object', isRecord];

export const CHECKS: Record<Option['type'], Check> = {
  string: STRING,
  strings: STRINGS,
  file: STRING,
  files: STRINGS,
  fileOrFalse: ['a string or false', (value) => typeof value === 'string' || value === false],
  boolean: ['true or false', (value) => typeof value === 'boolean'],
  count: ['a whole number, 0 or more', (value) => Number.isInteger(value) && (value as number) >= 0],
  pairs: OBJECT,
  object: OBJECT,
};

/** Refuses a key that is not one of `names`. `noun` is what its owner calls such a key. */
export function checkNames(owner: string, given: unknown, names: string[], noun: string): void {
  if (!isRecord(given)) throw new UserError({}, `${owner} takes one object of ${noun}s`);
  const unknown = Object.keys(given).find((name) => !names.includes(name));
  if (unknown === undefined) return;
  const near = closest(unknown, names);
  const all = names.length ? `its ${noun}s are ${names.join(', ')}` : 'it takes none';
  throw new UserError({}, `${owner} has no ${noun} "${unknown}"; ${near ? `did you mean "${near}"?` : all}`);
}

export function checkOptions(owner: string, options: object, table: OptionTable, noun: string = 'option'): void {
  checkNames(owner, options, Object.keys(table), noun);
  for (const [name, value] of Object.entries(options)) {
    const [wanted, accepts] = CHECKS[(table[name] as Option).type];
    if (value !== undefined && !accepts(value))
      throw new UserError({}, `the ${noun} "${name}" of ${owner} must be ${wanted}`);
  }
}

export function listOf<T>(value: T | readonly T[] | undefined): T[] {
  return value === undefined ? [] : ([value].flat() as T[]);
}
