import { UserError } from '../../base/diagnostics.js';
import { closest } from '../../base/text.js';

const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const KINDS = {
  string: ['a string', (value) => typeof value === 'string'],
  stringOrFalse: ['a string or false', (value) => typeof value === 'string' || value === false],
  strings: ['a string or a list of strings', (value) => [value].flat().every((item) => typeof item === 'string')],
  boolean: ['true or false', (value) => typeof value === 'boolean'],
  count: ['a whole number, 0 or more', (value) => Number.isInteger(value) && (value as number) >= 0],
  object: ['an object', isRecord],
  switch: ['true, false or an object', (value) => typeof value === 'boolean' || isRecord(value)],
} satisfies Record<string, [string, (value: unknown) => boolean]>;

/** The kind of value that each option takes. */
export type OptionTable<Options> = Record<keyof Required<Options>, keyof typeof KINDS>;

export function checkOptions<Options extends object>(
  owner: string,
  options: Options,
  table: OptionTable<Options>,
): void {
  if (!isRecord(options)) throw new UserError({}, `${owner} takes one object of options`);
  const names = Object.keys(table);
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name)) {
      const near = closest(name, names);
      const all = names.length ? `its options are ${names.join(', ')}` : 'it takes none';
      throw new UserError({}, `${owner} has no option "${name}"; ${near ? `did you mean "${near}"?` : all}`);
    }
    const [wanted, accepts] = KINDS[table[name as keyof Options]];
    if (value !== undefined && !accepts(value))
      throw new UserError({}, `the option "${name}" of ${owner} must be ${wanted}`);
  }
}

export function listOf<T>(value: T | readonly T[] | undefined): T[] {
  return value === undefined ? [] : ([value].flat() as T[]);
}
