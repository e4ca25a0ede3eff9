// Runs both at build time and in the browser. Signs stand between words and take no position, so a phrase passes over them.

/** An operator, such as `->>` or `&&`. */
export interface Sign {
  key: string;
  start: number;
  end: number;
}

/** What operators are made of, as the inside of a regular expression's class. */
export const SIGN = String.raw`!#$%&*+\-/:<=>?@\\^|~\u2190-\u22ff`;
const RUN = new RegExp(String.raw`\$\(\(?|\$\{|\(\(|\[\[|;;|\.\.\.|\.=|[${SIGN}]+`, 'g');
const ONLY_SIGNS = new RegExp(`^(?:${RUN.source})$`);
/** Longer runs are rules and borders. */
const LONGEST = 4;
const IN_WORD = /[\p{L}\p{N}_]/u;
const APART = /[\s(),]/;

export const isOperator = (text: string): boolean => text.length <= LONGEST && ONLY_SIGNS.test(text);

/** The operators of a text. A single sign is one only where it stands alone. */
export function signsIn(text: string): Sign[] {
  const signs: Sign[] = [];
  RUN.lastIndex = 0;
  for (let match = RUN.exec(text); match; match = RUN.exec(text)) {
    const start = match.index;
    let key = match[0];
    const [before = ' ', after = ' '] = [text[start - 1], text[start + key.length]];
    if (key.length === 1 && !(APART.test(after) && APART.test(before))) continue;
    // The sign of a variable and the dashes of an option belong to its word, and `$?` is a word of its own.
    if (key.length > 1 && IN_WORD.test(after)) {
      if (key === '--' && !IN_WORD.test(before)) continue;
      key = key.replace(/[$@]$/, '');
      if (key.length === 1) continue;
    }
    if (key.length <= LONGEST && !/^\$[?@#*!$]$/.test(key)) signs.push({ key, start, end: start + key.length });
  }
  return signs;
}
