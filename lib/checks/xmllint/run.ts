import { pathToFileURL } from 'node:url';
import type { ErrorDetail, XmlDocument } from 'libxml2-wasm';
import { type Place, UserError } from '../../base/diagnostics.js';
import { displayPath } from '../../base/paths.js';
import type { FolderSource } from '../../base/source/folder.js';
import { isRemote, NOT_FOUND } from '../../base/source/source.js';
import { shorten } from '../../base/text.js';
import { Catalogs } from './catalog.js';
import { type Session, withLibxml } from './libxml.js';
import type { XmllintOptions } from './options.js';
import { ownTree, placeFinder } from './places.js';
import { relaxNgFaults } from './relaxng.js';
import { FileResolver } from './resolver.js';

export interface Fault {
  place: Place;
  message: string;
  /** False for a warning. */
  fails: boolean;
}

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
const [ERROR, FATAL] = [2, 3];

function flagsFor({ libxml: { ParseOption: flag } }: Session, options: XmllintOptions): number {
  const when = (condition: unknown, flags: number): number => (condition ? flags : 0);
  const validatesLater = options.postvalid || options.dtdvalid || options.relaxng || options.schema;
  return (
    flag.XML_PARSE_BIG_LINES |
    when(options.valid, flag.XML_PARSE_DTDVALID) |
    when(options.loaddtd || options.postvalid || options.dtdvalid || options.c14n, flag.XML_PARSE_DTDLOAD) |
    when(options.dtdattr || options.c14n, flag.XML_PARSE_DTDLOAD | flag.XML_PARSE_DTDATTR) |
    when(options.noent || options.c14n || (validatesLater && options.noout), flag.XML_PARSE_NOENT) |
    when(options.nocdata, flag.XML_PARSE_NOCDATA) |
    when(options.nsclean, flag.XML_PARSE_NSCLEAN) |
    when(options.noblanks || options.format, flag.XML_PARSE_NOBLANKS) |
    when(options.recover, flag.XML_PARSE_RECOVER)
  );
}

function save(document: XmlDocument, options: XmllintOptions): Buffer {
  if (options.c14n) return Buffer.from(document.canonicalizeToString({ withComments: true }));
  const chunks: Buffer[] = [];
  const write = (chunk: Uint8Array): number => chunks.push(Buffer.from(chunk)) && chunk.length;
  document.save(
    { write, close: () => true },
    { format: options.format ?? false, encoding: options.encode ?? document.encoding ?? 'UTF-8' },
  );
  return Buffer.concat(chunks);
}

/**
 * This build of libxml2 reads included files with no options, which leaves their entities in place.
 * So each is read here first, with the options, and the result is what the inclusion is served.
 */
