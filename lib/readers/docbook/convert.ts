import { UserError } from '../../base/diagnostics.js';
import { type Element, element, walk } from '../../base/xml/tree.js';
import { regularise } from '../../book/hdoc/content.js';
import { typesetFormulas } from '../../book/hdoc/formulas.js';
import { settleLanguage } from '../../book/hdoc/language.js';
import type { Publication } from '../../book/publication/publication.js';
import { safeId } from '../../book/xhtml/attributes.js';
import { words } from '../../book/xhtml/vocabulary.js';
import { transform, type XsltOptions } from '../../book/xslt/transform.js';
import { generateIndexes } from './book-index.js';
import { isWholeWork, markChunks } from './chunks.js';
import { fillFromCollections } from './collections.js';
import { Document } from './document.js';
import { markDrafts } from './drafts.js';
import { wordFacts } from './facts.js';
import { numberFootnotes } from './footnotes.js';
import { makeHead } from './head.js';
import { joinLists } from './joins.js';
import { checkLinkKinds } from './link-kinds.js';
import { resolveLinks } from './links.js';
import { numberLists } from './lists.js';
import { linkManReferences } from './man-references.js';
import { resolveMedia } from './media.js';
import { numberDocument } from './numbering.js';
import { resolveOlinks } from './olinks.js';
import { ParameterFiles } from './parameter-files.js';
import { resolveParameters } from './parameters.js';
import { arrangeNames } from './people.js';
import { readDocbook, readingOf } from './read.js';
import { renderReusing } from './reuse.js';
import { renderWithStencils } from './stencils.js';
import { layOutTables } from './tables.js';
import { writeTimestamps } from './timestamps.js';
import { generateTitleLists } from './title-lists.js';
import { markForeignLanguages, placeTitles, supplyTitles } from './titles.js';
import { prepareListings } from './verbatim.js';
import { ELEMENT_ONLY, VERBATIM } from './vocabulary.js';

/** Each is one linear pass, and leaves its results in the tree, so that no template has to look far. */
const PASSES = [
  writeTimestamps,
  checkLinkKinds,
  arrangeNames,
  joinLists,
  wordFacts,
  supplyTitles,
  placeTitles,
  markForeignLanguages,
  numberDocument,
  resolveMedia,
  prepareListings,
  layOutTables,
  numberLists,
  numberFootnotes,
  resolveLinks,
  generateIndexes,
  generateTitleLists,
];

/** The commonest elements are never the subject of a message, so they are spared the cost of a position. */
const UNLOCATED = new Set([
  ...ELEMENT_ONLY,
  ...VERBATIM,
  ...words(`acronym anchor application command computeroutput emphasis entry envar filename firstterm function glossterm keycap literal
    member option para parameter phrase prompt quote replaceable simpara term title token userinput varname`),
]);

/** Reads a DocBook document, and does all its bookkeeping. */
export async function prepareDocbook(book: Publication, bytes: Buffer, options: XsltOptions): Promise<Document> {
  const params = resolveParameters(options, book.warn);
  const reading = readingOf(book);
  const root = await readDocbook(book, bytes, reading, params);
  const files = new ParameterFiles(book, params, reading, options.stylesheet);
  await fillFromCollections(root, files);
  const doc = new Document(root, book, params, reading);
  await settleLanguage(
    book,
    doc.root,
    params['l10n.gentext.language'] || doc.root.attrs.lang || params['l10n.gentext.default.language'],
  );
  doc.labels = book.labels;
  await resolveOlinks(doc, files);
  for (const pass of PASSES) pass(doc);
  return doc;
}

/** Turns links that leave `root` into text, and spells the others' ids as their targets do. */
function confineLinks(doc: Document, root: Element): void {
  // By id, since a man page is rendered from a copy of its refentry.
  const inside = new Set<string | undefined>();
  if (root !== doc.root) walk(root, ({ attrs }) => inside.add(attrs.id));
  walk(root, ({ attrs }) => {
    if (!doc.target(attrs.linkend)) return;
    const id = safeId(attrs.linkend as string);
    if (root === doc.root || inside.has(id)) attrs.linkend = id;
    else delete attrs.linkend;
  });
}

/** A link to something that is not shown, such as a hidden remark, goes to the nearest thing around it that is. */
function redirectLinks(doc: Document, body: Element): void {
  const shown = new Set<string | undefined>();
  const links: Element[] = [];
  walk(body, (node) => {
    if (node.attrs.id) shown.add(node.attrs.id);
    if (node.attrs.href?.startsWith('#')) links.push(node);
  });
  for (const { attrs } of links) {
    const id = attrs.href?.slice(1);
    const target = shown.has(id) ? undefined : doc.target(id);
    if (!target) continue;
    const isShown = (node: Element): boolean => shown.has(node.attrs.id);
    const nearest = isShown(target) ? target : doc.above(target, isShown);
    attrs.href = `#${nearest?.attrs.id ?? ''}`;
  }
}

/** Runs the DocBook stylesheet on `root`, and gives the `body` that it makes. */
export async function renderDocbook(
  doc: Document,
  root: Element,
  { stylesheet, params }: XsltOptions,
): Promise<Element> {
  confineLinks(doc, root);
  if (isWholeWork(root)) root.attrs['data-whole'] = '';
  const flags = Object.entries(doc.params).map(([name, value]) => [
    name,
    typeof value === 'boolean' ? Number(value) : value,
  ]);
  const { book } = doc;
  const options = {
    stylesheet,
    params: { ...params, ...Object.fromEntries(flags) },
    labels: doc.labels,
    locate: (node: Element) => !UNLOCATED.has(node.name) || 'language' in node.attrs,
  };
  const run = (source: Element): Promise<Element> => transform('docbook', source, book, options);
  const render = async (source: Element): Promise<{ body: Element; warned: boolean }> => {
    const before = book.facts.warnings.reported;
    return { body: await renderWithStencils(source, run), warned: book.facts.warnings.reported > before };
  };
  // A user's template may read any part of the document, so with one there are no short cuts.
  const reusable = stylesheet === undefined && root === doc.root;
  const settings = JSON.stringify([options.params, book.facts.lang, doc.labels]);
  const body = reusable ? await renderReusing(book.facts.input, root, settings, render) : await run(root);
  redirectLinks(doc, body);
  await typesetFormulas(body, (node) => node.attrs.class === 'formula', doc.book.warn);
  return body;
}

/** A DocBook document as the content of an hdoc. */
export async function convertDocbook(book: Publication, bytes: Buffer, options: XsltOptions): Promise<Element> {
  const doc = await prepareDocbook(book, bytes, options);
  const { rootid } = doc.params;
  const root = rootid ? doc.target(rootid) : doc.root;
  if (!root) throw new UserError(book.place, `nothing has the id "${rootid}" that rootid names; correct the parameter`);
  markChunks(doc, root);
  markDrafts(doc);
  linkManReferences(doc, root);
  const html = element('html', { lang: book.facts.lang }, [
    makeHead(doc, root),
    await renderDocbook(doc, root, options),
  ]);
  regularise(html);
  return html;
}
