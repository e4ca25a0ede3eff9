// Finds the words of a query where no spaces part them, and leaves out those that only ask or join.
import { type Term, termOf } from './query.js';
import { signsIn } from './signs.js';
import { hasUnspaced, UNSPACED } from './tokens.js';

/** The article or pronoun of French, Italian or Catalan that leans on a word, and the `'s` of English. */
const LEANING =
  /(?<![\p{L}\p{N}_$-])(?:[cdjlmnst]|\p{L}*(?:qu|ll)|un|quest)['’](?=\p{L}{2})|(?<=\p{L}{2})['’]s(?!\p{L})/giu;

const CHINESE = `如何 怎么 怎麼 怎样 怎樣 怎么样 怎麼樣 怎么办 怎麼辦 什么 什麼 甚麼 是什么 是什麼 什么是 什麼是 为什么 為什麼 为何 為何 何时 何時
  哪里 哪裡 哪儿 哪个 哪個 哪些 是否 能否 可以 应该 應該 才能 请问 請問 意思 一个 一個 我 我们 我們 的 了 是 在 和 与 與 把 中 吗 嗎 呢 要 能 有 我的`;
const JAPANESE = `とは とは何 って 何 なに なん なぜ どう どうして どうやって どのように どの どこ いつ どんな について における には では ため
  仕方 しかた やり方 使い方 使いかた 教えて ください です ですか ます ますか する します した して したい すれば したら できる できます いい よい
  の を に は が と で も へ や か から まで`;
const KOREAN = '어떻게 무엇 무엇인가 무엇인가요 무엇입니까 뭐 뭔가요 왜 언제 어디 어디서 방법 하는 하나요 합니까';
const SMALL_WORDS = new Set([CHINESE, JAPANESE, KOREAN].join(' ').split(/\s+/));
/** In the segments that `Intl` cuts it into. */
const LONGEST_SMALL_WORD = 4;
const KOREAN_PARTICLE = /(?<=\p{sc=Hangul}{2})(?:이란|에서|으로|하는|하기|하려면|[은는이가을를의에란와과로])$/u;

const STRETCH = new RegExp(String.raw`(?:(?=[\p{L}\p{N}\p{M}])[${UNSPACED}ー])+`, 'gu');
const STARTS_WORDS = /^[在中和能要有]$/;
const KANA = /[\p{sc=Hiragana}\p{sc=Katakana}]/u;
const HIRAGANA = /^\p{sc=Hiragana}+$/u;
const KATAKANA = /^\p{scx=Katakana}+$/u;

/** The operators that also join the parts of a name, a path or an address. */
const IN_NAMES = /^(::|->|\+\+|--|\.\.\.)$|[/\\]/;

type Span = [start: number, end: number];

export const withoutLeaning = (text: string): string => text.replace(LEANING, '');

/** The words of a stretch that has no spaces. */
function wordsIn(text: string): Span[] {
  const segments =
    typeof Intl.Segmenter === 'function'
      ? [...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text)].map(({ segment }) => segment)
      : [text];
  // 方法 is "how to" in Japanese, but also "method" in Chinese. And two lone characters are a word that `Intl` lacks.
  const isSmall = (word: string, after: string = ''): boolean =>
    word === '方法'
      ? KANA.test(text)
      : SMALL_WORDS.has(word) && !(STARTS_WORDS.test(word) && after.length === 1 && !SMALL_WORDS.has(after));
  const words: Span[] = [];
  for (let at = 0, start = 0; at < segments.length; ) {
    const next = (count: number): string => segments.slice(at, at + count).join('');
    let count = LONGEST_SMALL_WORD;
    while (count > 0 && !isSmall(next(count), segments[at + count])) count--;
    const segment = next(count || 1);
    const before = words.at(-1)?.[1] === start ? (words.at(-1) as Span) : undefined;
    const earlier = before ? text.slice(...before) : '';
    // An ending, a lone character and a piece of a loan word would each be found almost anywhere.
    const leans =
      segment.length === 1 ||
      earlier.length === 1 ||
      HIRAGANA.test(segment) ||
      (KATAKANA.test(earlier + segment) && Math.min(earlier.length, segment.length) < 3);
    const end = start + segment.replace(KOREAN_PARTICLE, '').length;
    if (count === 0 && before && leans) before[1] = end;
    else if (count === 0) words.push([start, end]);
    start += segment.length;
    at += count || 1;
  }
  return words;
}

/** Where a term is cut, and what is kept of each such place. */
function cutsOf({ text, tokens }: Term): [cut: Span, kept: Span[]][] {
  const matches = (pattern: RegExp, inside: (match: string) => Span[]): [Span, Span[]][] =>
    [...text.matchAll(pattern)].map(({ 0: match, index }) => [
      [index, index + match.length],
      inside(match).map(([start, end]): Span => [index + start, index + end]),
    ]);
  if (hasUnspaced(tokens)) return matches(STRETCH, wordsIn);
  const operators = signsIn(text).filter(({ key }) => key.length > 1 && !IN_NAMES.test(key));
  if (operators.length === 0) return matches(LEANING, () => []);
  return operators.map(({ start, end }) => [[start, end], [[start, end]]]);
}

/** The parts of a term that say what is sought. There are none in a word that only asks. */
export function wordingOf(term: Term): Term[] {
  const { text } = term;
  const cuts = term.quoted ? [] : cutsOf(term);
  if (cuts.length === 0) return [term];
  const spans: Span[] = [
    ...cuts.flatMap(([[start], kept], at): Span[] => [[cuts[at - 1]?.[0][1] ?? 0, start], ...kept]),
    [cuts.at(-1)?.[0][1] ?? 0, text.length],
  ];
  return spans
    .map(([start, end]) =>
      termOf({ text: text.slice(start, end), start: term.start + start, last: term.last && end === text.length }),
    )
    .filter((part) => part.tokens.some(({ key, width }) => width > 0 || key.length > 1));
}
