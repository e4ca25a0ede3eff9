import path from 'node:path';
import type { Place } from '../diagnostics.js';
import { decodeCharacters } from './characters.js';
import { withoutDeclaration } from './decode.js';
import { DtdScanner, type DtdText, isLiteral } from './dtd-scanner.js';
import type { Entity } from './entity.js';
import type { Reading } from './reading.js';
import { runsOn } from './slips/asides.js';
import { Malformed, NAME } from './slips/cursor.js';
import { ENTITY_FORMS } from './slips/declarations.js';
import { DOCBOOK_STAND_IN, isDocbookDriver, isStockModule, looksStock } from './stock-dtds.js';

/** What the DTD says of an element's attributes, by their names. */
export interface AttributeList {
  declared: Set<string>;
  /** As they are written, with their references. */
  defaults: Map<string, string>;
  /** Those whose values are names or keywords, around which spaces mean nothing. */
  tokenised: Set<string>;
}

type Spot = Place & { file: string };

const LITERAL = `(?:"[^"]*"|'[^']*')`;
const DOCTYPE = new RegExp(
  String.raw`^\s*[^\s[]+(?:\s+(?:SYSTEM|PUBLIC\s*(${LITERAL}))(?:\s*(${LITERAL}))?)?\s*(?:\[([\s\S]*)\]\s*)?$`,
);
/** The text of a document does not depend on these. */
const SKIPPED = new RegExp(
  String.raw`<!--[\s\S]*?-->|<\?(?:(?!<\?)[\s\S])*?\?>|<\?[^<>]*>|\]\]>|<!(?:ELEMENT|NOTATION)[\s%][^<>"']*(?:${LITERAL}[^<>"']*)*>`,
  'y',
);
const WHOLE_NAME = new RegExp(`^${NAME}$`, 'u');
const OPENING = /<!(\[|ENTITY|ATTLIST)/y;

const unquote = (literal: string | undefined): string | undefined => literal?.slice(1, -1);

function externalId([keyword, first, second, ...rest]: string[]): Omit<Entity, 'file'> | undefined {
  const [publicId, systemId, ndata, notation, surplus] =
    keyword === 'PUBLIC' ? [first, second, ...rest] : [undefined, first, second, ...rest];
  const hasIds = (keyword === 'SYSTEM' || (keyword === 'PUBLIC' && isLiteral(publicId))) && isLiteral(systemId);
  const endsWell = ndata === undefined || (ndata === 'NDATA' && notation && !surplus);
  return hasIds && endsWell ? { publicId: unquote(publicId), systemId: unquote(systemId), notation } : undefined;
}

/** What a DOCTYPE declares, as far as the document's text depends on it: entities, and attributes. */
export class Dtd {
  readonly entities = new Map<string, Entity>();
  readonly attributes = new Map<string, AttributeList>();
  /** Whether some of it was not read, so that an entity may be declared where we cannot see. */
  partial = false;
  /** Why, when that is only that a file may not be read. */
  refusal: string | undefined;
  #digest: string | undefined;

  /** The same for two DTDs that do the same to attributes. */
  get attributeDigest(): string {
    this.#digest ??= [...this.attributes]
      .map(([name, { defaults, tokenised }]) => JSON.stringify([name, [...defaults], [...tokenised]]))
      .join();
    return this.#digest;
  }
}

/** All that a DTD needs of the reading of its document. */
export type DtdSource = Pick<Reading, 'spend' | 'warn' | 'enter' | 'leave' | 'load'>;

export class DtdReader {
  readonly #dtd = new Dtd();
  readonly #parameters = new Map<string, Entity>();

  constructor(readonly reading: DtdSource) {}

  /** Reads what stands between `<!DOCTYPE` and its `>`. */
  read(doctype: string, place: Spot & { line: number }): Dtd {
    const parts = DOCTYPE.exec(doctype);
    if (!parts) throw new Malformed(place, 'the DOCTYPE is garbled; correct it');
    const [, publicId, systemId, subset] = parts;
    const { file } = place;
    const line = place.line + doctype.slice(0, doctype.indexOf('[')).split('\n').length - 1;
    if (subset) this.#declarations({ text: subset, file, line });
    const external =
      (publicId || systemId) && this.#textOf({ publicId: unquote(publicId), systemId: unquote(systemId), file }, place);
    if (external) this.#declarations(external);
    return this.#dtd;
  }

  #textOf(entity: Entity, place: Spot): DtdText | undefined {
    const { text, systemId = '', publicId, file } = entity;
    if (text !== undefined) return { text: this.reading.spend(text, place), file: place.file };
    const isStock = looksStock(entity);
    const request = { reference: systemId, from: file, publicId, isStock };
    const loaded = isStockModule(entity) ? undefined : this.reading.load(request, place);
    if (loaded && 'text' in loaded) return { ...withoutDeclaration(loaded.text), file: loaded.file, isFile: true };
    this.#dtd.partial = true;
    // What is there but refused may be the project's own.
    const mayBeOwn =
      !isStock || (loaded?.isRefusal && !path.isAbsolute(systemId) && !/^file:|docbookx\.dtd$/.test(systemId));
    if (loaded && mayBeOwn)
      this.reading.warn(place, `the declarations in "${systemId}" are not read: the file ${loaded.reason}`);
    if (loaded?.isRefusal && mayBeOwn) this.#dtd.refusal ??= `"${systemId}" ${loaded.reason}`;
    return isStock && isDocbookDriver(entity) ? { text: DOCBOOK_STAND_IN, file: place.file } : undefined;
  }

  #open(name: string, place: Spot): DtdText | undefined {
    const entity = this.#parameters.get(name);
    if (!entity && !this.#dtd.partial)
      this.reading.warn(place, `%${name}; is not declared, and is left out; declare it first`);
    const source = entity && this.#textOf(entity, place);
    if (source) this.reading.enter(`%${name};`, place);
    return source && { ...source, close: () => this.reading.leave() };
  }

  #declarations(source: DtdText): void {
    const scanner: DtdScanner = new DtdScanner(source, (name) => this.#open(name, scanner));
    while (scanner.advance()) {
      const skipped = scanner.take(SKIPPED)?.[0];
      if (skipped?.startsWith('<!--')) this.#checkComment(skipped, scanner);
      if (skipped) continue;
      const place = { file: scanner.file, line: scanner.line };
      const keyword = scanner.take(OPENING)?.[1];
      if (!keyword) scanner.fail(place);
      const tokens = scanner.tokensUntil(keyword === '[' ? '[' : '>', place);
      if (keyword === 'ENTITY') this.#declareEntity(tokens, place, scanner);
      else if (keyword === 'ATTLIST') this.#declareAttributes(tokens, place, scanner);
      else if (tokens[0] !== 'INCLUDE') scanner.skipSection();
    }
  }

  /** One that is left open hides the declarations up to the end of the next. */
  #checkComment(comment: string, scanner: DtdScanner): void {
    const inner = comment.indexOf('<!--', 1);
    if (inner < 0) return;
    const place = { file: scanner.file, line: scanner.lineOf(comment) };
    this.reading.warn(place, runsOn('comment', scanner.lineOf(comment.slice(inner))));
  }

  /** What a literal stands for: parameter entities and character references are replaced, and other entities stay. */
  #replacementText(literal: string, place: Spot): string {
    if (!literal.includes('%') && !literal.includes('&#')) return literal;
    return literal.replace(/%([^\s;%"'<>&]+);|&#\w+;/g, (whole, name: string | undefined) => {
      if (name === undefined) return decodeCharacters(whole, place);
      const source = this.#open(name, place);
      const text = source ? this.#replacementText(source.text, place) : '';
      source?.close?.();
      return text;
    });
  }

  #declareEntity(tokens: string[], place: Spot, scanner: DtdScanner): void {
    const isParameter = tokens[0] === '%';
    const [name, ...definition] = tokens.slice(isParameter ? 1 : 0);
    const [literal] = definition.length === 1 ? definition.filter(isLiteral) : [];
    const external = externalId(definition);
    if (!name || !(literal || external)) scanner.fail(place, ENTITY_FORMS);
    const table = isParameter ? this.#parameters : this.#dtd.entities;
    if (table.has(name)) return;
    const { file } = place;
    if (!literal) table.set(name, { ...external, file });
    else table.set(name, { text: this.#replacementText(literal.slice(1, -1), place), file, line: scanner.textLine });
  }

  #declareAttributes([element = '', ...tokens]: string[], place: Place, scanner: DtdScanner): void {
    const list = this.#dtd.attributes.get(element) ?? {
      declared: new Set(),
      defaults: new Map(),
      tokenised: new Set(),
    };
    this.#dtd.attributes.set(element, list);
    // A type may be a parameter entity of a DTD that was not read, so a definition is told by how it ends.
    let start = 0;
    for (const [index, token] of tokens.entries()) {
      if (!isLiteral(token) && token !== '#IMPLIED' && token !== '#REQUIRED') continue;
      const [name, type = 'CDATA'] = tokens.slice(start, index);
      start = index + 1;
      if (!name || list.declared.has(name)) continue;
      if (!WHOLE_NAME.test(name)) {
        if (this.#dtd.partial) continue;
        scanner.fail(place, `"${name}" cannot name an attribute; correct the DTD`);
      }
      list.declared.add(name);
      if (type !== 'CDATA' && type !== '#FIXED') list.tokenised.add(name);
      if (isLiteral(token)) list.defaults.set(name, token.slice(1, -1));
    }
  }
}
