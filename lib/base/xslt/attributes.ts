import { FIXED_PREFIXES, XML } from '../xml/namespaces.js';

type Attributes = Record<string, string>;

/** The namespace of a prefix on an element that a stylesheet has built. */
const boundTo = (attrs: Attributes, prefix: string): string | undefined =>
  attrs[`xmlns:${prefix}`] ?? FIXED_PREFIXES.get(prefix);

/**
 * Gives a built element an attribute in a namespace. It takes the place of one with the same expanded name, and gets
 * another prefix if its own means something else there.
 */
export function setBuiltAttribute(attrs: Attributes, ns: string, written: string, value: string): void {
  const colon = written.indexOf(':');
  const local = written.slice(colon + 1);
  const used = Object.keys(attrs).flatMap((name) => (name.includes(':') ? name.slice(0, name.indexOf(':')) : []));
  const same = used.find((prefix) => `${prefix}:${local}` in attrs && boundTo(attrs, prefix) === ns);
  let prefix = same ?? [...FIXED_PREFIXES].find(([, uri]) => uri === ns)?.[0] ?? written.slice(0, colon);
  while ((prefix === 'xml' && ns !== XML) || (used.includes(prefix) && boundTo(attrs, prefix) !== ns)) prefix += '0';
  attrs[`${prefix}:${local}`] = value;
  if (FIXED_PREFIXES.get(prefix) !== ns) attrs[`xmlns:${prefix}`] = ns;
}
