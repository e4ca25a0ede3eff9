import { childElements, type Element, walk } from '../../base/xml/tree.js';
import { headingOf, titleOf } from '../../book/pages/outline.js';
import type { Publication } from '../../book/publication/publication.js';

function regionsIn(root: Element): Element[] {
  const regions: Element[] = [];
  walk(root, (node) => {
    if (node.name === 'section' && node.attrs.role) regions.push(node);
    return /^(html|body|section|div)$/.test(node.name);
  });
  return regions;
}

/**
 * Where a page has several sections with a role, such as a chapter and its bibliography, lets a screen reader tell them
 * apart. Their headers would each be taken for the banner of the whole page.
 */
export function nameRegions(book: Publication): void {
  for (const file of book.files('title', 'chapter')) {
    if (regionsIn(book.tree(file)).length < 2) continue;
    const seen = new Map<string, number>();
    for (const section of regionsIn(book.edit(file))) {
      for (const part of childElements(section))
        if (/^(header|footer)$/.test(part.name)) part.attrs.role = 'presentation';
      const title = titleOf(headingOf(section)) || (book.labels.untitled as string);
      const count = (seen.get(title) ?? 0) + 1;
      seen.set(title, count);
      section.attrs['aria-label'] ??= count > 1 ? `${title} (${count})` : title;
    }
  }
}
