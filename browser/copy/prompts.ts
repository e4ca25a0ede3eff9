import { likelihoodOf } from './likelihood.js';
import { has, type Line, openingOf, slice, textOf } from './lines.js';
import { PROGRAMS, type Program, programOf, SHELL } from './programs.js';

/** A line that is typed. */
export interface Entry {
  program: Program;
  /** What stands before the text, without the white space around it. */
  prompt: string;
  /** With what follows the prompt's one space. */
  text: string;
}

/** A prompt that may as well be none. */
const BARE = /^[#>%] (?! )/;

export const indentOf = (line: Line): number => textOf(line).length - textOf(line).trimStart().length;

const typedIn = (line: Line): string => textOf(line.filter(({ kind }) => kind !== 'output'));

export function markedEntry(line: Line): Entry | undefined {
  const last = line.findLastIndex(({ kind, text }) => kind === 'prompt' && text.trim());
  if (last < 0) return undefined;
  const prompt = textOf(line.slice(0, last + 1)).trimEnd();
  const text = typedIn(slice(line, prompt.length)).replace(/^ /, '');
  return { program: programOf(prompt.trim()), prompt: prompt.trim(), text };
}

function entryAfter(pattern: RegExp, line: Line, program: Program): Entry | undefined {
  if (openingOf(line) === 'output' && !has(line, 'input')) return undefined;
  const [prompt] = pattern.exec(textOf(line).trimStart()) ?? [];
  if (prompt === undefined) return undefined;
  return { program, prompt: prompt.trim(), text: typedIn(slice(line, indentOf(line) + prompt.length)) };
}

/** What follows a prompt that is marked up, or that can be nothing else. */
export function promptedEntry(line: Line): Entry | undefined {
  return markedEntry(line) ?? PROGRAMS.map((program) => entryAfter(program.prompt, line, program)).find(Boolean);
}

/** What follows a bare `#`, `>` or `%`, be it a command or not. */
export const bareEntry = (line: Line): Entry | undefined => entryAfter(BARE, line, SHELL);

/** What is marked as input, on a line with no prompt that we know. */
export function inputEntry(line: Line): Entry | undefined {
  const first = line.findIndex(({ kind }) => kind === 'input');
  // An empty line within input has a piece of no text, between two that belong to it.
  if (first < 0 || !(has(line, 'input') || line.length === 1)) return undefined;
  const prompt = textOf(line.slice(0, first)).trim();
  return { program: programOf(prompt), prompt, text: typedIn(line.slice(first)) };
}

/** Whether a listing shows a terminal, says that it is a program, or does not say. */
type Setting = 'terminal' | 'program' | 'unknown';

/**
 * Whether a listing with only bare prompts is a session: each line is a command, or else the first plainly is. But under a
 * script's comments stand commands with no prompt.
 */
export function hasBarePrompts(lines: Line[], setting: Setting): boolean {
  const starts = lines.filter((line, at) => textOf(line).trim() && !textOf(lines[at - 1] ?? []).endsWith('\\'));
  const texts = starts.map((line) => bareEntry(line)?.text ?? '');
  const [first = ''] = texts;
  const likelihood = likelihoodOf(first);
  if (likelihood === 'none') return false;
  if (texts.every((text) => likelihoodOf(text) !== 'none')) return setting !== 'program' || likelihood !== 'possible';
  if (setting === 'program' || likelihood === 'possible') return false;
  // Two words, such as `ssh hosts`, may be the title of a file.
  if (setting === 'unknown' && !/ -|[/=|]|\w\.\w/.test(first) && texts.filter(Boolean).length < 2) return false;
  const indent = indentOf(starts[0] as Line);
  return !starts.some((line) => indentOf(line) === indent && likelihoodOf(textOf(line)) === 'sure');
}
