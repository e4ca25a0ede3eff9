import type { Transform } from 'node:stream';
import { assemble } from '../../lib/dokiel/assemble.js';
import { publicationPlugin } from '../../lib/publication/plugin.js';

/** Follows the references from the root item, and joins the items into one document. */
export function assembleDokiel(options: Record<string, never> = {}): Transform {
  return publicationPlugin<object>('assembleDokiel', { options, table: {}, after: ['unzipScar'] }, assemble);
}
