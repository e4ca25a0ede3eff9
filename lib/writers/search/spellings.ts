// Runs both at build time and in the browser, so that what is indexed is what is highlighted.
import { fold, isUnspaced, type Token, tokenise } from './tokens.js';

const HUMP = /(?<=[\p{Ll}\p{N}])(?=\p{Lu}\p{Ll})|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;
const HYPHENS = '-\u2010\u2011';
const LONGEST_COMPOUND = 3;

/** The parts of a camelCase name, all at its position. None for any other word. */
export function partsOf(token: Token, text: string): Token[] {
  const written = text.slice(token.start, token.end);
  const parts = token.technical || written.endsWith(token.word.slice(1)) ? [] : written.split(HUMP);
  let end = token.start;
  return (parts.length > 1 ? parts : []).map((part) => {
    end += part.length;
    return { ...token, word: part.toLowerCase(), key: fold(part), start: end - part.length, end };
  });
}

/** Words as one, such as `wifi` for `Wi-Fi`. */
export function joined(words: Token[]): Token {
  const spell = (form: 'word' | 'key'): string => words.map((token) => token[form]).join('');
  return { ...(words[0] as Token), word: spell('word'), key: spell('key'), end: (words.at(-1) as Token).end };
}

/** The words that hyphens tie to the one at `index`, if that is the first of them. */
function compoundAt(tokens: Token[], index: number, text: string): Token | undefined {
  const isTied = (at: number): boolean => {
    const [left, right] = [tokens[at], tokens[at + 1]];
    return right !== undefined && right.start - 1 === left?.end && HYPHENS.includes(text[left.end] as string);
  };
  if (!isTied(index) || isTied(index - 1)) return undefined;
  let last = index + 1;
  while (isTied(last)) last++;
  const words = tokens.slice(index, last + 1);
  const isWord = words.length <= LONGEST_COMPOUND && !words.some((word) => word.technical || isUnspaced(word.key));
  return isWord && /\p{L}/u.test(joined(words).key) ? joined(words) : undefined;
}

/** The words of a text, each with the other spellings that should find it. */
export function everySpelling(text: string): Token[] {
  const tokens = tokenise(text);
  const all: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const compound = HYPHENS.includes(text[token.end] ?? ' ') && compoundAt(tokens, index, text);
    if (compound) all.push(compound);
    all.push(token);
    const bare = token.technical && token.width > 1 && /^[-$@]+(.+)/.exec(token.key)?.[1];
    if (bare) all.push({ ...token, word: bare, key: bare });
    if (!text.startsWith(token.word, token.start)) for (const part of partsOf(token, text)) all.push(part);
  }
  return all;
}
