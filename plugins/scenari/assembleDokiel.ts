import type { Transform } from 'node:stream';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { assemble } from '../../lib/readers/scenari/assemble.js';

/** The same as `assembleScenari`. */
export function assembleDokiel(options: Record<string, never> = {}): Transform {
  return publicationPlugin('assembleDokiel', { options, table: {}, after: ['unzipScar'] }, assemble);
}
