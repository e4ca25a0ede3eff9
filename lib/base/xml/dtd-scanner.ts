import { type Place, UserError } from '../diagnostics.js';

/** A text of declarations: a DOCTYPE's own, a file, or a parameter entity. */
export interface DtdText {
  text: string;
  /** The file that it is, or that it is used in. */
  file: string;
  /** Where it starts. Undefined for an internal entity, whose text has no lines of its own. */
  line?: number;
  close?: () => void;
}

interface Input extends DtdText {
  at: number;
  /** Counting lines is put off until a message needs one. */
  countedTo: number;
}

const SPACE = /\s*/y;
const REFERENCE = /%([^\s;%"'<>]+);/y;
const TOKEN = /"[^"]*"|'[^']*'|[^\s"'<>%()|[\]]+|[%()|[\]>]/y;

export const isLiteral = (token: string | undefined): token is string => /^["']/.test(token ?? '');

/** Reads the tokens of a DTD, with the text of each parameter entity in its place. */
export class DtdScanner {
  readonly #inputs: Input[] = [];

  /** `open` gives the text of a parameter entity, or nothing when it has none to read. */
  constructor(
    first: DtdText,
    readonly open: (name: string) => DtdText | undefined,
  ) {
    this.#inputs.push({ ...first, at: 0, countedTo: 0 });
  }

  get file(): string {
    return this.#input.file;
  }

  get line(): number | undefined {
    const input = this.#inputs.findLast(({ line }) => line !== undefined);
    if (input?.line === undefined) return undefined;
    for (let at = input.countedTo; at < input.at; at++) if (input.text.charCodeAt(at) === 10) input.line++;
    input.countedTo = input.at;
    return input.line;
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
      if (entity) this.#inputs.push({ ...entity, at: 0, countedTo: 0 });
      if (name !== undefined) continue;
      if (this.#input.at < this.#input.text.length) return true;
      if (this.#inputs.length === 1) return false;
      this.#inputs.pop()?.close?.();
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
    for (;;) {
      const token = this.advance() ? this.take(TOKEN)?.[0] : undefined;
      if (token === undefined) throw notADeclaration(start);
      if (token === end) return tokens;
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
}

export function notADeclaration(place: Place): UserError {
  return new UserError(place, 'the XML is not well-formed: this is not a declaration; correct the DTD there');
}
