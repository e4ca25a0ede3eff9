// Where a statement of SQL starts and ends, and what a database answers to one.
import type { Progress } from './shell.js';

const VERBS = `abort alter analyze begin call checkpoint close cluster comment commit copy create deallocate declare delete describe
  discard do drop end execute explain fetch grant insert listen load lock merge notify prepare refresh reindex release reset revoke
  rollback savepoint select set show start table truncate update use vacuum values with`;

/** The start of a statement, or of one of psql's own commands. */
export const SQL_START = String.raw`(?:\\|(?:${VERBS.split(/\s+/).join('|')})\b)`;

const STATEMENT = new RegExp(`^${SQL_START}`, 'i');
/** How psql says that a statement was carried out. */
const TAG =
  /^((CREATE|ALTER|DROP)( [A-Z]+){1,3}|SET|RESET|BEGIN|COMMIT|ROLLBACK|GRANT|REVOKE|ANALYZE|VACUUM|[A-Z]+( \d+)+)$/;
const MESSAGE = /^((ERROR|WARNING|NOTICE|INFO)( \d+.*?)?: |-\[ RECORD |Query OK|\+-{3,})/;
/** Under the head of a table. */
export const RULE = /^\s*-{3,}[-+]*$/;

export const startsStatement = (line: string): boolean => STATEMENT.test(line) && !TAG.test(line);

export function readSql(command: string): Progress {
  const code = command.replace(/'[^']*'|"[^"]*"|(\$\w*\$).*?\1|\/\*.*?\*\/|--[^\n]*/gs, ' ').trim();
  const isOwn = /^(\.\w|(exit|quit|help|use)\b)|\\[^\n]*$/i.test(code);
  const hasEnded = /(^|;|\n\/)$/.test(code) && code.split('(').length <= code.split(')').length;
  return { state: (isOwn || hasEnded) && !/['"]|\$\w*\$/.test(code) ? 'whole' : 'open', documents: [] };
}

/** Lines of SQL with no prompts, without the table or the message that follows a statement. */
export function withoutReplies(lines: string[]): string[] {
  if (!startsStatement(lines.find((line) => !/^\s*(--|$)/.test(line)) ?? '')) return lines;
  const kept: string[] = [];
  let isReply = false;
  for (const [at, line] of lines.entries()) {
    const next = lines[at + 1] ?? '';
    const isTag = TAG.test(line) && (!next.trim() || startsStatement(next));
    const isHead = RULE.test(next) && /^\s*[^\s-]/.test(line) && !line.includes(';');
    if (isReply) isReply = !(startsStatement(line) || line.startsWith('-- '));
    else if (isTag || isHead || MESSAGE.test(line)) isReply = readSql(kept.join('\n')).state === 'whole';
    if (!isReply) kept.push(line);
    else while (kept.at(-1)?.trim() === '') kept.pop();
  }
  return kept;
}
