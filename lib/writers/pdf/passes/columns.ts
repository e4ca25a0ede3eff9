import {
  child,
  childElements,
  type Element,
  element,
  findAll,
  isElement,
  type Node,
  rewrite,
} from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { headingOf } from '../../../book/pages/outline.js';
import { type Columns, charactersIn, type PageKind } from '../design/columns.js';
import { call } from '../typst/source.js';
import { isOpen } from './cuts.js';
import { type Print, placed } from './print.js';
import { LANDSCAPE } from './wide-blocks.js';

/** By a section's first class. Any other is of the body. */
const KINDS: [RegExp, PageKind][] = [
  [/^lot( |$)/, 'lot'],
  [/^(preface|dedication|acknowledgements)( |$)/, 'front'],
  [/^(appendix|glossary|bibliography|colophon|answers)( |$)/, 'back'],
  [/^(set)?index( |$)/, 'index'],
];

function kindOf({ name, attrs }: Element): PageKind {
  if (name === 'contents') return 'lot';
  if (name === 'copyright-page') return 'titlepage';
  return (name === 'section' && KINDS.find(([names]) => names.test(attrs.class ?? ''))?.[1]) || 'body';
}

const inColumns = ({ count, gap }: Columns, nodes: Node[]): Element =>
  call('in-columns', { count: String(count), gap: String(gap) }, nodes);

/** An index sets its own columns, on a page that has one. */
const ofPages = ({ design }: Print, kind: PageKind): Columns =>
  kind === 'index' ? { ...design.parts.index, count: 1 } : design.parts[kind];

/** Puts each run of children that has the same columns in a call. Those with none are left as they are. */
function gather(parent: Element, columnsOf: (node: Node) => Columns | undefined): void {
  let run: Element | undefined;
  parent.children = parent.children.flatMap((node) => {
    const columns = columnsOf(node);
    const made = columns && inColumns(columns, [node]);
    if (made && run && made.attrs.count === run.attrs.count && made.attrs.gap === run.attrs.gap) {
      run.children.push(node);
      return [];
    }
    run = made;
    return made ?? node;
  });
}

function arrangeBook(print: Print, parent: Element, own: PageKind): void {
  gather(parent, (node) => {
    const holdsChapters =
      isElement(node) &&
      (/-matter$/.test(node.name) || headingOf(node)?.attrs.kind === 'part') &&
      node.name !== 'header';
    if (holdsChapters) arrangeBook(print, node, node.name === 'section' ? 'titlepage' : 'body');
    if (holdsChapters || (isElement(node) && /^(cover|title-page)$/.test(node.name))) return undefined;
    const columns = ofPages(
      print,
      isElement(node) && /^(section|contents|copyright-page)$/.test(node.name) ? kindOf(node) : own,
    );
    return columns.count > 1 ? columns : undefined;
  });
}

/** All of an article has the columns of its body, but for what the user gives others. That then has pages of its own. */
function arrangeArticle(print: Print, book: Element): void {
  const { parts } = print.design;
  for (const parent of [book, ...childElements(book).filter(({ name }) => /-matter$/.test(name))])
    gather(parent, (node) => {
      const kind = isElement(node) ? kindOf(node) : 'body';
      const isOther = parts[kind].count !== parts.body.count && ofPages(print, kind).count !== parts.body.count;
      return parts[kind].isAsked && isOther ? ofPages(print, kind) : undefined;
    });
  if (parts.body.count > 1) book.children = [inColumns(parts.body, book.children)];
}

/** Typst loses a footnote that is called in what spans the columns, so only its mark stays there. */
function takeNotes(node: Element): Element | undefined {
  const notes = findAll(node, ({ name }) => name === 'foot-note');
  rewrite(node, ({ name, attrs }) => (name === 'foot-note' ? [call('super', {}, [attrs.mark])] : undefined));
  return notes.length > 0 ? call('with', { name: 'notes' }, notes) : undefined;
}

/** What goes across all the columns in place of an element, if it should. */
function spanned(node: Element): Node[] | undefined {
  const isWide = node.attrs[DATA.hdocWide] === 'yes';
  const heading = node.name === 'header' ? childElements(node).find(({ attrs }) => attrs.opens) : node;
  const opens = /^h\d$/.test(heading?.name ?? '') && heading?.attrs.opens;
  if (!(opens || isWide || node.name === 'title-page')) return undefined;
  const made = placed(call('spanning', { floats: !opens && isWide && 'yes' }, [takeNotes(node), node]), node);
  if (!opens) return [made];
  delete heading.attrs.opens;
  return [call('page-break', { opens }), made];
}

/** Lets titles, and what asks to be as wide as the page, span the columns. */
function span(parent: Element, hasColumns: boolean): void {
  parent.children = parent.children.flatMap((node) => {
    if (!isElement(node)) return node;
    if (node.name === 'in-columns') span(node, node.attrs.count !== '1');
    else if (isOpen(node)) span(node, hasColumns);
    else if (hasColumns) return spanned(node) ?? node;
    return node;
  });
}

/** Gives each part of the book the columns that are asked for. */
export function arrangeColumns(print: Print): void {
  const { body, design, isBook } = print;
  if (!Object.values(design.parts).some(({ isAsked }) => isAsked)) return;
  const book = child(body, 'book') as Element;
  if (isBook) arrangeBook(print, book, 'body');
  else arrangeArticle(print, book);
  span(book, false);
}

type Pass = (print: Print) => unknown;

/** Makes one pass of some that fit things to the line. They get each run of columns as a body, with the line that it has. */
export const byColumns =
  (...passes: Pass[]) =>
  async (print: Print): Promise<void> => {
    const { design } = print;
    const holders = findAll(
      print.body,
      ({ name }) => name === 'in-columns' || name === 'spanning' || name === LANDSCAPE,
    );
    const runs = (holders.some(({ name }) => name === 'in-columns') ? holders : []).map((holder) => {
      const { count = 1, gap = 0 } = holder.attrs;
      const columns = charactersIn(design.columns, { count: Number(count), gap: Number(gap) });
      const copy = { ...holder, children: holder.children.splice(0) };
      const own = { body: element('body', {}, [copy]), design: { ...design, columns } };
      return { holder, copy, part: Object.assign(Object.create(print), own) as Print };
    });
    for (const pass of passes) for (const part of [print, ...runs.map(({ part }) => part)]) await pass(part);
    for (const { holder, copy } of runs) holder.children = copy.children;
  };
