/** The names of a vocabulary that XML writes in lower case, and that authors who come from SGML or HTML may not. */
export interface LowerCaseNames {
  namespaces: readonly string[];
  isElement(name: string): boolean;
  isAttribute(name: string): boolean;
  /** The attributes whose values are names too. */
  keywords: ReadonlySet<string>;
}

export interface StartTag {
  tag: string;
  attributes: Record<string, string>;
}

const CAPITAL = /[A-Z]/;

export function hasCapitals(tag: string, attributes: Record<string, string>): boolean {
  for (const name in attributes) if (CAPITAL.test(name)) return true;
  return CAPITAL.test(tag);
}

/** The start tag with its known names in lower case, or undefined when none changes. A project's own names stay. */
export function inLowerCase({ tag, attributes }: StartTag, names: LowerCaseNames): StartTag | undefined {
  const colon = tag.indexOf(':') + 1;
  const local = tag.slice(colon).toLowerCase();
  if (!names.isElement(local)) return undefined;
  const lowered: StartTag = { tag: tag.slice(0, colon) + local, attributes: {} };
  let changed = lowered.tag !== tag;
  for (const [written, value] of Object.entries(attributes)) {
    const lower = written.toLowerCase();
    const name = names.isAttribute(lower) && !Object.hasOwn(attributes, lower) ? lower : written;
    changed ||= name !== written;
    lowered.attributes[name] = names.keywords.has(name) ? value.toLowerCase() : value;
  }
  return changed ? lowered : undefined;
}
