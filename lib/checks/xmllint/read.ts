import type { XmlDocument } from 'libxml2-wasm';
import { isRemote } from '../../base/source/source.js';
import type { Session } from './libxml.js';
import type { RunOptions, XmllintOptions } from './options.js';
import type { FileResolver } from './resolver.js';
import { save } from './save.js';

function flagsFor({ libxml: { ParseOption: flag } }: Session, options: XmllintOptions): number {
  const when = (condition: unknown, flags: number): number => (condition ? flags : 0);
  const hasDtd = options.postvalid || options.dtdvalid || options.dtdvalidfpi;
  const validatesLater = hasDtd || options.relaxng || options.schema;
  return (
    flag.XML_PARSE_BIG_LINES |
    when(options.valid, flag.XML_PARSE_DTDVALID) |
    when(options.loaddtd || hasDtd || options.c14n, flag.XML_PARSE_DTDLOAD) |
    when(options.dtdattr || options.c14n, flag.XML_PARSE_DTDLOAD | flag.XML_PARSE_DTDATTR) |
    when(options.noent || options.c14n || (validatesLater && options.noout), flag.XML_PARSE_NOENT) |
    when(options.nocdata, flag.XML_PARSE_NOCDATA) |
    when(options.nsclean, flag.XML_PARSE_NSCLEAN) |
    when(options.noblanks || options.format, flag.XML_PARSE_NOBLANKS) |
    when(options.recover, flag.XML_PARSE_RECOVER)
  );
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
    '//*[local-name()="include"][contains(namespace-uri(), "XInclude")][@href != ""][not(starts-with(@parse, "text"))]',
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

/** Parses a document, with its includes in place if they are asked for. */
export function read(
  session: Session,
  resolver: FileResolver,
  bytes: Buffer,
  url: string,
  options: RunOptions,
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
  if (!options.apart) session.attempt(() => document.processXInclude());
  // Inclusion adds these, and DocBook before 4.3 does not allow them.
  if (options.noout) for (const base of document.find('//@xml:base')) base.remove();
  return document;
}
