// Comments, CDATA sections and processing instructions. One that is left open runs on to the end of the next of its kind.
import { type Cursor, NAME, sticky } from './cursor.js';

const TARGET = sticky(String.raw`<\?${NAME}(?=\s|\?>)`);

const KINDS = {
  comment: ['<!--', '-->'],
  'CDATA section': ['<![CDATA[', ']]>'],
  'processing instruction': ['<?', '?>'],
} as const;

type Kind = keyof typeof KINDS;

/** What to say of one that holds the start of another, on this line. */
export const runsOn = (kind: Kind, line: number): string =>
  `the ${kind} that starts here is not closed before the ${KINDS[kind][0]} on line ${line}; end it with ${KINDS[kind][1]}`;

/** Where the content of a CDATA section holds the start of another, after the end tag of the element that it is in. */
export function swallowedSection(content: string, parent: string): number {
  const inner = content.indexOf('<![CDATA[');
  return inner >= 0 && content.lastIndexOf(`</${parent}>`, inner) >= 0 ? inner : -1;
}

/** Moves past one, and gives its content. `innerIn` finds the start of another in that. */
function pass(cursor: Cursor, kind: Kind, innerIn?: (content: string) => number): string {
  const [[opener, closer], start] = [KINDS[kind], cursor.at];
  const from = start + opener.length;
  const end = cursor.next(closer, from);
  if (end === Infinity) throw cursor.slip(start, `the ${kind} that starts here is never closed; end it with ${closer}`);
  const content = cursor.text.slice(from, end);
  const inner = innerIn ? innerIn(content) : content.indexOf(opener);
  if (inner >= 0) throw cursor.slip(start, runsOn(kind, cursor.lineAt(from + inner)));
  cursor.at = end + closer.length;
  return content;
}

export function passComment(cursor: Cursor, mayHoldDashes: boolean = false): void {
  const from = cursor.at + '<!--'.length;
  const dashes = pass(cursor, 'comment').search(/--|-$/);
  if (dashes < 0 || mayHoldDashes) return;
  const what = `the comment from line ${cursor.lineAt(from)} holds "--", which may only end it; write "- -"`;
  throw cursor.slip(from + dashes, what);
}

export function passSection(cursor: Cursor, parent: string): void {
  pass(cursor, 'CDATA section', (content) => swallowedSection(content, parent));
}

export function passInstruction(cursor: Cursor): void {
  const start = cursor.at;
  if (!cursor.sees(/<\?xml(?![\w:.-])/iy)) {
    const isNamed = cursor.sees(TARGET);
    pass(cursor, 'processing instruction');
    if (!isNamed) throw cursor.slip(start, 'a name and a space must follow "<?"; add them, or write "<" as &lt;');
  } else if (start > 0)
    throw cursor.slip(start, 'an XML declaration must come first in its file; move it, or delete it');
  else if (!cursor.take(/<\?xml\s[^<>]*\?>/y))
    throw cursor.slip(start, 'the XML declaration is not closed, or is garbled; write <?xml version="1.0"?>');
}
