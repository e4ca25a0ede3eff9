// What is pasted from a terminal is full of the query's own operators. The book says which is meant.
import { EXACT } from './lexicon.js';
import { type Lookup, sizeOf } from './lookups.js';
import { type Piece, parseQuery, piecesOf, type Query, termOf } from './query.js';
import type { TermFinder } from './terms.js';
import { isUnspaced, type Token, tokenise } from './tokens.js';

const hasDash = ({ text }: Piece): boolean => /^-[^-]/.test(text);
const isKeyword = (piece: Piece | undefined): boolean => /^[A-Z]{2,}\W*$/.test(piece?.text ?? '');
const sizeOfAll = (lookups: Lookup[]): number => lookups.reduce((sum, { entry }) => sum + sizeOf(entry), 0);

/** Whether a piece is the `NOT` of `NOT NULL` or the `OR` of `CREATE OR REPLACE`: among capitals, as the book has them. */
async function isCode(pieces: Piece[], at: number, finder: TermFinder): Promise<boolean> {
  const { text } = pieces[at] as Piece;
  if (text !== 'NOT' && text !== 'OR') return false;
  const words = [...(text === 'OR' ? [pieces[at - 1]] : []), pieces[at], pieces[at + 1]];
  if (!words.every(isKeyword)) return false;
  const phrase = termOf({ text: `"${words.map((word) => word?.text).join(' ')}"`, start: 0, last: false });
  return (await finder.find(phrase, false)).length > 0;
}

/** What a piece that starts with a dash may be. `either` is an option of the book, and more often a word of it. */
async function senseOf({ text }: Piece, { lexicon }: TermFinder): Promise<'word' | 'either' | 'exclusion' | 'syntax'> {
  if (/^-["“(]/.test(text) || isUnspaced(text.slice(1))) return 'syntax';
  if (/^-[$/]\w/.test(text)) return 'exclusion';
  if (!/^-\p{L}[\p{L}\p{N}\p{M}_.-]+$/u.test(text)) return 'word';
  const [option, word] = [tokenise(text)[0], tokenise(text.slice(1))[0]] as [Token, Token];
  const [options, words] = await Promise.all([lexicon.exact(option.key), lexicon.lookUp(word, true, false)]);
  if (options.length === 0) return words.length > 0 ? 'exclusion' : 'word';
  // Each option is indexed as a word too.
  return sizeOfAll(words.filter(({ closeness }) => closeness === EXACT)) > 2 * sizeOfAll(options) ? 'either' : 'word';
}

/** The ways to read a query, the literal one first. The first that a section answers in full holds, and else the last. */
export async function readingsOf(typed: string, finder: TermFinder): Promise<Query[]> {
  const pieces = piecesOf(typed);
  for (const [at, piece] of pieces.entries()) piece.isWord = await isCode(pieces, at, finder);
  const dashed = pieces.filter(hasDash);
  const senses = await Promise.all(dashed.map((piece) => senseOf(piece, finder)));
  // With nothing to subtract it from, even a quoted phrase is sought.
  const isAlone = dashed.length === pieces.length;
  const isOption = (piece: Piece): boolean => hasDash(piece) && (isAlone || senses[dashed.indexOf(piece)] !== 'syntax');
  const literal = parseQuery(pieces.map((piece) => (isOption(piece) ? { ...piece, isWord: true } : piece)));
  // One sure option makes it a command line.
  if (isAlone || senses.includes('word') || pieces.some(({ text }) => /^--\w/.test(text))) return [literal];
  const mayBeOptions = senses.includes('either') && !senses.includes('exclusion');
  return [...(mayBeOptions ? [literal] : []), parseQuery(pieces)];
}
