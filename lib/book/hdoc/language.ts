import { notice, type Place } from '../../base/diagnostics.js';
import { languageTag, primaryLanguage } from '../../base/language.js';
import { child, childElements, type Element, isElement } from '../../base/xml/tree.js';
import { hasLabels } from '../labels.js';
import type { Publication } from '../publication/publication.js';
import { words } from '../xhtml/vocabulary.js';
import { guessLanguage, isPlainlyEnglish } from './guess-language.js';

const NOT_PROSE =
  words(`pre code kbd samp script style math svg programlisting screen synopsis cmdsynopsis funcsynopsis classsynopsis
  command computeroutput constant envar filename function literal option parameter userinput varname indexterm`);
const SAMPLE = 6000;
/** How many words of English go before a hint of another language. */
const FEWEST_WORDS = 20;

let names: Intl.DisplayNames | undefined;

function nameOf(lang: string): string {
  names ??= new Intl.DisplayNames('en', { type: 'language' });
  return names.of(lang) ?? lang;
}

export function declaredLanguage(root: Element): string | undefined {
  const meta = childElements(child(root, 'head'), 'meta').find((node) =>
    /^(dc\.)?lang(uage)?$/i.test(node.attrs.name ?? ''),
  );
  const body = child(root, 'body');
  return (
    root.attrs['xml:lang'] || root.attrs.lang || body?.attrs['xml:lang'] || body?.attrs.lang || meta?.attrs.content
  );
}

/** The start of the running text. */
function proseOf(root: Element): string {
  let prose = '';
  const add = (node: Element): void => {
    for (const item of node.children) {
      if (prose.length >= SAMPLE) return;
      if (!isElement(item)) prose += item.trim() && `${item.trim().replace(/\s+/g, ' ')} `;
      else if (!NOT_PROSE.has(item.name)) add(item);
    }
  };
  add(root);
  return prose.slice(0, SAMPLE);
}

/** A notice, not a warning: the hdoc grammar and Scenari have no place for a language, so nothing is wrong with the source. */
function announce(book: Publication, root: Element, guess: string | undefined, source: string): void {
  const isOwn = guess !== undefined && !book.facts.company.isOneOfMany;
  const key = isOwn ? `${guess} ${book.facts.input}` : (guess ?? 'en');
  const name = nameOf(guess ?? 'en');
  const taken = guess
    ? `${name} is taken from ${source}${isOwn ? '' : ', here and in others like it'}`
    : `${name} is taken, here and wherever the text shows no other`;
  const attribute = root.ns === '' && !('version' in root.attrs) ? 'lang' : 'xml:lang';
  const isAuthors = root.name !== 'workspace' && root.line !== undefined;
  const inSource = isAuthors ? `${attribute}="${guess ?? 'en'}" on <${root.name}>, ` : '';
  const cure = `to set it, use ${inSource}--lang ${guess ?? 'en'} or the "lang" option`;
  notice(root.file ? root : book.place, `no language is declared, so ${taken}; ${cure}`, `language ${key}`);
}

/** Says once that English stands in for a language. Whoever gives labels has seen to that already. */
export function announceMissingLabels(book: Publication, place: Place, lang: string): void {
  const language = primaryLanguage(lang);
  if (hasLabels(language) || Object.keys(book.facts.labelOverrides).length > 0) return;
  const name = nameOf(language) === language ? `"${language}"` : `${nameOf(language)} (${language})`;
  const message = `there is no generated text in ${name}, so English is used; give your own with the "labels" option`;
  notice(place.file ? place : book.place, message, `labels ${language}`);
}

async function languageOf(
  book: Publication,
  root: Element,
  declared: string | undefined,
  hint?: string,
): Promise<string> {
  const tag = languageTag(declared);
  if (tag) return tag;
  if (declared) book.warn(root, `"${declared}" is not a language; write a tag such as fr or pt-BR`);
  const prose = proseOf(root);
  const guess = await guessLanguage(prose);
  const hinted = guess || !hint || isPlainlyEnglish(prose, FEWEST_WORDS) ? undefined : languageTag(hint);
  // The region of a tool's locale says nothing of the text, unless it decides how the language is written.
  const taken = guess ?? (hinted && (/^(pt|zh)-/.test(hinted) ? hinted : primaryLanguage(hinted)));
  announce(book, root, taken, guess ? 'the text' : 'the workspace');
  return taken ?? 'en';
}

/** Settles the book's language: the option, else the document's word, else what its text clearly is, else the hint, else English. */
export async function settleLanguage(
  book: Publication,
  root: Element,
  declared: string | undefined,
  hint?: string,
): Promise<void> {
  if (!book.facts.langIsForced) book.facts.lang = await languageOf(book, root, declared, hint);
  announceMissingLabels(book, root, book.facts.lang);
}
