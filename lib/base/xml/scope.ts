import { type Place, UserError } from '../diagnostics.js';
import { FIXED_PREFIXES, MATHML, SVG, setQualified, XINCLUDE } from './namespaces.js';
import { sharedName } from './shared-names.js';
import type { Element, Node } from './tree.js';

/** The namespace of each prefix in force; the default namespace is under the empty prefix. */
export type Scope = ReadonlyMap<string, string>;

/** DocBook's DTD modules declare these for the author, and they are not read. */
export const ROOT_SCOPE: Scope = new Map([...FIXED_PREFIXES, ['xi', XINCLUDE], ['mml', MATHML], ['svg', SVG]]);

/** The content of an element until its end tag is read. */
const UNREAD: Node[] = [];

export function extendScope(outer: Scope, attributes: Record<string, string>, place: Place): Scope {
  let scope: Map<string, string> | undefined;
  for (const name in attributes) {
    if (name !== 'xmlns' && !name.startsWith('xmlns:')) continue;
    // It is written out again on each element that uses it.
    if ((attributes[name] as string).length > 1000)
      throw new UserError(place, `the namespace of ${name} has over 1000 characters; correct it`);
    if (outer.get(name.slice(6)) === attributes[name]) continue;
    scope ??= new Map(outer);
    scope.set(name.slice(6), sharedName(attributes[name] as string));
  }
  return scope ?? outer;
}

export function isSameScope(one: Scope, other: Scope): boolean {
  return one === other || (one.size === other.size && [...one].every(([prefix, ns]) => other.get(prefix) === ns));
}

function namespaceOf(name: string, colon: number, scope: Scope, file: string, line: number): string {
  const prefix = name.slice(0, colon);
  const ns = name.includes(':', colon + 1) || colon === 0 || name.endsWith(':') ? undefined : scope.get(prefix);
  if (ns) return ns;
  throw new UserError(
    { file, line },
    `the prefix of "${name}" is not declared; add xmlns:${prefix}="…" to the root element`,
  );
}

export function makeElement(
  tag: string,
  given: Record<string, string>,
  scope: Scope,
  file: string,
  line: number,
): Element {
  const attrs: Record<string, string> = {};
  for (const name in given) {
    const colon = name.indexOf(':');
    const value = given[name] as string;
    if (colon < 0 && name !== 'xmlns') attrs[name] = value;
    else if (!name.startsWith('xmlns')) setQualified(attrs, namespaceOf(name, colon, scope, file, line), name, value);
  }
  const colon = tag.indexOf(':');
  const ns = colon < 0 ? (scope.get('') ?? '') : namespaceOf(tag, colon, scope, file, line);
  return { name: sharedName(colon < 0 ? tag : tag.slice(colon + 1)), ns, attrs, children: UNREAD, file, line };
}
