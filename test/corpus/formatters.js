import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { tool } from './corpus.js';

/** Runs a program in a UTF-8 locale, on a terminal of 80 columns. One that hangs is stopped. */
export const inTerminal = (program, ...words) =>
  promisify(execFile)(program, words, {
    env: { ...process.env, LC_ALL: 'C.UTF-8', MANWIDTH: '80' },
    maxBuffer: 1e8,
    timeout: 60_000,
  });

/** A page as groff sets it for `man`, and all its warnings. */
export async function groff(file) {
  const { stdout, stderr } = await inTerminal('groff', '-k', '-t', '-ww', '-man', '-Tutf8', '-P-cbou', file);
  return { text: stdout, faults: stderr.split(/\n(?! )/).filter(Boolean) };
}

/** A page as mandoc sets it, without the backspaces that make its fonts. */
export async function mandoc(file) {
  return (await inTerminal('mandoc', '-T', 'utf8', file)).stdout.replace(/.[\b]/gu, '');
}

/** What mandoc says of some pages, apart from a date that a source lacks or spells in its own way. */
export async function lintFaults(...files) {
  const { output } = await tool('mandoc', '-T', 'lint', ...files);
  return output.split('\n').filter((line) => line && !/missing date|cannot parse date/.test(line));
}
