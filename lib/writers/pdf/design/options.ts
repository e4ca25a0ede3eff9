import type { OptionsOf, OptionTable } from '../../../book/publication/options.js';
import { XSLT_OPTIONS } from '../../../book/xslt/options.js';

export const PDF_OPTIONS = {
  ...XSLT_OPTIONS,
  /** A name such as `A5` or `letter`, with `landscape` after it if you like, or a size such as `6in x 9in`. The default is A4. */
  paper: { type: 'string', help: 'A4 (default), A5, letter and the like, with landscape if you like; or "6in x 9in"' },
  /** One to four lengths, in the order of CSS: top, outer, bottom and inner. */
  margins: { type: 'string', help: 'One to four lengths: top, outer, bottom and inner' },
  /** Mirrors the margins and the running heads, and starts each chapter on a right-hand page. */
  twoSided: { type: 'boolean', help: 'Mirror the pages, and start each chapter on the right' },
  /** The family of the text. Each later one is for the characters that those before it lack. */
  font: { type: 'strings', help: 'The font family of the text' },
  headingFont: { type: 'strings' },
  codeFont: { type: 'strings' },
  /** Such as `10pt`. The default is 11pt, or less on small paper. */
  fontSize: { type: 'string', help: 'The size of the text, such as 10pt' },
  /** Folders of fonts, besides those that are installed. */
  fontFolders: { type: 'files', flag: 'font-folder', help: 'A folder of fonts' },
  /** A Typst file whose functions take the place of ours. */
  template: { type: 'file', help: 'Your Typst template' },
  /** `book` or `article`. The default is `book` for a document that has chapters, or is long. */
  layout: { type: 'string', help: 'book or article' },
  /** A PNG, JPEG, GIF, WebP or SVG file, or `false` for no cover. */
  cover: { type: 'fileOrFalse', help: 'A cover picture' },
  /** How many levels of sections the contents list. 0 leaves the contents out. */
  contentsDepth: { type: 'count' },
  /** Gives the page after each cross-reference. */
  pageReferences: { type: 'boolean', help: 'Give the page after each cross-reference' },
  /** `ua-1`, a kind of PDF/A such as `a-2a` or `a-3b`, a plain version such as `1.7`, or `none`. The default is `ua-1`, for a document that can conform. */
  standard: {
    type: 'string',
    flag: 'pdf-standard',
    help: 'ua-1 (default), a-2a, a-3b and their kin, a version such as 1.7, or none',
  },
  /** About how many pages of a large book are typeset at a time. The default is 800, and 0 sets any book whole. */
  pagesAtOnce: { type: 'count', help: 'About how many pages to typeset at a time (default 800); 0 for all' },
} as const satisfies OptionTable;

/** An option takes the place of the DocBook XSL parameter that says the same. */
export interface PdfOptions extends OptionsOf<typeof PDF_OPTIONS> {}
