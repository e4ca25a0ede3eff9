import { absoluteBase, baseOf } from '../xml/base-uri.js';
import type { Element } from '../xml/tree.js';
import type { View } from '../xpath/nodes.js';

const LANGUAGE = ['xml:lang', 'lang'];

/** The base and the language that an element has from those around it, and so takes along when it leaves them. */
export function inheritedBy(node: View): Record<string, string> {
  const lineage: Element[] = [];
  for (let one = node; one.parent; one = one.parent) lineage.push(one.element);
  const attrs: Record<string, string> = {};
  const speaker = lineage.find((one) => LANGUAGE.some((name) => name in one.attrs));
  for (const name of LANGUAGE) if (speaker?.attrs[name]) attrs[name] = speaker.attrs[name];
  if (!lineage.some((one) => 'xml:base' in one.attrs)) return attrs;
  const { base } = lineage.reduceRight((outer, one) => ({ file: one.file, base: baseOf(one, outer) }), {
    file: undefined as string | undefined,
    base: '',
  });
  return { ...attrs, 'xml:base': absoluteBase(base) };
}
