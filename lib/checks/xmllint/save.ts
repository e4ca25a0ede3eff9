import type { SaveOptions, XmlDocument } from 'libxml2-wasm';
import type { XmllintOptions } from './options.js';

export function formatOf({ format = false }: XmllintOptions): SaveOptions {
  return { format, indentString: process.env.XMLLINT_INDENT ?? '  ' };
}

export function save(document: XmlDocument, options: XmllintOptions): Buffer {
  if (options.c14n) return Buffer.from(document.canonicalizeToString({ withComments: true }));
  const chunks: Buffer[] = [];
  const write = (chunk: Uint8Array): number => chunks.push(Buffer.from(chunk)) && chunk.length;
  document.save(
    { write, close: () => true },
    { ...formatOf(options), encoding: options.encode ?? document.encoding ?? 'UTF-8' },
  );
  return Buffer.concat(chunks);
}
