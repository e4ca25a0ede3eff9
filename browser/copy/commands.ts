import { commandOf } from './continuation.js';
import { likelihoodOf, printsText } from './likelihood.js';
import { has, type Line, linesOf, openingOf, textOf } from './lines.js';
import { PYTHON, SHELL, SQL } from './programs.js';
import { bareEntry, type Entry, hasBarePrompts, inputEntry, promptedEntry } from './prompts.js';
import { startsStatement, withoutReplies } from './sql.js';

/** What a program asks is no prompt for a command. */
const QUESTION = /\w.*[:?\]] *$/;
const COMMENT = /^\s*(#(?!!)|--|$)/;

const isAnswer = ({ prompt }: Entry): boolean => QUESTION.test(prompt) && !/@|^In \[/.test(prompt);

/** The lines that are typed by their prompts or their markup. */
function entriesOf(lines: Line[]): (Entry | undefined)[] {
  let mayBePython = true;
  const entries = lines.map((line) => {
    const entry = promptedEntry(line) ?? inputEntry(line);
    // Other programs start their messages with `>>>`.
    if (!entry || (entry.program === PYTHON && !mayBePython && !has(line, 'prompt'))) return undefined;
    mayBePython = entry.program === PYTHON || /py/.test(entry.text);
    return entry;
  });
  const hasCommands = entries.some((entry) => entry && !isAnswer(entry));
  return entries.map((entry) => (entry && hasCommands && isAnswer(entry) ? undefined : entry));
}

/** The commands of a session, each with the lines that continue it. */
function commandsOf(lines: Line[]): string[] {
  const entries = entriesOf(lines);
  const hasPrompts = entries.some((entry) => entry?.prompt);
  const commands: string[] = [];
  let { program } = entries.find(Boolean) ?? { program: SHELL };
  /** Whether the last command printed a file, and whether a `#` here goes on with that file's comments. */
  let [isPrinted, isComment] = [false, false];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as Line;
    const text = textOf(line);
    let entry = entries[at];
    const bare = entry || isComment ? undefined : bareEntry(line);
    const likelihood = bare && (bare.prompt === '#' || !hasPrompts) ? likelihoodOf(bare.text) : 'none';
    if (
      likelihood === 'sure' ||
      (!isPrinted && (likelihood === 'likely' || (likelihood === 'possible' && !hasPrompts)))
    )
      entry = bare;
    // As a comment, what may be a command is neither run nor lost.
    else if (likelihood === 'possible' && !isPrinted) commands.push(text.trim());
    else if (program === SQL && openingOf(line) === 'plain' && startsStatement(text))
      entry ??= { program, prompt: '', text };
    isComment = isPrinted && /^\s*#/.test(text);
    if (!entry || (entry.prompt && !entry.text.trim())) continue;
    const command = commandOf(entry.prompt ? { ...entry, text: entry.text.trimStart() } : entry, lines.slice(at));
    commands.push(...command);
    at += command.length - 1;
    program = entry.program;
    isComment = isPrinted = printsText(entry.text);
  }
  return commands;
}

function isSession(listing: HTMLElement, lines: Line[]): boolean {
  const marks = (kind: 'prompt' | 'input' | 'output'): boolean => lines.some((line) => has(line, kind));
  const { language = '' } = listing.dataset;
  const isTerminal = language ? /console|terminal|session/i.test(language) : listing.matches('.screen');
  // In a program, input marks the lines to change, and the others are wanted too.
  if (marks('prompt') || (marks('input') && (marks('output') || listing.matches('.screen')))) return true;
  const opening = lines.find((line) => !COMMENT.test(textOf(line))) ?? [];
  if (textOf(opening).startsWith('#!')) return false;
  if (startsStatement(textOf(opening))) return lines.some((line) => promptedEntry(line)?.program === SQL);
  return (
    (isTerminal ? lines : [opening]).some(promptedEntry) ||
    hasBarePrompts(lines, isTerminal ? 'terminal' : language ? 'program' : 'unknown')
  );
}

/** What the reader wants of a listing: of a session the commands, and of anything else all but its numbers and asides. */
export function codeOf(listing: HTMLElement): string {
  const lines = linesOf(listing);
  const wanted = isSession(listing, lines)
    ? commandsOf(lines)
    : withoutReplies(lines.filter((line) => !has(line, 'output') || has(line, 'plain')).map(textOf));
  return (wanted.some((text) => text.trim()) ? wanted : lines.map(textOf)).join('\n');
}
