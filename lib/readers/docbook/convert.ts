import { UserError } from '../../base/diagnostics.js';
import { type Element, element, find } from '../../base/xml/tree.js';
import { regularise } from '../../book/hdoc/content.js';
import { settleLanguage } from '../../book/hdoc/language.js';
import { LOOK } from '../../book/print-look.js';
import type { Publication } from '../../book/publication/publication.js';
import { checkImport } from '../../book/xslt/program.js';
import type { XsltOptions } from '../../book/xslt/transform.js';
import { generateIndexes } from './book-index.js';
import { markChunks } from './chunks.js';
import { fillFromCollections } from './collections.js';
import { Document } from './document.js';
import { markDrafts } from './drafts.js';
import { wordFacts } from './facts.js';
import { numberFootnotes } from './footnotes.js';
import { makeHead } from './head.js';
import { joinLists } from './joins.js';
import { forPrint } from './layer/advice.js';
import { openLayer } from './layer/layer.js';
import { markAnchors, nameAsLayer } from './layer-ids.js';
import { takeRootProperties } from './layer-print.js';
import { computeParameters, noticeIdleParts, numberAsLayer, pageHooks } from './layer-runs.js';
import { languageOfLayer, wordAsLayer } from './layer-words.js';
import { checkLinkKinds } from './link-kinds.js';
import { linkedPages, setApart } from './linked-pages.js';
import { resolveLinks } from './links.js';
import { numberLists } from './lists.js';
import { linkManReferences } from './man-references.js';
import { resolveMedia } from './media.js';
import { numberDocument } from './numbering.js';
import { resolveOlinks } from './olinks.js';
import { ParameterFiles } from './parameter-files.js';
import { isParameter, resolveParameters } from './parameters.js';
import { arrangeNames } from './people.js';
import { readDocbook, readingOf } from './read.js';
import { renderDocbook } from './render.js';
import { layOutTables } from './tables.js';
import { writeTimestamps } from './timestamps.js';
import { generateTitleLists } from './title-lists.js';
import { markForeignLanguages, placeTitles, supplyTitles, wordTitles } from './titles.js';
import { prepareListings } from './verbatim.js';
import { STRUCTURE } from './vocabulary.js';
import { Wording } from './wording.js';

/** Each is one linear pass, and leaves its results in the tree, so that no template has to look far. */
const PASSES = [
  takeRootProperties,
  writeTimestamps,
  checkLinkKinds,
  arrangeNames,
  joinLists,
  wordFacts,
  supplyTitles,
  placeTitles,
  markForeignLanguages,
  numberDocument,
  numberAsLayer,
  wordTitles,
  resolveMedia,
  prepareListings,
  layOutTables,
  numberLists,
  numberFootnotes,
  resolveLinks,
  generateIndexes,
  generateTitleLists,
];

/** Reads a DocBook document, and does all its bookkeeping. */
export async function prepareDocbook(book: Publication, bytes: Buffer, options: XsltOptions): Promise<Document> {
  const { stylesheet, params: given } = options;
  const layer =
    stylesheet === undefined
      ? undefined
      : openLayer(stylesheet, { isParameter, isStructure: (name) => STRUCTURE.has(name) }, book.facts.search);
  if (layer?.isPrint || book.facts.company.isForPrint) book.facts.reword = forPrint;
  for (const warning of layer?.warnings ?? []) book.warn(...warning);
  const params = resolveParameters(given, layer, book.warn);
  const reading = readingOf(book);
  const wording = new Wording(layer, book.warn);
  const root = await readDocbook(book, bytes, reading, async (read) => {
    if (layer) await computeParameters(layer, { book, reading, wording }, read, params, given);
    return params;
  });
  if (layer) noticeIdleParts(layer, wording);
  const files = new ParameterFiles(book, params, reading, options.stylesheet);
  await fillFromCollections(root, files);
  const doc = new Document(root, book, params, reading, layer, wording, given);
  const declared = (await languageOfLayer(doc)) ?? (params['l10n.gentext.language'] || doc.root.attrs.lang);
  await settleLanguage(book, doc.root, declared || params['l10n.gentext.default.language']);
  await wordAsLayer(doc);
  book.facts.labelOverrides = { ...wording.labels(book.facts.lang), ...book.facts.labelOverrides };
  doc.labels = book.labels;
  await nameAsLayer(doc);
  await resolveOlinks(doc, files);
  for (const pass of PASSES) await pass(doc);
  return doc;
}

/** A DocBook document as the content of an hdoc. */
export async function convertDocbook(book: Publication, bytes: Buffer, options: XsltOptions): Promise<Element> {
  const doc = await prepareDocbook(book, bytes, options);
  if (doc.layer) checkImport('docbook', doc.layer.program);
  const { rootid } = doc.params;
  const root = rootid ? doc.target(rootid) : doc.root;
  if (!root) throw new UserError(book.place, `nothing has the id "${rootid}" that rootid names; correct the parameter`);
  markChunks(doc, root);
  markDrafts(doc);
  linkManReferences(doc, root);
  const apart = linkedPages(doc);
  const head = makeHead(doc, root);
  const [body] = (await renderDocbook(doc, new Map([[root, root]]))) as [Element];
  setApart(body, apart);
  const html = element('html', { lang: book.facts.lang }, [head, body]);
  markAnchors(doc, html);
  if (doc.layer?.isPrint && find(body, ({ attrs }) => (attrs[LOOK] ?? '{}') !== '{}'))
    book.facts.printLayer = { file: doc.layer.program.file };
  if (doc.layer?.hooks.length) book.facts.hooks = pageHooks(doc, doc.layer, root);
  regularise(html);
  return html;
}
