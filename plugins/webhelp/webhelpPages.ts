import type { Transform } from 'node:stream';
import type { OptionTable } from '../../lib/book/publication/options.js';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { setUp } from '../../lib/book/publication/stream.js';
import { XSLT_OPTIONS } from '../../lib/book/xslt/options.js';
import { checkSiteOptions, type WebhelpOptions } from '../../lib/writers/webhelp/options.js';
import { writeSite } from '../../lib/writers/webhelp/pages.js';

const table: OptionTable<WebhelpOptions> = {
  ...XSLT_OPTIONS,
  title: 'string',
  logo: 'string',
  css: 'strings',
  search: 'boolean',
  index: 'boolean',
  footerNavigation: 'boolean',
  singlePage: 'boolean',
  download: 'strings',
  extension: 'string',
  siteUrl: 'string',
  links: 'object',
  footer: 'string',
  favicon: 'string',
  editUrl: 'string',
  scripts: 'strings',
  files: 'strings',
  redirects: 'string',
};

/** Makes each book a site under `NAME/`: its chapters as pages, with a side pane and the theme. */
export function webhelpPages(options: WebhelpOptions = {}): Transform {
  const step = { options, table, after: ['findRessources', 'splitSections'], before: ['generateOpf'], writes: true };
  const plugin = publicationPlugin('webhelpPages', step, (book) => writeSite(book, options));
  setUp('webhelpPages', () => checkSiteOptions(options));
  return plugin;
}
