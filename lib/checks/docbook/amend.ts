import { DOCBOOK } from '../../base/xml/namespaces.js';
import { type Definitions, START } from '../relaxng/schema.js';
import { model, names, schemaNode } from './models.js';

/** Keys are the names that DocBook's schemas give their patterns, less `db.`, and values are as `models.ts` reads them. */
export interface Additions {
  /** What else may stand for a pattern. */
  alternatives: Record<string, string>;
  /** The attributes that any element may now have. */
  everywhere: string;
  /** Those that some elements may. A key may name several. */
  attributes: Record<string, string>;
  /** What else an element may hold. One that the schema lacks is new, and has the usual attributes. */
  content: Record<string, string>;
}

/** Makes a schema of DocBook allow more. Whatever it allowed before, it still does. */
export function amend(definitions: Definitions, { alternatives, everywhere, attributes, content }: Additions): void {
  const add = (name: string, combine: 'choice' | 'interleave', pattern: string): void => {
    const key = name === 'start' ? START : `db.${name}`;
    const definition = schemaNode('define', [model(pattern)], { attrs: { combine } });
    definitions.set(key, [...(definitions.get(key) ?? []), definition]);
  };
  for (const [name, pattern] of Object.entries(content)) {
    const attlist = schemaNode('ref', [], { attrs: { name: `db.${name}.attlist` } });
    const added = schemaNode('group', [attlist, model(pattern)]);
    const [known] = definitions.get(`db.${name}`)?.[0]?.children ?? [];
    // Within the one element, since a second of its name would be checked apart, and could be the one that is quoted.
    if (known) {
      const old = known.children.splice(known.attrs.name ? 0 : 1);
      known.children.push(schemaNode('choice', [schemaNode('group', old), added]));
    } else {
      const tag = names(name.replace(/^_|\..*/g, ''), DOCBOOK);
      definitions.set(`db.${name}`, [schemaNode('define', [schemaNode('element', [tag, added])])]);
      add(`${name}.attlist`, 'interleave', '@role?, common.attributes, common.linking.attributes');
    }
  }
  for (const [name, pattern] of Object.entries(alternatives)) add(name, 'choice', pattern);
  add('common.base.attributes', 'interleave', `(${everywhere})*`);
  for (const [list, pattern] of Object.entries(attributes))
    for (const name of list.split(/\s+/)) add(`${name}.attlist`, 'interleave', `(${pattern})*`);
}
