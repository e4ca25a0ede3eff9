const wholeWords = (list: string): RegExp => new RegExp(`(?<!\\p{L})(?:${list.replaceAll(' ', '|')})(?!\\p{L})`, 'gu');

/** Languages that are taken for one another, each with the letters or words that set it apart in its group. */
const GROUPS: Record<string, RegExp>[] = [
  { cs: /[ěřů]/g, sk: /[äĺľôŕ]|(?<!\p{L})(?:sa|sú|pre|alebo|nie)(?!\p{L})/gu },
  {
    da: wholeWords('og ikke er til af blev efter hvad ind mellem noget nogle nu op ud uden brug bruge bruges fejl'),
    nb: wholeWords('og ikke er til av ble etter hva inn å mellom noe noen nå opp ut uten bruk bruke brukes feil'),
    sv: wholeWords('och inte är till av blev efter vad att för mellan något några nu upp ut utan använd används fel'),
  },
  { ru: /[ыэё]|ь(?!о)/g, uk: /[іїєґ]|ь(?!о)/g, bg: /ъ(?![еёюя])|(?<!\p{L})(?:се|са|това|може)(?!\p{L})/gu },
  {
    zh: /[这个们为来时说对会过发无开关与将从输选设档数据错误显标类应]/g,
    'zh-Hant': /[這個們為來時說對會過發無開關與將從輸選設檔數據錯誤顯標類應]/g,
  },
];

/** The language of the guess's group that the text shows most signs of. The guess wins a tie. */
export function amongCloseLanguages(guess: string, text: string): string {
  const group = GROUPS.find((signs) => guess in signs);
  if (!group) return guess;
  const lower = text.toLowerCase();
  const count = (lang: string): number => lower.match(group[lang] as RegExp)?.length ?? 0;
  return Object.keys(group).reduce((best, lang) => (count(lang) > count(best) ? lang : best), guess);
}
