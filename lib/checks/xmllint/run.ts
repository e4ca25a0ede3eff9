import { pathToFileURL } from 'node:url';
import type { XmlDocument } from 'libxml2-wasm';
import { displayPath } from '../../base/paths.js';
import type { Search } from '../../base/source/search.js';
import { checkAgainst } from '../relaxng/check.js';
import { FaultReader, withoutRepeats, type XmlFault } from './faults.js';
import { withLibxml } from './libxml.js';
import type { RunOptions } from './options.js';
import { ownReading, ownTree, placeFinder } from './places.js';
import { read } from './read.js';
import { relaxNgFaults } from './relaxng.js';
import { FileResolver } from './resolver.js';
import { save } from './save.js';
import { validate } from './validate.js';
import { evaluate } from './xpath.js';

const REWRITING = [
  'xinclude',
  'noent',
  'dtdattr',
  'dropdtd',
  'nocdata',
  'nsclean',
  'noblanks',
  'recover',
  'format',
  'encode',
  'c14n',
] as const;
/** Checks and rewrites one XML file as xmllint does. With no option that rewrites, the output is the input. */
export async function runXmllint(
  bytes: Buffer,
  file: string,
  search: Search,
  options: RunOptions,
): Promise<{ output: Buffer | undefined; faults: XmlFault[]; loaded: string[] }> {
  const resolver = new FileResolver(search);
  const url = pathToFileURL(file).href;
  resolver.scan(url, bytes, file);
  const tree = (marks: boolean) =>
    ownTree(bytes, displayPath(file), ownReading(search, marks), options.xinclude ?? false);
  const marked = options.relaxng ? tree(true) : undefined;
  const breaches = marked
    ? relaxNgFaults(options.relaxng as string, resolver, (schema) => checkAgainst(schema, marked))
    : undefined;
  const checks = breaches ? { ...options, relaxng: undefined } : options;
  const { output, details, parsing } = await withLibxml(resolver, (session) => {
    const document = read(session, resolver, bytes, url, options);
    const parsing = session.details.length;
    if (document) validate(session, resolver, document, url, checks);
    if (document && options.dropdtd) session.dropDtd(document);
    const rewrites = !options.noout && REWRITING.some((name) => options[name]);
    const write = (tree: XmlDocument): Buffer | undefined => {
      if (options.xpath !== undefined) return evaluate(session, tree, file, options);
      return rewrites ? session.attempt(() => save(tree, options)) : bytes;
    };
    return {
      output: document && write(document),
      details: session.details,
      parsing,
    };
  });

  const reader = new FaultReader(url, resolver, options);
  const find = details.length > parsing ? placeFinder(tree(false)) : undefined;
  const faults = [
    ...details.slice(0, parsing).map((detail) => reader.ofParsing(detail, Boolean(output))),
    ...details
      .slice(parsing)
      .map((detail) => reader.ofChecking(detail, detail.xpath ? find?.(detail.xpath) : undefined)),
    ...(breaches ?? []).map((breach) => ({ ...breach, fails: true })),
  ];
  if (!output && !faults.some(({ fails }) => fails))
    faults.push({ place: { file: displayPath(file) }, message: 'it is not XML; correct it', fails: true });
  return { output, faults: withoutRepeats(faults), loaded: resolver.loaded };
}
