import { existsSync } from 'node:fs';
import path from 'node:path';
import { notice, type Place, UserError } from '../lib/base/diagnostics.js';
import { type Limits, limitError } from '../lib/base/limits.js';
import { displayPath, toPosix } from '../lib/base/paths.js';
import type { FolderSource } from '../lib/base/source/folder.js';
import { isMiss } from '../lib/base/source/source.js';
import { LEDGER_FOLDER } from '../lib/base/source/walk.js';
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
  /** Its path from the input's folder, with forward slashes. It is `.` for an input that is a folder. */
  readonly path: string;
  readonly bytes: Buffer;
  /** The safety limits, as the user has set them. */
  readonly limits: Readonly<Limits>;
  /** Its text, in whichever encoding it was saved. Each line ends with `\n` alone. */
  text(): string;
  /** Its XML, with entities and XIncludes in place. */
  tree(): Promise<Element>;
  /** The file that a reference on this line, or at this place, names. One that is missing, or may not be read, is a warning and undefined. */
  open(reference: string, at?: number | Place): SourceFile | undefined;
  /** Whether `open` would find it. It is undefined for a file that may not be read, whether or not that is there. */
  has(reference: string): boolean | undefined;
  /** The files under a folder, by their paths from it. Hidden files and the output of a build are left out. */
  list(folder: string): string[];
  /** Says what is wrong, and then what to do. A place with no `file` is in this one. */
  warn(place: Place, message: string): void;
  /** Says what was decided where nothing is wrong. It fails no strict build. */
  notice(place: Place, message: string): void;
}

/** A file of a folder that is searched for documents. */
export interface FoundFile {
  /** From that folder, with forward slashes. */
  readonly path: string;
  text(): string;
}

const isOutput = (folder: string): boolean => existsSync(path.join(folder, LEDGER_FOLDER));

export const plainText = (bytes: Buffer, file: string, warn: Publication['warn']): string =>
  plainWithoutControls(decodeText(bytes, file, warn), file, warn)
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n');

/** The main file of a publication, or its folder. The files that it opens share its limits. */
export function sourceFileOf(book: Publication, input: Buffer, main: string = book.place.file as string): SourceFile {
  const { limits, search } = book.facts;
  const source = book.facts.source as FolderSource;
  const reading = new Reading({ limits, source, search, warn: book.warn });
  const [opened, decoded] = [new Set<string>(), new Set<string>()];
  /** `trail` ends with the file, after those that led to it. */
  const fileAt = (trail: string[], bytes: Buffer): SourceFile => {
    const file = trail.at(-1) as string;
    const own = toPosix(path.relative(source.root, path.resolve(file))) || '.';
    const from = own === '.' ? path.join(file, '_') : file;
    const placed = (place: Place): Place => ({ file: place.file ?? file, line: place.line });
    reading.noteRead(file, bytes.length);
    return {
      file,
      path: own,
      bytes,
      limits: { ...limits },
      text: () => plainText(bytes, file, decoded.size < decoded.add(file).size ? book.warn : () => {}),
      tree: async () => expandIncludes(parseXml(bytes, file, reading), reading),
      open(reference, at) {
        const place = placed(typeof at === 'object' ? at : { line: at });
        const entry = reading.locate({ reference, from });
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
      has(reference) {
        const entry = reading.locate({ reference, from });
        return isMiss(entry) && entry.isRefusal ? undefined : !isMiss(entry);
      },
      list(folder) {
        const top = path.resolve(path.dirname(from), folder);
        const files = source.under(top, {
          enter: (inner) => !isOutput(inner),
          refused: (link, { reason }) =>
            book.warn({ file: displayPath(link) }, `this folder is left out: it ${reason}`),
        });
        return files.map((one) => toPosix(path.relative(top, one)));
      },
      warn: (place, message) => book.warn(placed(place), message),
      notice: (place, message) => notice(placed(place), message),
    };
  };
  return fileAt([main], input);
}
