import { type Element, element, findAll, type Node, textOf } from '../../../kit/index.js';
import type { Line } from '../syntax/lines.js';
import { treeOf } from '../syntax/tree.js';
import { readAttributes } from './attributes.js';
import { readBoxes } from './boxes.js';
import { readFormulas } from './formulas.js';
import { levelOf, nameHeadings, nested, sectionOf } from './headings.js';
import { settleHtml } from './html.js';
import { readListings } from './listings.js';
import { type Context, isElement, isHeading, isNamed, rewrite } from './nodes.js';
import { placeNotes, takeNotes } from './notes.js';
import { dropUnread } from './unread.js';

const STEPS = [dropUnread, readListings, readAttributes, readBoxes, settleHtml, readFormulas];

/** The heading that is the title of a whole page: the first, if it is an `h1`, or opens the page and has no equal or the title from the contents. */
function titleAmong(nodes: Node[], { title, isOwn }: Naming): Element | undefined {
  const [first, ...others] = nodes.filter(isHeading);
  if (!first) return undefined;
  const opens = nodes.slice(0, nodes.indexOf(first)).every((node) => !textOf(node).trim() && !isNamed(node, 'hr'));
  const isAlone = others.every((other) => levelOf(other) > levelOf(first));
  const isListed = !isOwn && textOf(first).trim().toLowerCase() === title.toLowerCase();
  if (levelOf(first) > 1 || isOwn) return opens && (isAlone || isListed) ? first : undefined;
  return opens || isAlone ? first : undefined;
}

/** A README often has its title in a `div`, with a logo. */
function liftTitle(body: Element): void {
  const first = body.children.find((node) => textOf(node).trim());
  const [title] =
    isElement(first) && /^(div|center|p)$/.test(first.name) && !first.attrs.role ? findAll(first, isHeading) : [];
  if (title?.name !== 'h1') return;
  rewrite(body, (node) => (node === title ? [] : undefined));
  body.children.unshift(title);
}

/** What a page is called, if it has no heading for that. */
export interface Naming {
  title: string;
  /** Whether that title is for the whole page, and so stands above several `h1`s. */
  isOwn: boolean;
}

/** One file of Markdown, as a section. Its ids and its links are still those of the page. */
export function readPage(lines: Line[], naming: Naming, context: Context): { section: Element; isTitled: boolean } {
  const { md, dialect, source } = context;
  const body = treeOf(md, lines, source, dialect);
  for (const step of STEPS) step(body, context);
  const notes = takeNotes(body, context);
  nameHeadings(body, dialect);
  liftTitle(body);
  const title = titleAmong(body.children, naming);
  const section = sectionOf(title ?? element('h1', {}, [naming.title], { file: source.file, line: 1 }));
  section.children = [...section.children, ...nested(body.children.filter((node) => node !== title))];
  placeNotes(section, notes, context);
  return { section, isTitled: title !== undefined };
}
