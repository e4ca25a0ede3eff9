import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { UserError } from '../../lib/base/diagnostics.js';
import { fromTypingFolder } from '../../lib/base/paths.js';
import { listOf, type Option, type OptionTable } from '../../lib/book/publication/options.js';
import type { Asked } from './options.js';

/** One way to give an option on the command line. */
export interface Flag {
  name: string;
  help: string;
  /** `off` sets its option to false. */
  type: Option['type'] | 'off';
  /** What each value of a pair becomes. */
  convert?: ((text: string) => unknown) | undefined;
  option: string;
  /** The name that its option stands under, if any. */
  group: string | undefined;
}

const hyphenated = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export const isSwitch = ({ type }: Flag): boolean => type === 'boolean' || type === 'off';

/** The flags of the options that have some. */
export function flagsOf(table: OptionTable, group?: string): Flag[] {
  return Object.entries(table).flatMap(([option, { type, help, flag, ...rest }]): Flag[] => {
    if (help === undefined) return [];
    const [name = hyphenated(option), ...others] = listOf(flag);
    const isRepeatable = ['strings', 'files', 'pairs'].includes(type);
    const main = { ...rest, name, help: isRepeatable ? `${help} (repeatable)` : help, type, option, group };
    const off: Flag = { ...main, name: `no-${name}`, help: `Give the book no ${name}`, type: 'off' };
    const aliases = others.map((other) => ({ ...main, name: other, help: `The same as --${name}` }));
    return type === 'fileOrFalse' ? [main, ...aliases, off] : [main, ...aliases];
  });
}

const located = (file: string): string =>
  existsSync(file) || !existsSync(fromTypingFolder(file)) ? file : fromTypingFolder(file);

/** What an option becomes, from all that its flag was given. */
function valueFrom(flag: Flag, given: (string | boolean)[]): unknown {
  const { name, help, type, convert = String } = flag;
  const isOn = !/^(false|0|no)$/.test(String(given.at(-1)));
  if (type === 'boolean') return isOn;
  if (type === 'off') return isOn ? false : undefined;
  const texts = given.map((value) => {
    if (typeof value === 'string' && value !== '' && !value.startsWith('--')) return value;
    throw new UserError({}, `--${name} needs a value: ${help}`);
  });
  const last = texts.at(-1) as string;
  const pair = (text: string): [string, unknown] => {
    if (text.indexOf('=') < 1) throw new UserError({}, `--${name} is "${text}"; write it as name=value`);
    return [text.slice(0, text.indexOf('=')), convert(text.slice(text.indexOf('=') + 1))];
  };
  switch (type) {
    case 'count':
      if (/^\d+$/.test(last)) return Number(last);
      throw new UserError({}, `--${name} is "${last}"; give a whole number`);
    case 'pairs':
      return Object.fromEntries(texts.map(pair));
    case 'files':
      return texts.map(located);
    case 'file':
    case 'fileOrFalse':
      return located(last);
    default:
      return type === 'strings' ? texts : last;
  }
}

export interface CommandLine {
  asked: Asked;
  /** The names of all the flags on it, known or not. */
  names: string[];
  /** What is neither a flag nor a value. */
  words: string[];
}

/** A flag goes to each option that declares it. Where they differ in its type, the first one's holds. */
export function readFlags(args: string[], flags: Flag[]): CommandLine {
  const first = new Map(flags.toReversed().map((flag) => [flag.name, flag]));
  const options = Object.fromEntries(
    [...first].map(([name, flag]) => [name, { type: isSwitch(flag) ? 'boolean' : 'string', multiple: true } as const]),
  );
  const { values, positionals } = parseArgs({ args, options, strict: false });
  const asked: Record<string, unknown> = {};
  for (const flag of flags) {
    const given = values[flag.name] as (string | boolean)[] | undefined;
    if (!given || first.get(flag.name)?.type !== flag.type) continue;
    if (flag.group) asked[flag.group] ??= {};
    const holder = (flag.group ? asked[flag.group] : asked) as Record<string, unknown>;
    const [earlier, value] = [holder[flag.option], valueFrom(flag, given)];
    holder[flag.option] = flag.type === 'off' ? (value ?? earlier) : (earlier ?? value);
  }
  return { asked, names: Object.keys(values), words: positionals };
}
