import type { Converter, Cursor } from './engine.js';
import { MENDS, withAttribute } from './mends.js';
import type { Sources } from './sources.js';

/** The attribute that holds the index of an element's place. */
export const AT = 'hdoc-at';

/** Raw markup that would take in the rest of the book. */
const UNCLOSED = /<(?=!--(?!.*?-->)|\?(?!.*?\?>)|!\[CDATA\[(?!.*?\]\]>))/gs;
/** As in `a<b`, where a block's `subs` leave it unescaped. */
const NO_TAG = /<(?![?!]|\/?[a-z][\w:-]*(\s[^<>]*)?\/?>)/gi;
const ENDS_DIVISION = /<\/(article|book|part|chapter|section)>/g;

function contained(xml: string, warn: (message: string, words: string) => void): string {
  const closed = xml.replace(UNCLOSED, (_, at: number) => {
    const start = xml.slice(at, at + 2);
    warn(`"${start}" starts raw markup that never ends, and is shown as text; close it`, start);
    return '&lt;';
  });
  return closed.replace(NO_TAG, '&lt;').replace(ENDS_DIVISION, (tag, name: string) => {
    if (xml.includes(`<${name}`)) return tag;
    warn(`${tag} closes nothing in its block, and is left out; remove it`, tag);
    return '';
  });
}

/** Changes a converter that no other document has. It adds the place of each block to `cursors`. */
export function mendConverter(converter: Converter, sources: Sources, cursors: Cursor[]): void {
  const convert = converter.convert.bind(converter);
  let current: Cursor | undefined;
  // Its own would print to the console.
  const tell = (text: string): void =>
    sources.source.warn(sources.placeOf(current), `${text.replace(/\.$/, '')}; correct it`);
  Object.defineProperty(converter, 'logger', { value: { warn: tell, error: tell } });
  converter.convert = async (node, transform) => {
    const cursor = node.context === 'document' ? undefined : node.sourceLocation;
    current = cursor ?? current;
    const at = current;
    const usual = async (): Promise<string> => (await convert(node, transform)) ?? '';
    const warn = (message: string, words?: string): void =>
      sources.source.warn(
        (!at && words && sources.find((line) => line.includes(words))) || sources.placeOf(at, words),
        message,
      );
    const made = await (MENDS[node.nodeName]?.(node, { sources, usual, warn }) ?? usual());
    if (!cursor) return made;
    const xml = node.context === 'section' ? made : contained(made, warn);
    return /^<[^<>]* hdoc-at=/.test(xml) ? xml : withAttribute(xml, AT, String(cursors.push(cursor) - 1));
  };
}
