import type { Warn } from '../../base/diagnostics.js';
import { languageTag } from '../../base/language.js';
import { XHTML } from '../../base/xml/namespaces.js';
import { cloneTree, type Element, findAll, walk } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import { arrange, contentFile, regularise } from '../hdoc/content.js';
import { typesetFormulas } from '../hdoc/formulas.js';
import { declaredLanguage } from '../hdoc/language.js';
import { isChapter, type Notable, notableIn } from '../hdoc/notable.js';
import type { Publication } from '../publication/publication.js';
import { keptFor } from '../rebuild/kept.js';
import { isKnown } from '../xhtml/vocabulary.js';
import type { XsltOptions } from '../xslt/options.js';
import { holdsRareText } from '../xslt/rare-text.js';
import { transform } from '../xslt/transform.js';
import { appendBibliography } from './bibliography.js';

const typeOf = (node: Element): string | undefined => node.attrs[DATA.hdocType];

/** An answer is shown apart from its gap, so one gap in another would double the text at each level. */
function unnestBlanks(body: Element, warn: Warn): void {
  walk(body, (blank) => {
    if (typeOf(blank) !== 'blank') return true;
    for (const inner of findAll(blank, (node) => node !== blank && typeOf(node) === 'blank')) {
      warn(inner, 'a gap inside another is shown as a part of its answer; move it out');
      delete inner.attrs[DATA.hdocType];
    }
    return false;
  });
}

/** Numbers the gaps of each section from 1, and tells the section that it has some. */
function numberBlanks(section: Element): void {
  let count = 0;
  walk(section, (node) => {
    if (node !== section && node.name === 'section') {
      numberBlanks(node);
      return false;
    }
    if (typeOf(node) === 'blank') node.attrs[DATA.number] = String(++count);
    return true;
  });
  if (count > 0) section.attrs[DATA.blanks] = String(count);
}

/** Gives each section of a self-test that test's number, since they may come to lie on several pages. */
function numberTests(body: Element): void {
  let count = 0;
  walk(body, (test) => {
    if (test.attrs[DATA.hdocQuiz] !== 'test') return true;
    count++;
    for (const { attrs } of findAll(test, ({ name }) => name === 'section')) attrs[DATA.test] = String(count);
    return false;
  });
}

export interface Rendered {
  head: Element;
  body: Element;
  /** Whether nothing else holds the body, so that it need not be copied. */
  isOwn: boolean;
}

/** The book's content as XHTML. Content that has no hdoc construct is that already, and skips the stylesheet. */
export async function renderHdoc(book: Publication, options: XsltOptions): Promise<Rendered> {
  let root = book.tree(contentFile(book));
  book.facts.start = { file: root.file, line: root.line };
  if (!book.facts.langIsForced) book.facts.lang = languageTag(declaredLanguage(root)) ?? book.facts.lang;
  const needsMapping = ([node]: Notable): boolean =>
    node.name === 'h6' || typeOf(node) !== undefined || node.attrs.rel === 'bibliography';
  const isMapped = options.stylesheet !== undefined || notableIn(root).some(needsMapping);
  // Another reader may give a tree that it keeps.
  const isOwn = Boolean(book.facts.company.hasOneChain) && book.facts.steps.includes('docbookToHdoc');
  if (isMapped) {
    root = cloneTree(root);
    const { body } = regularise(root);
    appendBibliography(book, root, body);
    unnestBlanks(body, book.warn);
    numberBlanks(body);
    numberTests(body);
    await typesetFormulas(body, (node) => typeOf(node) === 'latex', book.warn);
    const locate = (node: Element): boolean =>
      node.name === 'section' || !isKnown(node.name) || Object.keys(node.attrs).length > 0 || holdsRareText(node);
    const chapters = { has: isChapter, kept: keptFor(book, 'hdoc', null) };
    root = await transform('hdoc', root, book, {
      stylesheet: options.stylesheet,
      params: options.params,
      locate,
      chapters,
    });
  }
  return { ...arrange({ ...root }, XHTML), isOwn: isOwn || isMapped };
}
