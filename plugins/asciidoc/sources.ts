// All that Asciidoctor reads comes through here, and so through the kit.
import path from 'node:path';
import iconv from 'iconv-lite';
import { type Place, type SourceFile, UserError } from '../../kit/index.js';
import type { Attributes, Cursor, Reader } from './engine.js';
import { selected } from './selection.js';

/** How far below the start of a block its words are looked for. */
const LONGEST_BLOCK = 500;

/** What was read of a file, at one place where it is included. */
interface Passage {
  source: SourceFile;
  lines: string[];
  /** The index in the file of each line, if it is not whole. */
  indexes?: number[] | undefined;
  /** The parts of this same file that led here. */
  trail: string[];
}

function linesOf(source: SourceFile, encoding: string = ''): string[] {
  const text = iconv.encodingExists(encoding) ? iconv.decode(source.bytes, encoding) : source.text();
  return text.replace(/\r?\n$/, '').split(/\r?\n/);
}

export class Sources {
  /** By the names that Asciidoctor knows them by. */
  readonly #passages = new Map<string, Passage>();
  readonly #main: Passage;

  constructor(readonly source: SourceFile) {
    this.#main = { source, lines: linesOf(source), trail: [] };
    this.#passages.set('', this.#main);
  }

  get lines(): string[] {
    return this.#main.lines;
  }

  mentions(pattern: RegExp): boolean {
    return [...this.#passages.values()].some(({ lines }) => lines.some((line) => pattern.test(line)));
  }

  #passageAt(cursor: Cursor | null | undefined): Passage {
    return this.#passages.get(cursor?.file ?? '') ?? this.#main;
  }

  #place({ source, indexes }: Passage, index: number): Place {
    return { file: source.file, line: (indexes?.[index] ?? index) + 1 };
  }

  /** The author's place for one of Asciidoctor's, or the first below it that has some words. */
  placeOf(cursor: Cursor | null | undefined, words?: string): Place {
    if (!cursor) return { file: this.source.file };
    const passage = this.#passageAt(cursor);
    const start = Math.max(Math.min(cursor.lineno, passage.lines.length), 1) - 1;
    const below = words
      ? passage.lines.slice(start, start + LONGEST_BLOCK).findIndex((line) => line.includes(words))
      : 0;
    return this.#place(passage, start + Math.max(below, 0));
  }

  /** Whether a file of this name, without its extension, is a part of the document. */
  includes(name: string): boolean {
    return [...this.#passages.values()].slice(1).some(({ source }) => path.parse(source.path).name === name);
  }

  /** The first line outside comments and listings, or failing that in a listing, that passes a test. */
  find(test: (line: string) => boolean): Place | undefined {
    let inListing: Place | undefined;
    for (const passage of this.#passages.values()) {
      let fence: string | undefined;
      for (const [index, line] of passage.lines.entries()) {
        if (fence ? line === fence : /^([-./])\1{3,}$/.test(line)) fence = fence ? undefined : line;
        if (line.startsWith('//') || !test(line)) continue;
        if (!fence) return this.#place(passage, index);
        inListing ??= this.#place(passage, index);
      }
    }
    return inListing;
  }

  include(reader: Reader, target: string, attributes: Attributes): void {
    const outer = this.#passageAt(reader.cursor);
    const place = this.placeOf({ file: reader.file, lineno: reader.cursor.lineno - 1 });
    if ('optional-option' in attributes && outer.source.has(target) === false) return;
    const part = attributes.lines ?? attributes.tags ?? attributes.tag;
    const isOwn =
      part !== undefined && path.resolve(outer.source.file, '..', target) === path.resolve(outer.source.file);
    if (isOwn && outer.trail.includes(part))
      throw new UserError(place, `"${part}" of ${target} includes itself; break the cycle`);
    const source = isOwn ? outer.source : outer.source.open(target, place);
    if (!source) return;
    const all = linesOf(source, attributes.encoding);
    const indexes = selected(all, attributes, (fault) => source.warn(place, `"${target}" ${fault}`));
    const lines = indexes?.map((index) => all[index] as string) ?? all;
    const name = `/${this.#passages.size}/${path.posix.basename(source.path)}`;
    this.#passages.set(name, { source, lines, indexes, trail: isOwn ? [...outer.trail, part] : [] });
    reader.pushInclude(lines, name, source.path, 1, { ...attributes, ...(indexes && { 'partial-option': '' }) });
  }

  /** The text of a file that a document may have beside it, such as its `docinfo.xml`. */
  optional(file: string): string | null {
    return (this.source.has(file) && this.source.open(file)?.text()) || null;
  }
}
