export const HDOC = 'http://www.utc.fr/ics/hdoc/xhtml';
export const DOCBOOK = 'http://docbook.org/ns/docbook';
export const XHTML = 'http://www.w3.org/1999/xhtml';
export const MATHML = 'http://www.w3.org/1998/Math/MathML';
export const SVG = 'http://www.w3.org/2000/svg';
const XLINK = 'http://www.w3.org/1999/xlink';
export const XINCLUDE = 'http://www.w3.org/2001/XInclude';
export const XSLT = 'http://www.w3.org/1999/XSL/Transform';
export const XML = 'http://www.w3.org/XML/1998/namespace';
export const EPUB = 'http://www.idpf.org/2007/ops';
export const DUBLIN_CORE = 'http://purl.org/dc/elements/1.1/';
/** Marks a processing instruction, which a tree holds as an element named `?target` with a `data` attribute. */
export const INSTRUCTION = '#instruction';

/** Attributes in these namespaces always carry these prefixes in a tree, whatever the source called them. */
export const FIXED_PREFIXES: ReadonlyMap<string, string> = new Map([
  ['xml', XML],
  ['xlink', XLINK],
  ['epub', EPUB],
  ['dc', DUBLIN_CORE],
]);

/** Adds a namespaced attribute. One with no fixed prefix brings its own declaration along. */
export function setQualified(attrs: Record<string, string>, ns: string, name: string, value: string): void {
  const [prefix, local] = name.split(':');
  for (const [fixed, uri] of FIXED_PREFIXES) {
    if (uri !== ns) continue;
    attrs[`${fixed}:${local}`] = value;
    return;
  }
  attrs[name] = value;
  attrs[`xmlns:${prefix}`] = ns;
}

export const isInclude = ({ name, ns }: { name: string; ns: string }): boolean =>
  name === 'include' && (ns === XINCLUDE || ns === 'http://www.w3.org/2003/XInclude');
