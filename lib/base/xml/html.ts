import { type Element, element } from './tree.js';

const DEEPEST = 400;

/** Reads HTML as forgivingly as a browser does. What it holds becomes the children of the result. */
export async function parseHtmlText(text: string): Promise<Element> {
  const { Parser } = await import('htmlparser2');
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
  return top;
}
