import type { Transform } from 'node:stream';
import { indent } from '../../lib/base/xml/serialize.js';
import { listOf, type OptionsOf, type OptionTable, shaped } from '../../lib/book/publication/options.js';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { checkLanguage } from '../../lib/book/publication/reader.js';
import { dropAddresses } from '../../lib/book/resources/addresses.js';
import { XSLT_OPTIONS } from '../../lib/book/xslt/options.js';
import { transform } from '../../lib/book/xslt/transform.js';
import type { Accessibility } from '../../lib/writers/epub/accessibility.js';
import { addCopyrightPage } from '../../lib/writers/epub/copyright-page.js';
import { addCover } from '../../lib/writers/epub/cover.js';
import { describePackage } from '../../lib/writers/epub/describe.js';
import { applyHooks } from '../../lib/writers/epub/hooks.js';
import { PACKAGE } from '../../lib/writers/epub/layout.js';
import { addLinkedFiles } from '../../lib/writers/epub/linked-files.js';
import { modifiedAt } from '../../lib/writers/epub/modified.js';
import { overrideMetadata } from '../../lib/writers/epub/overrides.js';
import { spaceBlocksInCells } from '../../lib/writers/epub/plain-readers.js';
import { nameRegions } from '../../lib/writers/epub/regions.js';
import { addStyles } from '../../lib/writers/epub/styles.js';

export const OPF_OPTIONS = {
  ...XSLT_OPTIONS,
  title: { type: 'string' },
  authors: { type: 'strings' },
  lang: { type: 'string' },
  description: { type: 'string' },
  subjects: { type: 'strings' },
  rights: { type: 'string' },
  date: { type: 'string' },
  /** The package's `dcterms:modified`, as `2025-03-05` or `2025-03-05T14:30:00Z`. Each edition needs a later one. */
  modified: {
    type: 'string',
    help: 'The date of this edition, as 2025-03-05 or with a time; readers know a new edition by a later one (default: SOURCE_DATE_EPOCH, or the document’s date)',
  },
  publisher: { type: 'string' },
  /** Such as `urn:isbn:9780000000002`. The default is a UUID made from the name, title, creators and language. */
  identifier: { type: 'string' },
  accessibility: shaped<Accessibility>(),
  /** A PNG, JPEG, GIF, WebP or SVG file, or `false` for no cover. The default is the document's own, or else a drawn one. */
  cover: { type: 'fileOrFalse', help: 'A cover picture' },
  /** Style sheets, linked after the theme. */
  css: { type: 'files' },
  /** Font files, named `Family-Style`: each gets a `@font-face` rule. */
  fonts: { type: 'files' },
} as const satisfies OptionTable;

/** Each piece of metadata given here takes the place of the document's own. */
export interface OpfOptions extends OptionsOf<typeof OPF_OPTIONS> {}

/** Adds the EPUB package document, which lists every file of the book and its reading order, and the book's styles. */
export function generateOpf(options: OpfOptions = {}): Transform {
  const step = { options, table: OPF_OPTIONS, after: ['findRessources', 'splitSections'], before: ['webhelpPages'] };
  return publicationPlugin('generateOpf', step, async (book) => {
    const { stylesheet, params, lang, accessibility, cover: picture, css, fonts, modified: when, ...given } = options;
    book.facts.lang = checkLanguage(lang) ?? book.facts.lang;
    dropAddresses(book);
    const metadata = overrideMetadata(book, given);
    const modified = modifiedAt(book, metadata, when);
    const cover = picture === false ? undefined : await addCover(book, picture, metadata);
    await applyHooks(book);
    addCopyrightPage(book, metadata);
    spaceBlocksInCells(book);
    nameRegions(book);
    const linked = addLinkedFiles(book);
    await addStyles(
      book,
      listOf(css),
      listOf(fonts),
      linked.map(({ page }) => page),
    );
    const description = describePackage(book, metadata, { cover, accessibility, linked, modified });
    book.add(PACKAGE, indent(await transform('package', description, book, { stylesheet, params })));
  });
}
