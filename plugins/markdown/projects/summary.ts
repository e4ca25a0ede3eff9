// The contents as a list of links, in `SUMMARY.md`.
import { posix } from 'node:path';
import type { MarkdownIt } from 'markdown-it';
import { type Element, findAll, type SourceFile, textOf } from '../../../kit/index.js';
import { isElement, isHeading } from '../page/nodes.js';
import { linesOf } from '../syntax/lines.js';
import { treeOf } from '../syntax/tree.js';
import { decoded, type Entry } from './project.js';

const isList = ({ name }: Element): boolean => name === 'ul' || name === 'ol';
const linksIn = (node: Element): Element[] => findAll(node, ({ name }) => name === 'a');
const wordsOf = (node: Element): string => textOf(node).replace(/\s+/g, ' ').trim();

function entryOf(label: Element, children: Entry[]): Entry {
  const path = decoded(label.attrs.href ?? '').replaceAll('\\', '/');
  const file = path.includes('://') ? path : posix.normalize(path.replace(/#.*|^\//g, ''));
  return { title: wordsOf(label), path: path ? file : undefined, place: label, children };
}

function itemsOf(list: Element): Entry[] {
  return list.children.filter(isElement).map((item) => {
    const own = { ...item, children: item.children.filter((node) => !isElement(node) || !isList(node)) };
    return entryOf(linksIn(own)[0] ?? own, item.children.filter(isElement).filter(isList).flatMap(itemsOf));
  });
}

/** Each heading but the one that opens the file starts a part, which has the lists under it. */
export function readSummary(summary: SourceFile, md: MarkdownIt): Entry[] {
  const entries: Entry[] = [];
  let part: Entry | undefined;
  for (const [index, block] of treeOf(md, linesOf(summary), summary).children.filter(isElement).entries()) {
    if (isList(block)) (part?.children ?? entries).push(...itemsOf(block));
    else if (!isHeading(block)) entries.push(...linksIn(block).map((link) => entryOf(link, [])));
    else if (index > 0) {
      part = { ...entryOf(block, []), isPart: true };
      entries.push(part);
    }
  }
  return entries;
}
