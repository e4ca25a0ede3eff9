/** A character of a listing, and what its author marked it as. */
type Kind = 'prompt' | 'input' | 'output' | 'plain';
type Line = { text: string; kind: Kind }[];

/** A prompt that is not marked up. `#` alone is left, since it also starts a comment. */
const PLAIN_PROMPT = /^[ \t]*(\$|(\[[\w.-]+@[^\]]*\]|[\w.-]+@[\w.-]+(:\S*)?) ?[$#%>]|(ba|z|k)?sh(-[\d.]+)?[$#]) /;
const HERE_DOCUMENT = /(?<!<)<<-?\s*['"]?([A-Za-z_]\w*)/;

const textOf = (line: Line): string => line.map(({ text }) => text).join('');

function kindOf(element: Element): Kind {
  const marked = element.closest('.prompt, .prompt_, kbd, samp');
  return !marked ? 'plain' : marked.matches('kbd') ? 'input' : marked.matches('samp') ? 'output' : 'prompt';
}

function linesOf(listing: Element): Line[] {
  const lines: Line[] = [[]];
  const walker = document.createTreeWalker(listing, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const parent = walker.currentNode.parentElement as Element;
    if (parent.closest('.line-number, .co, [role="doc-noteref"]')) continue;
    for (const [index, text] of (walker.currentNode as Text).data.split('\n').entries()) {
      if (index > 0) lines.push([]);
      lines.at(-1)?.push({ text, kind: kindOf(parent) });
    }
  }
  return lines;
}

const has = (line: Line, wanted: Kind): boolean => line.some(({ text, kind }) => kind === wanted && text.trim());

/** What is typed on a line: what follows its prompt, or else what is marked as input. Undefined for a line of output. */
function typedOn(line: Line, hasPlainPrompts: boolean): string | undefined {
  const prompt = line.findLastIndex(({ kind, text }) => kind === 'prompt' && text);
  const rest = textOf(line.slice(prompt + 1).filter(({ kind }) => kind !== 'output'));
  if (prompt >= 0) return rest.trimStart();
  if (hasPlainPrompts && PLAIN_PROMPT.test(textOf(line))) return rest.replace(PLAIN_PROMPT, '');
  const input = line.findIndex(({ kind }) => kind === 'input');
  // An empty line within input has a piece of no text, between two that belong to it.
  if (input < 0 || !(has(line, 'input') || line.length === 1)) return undefined;
  return textOf(line.slice(input).filter(({ kind }) => kind !== 'output'));
}

/** The commands of a session, each with the lines that continue it. */
function commandsOf(lines: Line[], hasPlainPrompts: boolean): string[] {
  const commands: string[] = [];
  let [goesOn, until]: [boolean, string | undefined] = [false, undefined];
  for (const line of lines) {
    const own = typedOn(line, hasPlainPrompts);
    const typed: string | undefined = own ?? (goesOn || until ? textOf(line).replace(/^> /, '') : undefined);
    if (typed === undefined || (typed === '' && has(line, 'prompt'))) continue;
    commands.push(typed);
    goesOn = /(\\|&&|\|)\s*$/.test(typed);
    if (until === undefined) until = HERE_DOCUMENT.exec(typed)?.[1];
    else if (typed.trim() === until) until = undefined;
  }
  return commands;
}

/** What the reader wants of a listing: of a session the commands, and of anything else all but its numbers and callouts. */
export function codeOf(listing: Element): string {
  const lines = linesOf(listing);
  const marks = (kind: Kind): boolean => lines.some((line) => has(line, kind));
  const hasPlainPrompts = PLAIN_PROMPT.test(lines.map(textOf).find((text) => text.trim()) ?? '');
  // In a program, input marks the lines to change, and the others are wanted too.
  const isSession =
    hasPlainPrompts || marks('prompt') || (marks('input') && (marks('output') || listing.matches('.screen')));
  const wanted = isSession
    ? commandsOf(lines, hasPlainPrompts)
    : lines.filter((line) => !has(line, 'output') || has(line, 'plain')).map(textOf);
  return (wanted.some((text) => text.trim()) ? wanted : lines.map(textOf)).join('\n');
}
