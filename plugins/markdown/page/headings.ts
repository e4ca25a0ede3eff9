import { type Element, element, findAll, type Node, textOf } from '../../../kit/index.js';
import type { Dialect } from '../syntax/dialect.js';
import { isHeading } from './nodes.js';

export const levelOf = ({ name }: Element): number => Number(name[1]);

/** Gives each heading the id that the project's own tool gives it. */
export function nameHeadings(body: Element, { slug, repeatMark, python, namesTerms }: Dialect): void {
  const taken = new Set(
    findAll(body, (node) => node.attrs.id && (python || isHeading(node))).map(({ attrs }) => attrs.id),
  );
  const counts = new Map<string, number>();
  for (const heading of findAll(
    body,
    (node) => !node.attrs.id && ((namesTerms && node.name === 'dt') || isHeading(node)),
  )) {
    const stem = slug(textOf(heading));
    let [id, count] = [stem, counts.get(stem) ?? 0];
    while (taken.has(id) || !id) id = `${stem}${repeatMark}${++count}`;
    counts.set(stem, count);
    taken.add(id);
    heading.attrs.id = id;
  }
}

/** The section that a heading starts. It takes the heading's id and classes. */
export function sectionOf(heading: Element): Element {
  const { id, class: classes, ...others } = heading.attrs;
  const header = element('header', {}, [element('h1', others, heading.children, heading)]);
  return element('section', { id, class: classes }, [header], heading);
}

/** Puts what follows each heading in a section, inside that of the last higher one. */
export function nested(nodes: Node[]): Node[] {
  const top: Node[] = [];
  const open: { level: number; children: Node[] }[] = [{ level: 0, children: top }];
  for (const node of nodes) {
    const section = isHeading(node) ? sectionOf(node) : undefined;
    const level = section ? levelOf(node as Element) : Infinity;
    while ((open.at(-1)?.level ?? 0) >= level) open.pop();
    open.at(-1)?.children.push(section ?? node);
    if (section) open.push({ level, children: section.children });
  }
  return top;
}
