import { type Element, findAll } from '../../../kit/index.js';
import { type Conversion, collapsed, elementsIn, type Inline, lineOf, text } from './tree.js';

const image = (url: string, alt: string): Inline => ({ type: 'image', url, alt: collapsed(alt).trim() });

export function picture(node: Element, page: Conversion): Inline[] {
  const { src = '', alt = '' } = node.attrs;
  return node.attrs.class === 'icon' ? [text(`${alt} `)] : [image(page.url(src), alt)];
}

/** A film, a sound or an object is a link to its file. */
export function embedded(node: Element, page: Conversion): Inline[] {
  const source = elementsIn(node).find(({ name }) => name === 'source');
  const url = node.attrs.src ?? node.attrs.data ?? source?.attrs.src ?? '';
  const [name, words] = [url.replace(/.*\//, ''), lineOf(node)];
  if (node.attrs.type?.startsWith('image/')) return [image(page.url(url), words)];
  // Words that name the file only say that it cannot be played.
  const label = words && !words.includes(name.replace(/.*(?=\.)/, '')) ? words : name;
  return [{ type: 'link', url: page.url(url), children: [text(label)] }];
}

/** A drawing that is part of the page has no file, so its words lead to the page. */
export function drawing(svg: Element, page: Conversion, isInLink: boolean): Inline[] {
  const parts = findAll(svg, ({ name }) => /^(title|desc|text|foreignObject)$/i.test(name)).map(lineOf);
  const words = [...new Set([svg.attrs['aria-label'], ...parts])].filter(Boolean).join(' · ');
  const children = [text(words ? `SVG: ${words}` : 'SVG')];
  return isInLink ? children : [{ type: 'link', url: page.url(), children }];
}
