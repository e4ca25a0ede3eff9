import type { Element } from '../../base/xml/tree.js';
import { checkAgainst, type GrammarFault } from '../relaxng/check.js';
import { Schema } from '../relaxng/schema.js';
import { UnreadSchema } from '../relaxng/syntax.js';
import type { FileResolver } from './resolver.js';

/**
 * Where a document breaks a RELAX NG schema, or undefined when libxml2 has to say. That comes second, because it
 * blames the sound elements around a fault, and refuses some valid DocBook.
 */
export function relaxNgFaults(root: Element, grammar: string, resolver: FileResolver): GrammarFault[] | undefined {
  try {
    const schema = new Schema(resolver.trust(grammar), (url) => resolver.read(url));
    const faults = checkAgainst(schema, root);
    return faults.length === 0 && schema.wasRough ? undefined : faults;
  } catch (error) {
    if (error instanceof UnreadSchema) return undefined;
    throw error;
  }
}
