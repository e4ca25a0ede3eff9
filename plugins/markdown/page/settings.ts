// TOML and YAML, in a project's file or at the top of a page.
import { createRequire } from 'node:module';
import { type SourceFile, UserError } from '../../../kit/index.js';
import { type Line, textOfLines } from '../syntax/lines.js';

const require = createRequire(import.meta.url);

export type Table = Record<string, unknown>;

export const tableOf = (value: unknown): Table =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Table) : {};

export const listOf = (value: unknown): unknown[] => (value === undefined || value === null ? [] : [value].flat());

export function stringOf(value: unknown): string | undefined {
  if (value instanceof Date) return value.toISOString().slice(0, 10);
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

function refusal(lines: Line[], line: number | undefined, language: string, fault: string): UserError {
  const place = lines[Math.min(line ?? 1, lines.length) - 1] ?? {};
  const [words = ''] = fault.replace(/^Invalid TOML document: /, '').split(/ at line \d|\n/);
  return new UserError(place, `this is not sound ${language} (${words}); correct it`);
}

export function parseToml(lines: Line[]): Table {
  try {
    return (require('smol-toml') as typeof import('smol-toml')).parse(textOfLines(lines));
  } catch (error) {
    const { line, message } = error as Error & { line?: number };
    throw refusal(lines, line, 'TOML', message);
  }
}

/** The environment is not read: `!ENV` gives its default. Python's tags give their plain values. */
export function parseYaml(lines: Line[]): Table {
  const { parse } = require('yaml') as typeof import('yaml');
  const defaultOf = ({ items }: { items: unknown[] }): unknown => (items.length > 1 ? items.at(-1) : null);
  const customTags = [
    { tag: '!ENV', resolve: () => null },
    { tag: '!ENV', collection: 'seq' as const, resolve: defaultOf },
  ];
  try {
    return tableOf(parse(textOfLines(lines), { customTags, logLevel: 'error', uniqueKeys: false, merge: true }));
  } catch (error) {
    const { linePos, message } = error as Error & { linePos?: { line: number }[] };
    throw refusal(lines, linePos?.[0]?.line, 'YAML', message);
  }
}

/** MkDocs also takes lines of `Key: value` with no rule around them. */
export function takeBareMatter(lines: Line[]): [Table, Line[]] {
  const end = lines.findIndex(
    ({ text }, at) => !/^[A-Za-z][a-z\d_-]+: /.test(text) && !(at > 0 && /^ {4}\s*\S/.test(text)),
  );
  if (end <= 0 || lines[end]?.text.trim()) return [{}, lines];
  const pairs = textOfLines(lines.slice(0, end)).matchAll(/^(\S+): (.*(?:\n .*)*)/gm);
  return [
    Object.fromEntries(
      [...pairs].map(([, key = '', value = '']) => [key.toLowerCase(), value.replace(/\s+/g, ' ').trim()]),
    ),
    lines.slice(end),
  ];
}

/** A page's front matter, and the lines after it. A rule with a heading under it is none. */
export function takeFrontMatter(lines: Line[], source?: SourceFile): [Table, Line[]] {
  const mark = lines[0]?.text.trimEnd();
  if (mark !== '---' && mark !== '+++') return [{}, lines];
  const end = lines.findIndex(({ text }, at) => at > 0 && [mark, '...'].includes(text.trimEnd()));
  const inside = lines.slice(1, Math.max(end, 0));
  const first = inside.find(({ text }) => !/^\s*(#|$)/.test(text));
  if (!/^(["']?[\w.-]+["']? *(:(\s|$)|=)|\[\w)/.test(first?.text ?? '')) return [{}, lines];
  try {
    return [(mark === '---' ? parseYaml : parseToml)(inside), lines.slice(end + 1)];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    source?.warn(error, error.message.replace(/^.*?: this is/, 'the front matter is left out, as it is'));
    return [{}, lines.slice(end + 1)];
  }
}
