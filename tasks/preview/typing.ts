import { readFileSync } from 'node:fs';
import path from 'node:path';
import { decodeXml } from '../../lib/base/xml/decode.js';
import { type Element, isElement, withReplacements } from '../../lib/base/xml/tree.js';

/** A stretch of plain text in a file, before and after a save. */
export interface Typed {
  file: string;
  from: string;
  to: string;
}

const MARKUP = /[<>&;]/;
const isPlain = (text: string): boolean => /\S/.test(text) && !/[<>&]/.test(text);
const occursOnce = (part: string, text: string): boolean =>
  text.includes(part) && text.indexOf(part) === text.lastIndexOf(part);

function textIn(file: string): string {
  try {
    return decodeXml(readFileSync(file), file, () => {}).replace(/\r\n?/g, '\n');
  } catch {
    // The build tells of a file that cannot be read.
    return '';
  }
}

/** The one stretch between two tags or entities in which two texts differ, if that is all, and it has no like. */
function difference(before: string, after: string): Omit<Typed, 'file'> | undefined {
  let [start, tail] = [0, 0];
  const shorter = Math.min(before.length, after.length);
  while (start < shorter && before[start] === after[start]) start++;
  while (tail < shorter - start && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  while (start > 0 && !MARKUP.test(before[start - 1] as string)) start--;
  while (tail > 0 && !MARKUP.test(before.at(-tail) as string)) tail--;
  const [from = '', to = ''] = [before, after].map((text) => text.slice(start, text.length - tail));
  const isText = before[start - 1] !== '<' && before[start - 1] !== '&' && before.at(-tail) !== '>';
  return isText && from !== to && isPlain(from) && isPlain(to) && occursOnce(from, before) ? { from, to } : undefined;
}

/** Remembers the text of the files that pages come from, to tell a save that changed only words. */
export class Typing {
  readonly #texts = new Map<string, string>();

  follow(file: string): void {
    const absolute = path.resolve(file);
    if (!this.#texts.has(absolute)) this.#texts.set(absolute, textIn(absolute));
  }

  saved(file: string): Typed | undefined {
    const before = this.#texts.get(file);
    if (before === undefined) return undefined;
    const after = textIn(file);
    this.#texts.set(file, after);
    const found = difference(before, after);
    return found && { file, ...found };
  }
}

/** The page with the new words, if it shows the old ones just once among what it has from that file. */
export function retyped(page: Element, { file, from, to }: Typed): Element | undefined {
  const found: [Element, number][] = [];
  const search = (node: Element, source: string | undefined): void =>
    node.children.forEach((item, index) => {
      if (isElement(item)) search(item, item.file ?? source);
      else if (item.includes(from) && source && path.resolve(source) === file) found.push([node, index]);
    });
  search(page, undefined);
  const [holder, index = 0] = found.length === 1 ? (found[0] as [Element, number]) : [];
  const text = holder?.children[index] as string;
  if (!holder || !occursOnce(from, text)) return undefined;
  const children = holder.children.with(
    index,
    text.replace(from, () => to),
  );
  return withReplacements(page, new Map([[holder, { ...holder, children }]]));
}
