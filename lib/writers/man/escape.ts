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

/** Text as roff that prints just that, in ASCII whatever the reader's locale. */
export function escapeRoff(text: string): string {
  return text.replace(/[\\\-'`^~]|[^\t\n -~]/gu, (character) => {
    const code = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
    return ESCAPES[character] ?? (/\p{Cc}/u.test(character) ? ' ' : `\\[u${code}]`);
  });
}

/** Keeps a line of text from being read as a request, or as the end of a table's cell. */
export function protectLine(line: string): string {
  return /^(\.|T\})/.test(line) ? `\\&${line}` : line;
}

export function quoteArgument(escaped: string): string {
  return `"${escaped.replaceAll('"', '\\(dq')}"`;
}
