import type { Labels } from '../../book/labels.js';

/** The MARC relator code for each class of credit, and for the other words in which such work is named. */
const ROLES = Object.entries({
  aut: /^(co)?authors?$/,
  bkd: /^(interior|book)design(ers?)?$/,
  cmt: /^typeset(ters?|ting)?$/,
  com: /^compile(d|rs?)$/,
  cov: /^cover(design(ers?)?|art(ists?)?)$/,
  dsr: /^(graphic)?design(ers?)?$/,
  edt: /^(co|copy|production|technical|series)?edit(ors?|ing|ed)$/,
  ill: /^illustrat(ors?|ions?|ed)$/,
  mrk: /^(conversion|markup)$/,
  nrt: /^narrat(ors?|ion|ed)$/,
  pfr: /^proofread(ers?|ing)?$/,
  pht: /^photograph(ers?|s|y)$/,
  prg: /^(developer|programmer)s?$/,
  rev: /^(technical)?review(ers?|ed)?$/,
  trl: /^(translat(ors?|ions?|ed)|tradu[cçzit]\p{L}{1,6}|übersetz\p{L}+|vertal\p{L}+|tłumacz\p{L}*|перевод\p{L}*|переклад\p{L}*|翻[訳译譯]|번역)$/u,
});
const SMALL_WORDS = /^(by|in|into|to|the)$/;

const wordsOf = (text: string = ''): string[] => text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];

/** The code for a name such as `copyeditor` or "Technical editor". */
export function roleNamed(name: string | undefined): string | undefined {
  const word = wordsOf(name).join('');
  return ROLES.find(([, pattern]) => pattern.test(word))?.[0];
}

function namesOfLanguage(lang: string): string[] {
  return [lang, 'en'].flatMap((tongue) => {
    const names = new Intl.DisplayNames([tongue, 'en'], { type: 'language' });
    return wordsOf(names.of(new Intl.Locale(lang).baseName));
  });
}

/**
 * The roles that a `contrib` names, as in "French translation and proofreading" in a French book.
 * A phrase counts only if it says nothing else: "the chapter on address translation" makes no translator.
 */
export function rolesIn(text: string, lang: string, labels: Labels): string[] {
  if (!text) return [];
  const language = namesOfLanguage(lang);
  const says = (phrase: string, label: string): boolean => wordsOf(phrase).join() === wordsOf(labels[label]).join();
  return text.split(new RegExp(`[,;&/]| and | ${wordsOf(labels.and).join(' ')} `, 'i')).flatMap((phrase) => {
    if (says(phrase, 'translated-by')) return 'trl';
    if (says(phrase, 'edited-by')) return 'edt';
    const words = wordsOf(phrase).filter(
      (word) => !SMALL_WORDS.test(word) && !language.some((name) => word.startsWith(name)),
    );
    return roleNamed(words.join('')) ?? [];
  });
}
