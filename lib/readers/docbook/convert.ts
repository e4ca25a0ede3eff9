import { HDOC } from '../../base/xml/namespaces.js';
import { type Element, element } from '../../base/xml/tree.js';
import { CONTENT, settleNamespaces } from '../../book/hdoc/content.js';
import { settleLanguage } from '../../book/hdoc/language.js';
import type { Publication } from '../../book/publication/publication.js';
import { loadReferenced } from '../../book/resources/load.js';
import type { XsltOptions } from '../../book/xslt/options.js';
import { checkImport } from '../../book/xslt/program.js';
import { renderBody } from './body.js';
import { openProject } from './daps/project.js';
import { markChunks } from './document/chunks.js';
import { fillFromCollections, warnOfUnfilled } from './document/collections.js';
import { Document } from './document/document.js';
import { numberDocument } from './document/numbering.js';
import { writeTimestamps } from './document/timestamps.js';
import { makeHead } from './head.js';
import { forPrint } from './layer/advice.js';
import { openLayer } from './layer/layer.js';
import { nameAsLayer } from './layer-runs/ids.js';
import { takeRootProperties } from './layer-runs/print.js';
import { computeParameters, noticeIdleParts, numberAsLayer, pageHooks } from './layer-runs/runs.js';
import { languageOfLayer, wordAsLayer } from './layer-runs/words.js';
import { linkApiNames } from './links/api-names.js';
import { checkLinkKinds } from './links/link-kinds.js';
import { linkedPages } from './links/linked-pages.js';
import { resolveLinks } from './links/links.js';
import { linkManReferences } from './links/man-references.js';
import { resolveOlinks } from './links/olinks.js';
import { ParameterFiles } from './parameters/files.js';
import { isParameter, resolveParameters } from './parameters/parameters.js';
import { generateIndexes } from './passes/book-index.js';
import { markDrafts } from './passes/drafts.js';
import { wordFacts } from './passes/facts.js';
import { numberFootnotes } from './passes/footnotes.js';
import { joinLists } from './passes/joins.js';
import { numberLists } from './passes/lists.js';
import { resolveMedia } from './passes/media.js';
import { arrangeNames } from './passes/people.js';
import { chooseLayouts } from './passes/synopses.js';
import { resolveTables } from './passes/tables.js';
import { generateTitleLists } from './passes/title-lists.js';
import { markForeignLanguages, placeTitles, supplyTitles, wordTitles } from './passes/titles.js';
import { prepareListings } from './passes/verbatim.js';
import { readPrintInstructions } from './print/instructions.js';
import { hasLooks } from './print/marks.js';
import { readDocbook, readingOf } from './source/read.js';
import type { Translate } from './source/translation.js';
import { STRUCTURE } from './vocabulary/vocabulary.js';
import { Wording } from './words/wording.js';

/** Each is one linear pass, and leaves its results in the tree, so that no template has to look far. */
const PASSES = [
  takeRootProperties,
  readPrintInstructions,
  writeTimestamps,
  checkLinkKinds,
  arrangeNames,
  chooseLayouts,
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
  resolveTables,
  numberLists,
  numberFootnotes,
  resolveLinks,
  generateIndexes,
  generateTitleLists,
];

/** Reads a DocBook document, and does all its bookkeeping. */
export async function prepareDocbook(
  book: Publication,
  bytes: Buffer,
  options: XsltOptions,
  translate?: Translate,
): Promise<Document> {
  const { stylesheet } = options;
  const layer =
    stylesheet === undefined
      ? undefined
      : openLayer(stylesheet, { isParameter, isStructure: (name) => STRUCTURE.has(name) }, book.facts.search);
  if (layer?.isPrint || book.facts.company.isForPrint) book.facts.reword = forPrint;
  for (const warning of layer?.warnings ?? []) book.warn(...warning);
  const project = openProject(book, bytes, layer);
  const main = { file: project?.main.label ?? (book.place.file as string), bytes: project?.main.readSync() ?? bytes };
  const translation = await translate?.(book, { ...main, attributes: project?.attributes });
  const own = Object.entries(translation?.params ?? {}).filter(([name]) => !layer?.settings.has(name));
  const given =
    project || translation ? { ...Object.fromEntries(own), ...project?.params, ...options.params } : options.params;
  const params = resolveParameters(given, layer, book.warn);
  const reading = readingOf(book);
  const wording = new Wording(layer, book.warn);
  const settle = async (read: Element): Promise<typeof params> => {
    if (layer) await computeParameters(layer, { book, reading, wording }, read, params, given);
    return params;
  };
  const root = translation?.root ?? (await readDocbook(main.file, main.bytes, reading, settle));
  if (translation) await settle(root);
  book.facts.entities = reading.mainEntities;
  if (layer) noticeIdleParts(layer, wording);
  const files = new ParameterFiles(book, params, reading, options.stylesheet);
  const doc = new Document(fillFromCollections(root, files), book, params, reading, layer, wording, given);
  doc.project = project;
  warnOfUnfilled(doc);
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

/** Gives a publication a DocBook document as its content, and the files that it shows. */
export async function convertDocbook(
  book: Publication,
  bytes: Buffer,
  options: XsltOptions,
  translate?: Translate,
): Promise<void> {
  const doc = await prepareDocbook(book, bytes, options, translate);
  if (doc.layer) checkImport('docbook', doc.layer.program);
  const root = doc.published();
  markChunks(doc, root);
  markDrafts(doc);
  linkManReferences(doc, root);
  const apart = linkedPages(doc);
  const head = makeHead(doc, root);
  linkApiNames(doc, root);
  settleNamespaces(head, HDOC);
  const body = await renderBody(doc, root, apart);
  if (doc.layer?.isPrint && hasLooks(body)) book.facts.printLayer = { file: doc.layer.program.file };
  if (doc.layer?.hooks.length) book.facts.hooks = pageHooks(doc, doc.layer, root);
  book.add(CONTENT, element('html', { lang: book.facts.lang }, [head, body], HDOC), {
    role: 'content',
    origin: CONTENT,
  });
  await loadReferenced(book);
}
