import {
  type Element,
  element,
  findAll,
  hasToken,
  isBlank,
  isElement,
  lineOf,
  type Node,
  rewrite,
  walk,
} from '../../../base/xml/tree.js';
import { isNote } from '../../../book/xhtml/normalise.js';
import { call } from '../typst/source.js';
import { hasClass, type Print, placed, targetOf } from './print.js';

/** The call that an element is, or that it raises. */
function callIn(node: Element): Element | undefined {
  const [only, other] = node.name === 'sup' ? node.children.filter((item) => !isBlank(item)) : [node];
  return !other && isElement(only) && hasToken(only, 'epub:type', 'noteref') ? only : undefined;
}

/** Puts each footnote where it is first called, for Typst to set at the foot of that page. A table keeps its own under it. */
export function placeNotes({ body }: Print): void {
  const waiting = new Map<string | undefined, Element>();
  const ofTables = new Set(
    findAll(body, ({ name }) => name === 'figure').flatMap(({ children }) =>
      children.flatMap((node) => (hasClass(node, 'footnotes') ? node.children : [])),
    ),
  );
  for (const note of findAll(body, isNote)) if (!ofTables.has(note)) waiting.set(note.attrs.id, note);
  if (waiting.size + ofTables.size === 0) return;
  const moved = new Set<Node>();
  const visit = (node: Element): boolean => {
    for (const [index, item] of node.children.entries()) {
      const link = isElement(item) ? callIn(item) : undefined;
      const note = link && waiting.get(targetOf(link));
      if (!link || !note) continue;
      waiting.delete(note.attrs.id);
      moved.add(note);
      rewrite(note, (part) => (hasClass(part, 'backlink') ? [] : undefined));
      const content = { ...note, name: 'div', attrs: { ...note.attrs, class: '', 'epub:type': '' } };
      const mark = lineOf(link).replace(/^[[(](.+)[\])]$/, '$1');
      node.children[index] = placed(call('foot-note', { mark }, [content]), note);
    }
    return !isNote(node) || ofTables.has(node);
  };
  walk(body, visit);
  rewrite(body, (node, parent) => {
    if (hasToken(node, 'epub:type', 'noteref') && parent.name !== 'sup') return [element('sup', {}, [node])];
    if (moved.has(node) || (hasClass(node, 'footnotes') && node.children.every(isBlank))) return [];
    if (!hasToken(node, 'epub:type', 'backlink')) return undefined;
    return hasClass(node, 'note-number') ? [call('super', {}, node.children)] : [];
  });
}
