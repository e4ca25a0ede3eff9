import { statSync } from 'node:fs';
import path from 'node:path';
import { dependOn } from '../../../base/dependencies.js';
import { type Place, UserError } from '../../../base/diagnostics.js';
import { broaderTags } from '../../../base/language.js';
import { displayPath } from '../../../base/paths.js';
import { type Element, isElement } from '../../../base/xml/tree.js';
import type { Look } from '../../../book/print-look.js';
import type { Publication } from '../../../book/publication/publication.js';
import { noteObstacle } from '../standards/claim.js';
import { runTypst } from '../typst/engine.js';
import { quote } from '../typst/source.js';
import type { Design } from './design.js';

const list = (names: string): string[] => names.split(', ');

/** These two come with Typst. */
const [SERIF, MONO] = ['Libertinus Serif', 'DejaVu Sans Mono'];
const SANS = list('Liberation Sans, Arial, Helvetica, Nimbus Sans, Noto Sans, DejaVu Sans');
/** The generic names, and the fonts that FOP takes for granted. The first that is there stands for each. */
const STAND_INS = new Map([
  ['serif', [SERIF]],
  ['monospace', [MONO]],
  ['sans-serif', SANS],
  ['helvetica', ['Helvetica', ...SANS]],
  ['times', list('Times, Times New Roman, Liberation Serif, Nimbus Roman')],
  ['times-roman', list('Times, Times New Roman, Liberation Serif, Nimbus Roman')],
  ['courier', list('Courier, Courier New, Liberation Mono, Nimbus Mono PS')],
]);

const ARABIC = list('Noto Naskh Arabic, Amiri, Scheherazade New, Geeza Pro, Times New Roman, DejaVu Sans');
/** Left alone, Typst takes any font that has a character, such as a Chinese one for Japanese. */
const FOR_LANGUAGE = new Map([
  ['ja', list('Noto Serif CJK JP, Noto Sans CJK JP, Hiragino Mincho ProN, Yu Mincho, IPAexMincho, IPAMincho')],
  ['ko', list('Noto Serif CJK KR, Noto Sans CJK KR, AppleMyungjo, Batang, NanumMyeongjo')],
  ['zh', list('Noto Serif CJK SC, Noto Sans CJK SC, Songti SC, SimSun')],
  ['zh-Hant', list('Noto Serif CJK TC, Noto Sans CJK TC, Songti TC, PMingLiU')],
  ['ar', ARABIC],
  ['fa', ARABIC],
  ['ur', ARABIC],
]);

/** What the fonts of Typst are known to have, and what is never drawn. */
const NOT_IN_DOUBT = /[^\n\t -~\xa0-ÿ\p{Default_Ignorable_Code_Point}\p{Z}]/gu;
const MOST_NAMED = 8;

/** The folders as absolute paths. */
export function checkFontFolders(folders: string[]): string[] {
  return folders.map((folder) => {
    dependOn(folder);
    if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return path.resolve(folder);
    throw new UserError({ file: displayPath(path.resolve(folder)) }, 'this is no folder; correct the font folder');
  });
}

/** Each character that a font could lack, and where it first comes. */
export function noteCharacters(node: Element, found: Map<string, Place>, outer: Place = {}): void {
  const place = node.file ? node : outer;
  for (const item of [node.attrs.number ?? '', ...node.children]) {
    if (isElement(item)) noteCharacters(item, found, place);
    else for (const letter of item.match(NOT_IN_DOUBT) ?? []) if (!found.get(letter)?.file) found.set(letter, place);
  }
}

