import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type Limits, resolveLimits } from '../base/limits.js';
import { displayPath } from '../base/paths.js';
import type { Mapping } from '../base/source/search.js';
import { isRemote } from '../base/source/source.js';
import { usualCatalogs } from '../base/xml/catalog.js';
import { decodeXml } from '../base/xml/decode.js';
import { withoutLiterals } from '../base/xml/literals.js';
import { isDocConfig } from '../book/publication/doc-config.js';
import { listOf } from '../book/publication/options.js';
import { openSearch, type Reach } from '../book/publication/reach.js';
import type { XsltOptions } from '../book/xslt/options.js';
import { glanceAtConfig } from '../readers/docbook/daps/glance.js';
import { isAsciidoc } from '../readers/docbook/daps/project.js';
import { profileFilter } from '../readers/docbook/source/profile.js';
import { checkDocbook5 } from './docbook/check.js';
import { withoutRepeats, type XmlFault } from './xmllint/faults.js';
import { installHint } from './xmllint/install-hint.js';
import type { GrammarOptions, RunOptions } from './xmllint/options.js';
import { runXmllint } from './xmllint/run.js';

const DOCBOOK_45 = '-//OASIS//DTD DocBook XML V4.5//EN';

/**
 * The options that check this document against its DTD, or the notice that it is not installed.
 * Undefined for DocBook 5 that has no DTD to hand.
 */
function chooseDtd(text: string, catalogs: Mapping): RunOptions | string | undefined {
  const plain = withoutLiterals(text);
  const [, publicId, systemId] =
    /<!DOCTYPE\s+\S+\s+(?:SYSTEM|PUBLIC\s+["']([^"']*)["'])\s+["']([^"']*)/.exec(plain) ?? [];
  if (systemId !== undefined) {
    const isStandard = isRemote(systemId) || publicId?.startsWith('-//OASIS');
    if (!isStandard || catalogs.resolve(systemId, publicId)) return { postvalid: true };
  }
  if (plain.match(/<[\w:]+\s[^<>]*/g)?.some((tag) => /["']http:\/\/docbook\.org\/ns\/docbook["']/.test(tag)))
    return undefined;
  if (systemId === undefined && catalogs.resolve(undefined, DOCBOOK_45)) return { dtdvalid: DOCBOOK_45 };
  const name = publicId ?? systemId ?? DOCBOOK_45;
  return `the grammar was not checked, because ${name} is in no XML catalog; ${installHint(name, systemId)}`;
}

/** Validates a DocBook document, or that of a DC file. The notices say what was not checked, for want of its grammar. */
export async function checkGrammar(
  input: string,
  given: GrammarOptions,
  reach: Reach & { limits?: Partial<Limits>; params?: XsltOptions['params'] },
): Promise<{ faults: XmlFault[]; notices: string[] }> {
  const { main: file, params } = isDocConfig(input) ? glanceAtConfig(input, listOf(reach.allow)) : { main: input };
  if (!file || isAsciidoc(file)) return { faults: [], notices: [] };
  // As in DAPS, a DC file's document need only be valid once it is profiled.
  const profile = Object.entries(params ? { ...params, ...reach.params } : {}).filter(([name]) =>
    name.startsWith('profile.'),
  );
  const text = decodeXml(readFileSync(file), file, () => {});
  const bytes = Buffer.from(text);
  const search = openSearch(path.dirname(input), reach, [file], listOf(given.catalogs ?? usualCatalogs()));
  const lint = async (grammar: RunOptions): Promise<XmlFault[]> =>
    (await runXmllint(bytes, file, search, { ...given, ...grammar, xinclude: true, noent: true, noout: true })).faults;
  const dtd = given.dtdvalid || given.relaxng || given.schema ? {} : chooseDtd(text, search.catalogs);
  if (typeof dtd === 'string') return { faults: [], notices: [dtd] };
  if (dtd) {
    const faults = await lint(dtd);
    const isInDoubt = profile.length > 0 && faults.some(({ fails }) => fails);
    return {
      faults,
      notices: isInDoubt ? ['this grammar is checked before profiling, so it sees the text of every profile'] : [],
    };
  }
  const keeps = profileFilter(Object.fromEntries(profile.map(([name, value]) => [name, String(value)])));
  const { faults, notices, left } = checkDocbook5(bytes, displayPath(file), search, resolveLimits(reach.limits), keeps);
  return {
    // Our reader overlooks some faults of well-formedness, such as an undeclared &nbsp;.
    faults: withoutRepeats([
      ...(await lint(left ?? { apart: true })),
      ...faults.map((fault) => ({ ...fault, fails: true })),
    ]),
    notices: notices.flatMap((notice) => notice ?? []),
  };
}
