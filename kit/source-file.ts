import { type Place, UserError } from '../lib/base/diagnostics.js';
import { limitError } from '../lib/base/limits.js';
import type { FolderSource } from '../lib/base/source/folder.js';
import { isMiss } from '../lib/base/source/source.js';
import { expandIncludes } from '../lib/base/xinclude/xinclude.js';
import { plainWithoutControls } from '../lib/base/xml/controls.js';
import { decodeText } from '../lib/base/xml/decode.js';
import { parseXml } from '../lib/base/xml/parse.js';
import { REPEAT_COST, Reading } from '../lib/base/xml/reading.js';
import type { Element } from '../lib/base/xml/tree.js';
import type { Publication } from '../lib/book/publication/publication.js';

/** A file that the author edits. */
export interface SourceFile {
  /** How messages name it, and so the `file` of a place in it. */
  readonly file: string;
  readonly bytes: Buffer;
  /** Its text, in whichever encoding it was saved. Each line ends with `\n` alone. */
  text(): string;
  /** Its XML, with entities and XIncludes in place. */
  tree(): Promise<Element>;
  /** The file that a reference on this line names. One that is missing, or may not be read, is a warning and undefined. */
  open(reference: string, line?: number): SourceFile | undefined;
  /** Says what is wrong, and then what to do. A place with no `file` is in this one. */
  warn(place: Place, message: string): void;
}

/** The input of a publication. The files that it opens share its limits. */
export function sourceFileOf(book: Publication, input: Buffer): SourceFile {
  const { limits, source, search } = book.facts;
  const reading = new Reading({ limits, source: source as FolderSource, search, warn: book.warn });
  const opened = new Set<string>();
  /** `trail` ends with the file, after those that led to it. */
  const fileAt = (trail: string[], bytes: Buffer): SourceFile => {
    const file = trail.at(-1) as string;
    reading.noteRead(file, bytes.length);
    return {
      file,
      bytes,
      text: () =>
        plainWithoutControls(decodeText(bytes, file, book.warn), file, book.warn)
          .replace(/^\uFEFF/, '')
          .replace(/\r\n?/g, '\n'),
      tree: async () => expandIncludes(parseXml(bytes, file, reading), reading),
      open(reference, line) {
        const place = { file, line };
        const entry = reading.locate({ reference, from: file });
        if (isMiss(entry)) return void book.warn(place, `the file "${reference}" ${entry.reason}`);
        const longer = [...trail, entry.label];
        if (trail.includes(entry.label))
          throw new UserError(place, `${entry.label} includes itself (${longer.join(' → ')}); break the cycle`);
        if (trail.length > limits.includeDepth)
          throw limitError(place, 'includes nest too deeply', 'includeDepth', limits);
        if (opened.has(entry.label)) reading.charge(entry.size + REPEAT_COST, place);
        opened.add(entry.label);
        return fileAt(longer, entry.readSync());
      },
      warn: (place, message) => book.warn({ file: place.file ?? file, line: place.line }, message),
    };
  };
  return fileAt([book.place.file as string], input);
}
