import { notice } from '../../base/diagnostics.js';
import type { Element } from '../../base/xml/tree.js';
import { metaValues, readMetadata } from '../../book/hdoc/metadata.js';
import { chooseCover } from '../../book/pages/cover.js';
import { bookHead, linkedStylesheets } from '../../book/pages/document.js';
import { noticeIdleHooks } from '../../book/pages/hooks.js';
import { PRINT_META } from '../../book/print-parameters.js';
import { listOf } from '../../book/publication/options.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { dropAddresses } from '../../book/resources/addresses.js';
import { callsOf } from './calls.js';
import { designOf } from './design/design.js';
import { checkFontFolders, noteCharacters } from './design/fonts.js';
import type { PdfOptions } from './design/options.js';
import { joinPages } from './join.js';
import { gatherAnswers } from './passes/answers.js';
import { shapeBlocks } from './passes/blocks.js';
import { markBreaks } from './passes/breaks.js';
import { arrangeColumns, byColumns } from './passes/columns.js';
import { repeatTitles } from './passes/continued.js';
import { keepEntries } from './passes/entries.js';
import { keepFlagsWhole } from './passes/flags.js';
import { arrangeFront } from './passes/front.js';
import { alignGlossaries } from './passes/glossary.js';
import { markHeadings } from './passes/headings.js';
import { pageIndexes } from './passes/index-pages.js';
import { keepLeadIns } from './passes/lead-ins.js';
import { prepareLinks } from './passes/links.js';
import { splitListings } from './passes/listings.js';
import { shapeLists } from './passes/lists.js';
import { breakLongWords } from './passes/long-words.js';
import { applyLooks } from './passes/looks.js';
import { noteMedia } from './passes/media.js';
import { limitNesting } from './passes/nesting.js';
import { placeNotes } from './passes/notes.js';
import { liftBreaks } from './passes/page-turns.js';
import { keepNamesUndivided } from './passes/paths.js';
import { placePictures } from './passes/pictures.js';
import { Print } from './passes/print.js';
import { collapseSpaces } from './passes/spaces.js';
import { applyStyles, dropHidden } from './passes/styles.js';
import { layOutTables } from './passes/tables.js';
import { prepareTags } from './passes/tags.js';
import { liftWideBlocks } from './passes/wide-blocks.js';
import { settingsOf } from './settings.js';
import { MAIN } from './typeset.js';
import { writeSource } from './typst/source.js';
import { settleCalls } from './typst/targets.js';
import { addTemplates, functionsWithout, OUR_FOLDER } from './typst/template.js';

const PASSES = [
  dropHidden,
  gatherAnswers,
  arrangeFront,
  placeNotes,
  pageIndexes,
  noteMedia,
  markHeadings,
  markBreaks,
  placePictures,
  prepareLinks,
  keepNamesUndivided,
  limitNesting,
  collapseSpaces,
  liftWideBlocks,
  arrangeColumns,
  byColumns(shapeBlocks, splitListings, keepFlagsWhole, breakLongWords, shapeLists, layOutTables),
  liftBreaks,
  repeatTitles,
  alignGlossaries,
  applyStyles,
  applyLooks,
  prepareTags,
  keepLeadIns,
  keepEntries,
];

function parametersIn(head: Element | undefined): Map<string, string> {
  return new Map(metaValues(head, PRINT_META).map((pair) => pair.split(/=(.*)/s, 2) as [string, string]));
}

/** Puts Typst files in the place of the book's pages, and keeps only the resources that they use. */
export async function addTypst(book: Publication, options: PdfOptions): Promise<void> {
  book.facts.fontFolders = checkFontFolders(listOf(options.fontFolders));
  book.facts.pagesAtOnce = options.pagesAtOnce;
  dropAddresses(book);
  noticeIdleHooks(book.facts.hooks?.places ?? [], 'a PDF');
  const { head, path } = bookHead(book);
  if (linkedStylesheets(book, head, path).length > 0)
    notice(book.place, 'its style sheets are for web help and EPUB; a template sets the look of a PDF');
  const design = designOf(options, parametersIn(head), book.warn);
  const cover = options.cover === false ? undefined : await chooseCover(book, options.cover);
  const templates = addTemplates(book, options.template);
  const metadata = readMetadata(head, book.facts.name);
  const print = new Print(book, joinPages(book), metadata, cover, design, options, functionsWithout(book, 'look'));
  for (const pass of PASSES) await pass(print);

  const calls = await callsOf(print);
  settleCalls(calls, book.warn);
  noteCharacters(print.body, print.characters);
  for (const file of book.files('resource')) if (!print.used.has(tagOf(file).path)) book.remove(file);
  book.add(`${OUR_FOLDER}/settings.json`, JSON.stringify(await settingsOf(print), undefined, 2));
  book.add(MAIN, writeSource(calls, templates));
}
