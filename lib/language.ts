const RIGHT_TO_LEFT = new Set('ar arc ckb dv fa he ps sd syr ug ur yi'.split(' '));
const SHORTEST_SAMPLE = 40;
/** Preferred when they score nearly as well as a rarer language, as they often do on a short text. */
const COMMON = 'eng fra deu spa ita por nld rus jpn cmn kor arb'.split(' ');
const LONG_SAMPLE = 600;

/** A well-formed language tag for what an author wrote (`fr_FR`, `EN`), or undefined. */
export function languageTag(written: string | undefined): string | undefined {
  const tag = written?.trim().replaceAll('_', '-').replace(/\..*/, '');
  if (!tag || !/^[a-z]{2,3}(-|$)/i.test(tag)) return undefined;
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return undefined;
  }
}

export function primaryLanguage(tag: string): string {
  return tag.replace(/-.*/, '');
}

export function isRightToLeft(tag: string): boolean {
  return RIGHT_TO_LEFT.has(primaryLanguage(tag)) || /-(Arab|Hebr)\b/.test(tag);
}

/** Guesses the language of some prose. English is the answer when there is too little to tell. */
export async function detectLanguage(prose: string): Promise<string> {
  const text = prose.replace(/\S+:\/\/\S+/g, ' ').replace(/\s+/g, ' ');
  if (text.length < SHORTEST_SAMPLE && !/[^\0-\u024f\u2000-\u2bff]/.test(text)) return 'en';
  const { francAll } = await import('franc-min');
  const ranking = francAll(text, { minLength: 1 });
  const margin = text.length < LONG_SAMPLE ? 0.85 : 0.97;
  const [code] = ranking.find(([name, score]) => score >= margin && COMMON.includes(name)) ?? ranking[0] ?? ['und'];
  return code === 'und' ? 'en' : primaryLanguage(languageTag(code) ?? 'en');
}
