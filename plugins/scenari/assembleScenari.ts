import type { Transform } from 'node:stream';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { assemble } from '../../lib/readers/scenari/assemble.js';

/** Follows the references from the root item, and joins the items into one document. */
export function assembleScenari(options: Record<string, never> = {}): Transform {
  return publicationPlugin('assembleScenari', { options, table: {}, after: ['unzipScar'] }, assemble);
}
