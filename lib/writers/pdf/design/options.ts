import type { OptionTable } from '../../../book/publication/options.js';
import { XSLT_OPTIONS, type XsltOptions } from '../../../book/xslt/options.js';

/** An option takes the place of the DocBook XSL parameter that says the same. */
export interface PdfOptions extends XsltOptions {
  /** A name such as `A5` or `letter`, with `landscape` after it if you like, or a size such as `6in x 9in`. The default is A4. */
  paper?: string;
  /** One to four lengths, in the order of CSS: top, outer, bottom and inner. */
  margins?: string;
  /** Mirrors the margins and the running heads, and starts each chapter on a right-hand page. */
  twoSided?: boolean;
  /** The family of the text. Each later one is for the characters that those before it lack. */
  font?: string | string[];
  headingFont?: string | string[];
  codeFont?: string | string[];
  /** Such as `10pt`. The default is 11pt, or less on small paper. */
  fontSize?: string;
  /** Folders of fonts, besides those that are installed. */
  fontFolders?: string | string[];
  /** A Typst file whose functions take the place of ours. */
  template?: string;
  /** `book` or `article`. The default is `book` for a document that has chapters, or is long. */
  layout?: string;
  /** A PNG, JPEG, GIF, WebP or SVG file, or `false` for no cover. */
  cover?: string | false;
  /** How many levels of sections the contents list. 0 leaves the contents out. */
  contentsDepth?: number;
  /** Gives the page after each cross-reference. */
  pageReferences?: boolean;
}

export const PDF_OPTIONS: OptionTable<PdfOptions> = {
  ...XSLT_OPTIONS,
  paper: 'string',
  margins: 'string',
  twoSided: 'boolean',
  font: 'strings',
  headingFont: 'strings',
  codeFont: 'strings',
  fontSize: 'string',
  fontFolders: 'strings',
  template: 'string',
  layout: 'string',
  cover: 'stringOrFalse',
  contentsDepth: 'count',
  pageReferences: 'boolean',
};
