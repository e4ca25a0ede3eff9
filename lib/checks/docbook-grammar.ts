import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Mapping } from '../base/source/search.js';
import { isRemote } from '../base/source/source.js';
import { usualCatalogs } from '../base/xml/catalog.js';
import { decodeXml } from '../base/xml/decode.js';
import { withoutLiterals } from '../base/xml/literals.js';
import { listOf } from '../book/publication/options.js';
import { openSearch, type Reach } from '../book/publication/reach.js';
import type { XmlFault } from './xmllint/faults.js';
import { installHint } from './xmllint/install-hint.js';
import type { GrammarOptions, XmllintOptions } from './xmllint/options.js';
import { runXmllint } from './xmllint/run.js';

const DOCBOOK_45 = '-//OASIS//DTD DocBook XML V4.5//EN';

/** The options that check this document against its grammar, or the name of the grammar that is not installed. */
function chooseGrammar(text: string, catalogs: Mapping): XmllintOptions | string {
  const plain = withoutLiterals(text);
  const [, publicId, systemId] =
    /<!DOCTYPE\s+\S+\s+(?:SYSTEM|PUBLIC\s+["']([^"']*)["'])\s+["']([^"']*)/.exec(plain) ?? [];
  if (systemId !== undefined) {
    const isStandard = isRemote(systemId) || publicId?.startsWith('-//OASIS');
    return !isStandard || catalogs.resolve(systemId, publicId) ? { postvalid: true } : (publicId ?? systemId);
  }
  const root = plain.match(/<[\w:]+\s[^<>]*/g)?.find((tag) => /["']http:\/\/docbook\.org\/ns\/docbook["']/.test(tag));
  if (!root) return catalogs.resolve(undefined, DOCBOOK_45) ? { dtdvalid: DOCBOOK_45 } : DOCBOOK_45;
  const version = /\sversion\s*=\s*["'](5\.\d)/.exec(root)?.[1] ?? '5.0';
  const grammar = /^<(\w+:)?assembly\s/.test(root) ? 'assembly' : 'docbook';
  const urls = [
    'http://docbook.org/xml',
    'http://www.oasis-open.org/docbook/xml',
    'https://cdn.docbook.org/schema',
  ].map((site) => `${site}/${version}/rng/${grammar}.rng`);
  const relaxng = urls.find((url) => catalogs.resolve(url));
  return relaxng
    ? { relaxng }
    : `the RELAX NG schema of DocBook ${version}${grammar === 'assembly' ? ' assemblies' : ''}`;
}

/** Validates a DocBook document. When its grammar cannot be had, gives the notice that says so. */
export async function checkGrammar(file: string, given: GrammarOptions, reach: Reach): Promise<XmlFault[] | string> {
  const text = decodeXml(readFileSync(file), file, () => {});
  const search = openSearch(path.dirname(file), reach, [file], listOf(given.catalogs ?? usualCatalogs()));
  const grammar = given.dtdvalid || given.relaxng || given.schema ? {} : chooseGrammar(text, search.catalogs);
  if (typeof grammar === 'string')
    return `the grammar was not checked, because ${grammar} is in no XML catalog; ${installHint(grammar)}`;
  const options = { ...given, ...grammar, xinclude: true, noent: true, noout: true };
  return (await runXmllint(Buffer.from(text), file, search, options)).faults;
}
