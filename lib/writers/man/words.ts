import { characterOf, SEQUENCE } from './escape.js';
import type { RoffLayout } from './layout.js';

/** Marks a word that takes no hyphen. Escaped text is ASCII, so it cannot hold one. */
export const WHOLE = '\u2060';
export const WORD = /(?:\\.|[^\s\\])+/g;

const ATOM = new RegExp(`${SEQUENCE}|.`, 'g');
const UNPRINTED = /^(\\[fmsv&%:|^,/]|\u2060)/;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u30ff\uff01-\uff60]/u;
const WIDE = new RegExp(`${UNSPACED.source}|[\\p{sc=Hangul}\\p{Emoji_Presentation}]`, 'u');
const NO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const ENDS_NO_LINE = /[\p{Ps}\p{Pi}\u00a0]/u;
const STARTS_NO_LINE = /[\p{Pe}\p{Pf}\p{Po}\p{Lm}\u00a0ぁぃぅぇぉっゃゅょァィゥェォッャュョ]/u;

/** A printed character, with the escapes before it and the accents after it. */
interface Letter {
  roff: string;
  character: string;
  width: number;
}
type Cut = (before: string, after: string, earlier?: string) => boolean;

const betweenIdeographs: Cut = (before, after) =>
  UNSPACED.test(before + after) && !ENDS_NO_LINE.test(before) && !STARTS_NO_LINE.test(after);
const afterSpace: Cut = (before, after) => before === '\u00a0' && after !== before;
// An address keeps its host with its scheme.
const afterSlash: Cut = (before, after, earlier) => before === '/' && after !== before && earlier !== before;
const afterOneOf =
  (marks: string): Cut =>
  (before, after) =>
    marks.includes(before) && /[\p{L}\p{N}[]/u.test(after);
// Not after it, where it would look like one that the formatter added.
const beforeHyphen: Cut = (before, after) => after === '-' && /[\p{L}\p{N}]/u.test(before);
/** Where a word that is too long may break, best first. */
const CUTS = [afterSpace, afterSlash, afterOneOf(',;:|&?=]'), afterOneOf('_.'), beforeHyphen];

function lettersOf(word: string): Letter[] {
  const letters: Letter[] = [];
  let pending = '';
  for (const atom of word.match(ATOM) ?? []) {
    pending += atom;
    if (UNPRINTED.test(atom)) continue;
    const character = atom.length === 1 ? atom : (characterOf(atom) ?? 'x');
    const last = letters.at(-1);
    if (last && NO_WIDTH.test(character)) last.roff += pending;
    else letters.push({ roff: pending, character, width: WIDE.test(character) ? 2 : 1 });
    pending = '';
  }
  const last = letters.at(-1);
  if (last) last.roff += pending;
  return last ? letters : [{ roff: pending, character: '', width: 0 }];
}

const sum = (letters: Letter[]): number => letters.reduce((total, { width }) => total + width, 0);

/** The columns that some roff text takes on a terminal. */
export function roffWidth(roff: string): number {
  return sum(lettersOf(roff));
}

function cutAt(letters: Letter[], cut: Cut): Letter[][] {
  const pieces: Letter[][] = [];
  letters.forEach((letter, index) => {
    const before = letters[index - 1];
    if (!before || cut(before.character, letter.character, letters[index - 2]?.character)) pieces.push([]);
    pieces.at(-1)?.push(letter);
  });
  return pieces;
}

function cutAnywhere(letters: Letter[], room: number): Letter[][] {
  const pieces: Letter[][] = [];
  let used = Infinity;
  for (const letter of letters) {
    if (used + letter.width > room) {
      pieces.push([]);
      used = 0;
    }
    pieces.at(-1)?.push(letter);
    used += letter.width;
  }
  return pieces;
}

/** The pieces between which a line may end. A word that fits stays whole, so that it can be copied and searched for. */
function piecesOf(word: string, { room, params }: RoffLayout): Letter[][] {
  let pieces = cutAt(lettersOf(word), betweenIdeographs);
  if (params['man.break.after.slash']) pieces = pieces.flatMap((piece) => cutAt(piece, afterSlash));
  for (const cut of CUTS) pieces = pieces.flatMap((piece) => (sum(piece) > room ? cutAt(piece, cut) : [piece]));
  return pieces;
}

/** The width of the widest thing in some text that has no good place to break, when it is set in this layout. */
export function widestPiece(text: string, layout: RoffLayout): number {
  const pieces = (text.match(WORD) ?? []).flatMap((word) => piecesOf(word, layout));
  return pieces.reduce((most, piece) => Math.max(most, sum(piece)), 0);
}

/** A word with the marks that say where it may break. It becomes several when its fixed spaces have to give way. */
export function breakable(word: string, layout: RoffLayout): string[] {
  const guard = word.includes(WHOLE) ? '\\%' : '';
  const bare = guard ? word.replaceAll(WHOLE, '') : word;
  if (bare.length <= layout.room && !bare.includes('\\[u') && !layout.params['man.break.after.slash'])
    return [guard + bare];
  const pieces = piecesOf(bare, layout).flatMap((piece) => cutAnywhere(piece, layout.room));
  const texts = pieces.map((piece, index) => {
    const text = guard + piece.map(({ roff }) => roff).join('');
    if (index === pieces.length - 1) return text;
    return text.endsWith('\\ ') ? `${text.slice(0, -2)} ` : `${text}\\:`;
  });
  return texts.join('').match(WORD) ?? [];
}
