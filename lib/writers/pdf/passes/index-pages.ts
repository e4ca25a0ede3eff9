import { childElements, type Element, isBlank, isElement, type Node, walk } from '../../../base/xml/tree.js';
import { type IndexMark, indexMarkOf, separatorsOf } from '../../../book/pages/index-terms.js';
import { safeId } from '../../../book/xhtml/ids.js';
import { call } from '../typst/source.js';
import { hasClass, type Print, targetOf } from './print.js';

const LEVELS = ['primaryie', 'secondaryie', 'tertiaryie'];

interface Locator {
  to: string;
  until?: string | undefined;
}

/** For the id of each index mark, all the marks of its term in its book. An index links to one in each section only. */
function fellowMarks(body: Element): Map<string, Locator[]> {
  const fellows = new Map<string, Locator[]>();
  const visit = (node: Element, outer: Map<string, Locator[]>): void => {
    const terms = node.name === 'section' && hasClass(node, 'book') ? new Map<string, Locator[]>() : outer;
    const mark: IndexMark | undefined = indexMarkOf(node);
    const { id } = node.attrs;
    if (mark && id !== undefined && !mark.see?.length && !mark.zoned) {
      const key = JSON.stringify([mark.type, mark.terms]);
      const all = terms.get(key) ?? [];
      all.push({ to: id, until: typeof mark.end === 'string' ? safeId(mark.end) : undefined });
      terms.set(key, all);
      fellows.set(id, all);
    }
    for (const item of node.children) if (isElement(item)) visit(item, terms);
  };
  visit(body, new Map());
  return fellows;
}

/** Takes off the end of an entry its links, each after a comma, or after a dash if it ends a range. */
function takeLocators({ children }: Element, { term, number, range }: ReturnType<typeof separatorsOf>): Locator[] {
  const locators: Locator[] = [];
  let until: string | undefined;
  while (children.length > 0 && isBlank(children.at(-1) as Node)) children.pop();
  for (;;) {
    const [before, to] = [children.at(-2), targetOf(children.at(-1))];
    if (to === undefined || typeof before !== 'string') return locators.reverse();
    const mark =
      before === range ? range : ([term, number].find((one) => before.endsWith(one)) ?? /,\s*$/.exec(before)?.[0]);
    if (mark === undefined) return locators.reverse();
    const rest = before.slice(0, before.length - mark.length);
    children.splice(-2, 2, ...(rest ? [rest] : []));
    if (before !== range) locators.push({ to, until });
    until = before === range ? to : undefined;
  }
}

/** Gives each entry of an index the places whose pages it lists, in place of its links. */
export function pageIndexes({ body, book }: Print): void {
  let fellows: Map<string, Locator[]> | undefined;
  walk(body, (entry) => {
    if (!hasClass(entry, 'indexentry')) return entry.name !== 'p';
    let depth = 0;
    for (const line of childElements(entry, 'p')) {
      const own = LEVELS.findIndex((name) => hasClass(line, name));
      if (own >= 0) {
        depth = own;
        fellows ??= fellowMarks(body);
        const groups = new Set(
          takeLocators(line, separatorsOf(book.labels)).map((locator) => fellows?.get(locator.to) ?? [locator]),
        );
        const places = [...groups].flat().map((locator) => call('index-place', { ...locator }));
        if (places.length > 0) line.children.push(call('index-pages', {}, places));
      }
      // A "see" line goes one step further in than the term that it follows.
      const content = { ...line, name: 'span' };
      Object.assign(line, call('index-entry', { depth: String(own < 0 ? depth + 1 : own) }, [content]));
    }
    entry.name = 'span';
    return false;
  });
}
