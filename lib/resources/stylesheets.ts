const CSS_REFERENCE =
  /\/\*[\s\S]*?\*\/|url\(\s*(?:"([^"]*)"|'([^']*)'|([^)\s]*))\s*\)|(@import\s+)(?:"([^"]*)"|'([^']*)')/gi;

/** Rewrites the files that a style sheet names. One for which `locate` finds nothing loses its whole declaration. */
export async function rewriteCssUrls(
  css: string,
  locate: (url: string) => Promise<string | undefined>,
): Promise<string> {
  const GONE = '\0';
  let result = '';
  let end = 0;
  for (const match of css.matchAll(CSS_REFERENCE)) {
    const url = match[1] ?? match[2] ?? match[3] ?? match[5] ?? match[6];
    if (url === undefined || /^(data:|#)/i.test(url)) continue;
    const found = await locate(url);
    result += css.slice(end, match.index) + (found === undefined ? GONE : `${match[4] ?? ''}url("${found}")`);
    end = match.index + match[0].length;
  }
  result += css.slice(end);
  if (!result.includes(GONE)) return result;
  return result.replace(/@font-face\s*\{[^{}\0]*\0[^{}]*\}/g, '').replace(/(?<=^|[;{}])[^;{}\0]*\0[^;{}]*;?/g, '');
}