/** Asks Typst which of some families and characters no font has. A character is missing if it is drawn as one that none can have. */
async function probe(book: Publication, families: string[], letters: string[]): Promise<[Set<string>, string[]]> {
  const source = `${families.map((name) => `#let _ = text(font: ${quote(name)})[]\n`).join('')}
    #let size(letter) = measure(text(top-edge: "bounds", bottom-edge: "bounds", letter))
    #context {
      let box = size("\\u{10fffe}")
      let is-missing(letter) = size(letter) in (box, (..box, width: 0pt))
      metadata((${letters.map((letter) => `${quote(letter)},`).join('')}).filter(is-missing))
    }`;
  const files = new Map([['fonts.typ', Buffer.from(source)]]);
  const { faults, values = [] } = await runTypst(book, { files, main: 'fonts.typ', wants: 'values' });
  const unknown = faults.filter(({ message }) => message.startsWith('unknown font family'));
  return [new Set(unknown.map(({ line = 0 }) => families[line - 1] as string)), values.flat() as string[]];
}

function nameOf(letter: string): string {
  const code = (letter.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
  return `${/\p{C}/u.test(letter) ? '' : `"${letter}" `}U+${code}`;
}

/** The missing characters have their warnings, so one line is enough to say what else follows from them. */
function noteForStandard(book: Publication, [missing]: string[], places: ReadonlyMap<string, Place>): void {
  if (missing)
    noteObstacle(
      book,
      'glyph',
      places.get(missing) ?? {},
      'a box stands for a character',
      'give it a font, as the warning says',
    );
  for (const [letter, place] of places) {
    if (!/\p{Co}/u.test(letter)) continue;
    const cure = 'write a character that Unicode defines, or choose a-2u or a-3u';
    noteObstacle(book, 'privateUse', place, `${nameOf(letter)} is a character for private use`, cure);
  }
}

function warnOfCharacters(book: Publication, missing: string[], places: ReadonlyMap<string, Place>): void {
  const byPlace = new Map<Place, string[]>();
  for (const letter of missing) {
    const place = places.get(letter) as Place;
    byPlace.set(place, [...(byPlace.get(place) ?? []), letter]);
  }
  const groups = [...byPlace];
  // A book in a script that no font has would otherwise get a line for each paragraph.
  const rest = groups.splice(MOST_NAMED).flatMap(([, letters]) => letters);
  groups.at(-1)?.[1].push(...rest);
  for (const [place, letters] of groups) {
    const more = letters.length > MOST_NAMED ? ` and ${letters.length - MOST_NAMED} more characters` : '';
    const named = letters.slice(0, MOST_NAMED).map(nameOf).join(', ') + more;
    book.warn(place, `no font has ${named}, so the PDF shows a box; install a font that does, or give --font-folder`);
  }
}

/** The families to set each kind of text in, all of which are there. Warns of those that are not, and of missing characters. */
export async function chooseFonts(
  book: Publication,
  { fonts }: Design,
  characters: ReadonlyMap<string, Place>,
  /** Their families are settled in place. */
  looks: Look[],
): Promise<Record<keyof Design['fonts'] | 'drawing', string[]>> {
  const withFonts = looks.filter((look): look is Look & { font: string[] } => 'font' in look);
  const named = [...Object.values(fonts), ...withFonts.map(({ font }) => font)].flat();
  const choices = (name: string): string[] => STAND_INS.get(name.toLowerCase()) ?? [name];
  const forLanguage =
    broaderTags(book.facts.lang)
      .map((tag) => FOR_LANGUAGE.get(tag))
      .findLast(Boolean) ?? [];
  const families = [...new Set([...named.flatMap(choices), ...forLanguage, ...SANS])];
  const [absent, missing] = await probe(book, families, [...characters.keys()]);
  warnOfCharacters(book, missing, characters);
  noteForStandard(book, missing, characters);
  const first = (names: string[]): string[] => names.filter((name) => !absent.has(name)).slice(0, 1);
  const settle = (wanted: string[], usual: string[]): string[] => {
    const found = wanted.map((name) => first(choices(name)));
    // A name that a later one stands behind is a wish; the first of all is what the user expects to see.
    if (found[0]?.length === 0) {
      const instead = [...found.flat(), ...usual][0];
      book.warn(
        {},
        `the font "${wanted[0]}" is not installed, so ${instead} is used; install it, or give --font-folder`,
      );
    }
    return [...new Set([...found.flat(), ...usual, ...first(forLanguage)])];
  };
  const text = settle(fonts.text, [SERIF]);
  const code = settle(fonts.code, [MONO]);
  for (const look of withFonts) look.font = look.font[0] === 'monospace' ? code : settle(look.font, text);
  return { text, heading: settle(fonts.heading, text), code, drawing: [...first(SANS), ...text] };
}
