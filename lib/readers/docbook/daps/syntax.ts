// A DC file looks like a shell script. It is read as data, and nothing in it runs.
import path from 'node:path';
import { type Place, UserError, type Warn } from '../../../base/diagnostics.js';
import { displayPath } from '../../../base/paths.js';
import type { FolderSource } from '../../../base/source/folder.js';
import { isMiss } from '../../../base/source/source.js';
import { decodeText } from '../../../base/xml/decode.js';

export interface Setting {
  value: string;
  place: Place;
}

const PASSED = String.raw`[\s;]+|#.*|export[ \t]+[\w \t]+$`;
const SOURCE = String.raw`(?:source|\.)[ \t]+(?<sourced>"[^"\n]*"|'[^'\n]*'|[^\s;]+)`;
const QUOTED = String.raw`(?<quote>["'])(?<quoted>(?:\\[^]|[^\\])*?)\k<quote>(?=[ \t]*(?:$|[#;]))`;
const BARE = String.raw`(?<bare>(?:\\[^]|[^\\\n])*?)(?=[ \t]*$|[ \t]#)`;
const SETTING = String.raw`(?:export[ \t]+)?(?<name>[A-Za-z_]\w*)[ \t]*(?<adds>\+?)==?[ \t]*(?:${QUOTED}|${BARE})`;
const STATEMENT = new RegExp(`${PASSED}|${SOURCE}|${SETTING}|(?<other>.+)`, 'gm');
const WORD = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;
/** Of all the text that is read and put together. A real file has a few hundred characters. */
const MOST = 50_000;

/** The words of a value, as a command would get them. */
export function wordsOf(value: string): string[] {
  return (value.match(WORD) ?? []).map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

/** The settings of a DC file, and of those that it sources. */
export class DocConfigFile {
  readonly settings = new Map<string, Setting>();
  /** The absolute paths of the files that it sources. */
  readonly sourced: string[] = [];
  #size = 0;

  constructor(
    readonly disk: FolderSource,
    readonly warn: Warn,
  ) {}

  /** `open` are the absolute paths of the files whose reading led here, this one last. */
  read(bytes: Buffer, open: string[]): this {
    const file = displayPath(open.at(-1) as string);
    const text = decodeText(bytes, file, this.warn).replace(/\r\n?/g, '\n');
    this.#count(text, { file });
    let line = 1;
    for (const { 0: written, groups = {} } of text.matchAll(STATEMENT)) {
      const { sourced, name, adds, quote, quoted, bare, other } = groups;
      const place = { file, line };
      line += written.split('\n').length - 1;
      if (other) this.warn(place, 'this is neither a setting nor a file to source, and is not run; remove it');
      if (sourced) this.#source(this.#expanded(wordsOf(sourced).join(''), place), place, open);
      if (!name) continue;
      const own =
        quote === "'" ? (quoted as string).replaceAll('\\\n', '') : this.#expanded(quoted ?? bare ?? '', place);
      const value = adds ? `${this.settings.get(name)?.value ?? ''} ${own}` : own;
      this.#count(value, place);
      this.settings.set(name, { value: value.trim(), place });
    }
    return this;
  }

  #count({ length }: string, place: Place): void {
    this.#size += length;
    if (this.#size > MOST) throw new UserError(place, `the settings come to over ${MOST} characters; shorten them`);
  }

  /** A variable that no line above has set stays as it is written. */
  #expanded(text: string, place: Place): string {
    return text.replace(/\\(.)|\$(\w+)|\$\{(\w+)\}/gs, (written, escaped, plain, braced) => {
      if (escaped) return escaped === '\n' ? '' : escaped;
      const name = plain ?? braced;
      const value = this.settings.get(name)?.value ?? (name === 'XSLTPARAM' ? '' : written);
      this.#count(value, place);
      return value;
    });
  }

  #source(name: string, place: Place, open: string[]): void {
    const found = this.disk.find(path.resolve(path.dirname(open.at(-1) as string), name));
    if (isMiss(found)) throw new UserError(place, `the file "${name}" ${found.reason}`);
    const { absolute } = found;
    if (open.includes(absolute))
      throw new UserError(place, `"${name}" sources this file in turn; remove one of the lines`);
    this.sourced.push(absolute);
    this.read(found.readSync(), [...open, absolute]);
  }
}
