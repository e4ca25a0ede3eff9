import type { Publication } from '../../book/publication/publication.js';
import { type ContentsNode, isPart, type Parted } from './page-data.js';
import { Parts } from './parts.js';

export interface SiteContents {
  url: string;
  /** By the URL of a page, the files that it needs besides to show its own entries. */
  needs: Map<string, Set<string>>;
}

/** Adds the tree that the Contents tab shows. */
export function addContents(book: Publication, contents: ContentsNode[]): SiteContents {
  const parts = new Parts<ContentsNode>(book, 'contents');
  const cutBelow = (node: ContentsNode): ContentsNode =>
    node[2] ? (node.with(2, parts.cut(node[2], cutBelow)) as ContentsNode) : node;
  const { url, top } = parts.add(contents, cutBelow);
  const needs: SiteContents['needs'] = new Map();
  const note = (items: Parted<ContentsNode>, files: string[]): void => {
    for (const item of items) {
      if (isPart(item)) note(parts.runOf(item), [...files, item.file]);
      else {
        const page = item[1].replace(/#.*/, '');
        for (const file of files) needs.set(page, (needs.get(page) ?? new Set<string>()).add(file));
        note(item[2] || [], files);
      }
    }
  };
  note(top, []);
  return { url, needs };
}
