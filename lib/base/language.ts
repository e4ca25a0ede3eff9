const RIGHT_TO_LEFT = new Set('ar arc ckb dv fa he ps sd syr ug ur yi'.split(' '));

/** What is written as another tag is, though it does not start with that tag. */
const FOLLOWS: Record<string, string | undefined> = {
  no: 'nb',
  'de-LI': 'de-CH',
  ...Object.fromEntries('AO CH CV GQ GW LU MO MZ ST TL'.split(' ').map((region) => [`pt-${region}`, 'pt-PT'])),
};

/** A well-formed language tag for what an author wrote (`fr_FR`, `EN`), or undefined. */
export function languageTag(written: string | undefined): string | undefined {
  const tag = written?.trim().replaceAll('_', '-').replace(/\..*/, '');
  if (!tag || tag.length > 100 || !/^[a-z]{2,3}(-|$)/i.test(tag)) return undefined;
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return undefined;
  }
}

export function primaryLanguage(tag: string): string {
  return tag.replace(/-.*/, '');
}

const broader = new Map<string, readonly string[]>();

/** The tags whose conventions hold for a tag, broadest first. The script may be implied: `zh-TW` is under `zh-Hant`. */
export function broaderTags(tag: string): readonly string[] {
  const known = broader.get(tag);
  if (known) return known;
  const language = primaryLanguage(tag);
  const locale = new Intl.Locale(tag);
  const { script } = locale.maximize();
  const { region, baseName } = locale;
  const forms = [[language], [language, script], [language, region], [language, script, region], [baseName]];
  const tags = forms.filter((parts) => parts.every(Boolean)).map((parts) => parts.join('-'));
  const all = [...new Set(tags.flatMap((own) => [FOLLOWS[own] ?? own, own]))];
  broader.set(tag, all);
  return all;
}

export function isRightToLeft(tag: string): boolean {
  return RIGHT_TO_LEFT.has(primaryLanguage(tag)) || /-(Arab|Hebr)\b/.test(tag);
}
