import type { XmlDocument } from 'libxml2-wasm';
import type { XmllintOptions } from './options.js';

export function save(document: XmlDocument, options: XmllintOptions): Buffer {
  if (options.c14n) return Buffer.from(document.canonicalizeToString({ withComments: true }));
  const chunks: Buffer[] = [];
  const write = (chunk: Uint8Array): number => chunks.push(Buffer.from(chunk)) && chunk.length;
  document.save(
    { write, close: () => true },
    { format: options.format ?? false, encoding: options.encode ?? document.encoding ?? 'UTF-8' },
  );
  return Buffer.concat(chunks);
}
