import { candidatePaths, fragmentOf, isRemote } from '../../base/source/source.js';
import { child, childElements, cloneTree, type Element, element, walk } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { URL_ATTRIBUTES } from '../../book/xhtml/vocabulary.js';

/** A link to a page becomes `#id`, and the address of a file becomes its path in the book. */
function readdress(book: Publication, body: Element, page: string): void {
  walk(body, ({ attrs }) => {
    for (const name of URL_ATTRIBUTES) {
      const url = attrs[name];
      if (url === undefined || url.startsWith('#') || isRemote(url)) continue;
      const file = book.get(candidatePaths(url, page)[0] ?? '');
      if (file) attrs[name] = tagOf(file).role === 'resource' ? tagOf(file).path : `#${fragmentOf(url).slice(1)}`;
    }
  });
}

/** Takes the pages out of the book, and gives one body in which each section holds its subsections again. */
export function joinPages(book: Publication): Element {
  const whole = element('body');
  const open: Element[] = [];
  const pages = book.files('title', 'chapter');
  for (const file of pages) {
    const root = book.tree(file);
    const body = cloneTree(child(root, 'body') ?? root);
    readdress(book, body, tagOf(file).path);
    const [first] = childElements(body);
    const opens = first?.name === 'section' && first === body.children[0] && !(DATA.continued in body.attrs);
    if (opens) {
      const level = Number(first.attrs[DATA.level] ?? 1);
      while (Number(open.at(-1)?.attrs[DATA.level] ?? open.length) >= level) open.pop();
      (open.at(-1) ?? whole).children.push(body.children.shift() as Element);
      open.push(first);
    }
    for (const node of body.children) (open.at(-1) ?? whole).children.push(node);
  }
  for (const file of pages) book.remove(file);
  return whole;
}
