import { type Place, UserError } from '../../diagnostics.js';

const NAME_START = String.raw`:A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c\u200d\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}`;
/** An XML name, for a pattern with the `u` flag. */
export const NAME: string = String.raw`[${NAME_START}][\u0300-\u036f${NAME_START}\d.\xb7\u203f\u2040-]*`;
const CURLY = /[“”„‘’«»]/;

export const sticky = (pattern: string): RegExp => new RegExp(pattern, 'uy');

export class Malformed extends UserError {
  constructor(place: Place, what: string) {
    super(place, `the XML is not well-formed: ${what}`);
  }
}

/** A text, and where it starts in the file that the author edits. */
export interface Passage {
  text: string;
  file: string;
  line: number;
  /** The entity whose text it is, if it is not a whole file. */
  entity?: string | undefined;
}

/** Goes through a text that could not be read, in search of the slip. */
export class Cursor {
  readonly text: string;
  at = 0;

  constructor(readonly passage: Passage) {
    this.text = passage.text;
  }

  /** Whether only white space is left. */
  get isAtEnd(): boolean {
    return this.sees(/\s*$/y);
  }

  sees(pattern: RegExp, at: number = this.at): boolean {
    pattern.lastIndex = at;
    return pattern.test(this.text);
  }

  /** Moves past what a sticky pattern matches here. */
  take(pattern: RegExp): string | undefined {
    if (!this.sees(pattern)) return undefined;
    const taken = this.text.slice(this.at, pattern.lastIndex);
    this.at += taken.length;
    return taken;
  }

  /** Where something next stands, or Infinity. */
  next(sought: string, from: number = this.at): number {
    const at = this.text.indexOf(sought, from);
    return at < 0 ? Infinity : at;
  }

  lineAt(at: number): number {
    return this.passage.line + (this.text.slice(0, at).match(/\r\n?|\n/g)?.length ?? 0);
  }

  slip(at: number, what: string): Malformed {
    const { file, entity } = this.passage;
    const marker = /^<{7}/m.exec(this.text);
    if (marker && this.text.slice(this.at, marker.index).trim() === '')
      return new Malformed(
        { file, line: this.lineAt(marker.index) },
        'a merge left its conflict markers here; resolve it',
      );
    return new Malformed({ file, line: this.lineAt(at) }, entity ? `in the text of &${entity};, ${what}` : what);
  }

  /** For a text that stops in the middle of something. */
  cutShort(inside: string): Malformed {
    const whole = this.passage.entity ? 'the end comes' : 'the file ends';
    return this.slip(this.text.trimEnd().length, `${whole} inside ${inside}; finish it`);
  }

  /** For the quote at `at`, whose mate is missing. `owner` is such as "the value of id". */
  openQuote(at: number, owner: string): Malformed {
    const quote = this.text[at] as string;
    const [value = ''] = this.text.slice(at + 1, at + 2000).split(/\s*(?:[/?]?>|[[\r\n])|\s[\w:.-]+\s*=/, 1);
    const last = value.trimEnd().slice(-1);
    const isWrong = CURLY.test(last) || (/["']/.test(last) && value.split(last).length % 2 === 0);
    return this.slip(
      at,
      isWrong
        ? `${owner} opens with ${quote} but ends with ${last}; end it with ${quote}`
        : `${owner} has no closing quote; end it with ${quote}`,
    );
  }

  /** For a value that should start here. */
  noQuote(owner: string): Malformed {
    const first = this.text[this.at] ?? '';
    if (CURLY.test(first))
      return this.slip(this.at, `${owner} opens with the curly quote ${first}; use straight quotes`);
    return this.slip(this.at, `${owner} has no opening quote; put it between quotes`);
  }
}
