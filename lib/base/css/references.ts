import { createRequire } from 'node:module';
import type { CSSToken } from '@csstools/css-tokenizer';

type Range = [start: number, end: number];

/** A place where a style sheet makes a browser load something. */
export interface CssReference {
  /** With its escapes read. Undefined when only the browser can work it out, from a variable or embedded CSS. */
  url: string | undefined;
  isImport: boolean;
  /** Where the address is written. */
  range: Range;
  /** What has no use without it: its declaration, its `@import` or its `@font-face`. */
  rule: Range | undefined;
}

/** A string that stands directly in one of these is an address. */
const TAKES_ADDRESS = /^(url|src|image|(-webkit-)?image-set)$/;
const COMPUTES = /^(var|env|attr|if|inherit|--.*)$/;
/** These compare an address, and load nothing. */
const ONLY_NAMES = /^(namespace|supports|(-moz-)?document)$/;
const CLOSERS: Record<string, string> = {
  '(-token': ')-token',
  'function-token': ')-token',
  '[-token': ']-token',
  '{-token': '}-token',
};

interface Statement {
  start: number;
  atRule: string | undefined;
  references: CssReference[];
}

const valueIn = (token: CSSToken): string => String((token[4] as { value?: string } | undefined)?.value ?? '');

class Scanner {
  readonly found: CssReference[] = [];
  /** The brackets and functions that are open within the statement. */
  readonly #open: { closer: string; name: string; start: number; reference?: CssReference }[] = [];
  /** The rules that the statement is in. */
  readonly #blocks: Statement[] = [];
  #statement: Statement | undefined;

  read(token: CSSToken): void {
    const [type, , start, last] = token;
    if (/^(whitespace|comment|CD[OC])/.test(type)) return;
    const atRule = type === 'at-keyword-token' ? valueIn(token).toLowerCase() : undefined;
    this.#statement ??= { start, atRule, references: [] };
    if (this.#open.length === 0 && /^(semicolon|[{}])-token$/.test(type)) this.#punctuate(type, start, last + 1);
    else this.#value(token, this.#statement);
  }

  end(length: number): void {
    for (const { reference } of this.#open) if (reference) reference.range[1] = length;
    do this.#punctuate('}-token', length, length);
    while (this.#blocks.length > 0);
  }

  #value(token: CSSToken, statement: Statement): void {
    const [type, , start, last] = token;
    const within = this.#open.at(-1);
    const takesAddress = TAKES_ADDRESS.test(within?.name ?? '');
    const name = type === 'function-token' ? valueIn(token).toLowerCase() : '';
    let reference: CssReference | undefined;
    if (
      type === 'url-token' ||
      (type === 'string-token' && (takesAddress || (!within && statement.atRule === 'import')))
    )
      reference = this.#add(statement, valueIn(token), [start, last + 1]);
    else if (takesAddress && COMPUTES.test(name)) reference = this.#add(statement, undefined, [start, last + 1]);
    // The function around a string is a part of its address.
    if (reference && within?.name === 'url' && !within.reference) {
      reference.range[0] = within.start;
      within.reference = reference;
    }
    const closer = CLOSERS[type];
    if (closer) this.#open.push({ closer, name, start, reference });
    else if (within?.closer === type) {
      if (within.reference) within.reference.range[1] = last + 1;
      this.#open.pop();
    }
  }

  #add(statement: Statement, written: string | undefined, range: Range): CssReference | undefined {
    const isImport = statement.atRule === 'import';
    const isEmbedded = written !== undefined && /^(data:|#|$)/i.test(written);
    if (ONLY_NAMES.test(statement.atRule ?? '') || (isEmbedded && !isImport)) return undefined;
    const reference = { url: isEmbedded ? undefined : written, isImport, range, rule: undefined };
    statement.references.push(reference);
    this.found.push(reference);
    return reference;
  }

  #punctuate(type: string, start: number, end: number): void {
    const statement = this.#statement;
    this.#statement = undefined;
    if (type === '{-token') {
      this.#blocks.push({ ...(statement as Statement), references: [] });
      return;
    }
    for (const reference of statement?.references ?? []) {
      reference.rule = [statement?.start ?? start, type === '}-token' ? start : end];
      this.#blocks.at(-1)?.references.push(reference);
    }
    const block = type === '}-token' ? this.#blocks.pop() : undefined;
    if (block?.atRule === 'font-face') for (const reference of block.references) reference.rule = [block.start, end];
  }
}

/** All that some CSS would load, found with a tokeniser that reads it as browsers do. */
export function cssReferences(css: string): CssReference[] {
  if (!/[(@]/.test(css) || !/url|src|image|import|\\/i.test(css)) return [];
  const { tokenizer }: typeof import('@csstools/css-tokenizer') = createRequire(import.meta.url)(
    '@csstools/css-tokenizer',
  );
  const tokens = tokenizer({ css });
  const scanner = new Scanner();
  while (!tokens.endOfFile()) scanner.read(tokens.nextToken());
  scanner.end(css.length);
  return scanner.found;
}
