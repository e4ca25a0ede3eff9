import { kindsOf } from '../input/reader.js';
import type { Listed } from '../list.js';
import type { Flag } from '../settings/flags.js';
import type { Catalogue } from '../settings/options.js';

const WIDTH = 80;
const VALUES: Partial<Record<Flag['type'], string>> = {
  string: ' VALUE',
  strings: ' VALUE',
  file: ' PATH',
  files: ' PATH',
  fileOrFalse: ' PATH',
  count: ' N',
  pairs: ' PAIR',
};

/** Two columns, of which the second is folded to fit a terminal. */
function table(rows: [string, string][]): string {
  const indent = Math.max(...rows.map(([name]) => name.length)) + 4;
  const line = new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?=\\s|$)|\\S+`, 'g');
  return rows
    .map(([name, text]) => `  ${name}`.padEnd(indent) + text.match(line)?.join(`\n${' '.repeat(indent)}`))
    .join('\n');
}

export function overview(tasks: Listed[], { readers }: Catalogue): string {
  return [
    'Usage: gulp-hdoc TASK [INPUT…] [flags]',
    `An INPUT is ${kindsOf(readers)} document, a folder or a glob.`,
    `Tasks:\n${table(tasks.map(({ name, description }) => [name, description]))}`,
    `Flags:\n${table([
      ['-h, --help', 'Show this, or after a TASK the flags of that task'],
      ['-v, --version', 'Show the version'],
    ])}`,
  ].join('\n\n');
}

export function taskHelp({ name, description, flags }: Listed): string {
  const rows = new Map(flags.map((flag) => [`--${flag.name}${VALUES[flag.type] ?? ''}`, flag.help]));
  const inputs = flags.some((flag) => flag.name === 'input') ? ' INPUT…' : '';
  return [`Usage: gulp-hdoc ${name}${inputs} [flags]`, `${description}.`, `Flags:\n${table([...rows])}`].join('\n\n');
}
