import type { Warn } from '../diagnostics.js';

const RAW = String.raw`[^\t\n\r -\ufffd]`;
const REFERENCE = '&#(?:0*(?:[0-8]|1[124-9]|2\\d|3[01]|6553[45])|x0*(?:[0-8bcef]|1[\\da-f]|fff[ef]));';
const IN_XML = new RegExp(`${RAW}|${REFERENCE}`, 'gi');
const IN_TEXT = new RegExp(RAW, 'g');
/** Where a reference is plain text. One that is never closed runs to the end. */
const LITERAL = /(<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<!--[\s\S]*?(?:-->|$))/;

/** Word's hyphen that does not break, and its optional one. Its other controls are breaks of some kind. */
const MEANINGS: Record<number, [text: string, name: string]> = { 30: ['\u2011', 'a hyphen'], 31: ['', 'nothing'] };

function codeOf(written: string): number {
  return written.length === 1 ? written.charCodeAt(0) : Number(`0${written.slice(2, -1)}`);
}

const meaningOf = (written: string): [string, string] => MEANINGS[codeOf(written)] ?? [' ', 'a space'];

/** Replaces the controls in the parts of a text, and warns once, of the first. */
function mend(parts: [text: string, controls: RegExp][], file: string, warn: Warn): string {
  const found: { written: string; at: number }[] = [];
  let offset = 0;
  const mended = parts.map(([text, controls]) => {
    const start = offset;
    offset += text.length;
    return text.replace(controls, (written, at: number) => {
      found.push({ written, at: start + at });
      return meaningOf(written)[0];
    });
  });
  const [first] = found;
  if (first) {
    const whole = parts.map(([text]) => text).join('');
    const lines = whole.slice(0, first.at).split(/\r\n?|\n/);
    const code = `U+${codeOf(first.written).toString(16).toUpperCase().padStart(4, '0')}`;
    const column = (lines.at(-1) as string).length + 1;
    const others = found.length > 1 ? `, and ${found.length - 1} more in this file` : '';
    const fault = `the control character ${code} in column ${column} is read as ${meaningOf(first.written)[1]}`;
    warn({ file, line: lines.length }, `${fault}; delete it${others}`);
  }
  return mended.join('');
}

/** XML without the control characters that it may not hold, and that come with text pasted from a word processor. */
export function withoutControls(xml: string, file: string, warn: Warn): string {
  if (xml.search(IN_TEXT) < 0 && (!xml.includes('&#') || xml.search(IN_XML) < 0)) return xml;
  return mend(
    xml.split(LITERAL).map((part, index) => [part, index % 2 ? IN_TEXT : IN_XML]),
    file,
    warn,
  );
}

/** The same for a plain text. A form feed is at home in a program, and is only white space. */
export function plainWithoutControls(text: string, file: string, warn: Warn): string {
  return mend([[text.replaceAll('\f', ' '), IN_TEXT]], file, warn);
}
