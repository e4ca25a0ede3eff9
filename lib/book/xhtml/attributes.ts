import { isRightToLeft, languageTag } from '../../base/language.js';
import type { Element } from '../../base/xml/tree.js';
import { words } from './vocabulary.js';

const ANY = /^/;
const COUNT = /^[1-9]\d{0,2}$/;
const PIXELS = /^\d{1,5}$/;
const INTEGER = /^-?\d{1,9}$/;

const GLOBAL = new Map(
  Object.entries({
    id: /\S/,
    class: /\S/,
    title: ANY,
    dir: /^(ltr|rtl|auto)$/,
    'aria-label': /\S/,
    'aria-hidden': /^true$/,
  }),
);

const SPECIFIC = new Map(
  Object.entries({
    'a href': ANY,
    'a target': /^(_blank|_self|_parent|_top|[^_\s]\S*)$/,
    'a download': ANY,
    'audio src': ANY,
    'audio controls': /^controls$/,
    'col span': COUNT,
    'details open': /^(open)?$/,
    'img src': ANY,
    'img alt': ANY,
    'img width': PIXELS,
    'img height': PIXELS,
    'li value': INTEGER,
    'object data': ANY,
    'object type': ANY,
    'ol start': INTEGER,
    'ol type': /^[1aAiI]$/,
    'ol reversed': /^(reversed)?$/,
    'source src': ANY,
    'source type': ANY,
    'td colspan': COUNT,
    'td rowspan': COUNT,
    'th colspan': COUNT,
    'th rowspan': COUNT,
    'th scope': /^(row|col|rowgroup|colgroup)$/,
    'track src': ANY,
    'track kind': /^(subtitles|captions|descriptions|chapters|metadata)$/,
    'track srclang': /^[a-z]{2,3}(-[a-z\d]{2,8})*$/i,
    'track label': /\S/,
    'video src': ANY,
    'video poster': ANY,
    'video controls': /^controls$/,
    'video width': PIXELS,
    'video height': PIXELS,
  }),
);

/** The `epub:type` values that each element keeps. */
const SEMANTICS = new Map(
  Object.entries({
    a: words('noteref backlink biblioref glossref'),
    aside: words('footnote sidebar'),
    section: words(`abstract acknowledgments afterword appendix bibliography chapter colophon conclusion dedication
      foreword glossary index introduction loi lot part preface titlepage`),
  }),
);
const NO_ROLE = words('loi lot titlepage sidebar');

const PLAIN = String.raw`[\w\s#%.,+*/!-]`;
const DECLARATION = new RegExp(
  String.raw`^\s*(?!direction|unicode-bidi|behavior|position)-{0,2}[a-z][a-z-]*\s*:\s*(?=[\w#.'"+-])(${PLAIN}|'${PLAIN}*'|"${PLAIN}*"|(?<=rgba?|hsla?|calc|var)\(${PLAIN}*\))+$`,
  'i',
);

/** Keeps the declarations that are well-formed and load nothing. */
export function cleanStyle(style: string): string {
  const declarations = style.split(';').filter((part) => DECLARATION.test(part) && !part.includes('/*'));
  return declarations.map((part) => part.trim()).join('; ');
}

export function repeatedId({ attrs }: Element): string {
  return `the id "${attrs.id}" is used more than once, and links go to the first; rename this one`;
}

/** Most elements have a class or an id at most, and then need no new object. */
function isPlain(attrs: Record<string, string>): boolean {
  for (const name in attrs) if ((name !== 'class' && name !== 'id') || !attrs[name]?.trim()) return false;
  return true;
}

/** Keeps the attributes that are valid on the element and cannot run anything. */
export function cleanAttributes(node: Element): void {
  const given = node.attrs;
  if (node.name !== 'bdo' && isPlain(given)) return;
  const kept: Record<string, string> = {};
  for (const name in given) {
    const value = given[name] as string;
    if (name === 'style') {
      const style = cleanStyle(value);
      if (style) kept.style = style;
    } else if (name === 'lang' || name === 'xml:lang') {
      const tag = languageTag(given['xml:lang'] ?? value);
      if (tag) kept.lang = kept['xml:lang'] = tag;
      if (tag && isRightToLeft(tag)) kept.dir ??= 'rtl';
    } else if (name === 'epub:type') {
      if (!SEMANTICS.get(node.name)?.has(value)) continue;
      // EPUB's own indexes have a structure that they must follow, and no reader makes use of.
      if (value !== 'index') kept[name] = value;
      if (!NO_ROLE.has(value)) kept.role = `doc-${value}`;
    } else if (name === 'role') {
      if (node.name === (value === 'note' ? 'div' : value === 'doc-index' && 'section')) kept.role = value;
    } else if (name === 'xml:id' || (name === 'name' && node.name === 'a')) {
      if (value.trim()) kept.id ??= value;
    } else if (name.startsWith('data-')) {
      if (/^data-[a-z][a-z\d-]*$/.test(name)) kept[name] = value;
    } else if ((GLOBAL.get(name) ?? SPECIFIC.get(`${node.name} ${name}`))?.test(value)) kept[name] = value;
  }
  if (node.name === 'bdo') kept.dir ??= 'ltr';
  if (node.name === 'a' && kept.href === undefined) unlink(kept);
  node.attrs = kept;
}

/** Takes from an `a` the attributes that only a working link may have. */
export function unlink(attrs: Record<string, string>): void {
  for (const name of ['href', 'target', 'download', 'role', 'epub:type', 'aria-label']) delete attrs[name];
}
