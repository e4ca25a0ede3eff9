// Runs both at build time and in the browser, so that a query and the text are always cut alike.

export interface Token {
  /** In lower case, with its accents: what a stemmer wants. */
  word: string;
  /** Without them: what the index is keyed by. */
  key: string;
  /** Counts words, from 0. */
  position: number;
  /** How many words it covers. A technical token such as `foo_bar` or `--noent` comes first, and then its plain words. */
  width: number;
  technical: boolean;
  start: number;
  end: number;
}

export const UNSPACED = String.raw`\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}`;
const LETTER = String.raw`(?:[a-zA-Z0-9]|(?![${UNSPACED}])[\p{L}\p{N}\p{M}])`;
const ATOM = new RegExp(
  String.raw`(?=[\p{L}\p{N}])([${UNSPACED}][\p{M}ﾞﾟ]*)|(?:(?<!${LETTER}|-)--?|[$@])?_{0,64}${LETTER}(?:${LETTER}|_)*(?:(?:\+\+|#)(?!${LETTER}))?|\$[?@#*!$]`,
  'gu',
);
const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`, 'u');
const PLAIN = /[\p{L}\p{N}\p{M}]+/gu;
/** The same, for text that is all ASCII or close to it. It is several times faster. */
const SIMPLE_ATOM = /(?:(?<![a-zA-Z0-9-])--?|[$@])?_{0,64}[a-zA-Z0-9]\w*(?:(?:\+\+|#)(?![a-zA-Z0-9]))?|\$[?@#*!$]/g;
const NOT_SIMPLE = /[^\t-~\u00a0\u2010-\u2027]/;
const LONGEST = 64;
const SPELLINGS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  ک: 'ك',
  ی: 'ي',
};
/** Accents, the soft hyphen, and the marks of Hebrew and Arabic that most writing leaves out. */
const IGNORED = /\u00ad|(?=\p{M})[\u0300-\u036f\u0591-\u05c7\u064b-\u0670]/gu;

export function isUnspaced(word: string): boolean {
  return STARTS_UNSPACED.test(word);
}

export const hasUnspaced = (tokens: Token[]): boolean => tokens.some(({ key }) => isUnspaced(key));

/** Text as it is compared: without case or accents. The marks of other scripts make different letters, and stay. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!/[^ -~]/.test(lower)) return lower;
  return lower
    .normalize('NFKD')
    .replace(IGNORED, '')
    .replace(/[ßæœøłđıςکی]/g, (letter) => SPELLINGS[letter] as string)
    .normalize('NFC')
    .toLowerCase();
}

/** Cuts text into words. Chinese, Japanese, Korean and Thai give one for each character, and are searched as phrases. */
export function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  const pattern = NOT_SIMPLE.test(text) ? ATOM : SIMPLE_ATOM;
  let position = 0;
  const add = (written: string, start: number, width: number, technical: boolean): void => {
    const word = written.slice(0, LONGEST).toLowerCase();
    tokens.push({
      word,
      key: pattern === ATOM ? fold(word) : word,
      position,
      width,
      technical,
      start,
      end: start + written.length,
    });
  };
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const atom = match[0];
    if (match[1] || !/[-$@_+#]/.test(atom)) {
      add(atom, match.index, 1, false);
      position++;
      continue;
    }
    const words = [...atom.matchAll(PLAIN)];
    add(atom, match.index, words.length || 1, true);
    for (const word of words) {
      add(word[0], match.index + word.index, 1, false);
      position++;
    }
    if (words.length === 0) position++;
  }
  return tokens;
}

const LONGEST_TITLE = 120;

/** The brackets of a call are no part of a title or a name. */
const asTitle = (text: string): string =>
  text
    .replace(/[“”«»„]/g, '"')
    .replace(/[‘’]/g, "'")
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/(?<=\S) ?\( ?\);?$/, '')
    .slice(0, LONGEST_TITLE);

/** The index key under which a section is filed by its whole title. No word starts with a space. */
export function titleKey(title: string): string {
  return ` ${asTitle(fold(title))}`;
}

/**
 * The keys under which a section is filed by one of its names: a loose one, without case, a variable's `$` or a root
 * namespace's `\`, and one as it is written. Quotes and the section of a man page count in neither. They sort together.
 */
export function nameKeys(name: string): [loose: string, written: string] {
  const written = asTitle(name.replace(/^\s*["“](.+)["”]\s*$/, '$1')).replace(/(?<=\S) ?\(\d\w*\)$/, '');
  const loose = `  ${fold(written).replace(/^\\(?=.)|\$(?=\w)/g, '')}`;
  return [loose, `${loose}\t${written}`];
}
