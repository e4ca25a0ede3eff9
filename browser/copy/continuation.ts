// The later lines of a command: those that a prompt, the markup or the command's own syntax says belong to it.
import { has, type Line, openingOf, slice, textOf } from './lines.js';
import { SHELL } from './programs.js';
import { type Entry, indentOf, markedEntry, promptedEntry } from './prompts.js';
import { RULE } from './sql.js';

/** A later line: as it stands, and after its secondary prompt if it has one. */
interface Sequel {
  line: Line;
  text: string;
  prompted: string | undefined;
}

function sequelOf(whole: Line, first: Line, { program, prompt }: Entry): Sequel {
  // The listing as a whole may be indented.
  const line = slice(whole, prompt ? Math.min(indentOf(first), indentOf(whole)) : 0);
  const text = textOf(line);
  const marked = markedEntry(line);
  if (marked) {
    const isSecondary = program.secondary.test(marked.prompt) || program.secondary.test(`  ${marked.prompt}`);
    return { line, text, prompted: isSecondary ? marked.text : undefined };
  }
  // Within input `>` redirects, unless the first prompt is in the input too.
  const isTyped = openingOf(line) === 'input' && !(prompt && openingOf(first) === 'input');
  const [secondary] = (!isTyped && program.secondary.exec(text)) || [];
  return { line, text, prompted: secondary === undefined ? undefined : text.slice(secondary.length) };
}

const startsAnother = ({ line, prompted }: Sequel): boolean => prompted === undefined && Boolean(promptedEntry(line));

/** The lines of a here-document, with the word that ends it. The line of that word tells whether they have prompts. */
function hereDocument(sequels: Sequel[], word: string): string[] {
  const indexOf = (test: (text: string) => boolean): number =>
    sequels.findIndex(({ text, prompted }) => test(prompted ?? text));
  const [loose, exact] = [indexOf((text) => text.trim() === word), indexOf((text) => text === word)];
  if (loose < 0) {
    const next = sequels.findIndex(startsAnother);
    return sequels.slice(0, next < 0 ? undefined : next).map(({ text, prompted }) => prompted ?? text);
  }
  const end = exact < 0 || sequels.slice(loose, exact).some(startsAnother) ? loose : exact;
  const hasPrompts = sequels[end]?.prompted !== undefined;
  return [...sequels.slice(0, end).map(({ text, prompted }) => (hasPrompts ? (prompted ?? text) : text)), word];
}

/**
 * The lines of the command that `entry` starts, one for each of the first of `lines`. A line that is not indented, and that only an open quote
 * or block speaks for, is taken if the command then comes to an end, since it is otherwise more likely output.
 */
export function commandOf(entry: Entry, [first = [], ...later]: Line[]): string[] {
  const { program } = entry;
  const sequels = later.map((line) => sequelOf(line, first, entry));
  const taken = [entry.text];
  let [code, documents, certain] = [entry.text, 0, 1];
  for (;;) {
    const progress = program.read(code);
    const isCertain = certain === taken.length;
    for (const word of progress.documents.slice(documents))
      taken.push(...hereDocument(sequels.slice(taken.length - 1), word));
    documents = progress.documents.length;
    if (isCertain || progress.state === 'whole') certain = taken.length;
    const next = sequels[taken.length - 1];
    if (!next || startsAnother(next)) break;
    const isPrompted = next.prompted !== undefined;
    const opensBody = code.endsWith('()') && (next.prompted ?? next.text).trim() === '{';
    // A shell's secondary prompt is also how much output starts, so it counts only where the shell would show it.
    if (progress.state === 'whole' && (program === SHELL ? !opensBody : !isPrompted)) break;
    if (!isPrompted && !has(next.line, 'input') && has(next.line, 'output')) break;
    const isIndented = /^\s+\S/.test(next.text) && !RULE.test(sequels[taken.length]?.text ?? '');
    const isVouched = isPrompted || isIndented || has(next.line, 'input') || progress.state === 'joined';
    if (isVouched && certain === taken.length) certain++;
    taken.push(next.prompted ?? next.text);
    code += `\n${taken.at(-1)}`;
  }
  return taken.slice(0, certain);
}
