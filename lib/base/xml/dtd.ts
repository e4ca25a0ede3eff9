import path from 'node:path';
import { type Place, UserError } from '../diagnostics.js';
import type { Reading } from './reading.js';

export interface Entity {
  /** The replacement text of an internal entity. */
  text?: string;
  systemId?: string;
  publicId?: string;
  /** Set on an unparsed entity, such as a picture. */
  notation?: string;
  /** The file that declares it, against which its system id resolves. */
  file: string;
}

const LITERAL = `(?:"[^"]*"|'[^']*')`;
const TOKEN = new RegExp(
  String.raw`\s+|<!--[\s\S]*?-->|<\?[\s\S]*?>|\]\]>|%([^\s;%]+);|<!\[\s*([^\s[]+)\s*\[|<!([A-Z]+)\s([^>"']*(?:${LITERAL}[^>"']*)*)>`,
  'y',
);
const ENTITY = new RegExp(
  String.raw`^\s*(%\s+)?(\S+)\s+(?:(${LITERAL})|(?:SYSTEM|PUBLIC\s+(${LITERAL}))\s+(${LITERAL})(?:\s+NDATA\s+(\S+))?)\s*$`,
);
const DOCTYPE = new RegExp(
  String.raw`^\s*[^\s[]+(?:\s+(?:SYSTEM|PUBLIC\s*(${LITERAL}))(?:\s*(${LITERAL}))?)?\s*(?:\[([\s\S]*)\]\s*)?$`,
);
const DEFAULTED = new RegExp(
  String.raw`(?<![\w:.-])([\w:.-]+)\s+(?:[A-Z]+\s+)?(?:\([^()]*\)\s*)?(?:#FIXED\s+)?(${LITERAL})`,
  'g',
);

/** Grammars and entity sets that are never read: all that a conversion needs from them is built in. */
const BUILT_IN =
  /^-\/\/(OASIS|Norman Walsh|W3C)\/\/|^ISO 8879|^https?:\/\/(www\.)?(oasis-open\.org\/docbook|docbook\.org|cdn\.docbook\.org|w3\.org)\/|(^|\/)(docbookx?|xhtml[\w-]*|svg1[\w-]*)\.dtd$/i;

const unquote = (literal: string | undefined): string | undefined => literal?.slice(1, -1);
const linesIn = (text: string, end: number): number => text.slice(0, end).split('\n').length - 1;

/** What a DOCTYPE declares, as far as the document's text depends on it: entities, and default attribute values. */
export class Dtd {
  readonly entities = new Map<string, Entity>();
  readonly defaults = new Map<string, Record<string, string>>();
  /** Whether some of it was not read, so that an entity may be declared where we cannot see. */
  partial = false;
  readonly #parameters = new Map<string, Entity>();

  constructor(readonly reading: Reading) {}

  /** Reads what stands between `<!DOCTYPE` and its `>`. */
  read(doctype: string, place: Place & { file: string; line: number }): this {
    const parts = DOCTYPE.exec(doctype);
    if (!parts) throw new UserError(place, 'the XML is not well-formed: the DOCTYPE is garbled; correct it');
    const [, publicId, systemId, subset] = parts;
    if (subset) this.#declarations(subset, place.file, place.line + linesIn(doctype, doctype.indexOf('[')));
    if (publicId || systemId)
      this.#include({ publicId: unquote(publicId), systemId: unquote(systemId), file: place.file }, 'DOCTYPE', place);
    return this;
  }

