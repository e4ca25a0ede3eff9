import { decodeAs, decodeText } from '../../base/xml/decode.js';
import { type Element, element, find } from '../../base/xml/tree.js';

const DEEPEST = 400;

/** Reads a page that another tool made, as forgivingly as a browser does. */
export async function parseHtml(bytes: Buffer, file: string): Promise<Element> {
  const { Parser } = await import('htmlparser2');
  const charset = /<meta[^>]+charset=["']?([\w-]+)/i.exec(bytes.toString('latin1', 0, 2048))?.[1];
  const text =
    (charset && !/^utf/i.test(charset) ? decodeAs(bytes, charset) : undefined) ?? decodeText(bytes, file, () => {});
  const top = element('html');
  const open = [top];
  const current = (): Element => open[Math.min(open.length, DEEPEST) - 1] as Element;
  const handlers = {
    onopentag(name: string, attrs: Record<string, string>): void {
      const node = element(name, attrs);
      current().children.push(node);
      open.push(node);
    },
    ontext: (data: string): void => void current().children.push(data),
    onclosetag: (): void => void open.pop(),
  };
  new Parser(handlers, { recognizeSelfClosing: true, recognizeCDATA: true }).end(text);
  return find(top, (node) => node !== top && node.name === 'html') ?? top;
}
