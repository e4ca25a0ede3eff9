import { passComment, passInstruction } from './asides.js';
import { Cursor, NAME, type Passage, sticky } from './cursor.js';

export const ENTITY_FORMS = 'write <!ENTITY name "text"> or <!ENTITY name SYSTEM "file">';
export const NO_DECLARATION = 'this is not a declaration; correct the DTD there';

const PARAMETER = sticky(`%${NAME}`);
const ENTITY = sticky(String.raw`<!ENTITY\s+(?:%\s+)?(?:${NAME}|%${NAME};)`);
const KEYWORD = /\s+(?:SYSTEM|PUBLIC)\b/y;
/** What a text holds that has taken in the end of its declaration. */
const OVERRUN = /[>[]\s*(<!(ENTITY|ATTLIST|ELEMENT|NOTATION|--|\[)|<\?|%[\w.-]+;|\]\s*>)/;

/** Moves past a text in quotes. `follows` is what may come after it, and `isProse` whether it may well hold quotes. */
function passLiteral(cursor: Cursor, owner: string, follows: RegExp, isProse: boolean = false): void {
  cursor.take(/\s*/y);
  const open = cursor.at;
  if (cursor.isAtEnd) throw cursor.cutShort('a declaration');
  const quote = cursor.take(/["']/y);
  if (!quote) throw cursor.noQuote(owner);
  const close = cursor.next(quote);
  if (close === Infinity) throw cursor.openQuote(open, owner);
  cursor.at = close + 1;
  if (cursor.sees(follows)) return;
  const text = cursor.text.slice(open + 1, close);
  if ((isProse ? OVERRUN : /[<>[]|\s$/).test(text)) throw cursor.openQuote(open, owner);
  if (isProse && cursor.sees(/[^\s\]]|[^\r\n]*["']\s*>/y) && !cursor.sees(/\s*<!/y))
    throw cursor.slip(close, `${owner} holds its own quote; use the other kind of quote inside it`);
}

/** Moves past SYSTEM or PUBLIC and what belongs to it, if that is next. */
function passIdentifiers(cursor: Cursor, owner: string, follows: RegExp): boolean {
  const keyword = cursor.take(KEYWORD)?.trim();
  if (!keyword) return false;
  if (cursor.take(/(\s+%[^\s;]+;)+/y)) return true;
  if (keyword === 'PUBLIC') passLiteral(cursor, `the public id of ${owner}`, /\s+["']|\s*[>[]/y);
  if (keyword === 'SYSTEM' || !cursor.sees(/\s*[<>[]/y)) passLiteral(cursor, `the file name of ${owner}`, follows);
  return true;
}

function passEntity(cursor: Cursor): void {
  const start = cursor.at;
  const name = cursor.take(ENTITY)?.split(/\s/).at(-1);
  const owner = `the entity ${name}`;
  if (cursor.sees(/(<!ENTITY)?[\s%]*\w*$/y)) throw cursor.cutShort('a declaration');
  if (!name || cursor.sees(/\s*>/y)) throw cursor.slip(start, ENTITY_FORMS);
  if (passIdentifiers(cursor, owner, /\s*>|\s+NDATA/y)) cursor.take(/\s+NDATA\s+[^\s<>]+/y);
  else if (cursor.sees(/\s+\w+\s+["'][^"'>]*["']\s*>/y)) throw cursor.slip(start, ENTITY_FORMS);
  else if (!cursor.take(/\s+%[^\s;]+;(?=\s*>)/y)) passLiteral(cursor, `the text of ${owner}`, /\s*>/y, true);
  if (!cursor.take(/\s*>/y)) throw cursor.slip(cursor.at, `the declaration of ${owner} has no ">"; add it`);
}

function passOther(cursor: Cursor, opening: string): void {
  for (cursor.take(/(\s*[^\s"'<>\]])*/y); !cursor.take(/\s*>/y); cursor.take(/(\s*[^\s"'<>\]])*/y)) {
    if (!cursor.sees(/\s*["']/y)) throw cursor.slip(cursor.at, `the declaration ${opening} has no ">"; add it`);
    if (cursor.sees(/["']/y)) throw cursor.noQuote(`a value in ${opening}`);
    passLiteral(cursor, `a value in ${opening}`, /\s*>|\s+[\w%"']/y);
  }
}

/** Moves past one declaration, or the like, if one is next. A file of its own may have SGML's comments and instructions. */
function passDeclaration(cursor: Cursor, isFile: boolean): boolean {
  const { at } = cursor;
  const opening = cursor.take(/<!(ELEMENT|ATTLIST|NOTATION)\b/y);
  const reference = opening ? undefined : cursor.take(PARAMETER);
  if (opening) passOther(cursor, opening);
  else if (reference) {
    if (!cursor.take(/;/y)) throw cursor.slip(at, `${reference} has no ";" after it; add that`);
  } else if (cursor.sees(/<!ENTITY/y)) passEntity(cursor);
  else if (cursor.sees(/<!--/y)) passComment(cursor, isFile);
  else if (!cursor.sees(/<\?/y)) return cursor.take(/<!\[[^[<]*\[|\]\]>/y) !== undefined;
  else if (!(isFile && cursor.take(/<\?[^<>]*>/y))) passInstruction(cursor);
  return true;
}

/** Moves past all the declarations that are next, and gives where the last one ends. */
function passDeclarations(cursor: Cursor, isFile: boolean): number {
  for (;;) {
    const sound = cursor.at;
    cursor.take(/\s*/y);
    if (!passDeclaration(cursor, isFile)) return sound;
  }
}

export function passDoctype(cursor: Cursor): void {
  const start = cursor.at;
  const doctype = (): string => `the DOCTYPE from line ${cursor.lineAt(start)}`;
  const checkEnd = (): void => {
    if (cursor.sees(/[\s<!]*[\w%-]*\s*$/y)) throw cursor.cutShort(doctype());
  };
  const isNamed = cursor.take(/<!DOCTYPE\s*(?!SYSTEM\b|PUBLIC\b)[^\s"'<>[]*/y)?.trim() !== '<!DOCTYPE';
  passIdentifiers(cursor, 'the DOCTYPE', /\s*[>[]/y);
  checkEnd();
  const hasSubset = isNamed && cursor.take(/\s*\[/y);
  if (hasSubset) {
    const sound = passDeclarations(cursor, false);
    checkEnd();
    if (cursor.sees(/>\s*<[^!]|<[^!]/y)) throw cursor.slip(sound, `${doctype()} is not closed; end it with ]>`);
    if (!cursor.take(/\]/y)) throw cursor.slip(cursor.at, NO_DECLARATION);
    checkEnd();
  }
  if (isNamed && cursor.take(/\s*>/y)) return;
  if (!hasSubset && cursor.sees(/\s*(<!--[\s\S]*?-->\s*)?(<![A-Z]|%|\])/y))
    throw cursor.slip(cursor.at, 'the DOCTYPE has no "[" before its declarations; add it');
  if (cursor.sees(/\s*</y)) throw cursor.slip(cursor.at, `${doctype()} has no ">"; add it`);
  const forms = 'write <!DOCTYPE name SYSTEM "file">, or <!DOCTYPE name PUBLIC "id" "file">';
  throw cursor.slip(
    cursor.at,
    hasSubset ? `${doctype()} has no ">" after its "]"; add it` : `the DOCTYPE is garbled; ${forms}`,
  );
}

/** Throws at the first slip in a file of declarations. */
export function checkDeclarations(passage: Passage): void {
  const cursor = new Cursor(passage);
  passDeclarations(cursor, true);
}
