import type { Transform } from 'node:stream';
import { publicationPlugin } from '../../lib/book/publication/plugin.js';
import { gatherResources } from '../../lib/book/resources/gather.js';

/** Sorts the pictures, films, sounds and other files that a document uses into their folders, and warns of missing ones. */
export function findRessources(options: Record<string, never> = {}): Transform {
  return publicationPlugin('findRessources', { options, table: {}, after: [] }, gatherResources);
}
