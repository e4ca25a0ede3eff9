import { createRequire } from 'node:module';
import type { Place } from '../diagnostics.js';
import { Malformed } from './slips/cursor.js';

export const PREDEFINED: ReadonlyMap<string, string> = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }),
);

/** ISO 8879 names that HTML did not take over, or took with another meaning. */
const ISO_ONLY = new Map(
  Object.entries({
    ...{ darr2: '⇊', larr2: '⇇', rarr2: '⇉', uarr2: '⇈', lrarr2: '⇆', rlarr2: '⇄', rlhar2: '⇌', lrhar2: '⇋' },
    ...{ drarr: '↘', dlarr: '↙', sbsol: '﹨', vprime: '′', cupre: '≼', gsdot: '⋗', ldot: '⋖', samalg: '∐', ang90: '∟' },
    ...{ epsis: 'ϵ', thetas: 'θ', phis: 'φ', hyphen: '-', circ: '^', idiagr: 'ΐ', udiagr: 'ΰ' },
  }),
);
/** The Greek alphabet from α, as the ISOgrk1 names spell it before `gr`. */
const GREEK = 'a b g d e z ee th i k l m n x o p r sf s t u ph kh ps oh'.split(' ');
const GREEK_ACCENTS: Record<string, string> = { ac: '\u0301', di: '\u0308', '': '' };

function greekLetter(name: string): string | undefined {
  const [, stem = '', accent = ''] = /^([a-z]{1,2}?)(ac|di)?gr$/i.exec(name) ?? [];
  const index = GREEK.indexOf(stem.toLowerCase());
  if (index < 0) return undefined;
  const letter = (String.fromCodePoint(0x3b1 + index) + GREEK_ACCENTS[accent]).normalize('NFC');
  return stem === stem.toLowerCase() ? letter : letter.toUpperCase();
}

let table: Record<string, string> | undefined;

/** The characters of an HTML or ISO entity such as `nbsp`. The table loads only for a document that needs it. */
export function namedCharacter(written: string): string | undefined {
  const name = written.replace(/^b\./, '');
  table ??= createRequire(import.meta.url)('character-entities').characterEntities as Record<string, string>;
  return ISO_ONLY.get(name) ?? (Object.hasOwn(table, name) ? table[name] : greekLetter(name));
}

export function decodeCharacters(text: string, place: Place): string {
  return text.replace(/&#(x[\da-f]+|\d+);/gi, (whole, digits: string) => {
    const code = Number(`0${digits}`);
    if (code <= 0x10ffff && !/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(String.fromCodePoint(code)))
      return String.fromCodePoint(code);
    throw new Malformed(place, `${whole} is not a character; delete it`);
  });
}
