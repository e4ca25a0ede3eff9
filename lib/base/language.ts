const RIGHT_TO_LEFT = new Set('ar arc ckb dv fa he ps sd syr ug ur yi'.split(' '));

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

export function isRightToLeft(tag: string): boolean {
  return RIGHT_TO_LEFT.has(primaryLanguage(tag)) || /-(Arab|Hebr)\b/.test(tag);
}
