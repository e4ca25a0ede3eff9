import type { GrammarFault } from '../relaxng/check.js';
import { Schema } from '../relaxng/schema.js';
import { UnreadSchema } from '../relaxng/syntax.js';
import type { FileResolver } from './resolver.js';

/**
 * Where a document breaks a RELAX NG schema, or undefined when libxml2 has to say. That comes second, because it
 * blames the sound elements around a fault, and refuses some valid DocBook.
 */
export function relaxNgFaults(
  grammar: string,
  resolver: FileResolver,
  check: (schema: Schema) => GrammarFault[],
  amend?: Schema['amend'],
): GrammarFault[] | undefined {
  try {
    const schema = new Schema(resolver.trust(grammar), (url) => resolver.read(url), amend);
    const faults = check(schema);
    return faults.length === 0 && schema.wasRough ? undefined : faults;
  } catch (error) {
    if (error instanceof UnreadSchema) return undefined;
    throw error;
  }
}
