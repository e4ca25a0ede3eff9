// The `lines` and `tags` of an include. Asciidoctor applies them only to the files that it opens itself, wherever those are.
import type { Attributes } from './engine.js';

const TAG = /\b(tag|end)::(\S+?)\[\](?= |$)/;

type Warn = (message: string) => void;

const itemsOf = (list: string): string[] =>
  list
    .split(/[,;]/)
    .map((item) => item.trim())
    .filter(Boolean);

function byLines(count: number, list: string): number[] {
  const ranges = itemsOf(list).map((range) => range.split('..').map(Number));
  const isWanted = (line: number): boolean =>
    ranges.some(([first = 0, last = first]) => line >= first && (last <= 0 || line <= last));
  return [...Array(count).keys()].filter((index) => ranges.length === 0 || isWanted(index + 1));
}

/** `**` stands for all lines, and `*` for all tagged ones. A name with `!` before it is left out. */
function byTags(lines: string[], list: string, warn: Warn): number[] {
  const wishes = new Map(itemsOf(list).map((item) => [item.replace(/^!/, ''), !item.startsWith('!')]));
  const [first] = wishes.keys();
  const [all, tagged] = [wishes.get('**'), wishes.get('*')];
  const named = new Map([...wishes].filter(([name]) => !name.startsWith('*')));
  const outside = all ?? (tagged === undefined ? ![...named.values()].includes(true) : first === '*' && !tagged);
  const others = tagged ?? (all === false && [...named.values()][0] === false ? true : undefined);
  const open: [name: string, isOn: boolean][] = [];
  const found = new Set<string>();
  const picked = [...lines.keys()].filter((index) => {
    const [, edge, name = ''] = TAG.exec(lines[index] as string) ?? [];
    const isOn = open.at(-1)?.[1] ?? outside;
    const wish = named.get(name) ?? (others === undefined ? undefined : others && (isOn || open.length === 0));
    const opened = open.findLastIndex(([one]) => one === name);
    if (edge === 'tag' && wish !== undefined) open.push([name, wish]);
    if (edge === 'tag') found.add(name);
    else if (edge && opened >= 0) open.splice(opened, 1);
    return !edge && isOn;
  });
  for (const [name] of open) warn(`never ends the tag "${name}"; add a line with end::${name}[] there`);
  for (const [name, isOn] of named)
    if (isOn && !found.has(name)) warn(`has no tag "${name}", so that part is missing; correct the name`);
  return picked;
}

/** The indexes of the lines that an include asks for, unless it asks for all. `warn` is told the end of a sentence about the file. */
export function selected(
  lines: string[],
  { lines: numbers, tag, tags = tag }: Attributes,
  warn: Warn,
): number[] | undefined {
  if (numbers === undefined) return tags ? byTags(lines, tags, warn) : undefined;
  const picked = byLines(lines.length, numbers);
  if (picked.length === 0) warn(`has no lines ${numbers}, so nothing is included; correct them`);
  return picked;
}
