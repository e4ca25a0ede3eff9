// This folder knows nothing of ours but the kit's public index, so any package could have it.
import type { Transform } from 'node:stream';
import { defineFormat } from '../../kit/index.js';

export interface LlmsOptions {
  /** The address of the site's folder. It makes the links of `llms.txt` and `llms-full.txt` absolute. */
  siteUrl?: string;
}

const llms = defineFormat({
  name: 'llms',
  description: 'Add Markdown for language models to a site',
  output: 'NAME/',
  adds: true,
  options: { siteUrl: { type: 'string' } },
  write: async (book, { siteUrl }) => (await import('./site.js')).filesForModels(book, siteUrl),
});

/** Adds `llms.txt`, `llms-full.txt` and a Markdown copy of each page to each site from `webhelpPages`. */
export function webhelpLlms(options: LlmsOptions = {}): Transform {
  return llms.plugin(options);
}
