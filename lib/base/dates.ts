import { UserError } from './diagnostics.js';

/** The moment that a reproducible build asks for, if any. */
export function sourceDateEpoch(): Date | undefined {
  const value = process.env.SOURCE_DATE_EPOCH?.trim();
  if (!value) return undefined;
  if (!/^\d{1,11}$/.test(value))
    throw new UserError({}, `SOURCE_DATE_EPOCH is "${value}"; set it to seconds since 1970`);
  return new Date(Number(value) * 1000);
}

const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function monthNames(lang: string): string[] {
  const format = new Intl.DateTimeFormat(lang, { day: 'numeric', month: 'long', timeZone: 'UTC' });
  return Array.from({ length: 12 }, (_, month) => {
    const parts = format.formatToParts(Date.UTC(2001, month, 15));
    return fold(parts.find((part) => part.type === 'month')?.value ?? '');
  });
}

function namedMonth(text: string, lang: string): number | undefined {
  // The last word first: a weekday such as "mar." comes before the month.
  const words = (fold(text).match(/\p{L}{3,}/gu) ?? []).reverse();
  if (words.length === 0) return undefined;
  for (const language of new Set([lang, 'en', 'fr', 'de', 'es', 'it', 'pt', 'nl', 'ru'])) {
    const names = monthNames(language);
    for (const word of words) {
      // In a Russian date the month's name has another last letter than it has alone.
      const stem = language === 'ru' ? word.slice(0, -1) : word;
      const index =
        [word, stem].map((start) => names.findLastIndex((name) => name.startsWith(start))).find((at) => at >= 0) ?? -1;
      if (index >= 0) return index + 1;
    }
  }
  return undefined;
}

function iso(year: number, month?: number, day?: number): string | undefined {
  const date = new Date(Date.UTC(year, (month ?? 1) - 1, day ?? 1));
  if (date.getUTCMonth() !== (month ?? 1) - 1 || date.getUTCFullYear() !== year) return undefined;
  return date.toISOString().slice(0, day ? 10 : month ? 7 : 4);
}

/**
 * A date in any usual spelling, as `YYYY`, `YYYY-MM` or `YYYY-MM-DD`. One such as 01/02/2024 is read day first,
 * except in English, where both orders are in use: unless the language names a country, only its year is kept.
 */
export function parseDate(written: string, lang: string = 'en'): string | undefined {
  const text = written.replace(/[T\s]\d{1,2}:\d\d(:\d\d(\.\d+)?)?(\s*[ap]m)?(\s*(Z|[+-]\d\d:?\d\d))?/i, ' ');
  const compact = /^\s*(\d{4})(\d\d)(\d\d)\s*$/.exec(text);
  const parts = compact?.slice(1) ?? text.match(/\d+/g) ?? [];
  const yearAt = parts.findIndex((part) => part.length === 4);
  if (yearAt < 0) return undefined;
  const year = Number(parts[yearAt]);
  const [first, second] = parts.filter((part) => part.length <= 2).map(Number);
  const month = namedMonth(text, lang);
  if (month) return iso(year, month, first);
  if (yearAt === 0 || first === undefined || second === undefined) return iso(year, first, second);
  if (first > 12 || first === second) return iso(year, second, first);
  if (second > 12 || /^en-US/i.test(lang)) return iso(year, first, second);
  return lang === 'en' ? iso(year) : iso(year, second, first);
}

/** An ISO date as the language writes it; any other spelling is the author's, and stays. */
export function displayDate(text: string, lang: string): string {
  if (!/^\d{4}-\d\d(-\d\d)?$/.test(text) || parseDate(text) !== text) return text;
  const parts = text.length > 7 ? ({ dateStyle: 'long' } as const) : ({ year: 'numeric', month: 'long' } as const);
  return new Intl.DateTimeFormat([lang, 'en'], { ...parts, timeZone: 'UTC' }).format(new Date(text));
}
