import { UserError } from '../../base/diagnostics.js';
import type { XsltOptions } from '../../book/xslt/options.js';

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
  /** A PDF or EPUB for the header to offer. A file is copied into the site; a URL, or a path that starts with `../`, is linked. In a task, `pdf` or `epub` builds one. */
  download?: string | string[];
  /** The extension of the pages. The default is `html`. */
  extension?: string;
  /** The address of the site's folder. It gives a sitemap, canonical links, Open Graph data and a 404 page. */
  siteUrl?: string;
  /** Links for the header, by their text. A relative one starts from the site's folder. */
  links?: Record<string, string>;
  /** Text or HTML for the foot of each page. */
  footer?: string;
  /** The icon of the site. The default is the logo. */
  favicon?: string;
  /** Where "Edit this page" leads. `{file}` is the source's path from the working folder, and `{line}` its line. */
  editUrl?: string;
  /** Scripts for each page. A file is copied into the site; a URL is linked. */
  scripts?: string | string[];
  /** Files and folders to copy into the site, each under its own name. */
  files?: string | string[];
  /** A file of lines `old new`. Each old address, from the site's folder, leads to the new one. */
  redirects?: string;
}

/** Checks what the kinds of the options do not say. */
export function checkSiteOptions({ siteUrl, links = {}, editUrl }: WebhelpOptions): void {
  if (siteUrl !== undefined && !(/^https?:\/\/[^?#]+$/i.test(siteUrl) && URL.canParse(siteUrl)))
    throw new UserError({}, `the site's URL is "${siteUrl}"; give a whole address, such as https://example.org/docs/`);
  for (const [text, url] of Object.entries(links))
    if (typeof url !== 'string' || !url)
      throw new UserError({}, `the header link "${text}" has no address; give it one`);
  const [unknown] = editUrl?.match(/\{(?!file\}|line\})\w*\}/) ?? [];
  if (unknown) throw new UserError({}, `the edit URL has ${unknown}, which stands for nothing; use {file} and {line}`);
}
