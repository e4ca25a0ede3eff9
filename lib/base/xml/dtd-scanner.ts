import type { Place } from '../diagnostics.js';
import { Malformed } from './slips/cursor.js';
import { checkDeclarations, NO_DECLARATION } from './slips/declarations.js';

/** A text of declarations: a DOCTYPE's own, a file, or a parameter entity. */
export interface DtdText {
  text: string;
  /** The file that it is, or that it is used in. */
  file: string;
  /** Where it starts. Undefined for an internal entity, whose text has no lines of its own. */
  line?: number;
  /** Whether it is a file of its own. */
  isFile?: boolean;
  close?: () => void;
}

interface Input extends DtdText {
  at: number;
  /** Counting lines is put off until a message needs one. */
  countedTo: number;
  breaks: number;
}

const SPACE = /\s*/y;
const REFERENCE = /%([^\s;%"'<>]+);/y;
const TOKEN = /"[^"]*"|'[^']*'|[^\s"'<>%()|[\]]+|[%()|[\]>]/y;

export const isLiteral = (token: string | undefined): token is string => /^["']/.test(token ?? '');

/** Reads the tokens of a DTD, with the text of each parameter entity in its place. */
export class DtdScanner {
  /** Where the text of the last declaration starts if that holds markup, and otherwise where the declaration does. */
  textLine: number | undefined;
  readonly #inputs: Input[] = [];
  /** The last one that was read to its end, which may have come in the middle of a declaration. */
  #ended: Input | undefined;

  /** `open` gives the text of a parameter entity, or nothing when it has none to read. */
  constructor(
    first: DtdText,
    readonly open: (name: string) => DtdText | undefined,
  ) {
    this.#inputs.push({ ...first, at: 0, countedTo: 0, breaks: 0 });
  }

  get file(): string {
    return this.#input.file;
  }

  get line(): number | undefined {
    const input = this.#inputs.findLast(({ line }) => line !== undefined);
    if (input?.line === undefined) return undefined;
    for (let at = input.countedTo; at < input.at; at++) if (input.text.charCodeAt(at) === 10) input.breaks++;
    input.countedTo = input.at;
    return input.line + input.breaks;
  }

  /** The line on which a text starts that ends here. */
  lineOf(taken: string): number {
    return (this.line ?? 1) - (this.#input.line === undefined ? 0 : taken.split('\n').length - 1);
  }

  get #input(): Input {
    return this.#inputs.at(-1) as Input;
  }

  /** Moves past white space, into entities and out of them. False at the end of the DTD. */
  advance(): boolean {
    for (;;) {
      this.take(SPACE);
      const name = this.take(REFERENCE)?.[1];
      const entity = name === undefined ? undefined : this.open(name);
      if (entity) this.#inputs.push({ ...entity, at: 0, countedTo: 0, breaks: 0 });
      if (name !== undefined) continue;
      if (this.#input.at < this.#input.text.length) return true;
      if (this.#inputs.length === 1) return false;
      this.#ended = this.#inputs.pop();
      this.#ended?.close?.();
    }
  }

  /** Takes what a sticky pattern matches here. */
  take(pattern: RegExp): RegExpExecArray | null {
    const input = this.#input;
    pattern.lastIndex = input.at;
    const match = pattern.exec(input.text);
    if (match) input.at = pattern.lastIndex;
    return match;
  }

  /** The tokens before `end`, which is taken too. `start` is blamed when it never comes. */
  tokensUntil(end: '>' | '[', start: Place): string[] {
    const tokens: string[] = [];
    this.textLine = start.line;
    for (;;) {
      const token = this.advance() ? this.take(TOKEN)?.[0] : undefined;
      if (token === undefined) this.fail(start);
      if (token === end) return tokens;
      if (token.includes('<')) this.textLine = this.lineOf(token);
      tokens.push(token);
    }
  }

  /** Moves past a conditional section that is ignored, with those inside it. */
  skipSection(): void {
    for (let depth = 1; depth > 0; ) {
      const bracket = this.take(/<!\[|\]\]>|$/g)?.[0];
      if (!bracket) return;
      depth += bracket === '<![' ? 1 : -1;
    }
  }

  /** Throws the slip that has led to a fault, if the file has one, and otherwise the fault. */
  fail(place: Place, fault: string = NO_DECLARATION): never {
    const source = [...this.#inputs, this.#ended].find((input) => input?.isFile && input.file === place.file);
    if (source) checkDeclarations({ ...source, line: source.line ?? 1 });
    throw new Malformed(place, fault);
  }
}
