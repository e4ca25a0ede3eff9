import type { Transform } from 'node:stream';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { setUp } from '../../lib/book/publication/stream.js';
import { checkSiteOptions, WEBHELP_OPTIONS, type WebhelpOptions } from '../../lib/writers/webhelp/options.js';
import { writeSite } from '../../lib/writers/webhelp/pages.js';

/** Makes each book a site under `NAME/`: its chapters as pages, with a side pane and the theme. */
export function webhelpPages(options: WebhelpOptions = {}): Transform {
  const step = {
    options,
    table: WEBHELP_OPTIONS,
    after: ['findRessources', 'splitSections'],
    before: ['generateOpf'],
    writes: true,
  };
  const plugin = publicationPlugin('webhelpPages', step, (book) => writeSite(book, options));
  setUp('webhelpPages', () => checkSiteOptions(options));
  return plugin;
}
