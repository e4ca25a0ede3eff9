import { notice, type Place, UserError } from '../diagnostics.js';
import { NOT_FOUND } from '../source/source.js';
import { shorten } from '../text.js';
import { decodeCharacters, namedCharacter, PREDEFINED } from './characters.js';
import { withoutDeclaration } from './decode.js';
import type { Dtd } from './dtd.js';
import type { Entity } from './entity.js';
import { costOf, type Reading } from './reading.js';
import { Malformed } from './slips/cursor.js';

/** Replacement text that holds elements, and so has to be parsed where it is used. */
export interface Markup {
  text: string;
  /** Its own file, and the line there that the text starts on, for an external entity. */
  file?: string;
  line?: number;
  /** Where the text of an internal one is written. */
  declared?: { file: string; line: number };
  /** Whether that file was read before. */
  repeated?: boolean;
  /** Whether the file is not there. The text is then the reference as it is written. */
  isLost?: boolean;
}

/** All that a tree took from its DTD. An entity that is a file has `true`, and one that is not declared has nothing. */
export interface Meanings {
  attributes: string;
  entities: Map<string, string | true | undefined>;
}

const REFERENCE = /&([^\s&;]+);/g;

/** Turns the entity references of one file into text or markup. */
export class Entities {
  dtd: Dtd | undefined;
  readonly #costs = new Map<string, number>();
  readonly #plain = new Map<string, string | undefined>();

  constructor(readonly reading: Reading) {}

  /** A default value of the DTD, as the attribute has it. */
  attributeValue(literal: string, place: Place): string {
    const value = this.#expand(literal, true, place, (name) => this.#plainText(name, true, place));
    if (value === undefined)
      throw new UserError(
        place,
        `the default "${shorten(literal, 60)}" holds markup, which an attribute cannot; correct the DTD`,
      );
    return value;
  }

  resolve(name: string, inAttribute: boolean, place: Place): string | Markup {
    const plain = this.#plainText(name, inAttribute, place);
    if (plain !== undefined) {
      this.reading.charge(plain.length, place);
      return plain;
    }
    const { text, systemId = '', publicId, file = '', line = 1, notation } = this.#declaration(name) ?? {};
    // Refused before any of it is built, when it is plain that it would pass the limit.
    if (this.#wholeCost(name, 0) > this.reading.limits.entityExpansion) this.reading.charge(Infinity, place);
    if (text !== undefined) return { text: this.reading.spend(text, place), declared: { file, line } };
    if (notation) throw new UserError(place, `&${name}; is a picture, not text; name it in an entityref attribute`);
    const loaded = this.reading.load({ reference: systemId, from: file, publicId }, place);
    if ('text' in loaded && loaded.repeated) this.reading.spend(loaded.text, place);
    if ('text' in loaded) return { file: loaded.file, repeated: loaded.repeated, ...withoutDeclaration(loaded.text) };
    const fault = `the file "${systemId}" of the entity &${name}; ${loaded.reason}`;
    if (loaded !== NOT_FOUND) throw new UserError(place, fault);
    this.reading.warn(place, fault);
    return { text: `&${name};`, file: systemId, isLost: true };
  }

  /** What the references in some texts mean, and those in what they stand for. */
  meaningsIn(texts: Set<string>): Meanings {
    const entities: Meanings['entities'] = new Map();
    for (const text of texts) {
      for (const [, name = ''] of text.matchAll(REFERENCE)) {
        const meaning = this.#meaning(name);
        entities.set(name, meaning);
        if (typeof meaning === 'string') texts.add(meaning);
      }
    }
    return { attributes: this.dtd?.attributeDigest ?? '', entities };
  }

  mean({ attributes, entities }: Meanings): boolean {
    for (const [name, meaning] of entities) if (this.#meaning(name) !== meaning) return false;
    return attributes === (this.dtd?.attributeDigest ?? '');
  }

  #meaning(name: string): string | true | undefined {
    const entity = this.dtd?.entities.get(name) ?? this.#borrowed(name);
    return entity && (entity.text ?? true);
  }

  /** Publican gives every file of a book the entities of the main one, so authors leave them undeclared. */
  #borrowed(name: string): Entity | undefined {
    const entity = this.reading.mainEntities?.get(name);
    return entity && namedCharacter(name) === undefined ? entity : undefined;
  }

  #declaration(name: string): Entity | undefined {
    const own = this.dtd?.entities.get(name);
    const borrowed = own ? undefined : this.#borrowed(name);
    if (borrowed)
      notice({ file: borrowed.file }, 'included files use entities that they do not declare, and get them from here');
    return own ?? borrowed;
  }

  #wholeCost(name: string, depth: number): number {
    const text = this.#declaration(name)?.text;
    if (text === undefined || this.#costs.has(name) || depth > this.reading.limits.includeDepth)
      return this.#costs.get(name) ?? 0;
    this.#costs.set(name, 0);
    const inner = [...text.matchAll(REFERENCE)].map(([, other = '']) => this.#wholeCost(other, depth + 1));
    this.#costs.set(
      name,
      inner.reduce((sum, cost) => sum + cost, costOf(text)),
    );
    return this.#costs.get(name) as number;
  }

  /** The entity as characters, or undefined when it holds markup or is in a file. */
  #plainText(name: string, inAttribute: boolean, place: Place): string | undefined {
    const key = inAttribute ? `@${name}` : name;
    if (this.#plain.has(key)) return this.#plain.get(key);
    const entity = this.#declaration(name);
    const inner = (other: string): string | undefined =>
      this.reading.within(`&${name};`, place, () => this.#plainText(other, inAttribute, place));
    const plain = entity
      ? entity.text && this.#expand(entity.text, inAttribute, place, inner)
      : (this.reading.options.characters?.get(name) ?? namedCharacter(name) ?? this.#undeclared(name, place));
    this.#plain.set(key, plain);
    return plain;
  }

  /** In an attribute a line break or a tab is a space, unless a character reference gives it. */
  #expand(
    text: string,
    inAttribute: boolean,
    place: Place,
    inner: (name: string) => string | undefined,
  ): string | undefined {
    if (text.includes('<')) return undefined;
    const spaced = inAttribute ? text.replace(/[\t\n\r]/g, ' ') : text;
    if (!text.includes('&')) return spaced;
    const parts = spaced.split(/(&[^\s&;]+;)/).map((part, index) => {
      if (index % 2 === 0) return part;
      return part[1] === '#'
        ? decodeCharacters(part, place)
        : (PREDEFINED.get(part.slice(1, -1)) ?? inner(part.slice(1, -1)));
    });
    for (const part of parts) this.reading.charge(part?.length ?? 0, place);
    return parts.includes(undefined) ? undefined : parts.join('');
  }

  #undeclared(name: string, place: Place): string {
    const fault = `&${name}; is not declared; declare the entity, or type the character itself`;
    if (!/^[\p{L}_:][\p{L}\p{N}._:-]*$/u.test(name)) throw new Malformed(place, 'write a lone "&" as &amp;');
    if (!this.dtd?.partial) throw new Malformed(place, fault);
    if (this.dtd.refusal) throw new UserError(place, `&${name}; is not declared, and ${this.dtd.refusal}`);
    this.reading.warn(place, fault);
    return `&${name};`;
  }
}
