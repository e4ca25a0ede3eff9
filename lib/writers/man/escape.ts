const ESCAPES: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
  '\u00a0': '\\ ',
  '\u00ad': '\\%',
  '\u200b': '\\:',
  '©': '\\(co',
  '®': '\\(rg',
  '™': '\\(tm',
  '•': '\\(bu',
  '–': '\\(en',
  '—': '\\(em',
  '‘': '\\(oq',
  '’': '\\(cq',
  '“': '\\(lq',
  '”': '\\(rq',
  '…': '...',
};
const CHARACTERS = new Map(Object.entries(ESCAPES).map(([character, code]) => [code, character]));

const NAME = String.raw`\([^\s\\"]{2}|\[[^\s\\"\]]*\]`;
/** One whole escape sequence, of the kinds that we write or that a substitution may. */
export const SEQUENCE = String.raw`\\(?:[fm*](?:${NAME}|\w)|${NAME}|s(?:0|[-+]\d)|[hvN]'[^\s\\"']*'|[-e &%:~0|^,/])`;

/** Text as roff that prints just that, in ASCII whatever the reader's locale. */
export function escapeRoff(text: string): string {
  return text.replace(/[\\\-'`^~]|[^\t\n -~]/gu, (character) => {
    const code = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
    return ESCAPES[character] ?? (/\p{Cc}/u.test(character) ? ' ' : `\\[u${code}]`);
  });
}

/** The character that `escapeRoff` writes as this sequence, if any. */
export function characterOf(sequence: string): string | undefined {
  const code = /^\\\[u((?:10|[\dA-F])?[\dA-F]{4})\]$/.exec(sequence)?.[1];
  return code ? String.fromCodePoint(Number.parseInt(code, 16)) : CHARACTERS.get(sequence);
}

/** Keeps a line of text from being read as a request, or as the end of a table's cell. */
export function protectLine(line: string): string {
  return /^([.']|T\})/.test(line) ? `\\&${line}` : line;
}

export function quoteArgument(escaped: string): string {
  return `"${escaped.replaceAll('"', '\\(dq')}"`;
}
