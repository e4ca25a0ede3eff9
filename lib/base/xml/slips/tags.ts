import { shorten } from '../../text.js';
import { type Cursor, type Malformed, NAME, sticky } from './cursor.js';

export interface Tag {
  kind: 'start' | 'end' | 'empty';
  name: string;
  at: number;
}

/** An attribute, with the places of its two quotes. */
interface Value {
  name: string;
  open: number;
  close: number;
}

/** What may follow an attribute. */
const REST = String.raw`(?:\s*/?>|\s+${NAME}\s*=)`;
const A_NAME = sticky(NAME);
const ATTRIBUTE = sticky(String.raw`${NAME}\s*=`);
const TAG_GOES_ON = sticky(REST);
const NO_EQUALS = sticky(String.raw`${NAME}\s*(?:"[^"<]*"|'[^'<]*')${REST}`);
const NO_VALUE = sticky(NAME + REST);
const REFERENCE = sticky(String.raw`&(?:${NAME}|#\d+|#x[\da-fA-F]+);`);
const UNFINISHED = sticky(String.raw`&(?:${NAME}|#\w+)`);
/** A value that has taken in the end of its tag, or the start of the next attribute. */
const OVERRUN = /(^|[^ ])>|\s[\w:.-]+\s*=\s*(["'][^"']*)?$/;

export function passReference(cursor: Cursor): void {
  const { at } = cursor;
  if (cursor.take(REFERENCE)) return;
  const written = shorten(cursor.take(UNFINISHED) ?? '', 40);
  const lone = 'write a lone "&" as &amp;';
  if (!written) throw cursor.slip(at, lone);
  if (cursor.sees(/;/y)) throw cursor.slip(at, `${written}; is not a character's number; write it as &#160; or &#xA0;`);
  throw cursor.slip(at, `${written} has no ";" after it; add that, or ${lone}`);
}

function passValue(cursor: Cursor, name: string, tag: string): Value {
  const [open, owner] = [cursor.at, `the value of ${name}`];
  if (cursor.isAtEnd) throw cursor.cutShort(`the tag <${tag}`);
  const quote = cursor.take(/["']/y);
  if (!quote) throw cursor.noQuote(owner);
  const [close, bracket] = [cursor.next(quote), cursor.next('<')];
  if (close < bracket) {
    cursor.at = close + 1;
    return { name, open, close };
  }
  const hasOverrun = OVERRUN.test(cursor.text.slice(open + 1, bracket));
  if (!hasOverrun && bracket === Infinity) throw cursor.cutShort(`the tag <${tag}`);
  if (hasOverrun || close === Infinity || !cursor.sees(TAG_GOES_ON, close + 1)) throw cursor.openQuote(open, owner);
  throw cursor.slip(bracket, `${owner} holds a "<"; write it as &lt;`);
}

/** What is wrong where a tag neither ends nor has another attribute. All before `sound` is as it should be. */
function slipInTag(cursor: Cursor, tag: string, sound: number, last: Value | undefined): Malformed {
  const { text, at } = cursor;
  if (last && OVERRUN.test(text.slice(last.open + 1, last.close)))
    return cursor.openQuote(last.open, `the value of ${last.name}`);
  if (cursor.sees(/[^\s<>]*\s*$/y)) return cursor.cutShort(`the tag <${tag}`);
  const [hasNoEquals, hasNoValue, isAttribute] = [NO_EQUALS, NO_VALUE, ATTRIBUTE].map((one) => cursor.sees(one));
  const end = cursor.next('>');
  const isClosed = end < cursor.next('<');
  const word = shorten(cursor.take(A_NAME) ?? '', 40);
  if (last && at === sound && isClosed) {
    if (isAttribute) return cursor.slip(at, `no space stands before the attribute ${word}; add one`);
    const quote = text[last.open] as string;
    const cure = `write it as ${quote === '"' ? '&quot;' : '&apos;'}, or delete it`;
    const next = cursor.next(quote);
    if (next < end && !/=\s*$/.test(text.slice(at, next)))
      return cursor.slip(at, `the value of ${last.name} holds its own quote; ${cure}`);
  }
  if (hasNoEquals) return cursor.slip(at, `the attribute ${word} has no "="; write ${word}="…"`);
  if (hasNoValue) return cursor.slip(at, `the attribute ${word} has no value; write ${word}="…"`);
  const orText = last ? '' : ', or write a lone "<" as &lt;';
  if (!isClosed || word) return cursor.slip(sound, `the tag <${tag} has no ">"; add it${orText}`);
  const character = String.fromCodePoint(text.codePointAt(at) as number);
  const code = `U+${(text.codePointAt(at) as number).toString(16).toUpperCase().padStart(4, '0')}`;
  const shown = /[\p{Z}\p{C}]/u.test(character) ? `the unseen character ${code}` : `"${character}"`;
  return cursor.slip(at, `${shown} cannot stand there in the tag <${tag}; correct the tag${orText}`);
}

function checkValues(cursor: Cursor, values: Value[], tag: string): void {
  const [{ at: end, text }, names] = [cursor, new Set<string>()];
  for (const { name, open, close } of values) {
    if (names.has(name)) throw cursor.slip(open, `<${tag}> has the attribute ${name} twice; delete one`);
    names.add(name);
    for (const { index } of text.slice(open, close).matchAll(/&/g)) {
      cursor.at = open + index;
      passReference(cursor);
    }
  }
  cursor.at = end;
}

export function passStartTag(cursor: Cursor): Tag {
  const at = cursor.at++;
  const name = cursor.take(A_NAME);
  if (!name) throw cursor.isAtEnd ? cursor.cutShort('a tag') : cursor.slip(at, 'write a lone "<" as &lt;');
  const [values, shown]: [Value[], string] = [[], shorten(name, 60)];
  for (;;) {
    const sound = cursor.at;
    const space = cursor.take(/[ \t\r\n]+/y);
    const end = cursor.take(/\/?>/y);
    if (end) {
      checkValues(cursor, values, shown);
      return { kind: end === '>' ? 'start' : 'empty', name, at };
    }
    if (!space || !cursor.sees(ATTRIBUTE)) throw slipInTag(cursor, shown, sound, values.at(-1));
    const attribute = cursor.take(A_NAME) as string;
    cursor.take(/\s*=\s*/y);
    values.push(passValue(cursor, attribute, shown));
  }
}

export function passEndTag(cursor: Cursor): Tag {
  const { at } = cursor;
  cursor.at += '</'.length;
  const name = cursor.take(A_NAME) ?? '';
  if (name && cursor.take(/[ \t\r\n]*>/y)) return { kind: 'end', name, at };
  const tag = `the tag </${shorten(name, 60)}`;
  if (cursor.isAtEnd) throw cursor.cutShort(name ? tag : 'a tag');
  if (!name) throw cursor.slip(at, 'the name of an element must follow "</"; add it, or write a lone "<" as &lt;');
  throw cursor.slip(at, `${tag} has no ">" after its name; add it`);
}
