import type { XmlDocument } from 'libxml2-wasm';
import { UserError } from '../../base/diagnostics.js';
import { installHint } from './install-hint.js';
import type { Session } from './libxml.js';
import type { XmllintOptions } from './options.js';
import type { FileResolver } from './resolver.js';
import { save } from './save.js';

/** Has libxml2 check a document against each grammar that is asked for. The session collects what it finds. */
export function validate(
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
  const { dtdvalid, dtdvalidfpi } = options;
  if (dtdvalidfpi && !resolver.search.catalogs.resolve(undefined, dtdvalidfpi))
    throw new UserError({}, `the public id "${dtdvalidfpi}" is in no XML catalog; ${installHint(dtdvalidfpi)}`);
  for (const name of [dtdvalid, dtdvalidfpi].flatMap((given) => given || [])) {
    const holder = `<!DOCTYPE x [<!ENTITY % grammar SYSTEM "${grammar(name).href}">%grammar;]><x/>`;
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
