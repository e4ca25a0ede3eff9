import { UserError } from '../diagnostics.js';
import { isMiss, type Miss } from '../source/source.js';
import { plainWithoutControls } from './controls.js';
import { decodeAs, decodeText } from './decode.js';
import type { Reading } from './reading.js';
import type { Element } from './tree.js';

/** A file as plain text, for a listing. */
export function readText(reading: Reading, node: Element, href: string, base: string): string | Miss {
  const entry = reading.locate({ reference: href, from: base });
  if (isMiss(entry)) return entry;
  reading.noteRead(entry.label, entry.size);
  reading.charge(entry.size, node);
  const bytes = entry.readSync();
  const { encoding } = node.attrs;
  const text = encoding ? decodeAs(bytes, encoding) : decodeText(bytes, entry.label, reading.warn);
  if (text === undefined) throw new UserError(node, `the encoding "${encoding}" is not known; correct it`);
  return plainWithoutControls(text.replace(/\r\n?/g, '\n'), entry.label, reading.warn);
}

/** The part of a text that a `line=` or `char=` pointer picks. */
export function sliceText(text: string, pointer: string | undefined): string {
  const [, unit, from, to] = /^(?:text\()?(line|char)=(\d*),?(\d*)/.exec(pointer ?? '') ?? [];
  if (!unit) return text;
  return (unit === 'line' ? text.split(/(?<=\n)/) : [...text])
    .slice(Number(from), to ? Number(to) : undefined)
    .join('');
}
