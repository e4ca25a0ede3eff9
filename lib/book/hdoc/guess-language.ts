import { createRequire } from 'node:module';
import { languageTag, primaryLanguage } from '../../base/language.js';
import { words as wordSet } from '../xhtml/vocabulary.js';
import { amongCloseLanguages } from './close-languages.js';

/** Preferred when they score nearly as well as a rarer language, as they often do on a short text. */
const COMMON = 'fra deu spa ita por nld rus jpn cmn kor arb'.split(' ');
/** Languages that franc does not know, and would take for a neighbour. Latin is there for lorem ipsum. */
const UNRANKED = 'cat dan est eus fin lat lav lit nob slk slv'.split(' ');
const LIST_NAMES: Record<string, string> = { swh: 'swa', zlm: 'msa', bos: 'hrv', srp: 'hrv' };
const PLAINLY_ENGLISH = wordSet('the and that with this which from you are not be it');

/** The nouns of manuals, for the headings and lists that have few small words. English has none of them. */
const MANUAL_WORDS: Record<string, ReadonlySet<string>> = {
  fra: wordSet('affiche aide chapitre erreur exemple fichier fichiers ligne sommaire sortie titre utilisateur valeur'),
  deu: wordSet('ausgabe benutzer datei dateien fehler hilfe inhalt kapitel titel verzeichnis wert zeile'),
  spa: wordSet('archivo archivos ayuda directorio ejemplo fichero ficheros muestra salida usuario'),
  ita: wordSet('aiuto capitolo errore esempio riga sommario titolo uscita utente valore'),
  por: wordSet('ajuda arquivo arquivos erro exemplo ficheiro ficheiros linha utilizador'),
  nld: wordSet('bestand bestanden fout gebruiker hoofdstuk hulp inhoud uitvoer voorbeeld waarde'),
};

/** What counts as strong evidence. */
const LEAST = { differentWords: 4, shareOfWords: 0.15, timesEnglish: 3, otherLetters: 8, shareOfLetters: 0.4 };
const LONG_SAMPLE = 600;

const FOREIGN_RUN = /(?:(?!\p{sc=Latin})[\p{L}\p{M}]){2,}/gu;
const SYLLABLE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

/** franc's languages for a text, likeliest first. */
async function ranked(text: string): Promise<string[]> {
  const { francAll } = await import('franc-min');
  const ranking = francAll(text, { minLength: 1 }).filter(([code]) => code !== 'und');
  const margin = text.length < LONG_SAMPLE ? 0.85 : 0.97;
  const likely = ranking.filter(([code, score]) => score >= margin && COMMON.includes(code));
  return [...new Set([...likely, ...ranking].map(([code]) => code))];
}

/** The words in other scripts, when they are a large part of the text. A syllable counts as three letters. */
function inOtherScript(text: string): string | undefined {
  if (!/[^\0-\x7f]/.test(text)) return undefined;
  const foreign = text.match(FOREIGN_RUN)?.join(' ') ?? '';
  const letters = foreign.replaceAll(' ', '').length + 2 * (foreign.match(SYLLABLE)?.length ?? 0);
  const latin = text.match(/\p{sc=Latin}/gu)?.length ?? 0;
  return letters >= LEAST.otherLetters && letters >= LEAST.shareOfLetters * (letters + latin) ? foreign : undefined;
}

/** franc-min does not know Hebrew, so its script has to tell. */
async function inOtherLetters(text: string): Promise<string | undefined> {
  const hebrew = text.match(/\p{sc=Hebrew}/gu)?.length ?? 0;
  return hebrew > text.length / 2 ? 'heb' : (await ranked(text))[0];
}

function smallWords(code: string): Set<string> {
  const lists: Record<string, string[] | undefined> = createRequire(import.meta.url)('stopword');
  return new Set(lists[LIST_NAMES[code] ?? code]);
}

/**
 * What speaks for a language and against English: its small words, such as "de" and "les", and its manuals' nouns,
 * which count twice. Accented words only show that it is not English, so they are half of it at most.
 */
function evidenceFor(code: string, words: string[], accented: Set<string>): { score: number; isStrong: boolean } {
  const [own, english] = [smallWords(code), smallWords('eng')];
  const nouns = words.filter((word) => MANUAL_WORDS[code]?.has(word));
  const telling = [...words.filter((word) => own.has(word) && !english.has(word)), ...nouns, ...nouns];
  const foreign = words.filter((word) => accented.has(word) && !own.has(word));
  const inFavour = [...telling, ...foreign.slice(0, telling.length)];
  const against = words.filter((word) => english.has(word) && !own.has(word));
  const isStrong =
    new Set(inFavour).size + new Set(nouns).size >= LEAST.differentWords &&
    inFavour.length >= LEAST.shareOfWords * words.length &&
    inFavour.length >= LEAST.timesEnglish * against.length;
  return { score: telling.length, isStrong };
}

/** Letter sequences alone take technical English for French, whose nouns it shares. So the words must agree. */
async function inLatinLetters(text: string, words: string[]): Promise<string | undefined> {
  // Those with a capital may be names.
  const accented = new Set(text.match(/\p{L}{2,}/gu)?.filter((word) => /^\p{Ll}/u.test(word) && /[à-ɏḀ-ỿ]/.test(word)));
  const candidates = [...(await ranked(text)).slice(0, 4), ...UNRANKED]
    .map((code) => ({ code, ...evidenceFor(code, words, accented) }))
    .filter(({ isStrong }) => isStrong);
  // One that comes later has to be well ahead.
  let [best] = candidates;
  for (const candidate of candidates) if (best && candidate.score > 1.3 * best.score) best = candidate;
  return best?.code === 'lat' ? undefined : best?.code;
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}{2,}/gu) ?? [];

export function isPlainlyEnglish(text: string, fewestWords: number = 0): boolean {
  const words = wordsOf(text);
  return words.length >= fewestWords && words.filter((word) => PLAINLY_ENGLISH.has(word)).length > words.length / 12;
}

/** The language of some prose, when there is strong evidence that it is not English. */
export async function guessLanguage(prose: string): Promise<string | undefined> {
  // Paths, addresses and options are in no language.
  const text = prose
    .split(/\s+/)
    .filter((token) => !/^-|[/\\_=@]/.test(token) || /[^\0-\u024f]/.test(token))
    .join(' ')
    .normalize('NFC');
  const words = wordsOf(text);
  const foreign = inOtherScript(text);
  if (!foreign && isPlainlyEnglish(text)) return undefined;
  const code = foreign ? await inOtherLetters(foreign) : await inLatinLetters(text, words);
  const tag = code === 'eng' ? undefined : languageTag(code);
  return tag && amongCloseLanguages(primaryLanguage(tag), text);
}
