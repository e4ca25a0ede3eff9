import type { Cursor, Malformed } from './cursor.js';
import type { Tag } from './tags.js';

/** The white space before a tag that starts its line. */
function indentOf({ text }: Cursor, { at }: Tag): string | undefined {
  let start = at;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || text[start - 1] === '\n' ? text.slice(start, at) : undefined;
}

/** Pairs the tags of a text. Where two do not match, their counts tell which has lost its mate. */
export class Nesting {
  readonly open: Tag[] = [];
  /** For each name, how many more start tags it has than end tags. */
  readonly #surplus = new Map<string, number>();
  /** The start tags whose end tag lines up with an element of the same name around them. */
  readonly #misaligned: Tag[] = [];

  constructor(
    readonly cursor: Cursor,
    tags: Tag[],
    readonly fold: (name: string) => string,
  ) {
    for (const tag of tags)
      if (tag.kind !== 'empty')
        this.#surplus.set(fold(tag.name), this.#surplusOf(tag) + (tag.kind === 'start' ? 1 : -1));
  }

  add(tag: Tag): void {
    const { cursor, open, fold } = this;
    if (tag.kind === 'start') open.push(tag);
    if (tag.kind !== 'end') return;
    const start = open.pop();
    if (!start || fold(start.name) !== fold(tag.name)) throw this.#mismatch(start, tag);
    const [own, indent] = [indentOf(cursor, start), indentOf(cursor, tag)];
    if (own === undefined || indent === undefined || own === indent) return;
    if (open.some((outer) => outer.name === tag.name && indentOf(cursor, outer) === indent))
      this.#misaligned.push(start);
  }

  finish(): void {
    const { cursor } = this;
    const start = this.open.at(-1);
    if (start) throw cursor.slip(cursor.text.trimEnd().length, `${this.#named(start)} is never closed; close it`);
  }

  #surplusOf({ name }: Tag): number {
    return this.#surplus.get(this.fold(name)) ?? 0;
  }

  /** Of nested elements with one name the outermost is left open, whichever has lost its end tag. */
  #named({ name, at }: Tag): string {
    const { cursor } = this;
    const inner = this.#misaligned.find((one) => one.name === name && one.at > at);
    const hint = inner ? ` (or, by its indentation, the one from line ${cursor.lineAt(inner.at)})` : '';
    return `<${name}> from line ${cursor.lineAt(at)}${hint}`;
  }

  #mismatch(start: Tag | undefined, end: Tag): Malformed {
    const { cursor } = this;
    const stray = `</${end.name}> has no start tag`;
    const isStray = this.#surplusOf(end) < 0;
    if (!start || (isStray && this.#surplusOf(start) <= 0))
      return cursor.slip(end.at, `${stray}; add one, or delete it`);
    return cursor.slip(end.at, `${isStray ? `${stray}, and ` : ''}${this.#named(start)} is still open; close it first`);
  }
}
