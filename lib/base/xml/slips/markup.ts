// A parser stops where it can go no further, which may be far from the slip. This reads a text again to find that.
import { passComment, passInstruction, passSection } from './asides.js';
import { Cursor, type Malformed, type Passage } from './cursor.js';
import { passDoctype } from './declarations.js';
import { Nesting } from './nesting.js';
import { passEndTag, passReference, passStartTag, type Tag } from './tags.js';

export interface Rules {
  /** Whether it is the content of an element, and not a document with a root. */
  isFragment: boolean;
  ignoresCase: boolean;
}

const OPENERS = ['<!--', '<![CDATA[', '<!DOCTYPE'];

/** What is wrong with a "<!" that starts nothing that may stand here. */
function slipAtBang(cursor: Cursor, { isFragment }: Rules): Malformed {
  const { at, text } = cursor;
  if (cursor.sees(/<!DOCTYPE/y))
    return isFragment
      ? cursor.slip(at, 'an entity cannot have a DOCTYPE; delete it, or bring the file in with xi:include')
      : cursor.slip(at, 'a DOCTYPE must come before the root element; move it, or delete it');
  if (OPENERS.some((opener) => opener.startsWith(text.slice(at).trimEnd()))) return cursor.cutShort('a tag');
  if (cursor.sees(/<!(ENTITY|ATTLIST|ELEMENT|NOTATION)\b/y))
    return cursor.slip(at, 'a declaration must stand between the [ and ] of the DOCTYPE; move it there');
  const meant = cursor.sees(/<!\W*CDATA|<!\[/iy) ? '<![CDATA[' : cursor.sees(/<!\s*DOC/iy) ? '<!DOCTYPE' : '<!--';
  return cursor.slip(at, `this "<!" starts nothing that XML knows; write ${meant}, or write a lone "<" as &lt;`);
}

/** The name of the element that is open after some tags. */
function parentIn(tags: Tag[]): string {
  let depth = 0;
  const isOpen = ({ kind }: Tag): boolean => (kind === 'end' ? depth++ < 0 : kind === 'start' && depth-- === 0);
  return tags.findLast(isOpen)?.name ?? '';
}

/** The tags of a text, and where there is text after each, or under -1 before the first. */
function scan(cursor: Cursor, rules: Rules): { tags: Tag[]; texts: Map<number, number> } {
  const [tags, texts]: [Tag[], Map<number, number>] = [[], new Map()];
  for (cursor.take(/\s*/y); cursor.at < cursor.text.length; cursor.take(/\s*/y)) {
    const { at } = cursor;
    if (!cursor.sees(/<(?!!\[)/y) && !texts.has(tags.length - 1)) texts.set(tags.length - 1, at);
    if (cursor.sees(/&/y)) passReference(cursor);
    else if (cursor.sees(/<!--/y)) passComment(cursor);
    else if (cursor.sees(/<!\[CDATA\[/y)) passSection(cursor, parentIn(tags));
    else if (cursor.sees(/<!DOCTYPE/y) && !rules.isFragment && tags.length === 0) passDoctype(cursor);
    else if (cursor.sees(/<!/y)) throw slipAtBang(cursor, rules);
    else if (cursor.sees(/<\?/y)) passInstruction(cursor);
    else if (cursor.sees(/<\//y)) tags.push(passEndTag(cursor));
    else if (cursor.sees(/</y)) tags.push(passStartTag(cursor));
    else if (cursor.sees(/\]\]>/y))
      throw cursor.slip(at, '"]]>" ends no CDATA section; start one with <![CDATA[, or write ]]&gt;');
    else cursor.take(/[^<&\]]+|\]/y);
  }
  return { tags, texts };
}

/** Throws at the first slip in the markup of a text, and then at the first in its nesting. */
export function checkMarkup(passage: Passage, rules: Rules): void {
  const cursor = new Cursor(passage);
  const { tags, texts } = scan(cursor, rules);
  const nesting = new Nesting(cursor, tags, (name) => (rules.ignoresCase ? name.toLowerCase() : name));
  let outside = texts.get(-1);
  let what = 'text stands before the root element; delete it, or move it inside';
  for (const [index, tag] of tags.entries()) {
    nesting.add(tag);
    if (nesting.open.length > 0 || outside !== undefined) continue;
    outside = texts.get(index) ?? tags[index + 1]?.at;
    if (outside === undefined) continue;
    const root = `the root element <${tag.name}>, which ends on line ${cursor.lineAt(tag.at)}`;
    what = `this stands after ${root}; move it inside, or delete it`;
  }
  nesting.finish();
  if (rules.isFragment) return;
  if (outside !== undefined) throw cursor.slip(outside, what);
  if (tags.length === 0) throw cursor.slip(cursor.text.trimEnd().length, 'the file has no element; add the document');
}
