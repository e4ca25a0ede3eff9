import type { Transform } from 'node:stream';
import { indent } from '../../lib/base/xml/serialize.js';
import { listOf, type OptionTable } from '../../lib/book/publication/options.js';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { checkLanguage } from '../../lib/book/publication/reader.js';
import { dropAddresses } from '../../lib/book/resources/addresses.js';
import { XSLT_OPTIONS, type XsltOptions } from '../../lib/book/xslt/options.js';
import { transform } from '../../lib/book/xslt/transform.js';
import type { Accessibility } from '../../lib/writers/epub/accessibility.js';
import { addCopyrightPage } from '../../lib/writers/epub/copyright-page.js';
import { addCover } from '../../lib/writers/epub/cover.js';
import { describePackage } from '../../lib/writers/epub/describe.js';
import { applyHooks } from '../../lib/writers/epub/hooks.js';
import { PACKAGE } from '../../lib/writers/epub/layout.js';
import { overrideMetadata } from '../../lib/writers/epub/overrides.js';
import { spaceBlocksInCells } from '../../lib/writers/epub/plain-readers.js';
import { nameRegions } from '../../lib/writers/epub/regions.js';
import { addStyles } from '../../lib/writers/epub/styles.js';

/** Each piece of metadata given here takes the place of the document's own. */
export interface OpfOptions extends XsltOptions {
  title?: string;
  authors?: string | string[];
  lang?: string;
  description?: string;
  subjects?: string | string[];
  rights?: string;
  date?: string;
  publisher?: string;
  /** Such as `urn:isbn:9780000000002`. The default is a UUID made from the name, title, authors and language. */
  identifier?: string;
  accessibility?: Accessibility;
  /** A PNG, JPEG, GIF, WebP or SVG file, or `false` for no cover. The default is the document's own, or else a drawn one. */
  cover?: string | false;
  /** Style sheets, linked after the theme. */
  css?: string | string[];
  /** Font files, named `Family-Style`: each gets a `@font-face` rule. */
  fonts?: string | string[];
}

const table: OptionTable<OpfOptions> = {
  ...XSLT_OPTIONS,
  title: 'string',
  authors: 'strings',
  lang: 'string',
  description: 'string',
  subjects: 'strings',
  rights: 'string',
  date: 'string',
  publisher: 'string',
  identifier: 'string',
  accessibility: 'object',
  cover: 'stringOrFalse',
  css: 'strings',
  fonts: 'strings',
};

/** Adds the EPUB package document, which lists every file of the book and its reading order, and the book's styles. */
export function generateOpf(options: OpfOptions = {}): Transform {
  const step = { options, table, after: ['findRessources', 'splitSections'], before: ['webhelpPages'] };
  return publicationPlugin('generateOpf', step, async (book) => {
    const { stylesheet, params, lang, accessibility, cover: picture, css, fonts, ...given } = options;
    book.facts.lang = checkLanguage(lang) ?? book.facts.lang;
    dropAddresses(book);
    const metadata = overrideMetadata(book, given);
    const cover = picture === false ? undefined : await addCover(book, picture, metadata);
    await applyHooks(book);
    addCopyrightPage(book, metadata);
    spaceBlocksInCells(book);
    nameRegions(book);
    await addStyles(book, listOf(css), listOf(fonts));
    const description = describePackage(book, metadata, { cover, accessibility });
    book.add(PACKAGE, indent(await transform('package', description, book, { stylesheet, params })));
  });
}
