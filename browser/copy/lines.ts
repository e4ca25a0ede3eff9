/** What the author marked a run of text as. An aside is a callout, an annotation or the call of a note. */
type Kind = 'prompt' | 'input' | 'output' | 'plain' | 'aside';
export type Line = { text: string; kind: Kind }[];

export const textOf = (line: Line): string => line.map(({ text }) => text).join('');

export const has = (line: Line, wanted: Kind): boolean => line.some(({ text, kind }) => kind === wanted && text.trim());

/** The kind of a line's first word. */
export const openingOf = (line: Line): Kind | undefined => line.find(({ text }) => text.trim())?.kind;

function kindOf(element: Element): Kind {
  if (element.closest('.co, .lineannotation, [role="doc-noteref"]')) return 'aside';
  // Some authors put a whole session in one output, prompts and all.
  const marked = element.closest('.prompt, kbd, samp:not(:has(.prompt))');
  return !marked ? 'plain' : marked.matches('kbd') ? 'input' : marked.matches('samp') ? 'output' : 'prompt';
}

/** Characters that steer the breaking of lines look like plain ones or like nothing, and no shell takes them so. */
const asTyped = (text: string): string =>
  text
    .replace(/[\u00a0\u2007\u202f]/g, ' ')
    .replaceAll('\u2011', '-')
    .replace(/[\u00ad\u200b\u2060\ufeff]/g, '');

/** The part of a line between two offsets. */
export function slice(line: Line, start: number, end = Infinity): Line {
  let at = 0;
  return line.map(({ text, kind }) => {
    const from = at;
    at += text.length;
    return { text: text.slice(Math.max(0, start - from), Math.max(0, end - from)), kind };
  });
}

/** A line without its asides, and without what only sets them off. One that has nothing else is no line. */
function withoutAsides(line: Line): Line[] {
  const own = line.filter(({ kind }) => kind !== 'aside');
  const text = textOf(own);
  if (!has(line, 'aside')) return [/\s\\[ \t]+$/.test(text) ? slice(own, 0, text.trimEnd().length) : own];
  if (!text.trim()) return [];
  const start = line.find((piece) => piece.text)?.kind === 'aside' && /^ \S/.test(text) ? 1 : 0;
  const isLast = line.findLast((piece) => piece.text.trim())?.kind === 'aside';
  const bare = isLast ? text.trimEnd().replace(/(?<=\s)(#|\/\/)$/, '') : text;
  return [slice(own, start, bare.trimEnd().length)];
}

/** The lines of a listing, as they would be typed or printed. */
export function linesOf(listing: Element): Line[] {
  const lines: Line[] = [[]];
  const walker = document.createTreeWalker(listing, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const parent = node.parentElement as Element;
    if (node instanceof HTMLBRElement) lines.push([]);
    // A callout that is a picture has no text to stand for it.
    if (node instanceof HTMLImageElement && kindOf(parent) === 'aside')
      lines.at(-1)?.push({ text: '*', kind: 'aside' });
    if (!(node instanceof Text) || parent.closest('.line-number')) continue;
    for (const [index, text] of asTyped(node.data).split('\n').entries()) {
      if (index > 0) lines.push([]);
      lines.at(-1)?.push({ text, kind: kindOf(parent) });
    }
  }
  return lines.flatMap(withoutAsides);
}
