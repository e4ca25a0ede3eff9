import type { XsltOptions } from '../../book/xslt/transform.js';

export interface WebhelpOptions extends XsltOptions {
  /** The title in the header, in place of the document's. */
  title?: string;
  /** A picture for the header. */
  logo?: string;
  /** Style sheets, linked after the theme. */
  css?: string | string[];
  /** False leaves out the Search tab and the search page. */
  search?: boolean;
  /** False leaves out the Index tab. */
  index?: boolean;
  /** False leaves out the previous, up and next links. */
  footerNavigation?: boolean;
  /** Also write the whole book as `print.html`. */
  singlePage?: boolean;
  /** A PDF or EPUB for the header to offer. A file is copied into the site; a URL, or a path that starts with `../`, is linked. */
  download?: string | string[];
  /** The extension of the pages. The default is `html`. */
  extension?: string;
}