function prepareIncludes(
  session: Session,
  resolver: FileResolver,
  document: XmlDocument,
  url: string,
  flags: number,
  seen: Set<string>,
): void {
  const includes = document.find(
    '//*[local-name()="include"][contains(namespace-uri(), "XInclude")][@href != ""][not(@parse="text")]',
  );
  for (const include of includes) {
    const href = include.get('@href')?.content ?? '';
    const target = URL.canParse(href, url) ? new URL(href, url).href : url;
    const bytes = seen.has(target) || isRemote(target) ? undefined : resolver.read(target);
    seen.add(target);
    const part = bytes && session.parse(bytes, target, flags);
    if (!part) continue;
    prepareIncludes(session, resolver, part, target, flags, seen);
    // Its DTD is slow to read again, and is needed only for its entities, or for a pointer that names an id.
    const pointer = include.get('@xpointer')?.content ?? '/';
    if (flags & session.libxml.ParseOption.XML_PARSE_NOENT && !/^[^(/]*$|id\(|element\(/.test(pointer))
      session.dropDtd(part);
    resolver.substitute(target, save(part, {}));
  }
}

function read(
  session: Session,
  resolver: FileResolver,
  bytes: Buffer,
  url: string,
  options: XmllintOptions,
): XmlDocument | undefined {
  const document = session.parse(bytes, url, flagsFor(session, options));
  if (!document || !options.xinclude) return document;
  prepareIncludes(
    session,
    resolver,
    document,
    url,
    flagsFor(session, { ...options, valid: false, loaddtd: true }),
    new Set([url]),
  );
  session.attempt(() => document.processXInclude());
  // Inclusion adds these, and DocBook before 4.3 does not allow them.
  if (options.noout) for (const base of document.find('//@xml:base')) base.remove();
  return document;
}

function validate(
  session: Session,
  resolver: FileResolver,
  document: XmlDocument,
  url: string,
  options: XmllintOptions,
): void {
  const { ParseOption: flag, DtdValidator, RelaxNGValidator, XsdValidator } = session.libxml;
  const grammar = (name: string): { href: string; bytes: Buffer } => {
    const href = resolver.trust(name);
    const bytes = resolver.read(href);
    if (!bytes) throw new UserError({ file: name }, `this grammar ${resolver.refusals.get(href)}`);
    return { href, bytes };
  };
  const whole = flag.XML_PARSE_NOENT | flag.XML_PARSE_DTDLOAD | flag.XML_PARSE_BIG_LINES;
  if (options.postvalid) session.parse(save(document, {}), url, whole | flag.XML_PARSE_DTDVALID);
  if (options.dtdvalid) {
    const holder = `<!DOCTYPE x [<!ENTITY % grammar SYSTEM "${grammar(options.dtdvalid).href}">%grammar;]><x/>`;
    const dtd = session.parse(Buffer.from(holder), url, whole)?.dtd;
    if (dtd) session.attempt(() => new DtdValidator(dtd).validate(document));
  }
  for (const [name, kind] of [
    [options.relaxng, RelaxNGValidator],
    [options.schema, XsdValidator],
  ] as const) {
    const source = name ? grammar(name) : undefined;
    const schema = source && session.parse(source.bytes, source.href, whole);
    if (schema) session.attempt(() => session.keep(kind.fromDoc(schema)).validate(document));
  }
}

function explain({ message }: ErrorDetail, resolver: FileResolver): string {
  const text = message.trim().replace(/\s+/g, ' ');
  const [url, reason] = [...resolver.refusals].find(([asked]) => text.includes(asked)) ?? [];
  if (url) return `"${resolver.label(url)}" ${reason}`;
  // The list of all that a DocBook element may hold runs to thousands of characters.
  return `${text.replace(/(expecting )(?=\()(.*)(, got )/, (_, before, model, after) => before + shorten(model, 160) + after)}; correct the markup there`;
}

/** Checks and rewrites one XML file as xmllint does. With no option that rewrites, the output is the input. */
export async function lint(
  bytes: Buffer,
  file: string,
  source: FolderSource,
  options: XmllintOptions,
): Promise<{ output: Buffer | undefined; faults: Fault[] }> {
  const resolver = new FileResolver(source, new Catalogs(options.catalogs));
  const url = pathToFileURL(file).href;
  resolver.scan(url, bytes);
  const tree = (marks: boolean) => ownTree(bytes, displayPath(file), { source, marks }, options.xinclude ?? false);
  const marked = options.relaxng ? await tree(true) : undefined;
  const breaches = marked ? relaxNgFaults(marked, options.relaxng as string, resolver) : undefined;
  const checks = breaches ? { ...options, relaxng: undefined } : options;
  const { output, details, parsing } = await withLibxml(resolver, (session) => {
    const document = read(session, resolver, bytes, url, options);
    const parsing = session.details.length;
    if (document) validate(session, resolver, document, url, checks);
    if (document && options.dropdtd) session.dropDtd(document);
    const rewrites = !options.noout && REWRITING.some((name) => options[name]);
    return {
      output: document && (rewrites ? session.attempt(() => save(document, options)) : bytes),
      details: session.details,
      parsing,
    };
  });

  const find = details.length > parsing ? placeFinder(await tree(false)) : undefined;
  const faults = details.map((detail, index): Fault => {
    const located = index >= parsing && detail.xpath ? find?.(detail.xpath) : undefined;
    const recovered = options.recover && output && index < parsing && (detail.level === FATAL || !options.valid);
    // As in xmllint, an entity whose file is missing is a fault only for a validator.
    const absent =
      index < parsing &&
      !options.valid &&
      detail.message.startsWith('failed to load') &&
      explain(detail, resolver).endsWith(NOT_FOUND.reason);
    const place = located ?? { file: resolver.label(detail.file ?? url), line: detail.line };
    return {
      place: { file: place.file, line: place.line },
      message: explain(detail, resolver),
      fails: detail.level >= ERROR && !recovered && !absent,
    };
  });
  for (const { place, message } of breaches ?? [])
    faults.push({ place: { file: place.file, line: place.line }, message, fails: true });
  if (!output && !faults.some(({ fails }) => fails))
    faults.push({ place: { file: displayPath(file) }, message: 'it is not XML; correct it', fails: true });
  return {
    output,
    faults: [...new Map(faults.map((fault) => [JSON.stringify([fault.place, fault.message]), fault])).values()],
  };
}
