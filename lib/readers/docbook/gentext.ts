import { primaryLanguage } from '../../base/language.js';
import type { Labels } from '../../book/labels.js';
import { words } from '../../book/xhtml/vocabulary.js';

const SAME =
  words(`abstract acknowledgements and author authors bibliography caution colophon copyright danger dedication draft
  glossary important index note notes preface revision see sidebar tip warning`);
const NUMBERED = words('appendix chapter edition equation example figure part procedure section step table');

/** Our label for each of DocBook XSL's other keys, in lower case. */
const LABELS = new Map(
  Object.entries({
    answer: 'answer-mark',
    question: 'question-mark',
    editedby: 'edited-by',
    glosssee: 'see',
    glossseealso: 'see-also',
    seealso: 'see-also',
    'index symbols': 'symbols',
    setindex: 'index',
    ...Object.fromEntries([...NUMBERED].slice(3).map((kind) => [`listof${kind}s`, `list-of-${kind}`])),
    msgaud: 'message-audience',
    msglevel: 'message-level',
    msgorig: 'message-origin',
    'nav-next': 'ui-next',
    'nav-prev': 'ui-prev',
    'nav-up': 'ui-up',
    refname: 'name',
    refsynopsisdiv: 'synopsis',
    revhistory: 'revision-history',
    tableofcontents: 'contents',
    startquote: 'quote-open',
    endquote: 'quote-close',
    nestedstartquote: 'inner-quote-open',
    nestedendquote: 'inner-quote-close',
  }),
);

/** What DocBook XSL says in English, where we have no label or another word. */
const ENGLISH = new Map(
  Object.entries({
    ...Object.fromEntries(
      [...words('article book editor published publisher reference references set task')].map((key) => [
        key,
        key.replace(/./, (first) => first.toUpperCase()),
      ]),
    ),
    ...Object.fromEntries([...words('above below by in')].map((key) => [key, key])),
    edited: 'Edited',
    glossseealso: 'See Also',
    legalnotice: 'Legal Notice',
    'nav-home': 'Home',
    'nav-prev': 'Prev',
    'nav-toc': 'ToC',
    pubdate: 'Publication Date',
    revisedby: 'Revised by: ',
    tableofcontents: 'Table of Contents',
    translator: 'Translator',
  }),
);

/** The label that a key of DocBook XSL's generated text changes, if there is one. */
export function labelFor(key: string): string | undefined {
  const name = key.toLowerCase();
  return SAME.has(name) ? name : LABELS.get(name);
}

export function isGentextKey(key: string): boolean {
  const name = key.toLowerCase();
  return labelFor(name) !== undefined || NUMBERED.has(name) || ENGLISH.has(name) || /^sect\d$/.test(name);
}

/** What stands between the last two items of a list. */
function lastJoint(lang: string, type: Intl.ListFormatType, items: string[]): string {
  return new Intl.ListFormat([lang, 'en'], { type }).formatToParts(items).at(-2)?.value ?? '';
}

function textOf(name: string, lang: string, labels: Labels): string | undefined {
  if (primaryLanguage(lang) === 'en' && ENGLISH.has(name)) return ENGLISH.get(name);
  if (NUMBERED.has(name)) return labels[`numbered-${name}`]?.replace(/\s*\{n\}\.?\s*/, '');
  if (name === 'or') return lastJoint(lang, 'disjunction', ['1', '2']).trim();
  if (name === 'lastlistcomma') return lastJoint(lang, 'conjunction', ['1', '2', '3']).startsWith(',') ? ',' : '';
  return (
    new Map([
      ['listcomma', ','],
      ['bullet', '•'],
      ['isbn', 'ISBN'],
    ]).get(name) ?? labels[labelFor(name) ?? '']
  );
}

/** The text for a key of DocBook XSL's. `isOwn` is false when the language has none, and English or the key stands in. */
export function gentext(key: string, lang: string, labels: Labels): { text: string; isOwn: boolean } {
  const name = key.toLowerCase().replace(/^sect\d$/, 'section');
  const text = textOf(name, lang, labels);
  if (text === undefined) return { text: ENGLISH.get(name) ?? key, isOwn: false };
  return { text: key === key.toUpperCase() ? text.toLocaleUpperCase(lang) : text, isOwn: true };
}
