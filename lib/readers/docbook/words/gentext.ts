import { primaryLanguage } from '../../../base/language.js';
import type { Labels } from '../../../book/labels.js';
import { words } from '../../../book/xhtml/vocabulary.js';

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
    isbn: 'isbn',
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

const labelFor = (name: string): string | undefined => (SAME.has(name) ? name : LABELS.get(name));

/** The texts that give other labels, or more than one. `$` stands for the text. */
const PATTERNS = new Map(
  Object.entries<Labels>({
    sectioncalled: { 'section-called': '$ {title}' },
    tableofcontents: { 'ui-contents': '$' },
    index: { 'ui-index': '$' },
    'xref docname': { 'in-document': '{target}$' },
    'xref olink.document.citation': { 'in-document': '{target}$' },
    'webhelp search': { 'ui-search': '$' },
    'webhelp tableofcontents': { 'ui-contents': '$' },
    'webhelp txt_filesfound': { 'ui-results': '$: {n}' },
    'webhelp txt_browser_not_supported': { 'ui-needs-script': '$' },
    'webhelp your_search_returned_no_results': { 'ui-no-results': '$' },
  }),
);

/** These are looked for under DocBook XSL's own names, as a key or as a context and a name. */
const AS_NAMED = new RegExp(
  `^(${[
    'LegalNotice|or|styles person-name|keycap \\w+|authorgroup sep(2|last)?|termdef (prefix|suffix)',
    'glossary see(also(-separator)?)?|msgset Msg(Aud|Level|Orig)|datetime format|datetime-(full|abbrev) \\w+',
    'index (term|number|range)-separator|xref (page(\\.citation|abbrev)?|Page)',
  ].join('|')})$`,
);

/** In a pattern such as `Figure {n}`, the words after the number, or else those before it. */
const LAST_WORDS = /(?<=\}\P{L}*)\p{L}.*|^[^{]*[^{\s](?=\s*\{n\}\P{L}*$)/u;

/** The labels that a text of DocBook XSL's gives, in a language whose own are `usual`. None if nothing here says it. */
export function labelsOfText(key: string, text: string, usual: Labels): Labels {
  const name = key.toLowerCase();
  // Those in capitals are for the headings of old man pages.
  if (key === key.toUpperCase() && name !== 'isbn') return {};
  const numbered = NUMBERED.has(name) && usual[`numbered-${name}`]?.replace(LAST_WORDS, '$$');
  const patterns = {
    ...(labelFor(name) && { [labelFor(name) as string]: '$' }),
    ...(numbered && { [`numbered-${name}`]: numbered }),
    ...(AS_NAMED.test(key) && { [key]: '$' }),
    ...PATTERNS.get(name),
  };
  const written = text.replace('%o', '{document}');
  return Object.fromEntries(
    Object.entries(patterns).map(([label, pattern]) => [label, pattern.replace('$', () => written)]),
  );
}

/** What stands between the last two items of a list. */
function lastJoint(lang: string, type: Intl.ListFormatType, items: string[]): string {
  return new Intl.ListFormat([lang, 'en'], { type }).formatToParts(items).at(-2)?.value ?? '';
}

function textOf(name: string, lang: string, labels: Labels): string | undefined {
  if (primaryLanguage(lang) === 'en' && ENGLISH.has(name)) return ENGLISH.get(name);
  if (NUMBERED.has(name)) return labels[`numbered-${name}`]?.replace(/\s*\{n\}\.?\s*/, '');
  if (name === 'sectioncalled') return labels['section-called']?.replace(/\s*\{title\}\s*/, '');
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
