const SITE = String.raw`^http://(docbook\.org|www\.oasis-open\.org/docbook)/xml`;
const inDebian = (name: string): string => `install it (on Debian: ${name}), or name a catalog that has it`;
const fromOasis = (version: string): string =>
  `install it (on openSUSE Tumbleweed: docbook_5), or download it from https://docs.oasis-open.org/docbook/docbook/v${version}/os/ and name its catalog`;

/** A package is named only for the public ids and addresses that it answers to. */
const SOURCES = [
  [String.raw`DTD DocBook XML V4(\.[1-5]|\.1\.2)?//|${SITE}/4\.([1-5]|1\.2)/docbookx\.dtd$`, inDebian('docbook-xml')],
  [String.raw`DTD DocBook XML 5(\.0)?//|${SITE}/5\.0/(dtd|rng|xsd)/docbook`, inDebian('docbook5-xml')],
  [String.raw`${SITE}/5\.1/rng/`, fromOasis('5.1')],
  [String.raw`${SITE}/5\.2/rng/`, fromOasis('5.2')],
] as const;

/** How to come by a grammar that no catalog has under any of these names. */
export function installHint(...names: (string | undefined)[]): string {
  const [, cure = 'get a copy, and name a catalog that has it'] =
    SOURCES.find(([grammar]) => names.some((name) => name?.match(grammar))) ?? [];
  return `${cure} in XML_CATALOG_FILES`;
}
