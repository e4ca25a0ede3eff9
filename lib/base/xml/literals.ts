const CLOSERS: Record<string, string> = { '<!--': '-->', '<![CDATA[': ']]>' };

/** XML without its comments and CDATA sections, apart from their line breaks. One that is never closed stays. */
export function withoutLiterals(xml: string): string {
  const opener = /<!--|<!\[CDATA\[/g;
  let [kept, from] = ['', 0];
  for (let match = opener.exec(xml); match; match = opener.exec(xml)) {
    const closer = CLOSERS[match[0]] as string;
    const end = xml.indexOf(closer, opener.lastIndex);
    if (end < 0) break;
    kept += xml.slice(from, match.index) + xml.slice(match.index, end).replace(/[^\n]+/g, '');
    from = opener.lastIndex = end + closer.length;
  }
  return kept + xml.slice(from);
}
