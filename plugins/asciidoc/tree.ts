// Asciidoctor's DocBook as a tree. Passthroughs and crossed markup can make it malformed, so it is read forgivingly.
import path from 'node:path';
import { characterEntities } from 'character-entities';
import { Parser } from 'htmlparser2';
import { type Element, element, type Node } from '../../kit/index.js';
import { AT } from './converter.js';
import type { Cursor } from './engine.js';
import { fromHtml } from './html.js';
import type { Sources } from './sources.js';

const NAMED_CHARACTER = /<!\[CDATA\[.*?\]\]>|&(?!(?:lt|gt|amp|quot|apos);)(\w+);/gs;

const FOREIGN = new Map([
  ['svg', 'http://www.w3.org/2000/svg'],
  ['math', 'http://www.w3.org/1998/Math/MathML'],
]);

const withCharacters = (xml: string): string =>
  xml.replace(NAMED_CHARACTER, (whole, name = '') =>
    Object.hasOwn(characterEntities, name) ? (characterEntities[name] as string) : whole,
  );

/** Words of an element that its line has too. */
const wordsOf = ({ linkend, targetdoc, fileref, 'xl:href': href }: Element['attrs']): string | undefined =>
  linkend ?? targetdoc ?? href ?? fileref?.replace(/.*\//, '');

function attributesOf({ [AT]: _, 'xl:href': href, 'xmlns:xl': __, ...others }: Element['attrs']): Element['attrs'] {
  return href === undefined ? others : { ...others, 'xlink:href': href };
}

export function treeOf(xml: string, sources: Sources, cursors: Cursor[]): Element {
  const { source } = sources;
  const top = element('top');
  const open: [Element, Cursor][] = [[top, { lineno: 1 }]];
  // One deeper than the limit, which is then told as for any reader.
  const current = (): [Element, Cursor] =>
    open[Math.min(open.length - 1, source.limits.nesting + 1)] as [Element, Cursor];
  const add = (node: Node): void => {
    const [{ children }] = current();
    if (typeof node === 'string' && typeof children.at(-1) === 'string') children[children.length - 1] += node;
    else children.push(node);
  };
  const handlers = {
    onopentag(name: string, attrs: Record<string, string>): void {
      const xmlns = attrs.xmlns ?? FOREIGN.get(name) ?? (open.length > 2 ? current()[0].attrs.xmlns : undefined);
      if (xmlns) attrs.xmlns = xmlns;
      const cursor = cursors[Number(attrs[AT])] ?? current()[1];
      open.push([element(name, attributesOf(attrs), [], sources.placeOf(cursor, wordsOf(attrs) ?? attrs.src)), cursor]);
    },
    onclosetag(): void {
      const [node] = open.pop() as [Element, Cursor];
      for (const made of (node.attrs.xmlns ? undefined : fromHtml(node, source)) ?? [node]) add(made);
    },
    onprocessinginstruction(_name: string, whole: string): void {
      const [, name, data = ''] = /^(\?[\w-]+)\s*(.*?)\??$/s.exec(whole) ?? [];
      if (name) add(element(name, { data }, [], sources.placeOf(current()[1])));
    },
    ontext: add,
  };
  new Parser(handlers, { xmlMode: true }).end(withCharacters(xml));
  return top.children.find((node) => typeof node !== 'string' && !node.name.startsWith('?')) as Element;
}

/** A picture's path starts from the main file, whichever file names it. */
export function basePictures(node: Element, main: string): void {
  if (node.attrs.fileref !== undefined && node.file !== main)
    node.attrs['xml:base'] = encodeURI(path.relative(path.dirname(node.file ?? main), main).replaceAll('\\', '/'));
  for (const inner of node.children) if (typeof inner !== 'string') basePictures(inner, main);
}
