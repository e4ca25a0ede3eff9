import { decodeAs, decodeText } from '../../base/xml/decode.js';
import { parseHtmlText } from '../../base/xml/html.js';
import { type Element, find } from '../../base/xml/tree.js';

/** Reads a page that another tool made, as forgivingly as a browser does. */
export async function parseHtml(bytes: Buffer, file: string): Promise<Element> {
  const charset = /<meta[^>]+charset=["']?([\w-]+)/i.exec(bytes.toString('latin1', 0, 2048))?.[1];
  const text =
    (charset && !/^utf/i.test(charset) ? decodeAs(bytes, charset) : undefined) ?? decodeText(bytes, file, () => {});
  const top = await parseHtmlText(text);
  return find(top, (node) => node !== top && node.name === 'html') ?? top;
}
