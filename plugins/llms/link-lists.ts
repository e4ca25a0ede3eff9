import type { Link, RootContent } from 'mdast';
import { destination, serialise } from './markdown/serialise.js';
import { paragraph, text } from './markdown/tree.js';

export interface Entry {
  title: string;
  url: string;
  note?: string;
}

export interface Section {
  title: string;
  links: Entry[];
}

const link = ({ title, url }: Entry): Link => ({ type: 'link', url: destination(url), children: [text(title)] });

/** An `llms.txt`. Its lists are flat and each entry is one line, for tools that read it with no Markdown parser. */
export function linkLists(title: string, summary: string, sections: Section[], whole?: Entry): string {
  const lists = sections.flatMap(({ title: heading, links }): RootContent[] => {
    const items = links.map((entry) => ({
      type: 'listItem' as const,
      children: [paragraph([link(entry), text(entry.note ? `: ${entry.note}` : '')])],
    }));
    if (items.length === 0) return [];
    return [
      { type: 'heading', depth: 2, children: [text(heading)] },
      { type: 'list', spread: false, children: items },
    ];
  });
  return serialise([
    { type: 'heading', depth: 1, children: [text(title)] },
    { type: 'blockquote', children: [paragraph([text(summary || title)])] },
    ...(whole ? [paragraph([link(whole)])] : []),
    ...lists,
  ]);
}
