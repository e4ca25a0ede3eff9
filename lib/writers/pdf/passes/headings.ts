import { shorten } from '../../../base/text.js';
import { addClass, child, childElements, type Element, find, isBlank, lineOf } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { headingOf, isMarker, titleOf } from '../../../book/pages/outline.js';
import { findInOwnCode } from '../typst/own-code.js';
import { call, TYPST } from '../typst/source.js';
import { hasClass, type Print } from './print.js';

/** What the sections around a heading tell of it. */
interface Above {
  level: number;
  /** How far below a chapter it is. The sections of an article are at 1. */
  depth: number;
  isListed: boolean;
  chapter: string;
  section: string;
}

/** An article with fewer headings has no contents. */
const FEW = 8;

/** A heading without its footnotes. */
function plainTitle(heading: Element): string {
  const strip = (node: Element): Element => ({
    ...node,
    children: node.children.flatMap((item) =>
      typeof item === 'string' ? item : item.name === 'foot-note' ? [] : strip(item),
    ),
  });
  return titleOf(strip(heading));
}

function takeNumber(heading: Element): string {
  const first = heading.children.find((node) => !isBlank(node) && !isMarker(node));
  if (!hasClass(first, 'number') || first.children.some((node) => typeof node !== 'string')) return '';
  const children = heading.children.filter((node) => node !== first);
  // A number is all the title that some sections have.
  if (!plainTitle({ ...heading, children })) return '';
  heading.children = children;
  return lineOf(first);
}

/** A template's own entries may have tags that a TOC cannot hold, and its rules for Typst's `outline` would catch ours. */
const OWN_CONTENTS = /\boutline\b|\blet\s+contents-entry\b/;

function tagged(entries: Element[]): Element {
  const items = entries.map((entry) => call('tagged-entry', { level: entry.attrs.level }, [entry]));
  return call('tagged-contents', {}, items);
}

/** Tells each heading of the book's outline its rank, its place in the contents, and the running heads that follow it. */
export function markHeadings({ body, book, ids, metadata, design, options, isBook }: Print): void {
  const front = find(body, ({ name }) => name === 'front-matter') as Element;
  const contents = child(front, 'contents') as Element;
  let lists = 0;
  /** What changes the running heads, in order. */
  const marked: Element[] = [];
  const entries: Element[] = [];
  const asHead = (title: string): string => shorten(title, Math.floor(design.columns * 0.6));
  const takeId = ({ attrs }: Element): string => {
    const { id = ids.take('section') } = attrs;
    delete attrs.id;
    return id;
  };
  const mark = (section: Element, heading: Element, above: Above): Above => {
    const isDivision = isBook && above.depth === 0 && /^(book|part|reference)( |$)/.test(section.attrs.class ?? '');
    const kind = isDivision ? 'part' : above.depth === 0 ? 'chapter' : 'section';
    const level = above.level + 1;
    const number = takeNumber(heading);
    const own = plainTitle(heading) || (book.labels.untitled as string);
    const short = section.attrs[DATA.hdocTitle]?.trim();
    const title = (short?.startsWith(number) ? short.slice(number.length).trim() : short) || own;
    const head = asHead(`${number} ${title}`.trim());
    const isLetter = hasClass(section, 'glossdiv') && own.length <= 2;
    const isListed =
      above.isListed &&
      !isLetter &&
      !hasClass(section, 'lot') &&
      section.attrs[DATA.hdocToc] !== 'no' &&
      level <= (options.contentsDepth ?? level);
    const isEntry = isBook && hasClass(section, 'refentry');
    const runsOn = hasClass(section, 'lot') && lists++ > 0;
    // A teacher may hand out the pages before the answers.
    const opens = kind !== 'section' && !isEntry ? 'recto' : (isEntry || hasClass(section, 'answers')) && 'page';
    const heads = {
      chapter: kind === 'section' ? above.chapter : head,
      section: above.depth === 1 ? head : above.section,
    };
    const rank = { kind, level: String(level), depth: String(above.depth), ...(number && { number }) };
    const target = takeId(section);
    if (isListed)
      entries.push(
        call(
          'contents-entry',
          { ...rank, ...(isEntry && kind === 'chapter' && { kind: 'section', depth: '1' }), to: target },
          [title],
        ),
      );
    Object.assign(heading.attrs, {
      ...rank,
      title,
      target,
      ...(opens && !runsOn && { opens }),
      ...(above.depth <= 1 && heads),
    });
    if (above.depth <= 1) marked.push(heading);
    return { level, depth: isDivision ? 0 : above.depth + 1, isListed, ...heads };
  };
  // Typst turns a page only between the blocks of the book itself, so a section in a box is left as it is.
  const visit = (node: Element, above: Above): void => {
    for (const item of childElements(node)) {
      const heading = item.name === 'section' && DATA.level in item.attrs ? headingOf(item) : undefined;
      if (item === contents) marked.push(item);
      else if (heading && hasClass(item, 'step-part')) addClass(heading, 'label');
      else if (heading && node.attrs.role === 'doc-index') {
        Object.assign(heading.attrs, { kind: 'letter', target: takeId(item) });
      } else if (heading) visit(item, mark(item, heading, above));
      else if (item.name === 'section' || (item.ns === TYPST && /^book$|-matter$/.test(item.name))) visit(item, above);
    }
  };
  visit(body, { level: 0, depth: isBook ? 0 : 1, isListed: true, chapter: asHead(metadata.title), section: '' });
  const isWanted = entries.length >= (isBook || options.contentsDepth ? 1 : FEW);
  contents.children = findInOwnCode(book, OWN_CONTENTS) ? entries : [tagged(entries)];
  if (!isWanted) front.children = front.children.filter((node) => node !== contents);
  for (const [index, { attrs }] of marked.filter((node) => isWanted || node !== contents).entries())
    attrs.mark = String(index + 1);
}
