// Chinese and Japanese put no space between words, so a line of their source may end anywhere.

/** A character of those scripts, or a mark that is as wide. Korean has spaces. */
export const WIDE = /[\p{sc=Han}\p{sc=Bopomofo}\u3000-\u30ff\u31f0-\u31ff\ufe30-\ufe4f\uff01-\uff9f]/u;
/** They share these marks with other scripts. */
const SHARED = /[‘’“”…—·]/u;
const BREAK = /(?<=([^ \t\r\n]))[ \t\r]*\n[ \t\r\n]*(?=([^ \t\r\n]))/gu;

/** Whether a line break between two characters stands for nothing. */
export function runTogether(before: string, after: string): boolean {
  return WIDE.test(before) ? WIDE.test(after) || SHARED.test(after) : SHARED.test(before) && WIDE.test(after);
}

export function withoutWideBreaks(text: string): string {
  if (!text.includes('\n') || !WIDE.test(text)) return text;
  return text.replace(BREAK, (space, before, after) => (runTogether(before, after) ? '' : space));
}
