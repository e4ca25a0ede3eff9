import { UserError } from '../../base/diagnostics.js';
import type { OptionsOf, OptionTable } from '../../book/publication/options.js';
import { XSLT_OPTIONS } from '../../book/xslt/options.js';

export const WEBHELP_OPTIONS = {
  ...XSLT_OPTIONS,
  /** The title in the header, in place of the document's. */
  title: { type: 'string' },
  /** A picture for the header. */
  logo: { type: 'file', help: 'A picture for the header' },
  /** Style sheets, linked after the theme. */
  css: { type: 'files' },
  /** False leaves out the Search tab and the search page. */
  search: { type: 'boolean' },
  /** False leaves out the Index tab. */
  index: { type: 'boolean' },
  /** False leaves out the previous, up and next links. */
  footerNavigation: { type: 'boolean' },
  /** Also write the whole book as `print.html`. */
  singlePage: { type: 'boolean', help: 'Also write the whole book as one page' },
  /** A PDF or EPUB for the header to offer. A file is copied into the site; a URL, or a path that starts with `../`, is linked. In a task, `pdf` or `epub` builds one. */
  download: { type: 'files', help: 'pdf or epub, to build it and offer it in the header; or a file or URL' },
  /** The extension of the pages. The default is `html`. */
  extension: { type: 'string' },
  /** The address of the site's folder. It gives a sitemap, canonical links, Open Graph data and a 404 page. */
  siteUrl: {
    type: 'string',
    help: 'The address of the site, or of the output folder if there are several: gives a sitemap and a 404 page',
  },
  /** Links for the header, by their text. A relative one starts from the site's folder. */
  links: { type: 'pairs', flag: 'header-link', help: 'text=URL: a link in the header' },
  /** Text or HTML for the foot of each page. */
  footer: { type: 'string', help: 'Text or HTML for the foot of each page' },
  /** The icon of the site. The default is the logo. */
  favicon: { type: 'file', help: 'The icon of the site' },
  /** Where "Edit this page" leads. `{file}` is the source's path from the working folder, and `{line}` its line. */
  editUrl: { type: 'string', help: 'The address at which a source is edited, with {file} and {line}' },
  /** Shows on each page, and in the sitemap, when git says that its source last changed. */
  lastChanged: { type: 'boolean', help: 'Show when each page last changed, from git' },
  /** Keeps the pages seen and the answers in the reader's browser. The default is true for Opale, and for a document with exercises to mark. */
  progress: {
    type: 'boolean',
    flag: 'keep-progress',
    help: 'Keep the pages seen and the answers in the browser (default: true for a course; --keep-progress=false for none)',
  },
  /** Scripts for each page. A file is copied into the site; a URL is linked. */
  scripts: { type: 'files', flag: 'site-script', help: 'Your script, for each page' },
  /** Files and folders to copy into the site, each under its own name. */
  files: { type: 'files', flag: 'site-file', help: 'A file or folder to copy into the site' },
  /** A file of lines `old new`. Each old address, from the site's folder, leads to the new one. */
  redirects: { type: 'file', help: 'A file of lines "old new": the addresses that have moved' },
} as const satisfies OptionTable;

export interface WebhelpOptions extends OptionsOf<typeof WEBHELP_OPTIONS> {}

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
