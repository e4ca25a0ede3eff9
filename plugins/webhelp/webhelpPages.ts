import type { Transform } from 'node:stream';
import type { OptionTable } from '../../lib/publication/options.js';
import { publicationPlugin } from '../../lib/publication/plugin.js';
import type { WebhelpOptions } from '../../lib/webhelp/options.js';
import { writeSite } from '../../lib/webhelp/pages.js';
import { XSLT_OPTIONS } from '../../lib/xslt/transform.js';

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
};

/** Makes each book a site under `NAME/`: its chapters as pages, with a side pane and the theme. */
export function webhelpPages(options: WebhelpOptions = {}): Transform {
  const step = { options, table, after: ['findRessources', 'splitSections'], before: ['generateOpf'], writes: true };
  return publicationPlugin('webhelpPages', step, (book) => writeSite(book, options));
}
