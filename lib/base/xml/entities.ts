import { type Place, UserError } from '../diagnostics.js';
import { NOT_FOUND } from '../source/source.js';
import { namedCharacter, PREDEFINED } from './characters.js';
import { type Dtd, decodeCharacters } from './dtd.js';
import { costOf, type Reading } from './reading.js';

/** Replacement text that holds elements, and so has to be parsed where it is used. */
export interface Markup {
  name: string;
  text: string;
  /** Its own file, for an external entity. */
  file?: string;
}

/** Turns the entity references of one file into text or markup. */
export class Entities {
  dtd: Dtd | undefined;
  readonly #costs = new Map<string, number>();
  readonly #plain = new Map<string, string | undefined>();

  constructor(readonly reading: Reading) {}

  resolve(name: string, place: Place): string | Markup {
    const predefined = PREDEFINED.get(name);
    if (predefined) return predefined;
    const plain = this.#plainText(name, place);
    if (plain !== undefined) {
      this.reading.charge(plain.length, place);
      return plain;
    }
    const { text, systemId = '', publicId, file = '', notation } = this.dtd?.entities.get(name) ?? {};
    // Refused before any of it is built, when it is plain that it would pass the limit.
    if (this.#wholeCost(name, 0) > this.reading.limits.entityExpansion) this.reading.charge(Infinity, place);
    if (text !== undefined) return { name, text: this.reading.spend(text, place) };
    if (notation) throw new UserError(place, `&${name}; is a picture, not text; name it in an entityref attribute`);
    const loaded = this.reading.loadEntity({ reference: systemId, from: file, publicId }, place);
    if ('text' in loaded && loaded.repeated) this.reading.spend(loaded.text, place);
    if ('text' in loaded)
      return {
        name,
        file: loaded.file,
        text: loaded.text.replace(/^<\?xml\s[^>]*\?>/, (head) => head.replace(/.+/g, '')),
      };
    const fault = `the file "${systemId}" of the entity &${name}; ${loaded.reason}`;
    if (loaded !== NOT_FOUND) throw new UserError(place, fault);
    this.reading.warn(place, fault);
    return `&${name};`;
  }

  #wholeCost(name: string, depth: number): number {
    const text = this.dtd?.entities.get(name)?.text;
    if (text === undefined || this.#costs.has(name) || depth > this.reading.limits.includeDepth)
      return this.#costs.get(name) ?? 0;
    this.#costs.set(name, 0);
    const inner = [...text.matchAll(/&([^\s&;]+);/g)].map(([, other = '']) => this.#wholeCost(other, depth + 1));
    this.#costs.set(
      name,
      inner.reduce((sum, cost) => sum + cost, costOf(text)),
    );
    return this.#costs.get(name) as number;
  }

  /** The entity as characters, or undefined when it holds markup or is in a file. */
  #plainText(name: string, place: Place): string | undefined {
    if (this.#plain.has(name)) return this.#plain.get(name);
    const entity = this.dtd?.entities.get(name);
    let plain = entity ? entity.text : (namedCharacter(name) ?? this.#undeclared(name, place));
    if (entity && plain?.includes('<')) plain = undefined;
    if (entity && plain?.includes('&')) {
      const parts = plain.split(/(&[^\s&;]+;)/).map((part, index) => {
        if (index % 2 === 0) return part;
        if (part[1] === '#') return decodeCharacters(part, place);
        const inner = part.slice(1, -1);
        return PREDEFINED.get(inner) ?? this.reading.within(`&${name};`, place, () => this.#plainText(inner, place));
      });
      for (const part of parts) this.reading.charge(part?.length ?? 0, place);
      plain = parts.includes(undefined) ? undefined : parts.join('');
    }
    this.#plain.set(name, plain);
    return plain;
  }

  #undeclared(name: string, place: Place): string {
    const fault = `&${name}; is not declared; declare the entity, or type the character itself`;
    if (!/^[\p{L}_:][\p{L}\p{N}._:-]*$/u.test(name))
      throw new UserError(place, 'the XML is not well-formed: write a lone "&" as &amp;');
    if (!this.dtd?.partial) throw new UserError(place, `the XML is not well-formed: ${fault}`);
    this.reading.warn(place, fault);
    return `&${name};`;
  }
}