  #textOf(entity: Entity, place: Place): { text: string; file: string } | undefined {
    if (entity.text !== undefined) return { text: this.reading.spend(entity.text, place), file: entity.file };
    const builtIn = BUILT_IN.test(entity.publicId ?? '') || BUILT_IN.test(entity.systemId ?? '');
    const loaded = builtIn
      ? undefined
      : this.reading.loadEntity(
          { reference: entity.systemId ?? '', from: entity.file, publicId: entity.publicId },
          place,
        );
    if (loaded && 'text' in loaded) return loaded;
    if (loaded)
      this.reading.warn(place, `the declarations in "${entity.systemId}" are not read: the file ${loaded.reason}`);
    this.partial = true;
    return undefined;
  }

  #include(entity: Entity | undefined, name: string, place: Place): void {
    const source = entity && this.#textOf(entity, place);
    const line = entity?.text === undefined ? 1 : (place.line ?? 1);
    if (source) this.reading.within(`%${name};`, place, () => this.#declarations(source.text, source.file, line));
  }

  #expand(text: string, place: Place): string {
    return text.replace(/%([\w.:-]+);/g, (_, name: string) => {
      const entity = this.#parameters.get(name);
      const source = entity && this.#textOf(entity, place);
      if (!entity && !this.partial)
        this.reading.warn(place, `%${name}; is not declared, and is left out; declare it first`);
      return source ? this.reading.within(`%${name};`, place, () => this.#expand(source.text, place)) : '';
    });
  }

  #declarations(text: string, file: string, firstLine: number): void {
    let at = 0;
    // Counting lines is put off until a message needs one.
    const counted = { to: 0, line: firstLine };
    const place = {
      file,
      get line(): number {
        counted.line += linesIn(text.slice(counted.to, at), Infinity);
        counted.to = at;
        return counted.line;
      },
    };
    while (at < text.length) {
      TOKEN.lastIndex = at;
      const token = TOKEN.exec(text);
      if (!token)
        throw new UserError(place, 'the XML is not well-formed: this is not a declaration; correct the DTD there');
      const [whole, reference, condition, keyword, body = ''] = token;
      let end = at + whole.length;
      if (reference) this.#include(this.#parameters.get(reference), reference, place);
      else if (condition && this.#expand(condition, place).trim() !== 'INCLUDE') end = endOfSection(text, end);
      else if (keyword === 'ENTITY') this.#declareEntity(body, place);
      else if (keyword === 'ATTLIST') this.#declareDefaults(body);
      at = end;
    }
  }

  #declareEntity(body: string, place: Place & { file: string }): void {
    const parts = ENTITY.exec(body) ?? ENTITY.exec(this.#expand(body, place));
    if (!parts)
      throw new UserError(
        place,
        'the XML is not well-formed: write <!ENTITY name "text"> or <!ENTITY name SYSTEM "file">',
      );
    const [, percent, name = '', literal, publicId, systemId, notation] = parts;
    const table = percent ? this.#parameters : this.entities;
    if (table.has(name)) return;
    const text = literal && decodeCharacters(this.#expand(literal.slice(1, -1), place), place);
    table.set(name, { text, publicId: unquote(publicId), systemId: unquote(systemId), notation, file: place.file });
  }

  #declareDefaults(body: string): void {
    const [, name = '', list = ''] = /^\s*(\S+)([\s\S]*)/.exec(body) ?? [];
    for (const [, attribute = '', value = ''] of list.matchAll(DEFAULTED)) {
      const defaults = this.defaults.get(name) ?? {};
      if (!Object.hasOwn(defaults, attribute)) defaults[attribute] = value.slice(1, -1);
      this.defaults.set(name, defaults);
    }
  }
}

const known = new WeakMap<Reading, Map<string, Dtd>>();

/** The DTD of a DOCTYPE. Books repeat one in hundreds of files, so each reading reads it once for a folder. */
export function dtdOf(reading: Reading, doctype: string, place: { file: string; line: number }): Dtd {
  const dtds = known.get(reading) ?? new Map<string, Dtd>();
  const key = `${path.dirname(place.file)}\0${doctype.replace(/^\s*[^\s[]+/, '')}`;
  const dtd = dtds.get(key) ?? new Dtd(reading).read(doctype, place);
  known.set(reading, dtds.set(key, dtd));
  return dtd;
}

export function decodeCharacters(text: string, place: Place): string {
  return text.replace(/&#(x[\da-f]+|\d+);/gi, (whole, digits: string) => {
    const code = Number(`0${digits}`);
    if (code <= 0x10ffff && !/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(String.fromCodePoint(code)))
      return String.fromCodePoint(code);
    throw new UserError(place, `the XML is not well-formed: ${whole} is not a character; delete it`);
  });
}

function endOfSection(text: string, start: number): number {
  const brackets = /<!\[|\]\]>/g;
  brackets.lastIndex = start;
  for (let depth = 1; depth > 0; ) {
    const bracket = brackets.exec(text);
    if (!bracket) return text.length;
    depth += bracket[0] === '<![' ? 1 : -1;
  }
  return brackets.lastIndex;
}
