/** Edits between two words, a swap of neighbours counting as one. */
export function editDistance(a: string, b: string): number {
  let before: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const change = (previous[j - 1] as number) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (before[j - 2] as number) + 1 : change;
      row.push(Math.min(change, swap, (previous[j] as number) + 1, (row[j - 1] as number) + 1));
    }
    [before, previous] = [previous, row];
  }
  return previous[b.length] as number;
}

/** The name that a mistyped one probably meant. */
export function closest(typed: string, names: Iterable<string>): string | undefined {
  const scored = [...names].map((name) => ({ name, edits: editDistance(typed.toLowerCase(), name.toLowerCase()) }));
  return scored.filter(({ edits }) => edits <= 2).sort((a, b) => a.edits - b.edits)[0]?.name;
}

/** A title as a short, readable id or file name. Empty when it has no letter or digit. */
export function slug(title: string): string {
  if (/^[ -~]*$/.test(title))
    return title
      .toLowerCase()
      .replace(/[^a-z\d]+/g, '-')
      .replace(/^-/, '')
      .slice(0, 48)
      .replace(/-$/, '');
  const plain = title
    .normalize('NFD')
    .replace(/(?<=\p{sc=Latin})\p{M}+/gu, '')
    .normalize('NFC')
    .toLowerCase();
  return [...plain.replace(/[^\p{L}\p{M}\p{N}]+/gu, '-').replace(/^-/, '')].slice(0, 48).join('').replace(/-$/, '');
}

/** Where a title only says where something is, as it does for each hit of a search, it is cut to this length. */
export const LONGEST_LABEL = 300;

export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  const start = [...text.slice(0, 2 * length)].slice(0, length).join('');
  return `${start.replace(/(?<!\s)\s+\S*$/, '')}…`;
}

/** Hands out names, each once: a repeat gets `-2`, `-3` and so on. */
export class UniqueNames {
  readonly #taken = new Set<string>();
  readonly #next = new Map<string, number>();

  constructor(readonly fold: (name: string) => string = (name) => name) {}

  has(name: string): boolean {
    return this.#taken.has(this.fold(name));
  }

  take(stem: string, extension: string = ''): string {
    let name = stem + extension;
    let count = this.#next.get(stem) ?? 2;
    while (this.has(name)) name = `${stem}-${count++}${extension}`;
    if (count > 2) this.#next.set(stem, count);
    this.#taken.add(this.fold(name));
    return name;
  }
}

/** Names as "a, b or c". */
export function either(names: string[]): string {
  return [names.slice(0, -1).join(', '), names.at(-1)].filter(Boolean).join(' or ');
}

/** Names for a message, with a count in place of those past the first twenty. */
export function listed(names: string[]): string {
  return names.slice(0, 20).join(', ') + (names.length > 20 ? ` and ${names.length - 20} more` : '');
}
