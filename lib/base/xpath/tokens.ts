export const NAME = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_.·-]*`;

const TOKEN = new RegExp(
  String.raw`\s+|(?:"[^"]*")+|(?:'[^']*')+|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|Q\{[^{}]*\}(?:${NAME}|\*)` +
    String.raw`|\*:${NAME}|${NAME}(?::(?:${NAME}|\*))?|::|:=|//|\.\.|[!<>]=|<<|>>|\|\||=>|.`,
  'suy',
);

/** Comments nest. One that is never closed is none. */
function commentAt(text: string, start: number): string | undefined {
  if (!text.startsWith('(:', start)) return undefined;
  let depth = 0;
  for (const { 0: sign, index } of text.slice(start).matchAll(/\(:|:\)/g)) {
    depth += sign === '(:' ? 1 : -1;
    if (depth === 0) return text.slice(start, start + index + 2);
  }
  return undefined;
}

/** The token that starts at an offset, which may be white space or a comment. At the end it is the empty string. */
export function tokenAt(text: string, start: number): string {
  TOKEN.lastIndex = start;
  return commentAt(text, start) ?? TOKEN.exec(text)?.[0] ?? '';
}

/** Joined, they are the text again, whether or not that is XPath. */
export function tokensOf(text: string): string[] {
  const tokens: string[] = [];
  for (let at = 0; at < text.length; at += (tokens.at(-1) as string).length) tokens.push(tokenAt(text, at));
  return tokens;
}

/** White space, or a comment. */
export const isGap = (token: string): boolean => /^(\s|\(:)/.test(token);

export const isString = (token: string): boolean => /^["']./s.test(token);
