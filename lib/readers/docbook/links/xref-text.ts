import { bareElement, child, type Element, isBlank, lineOf, type Node, textOf } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { fill } from '../../../book/labels.js';
import { type Document, quotable } from '../document/document.js';
import { namedNumber } from '../document/numbering.js';
import { ADMONITIONS, CALLED_SECTIONS, FORMAL } from '../vocabulary/vocabulary.js';

/** What can be said of a target. */
interface Naming {
  number: string;
  /** Such as "Chapter 3". Empty when it has no number. */
  label: string;
  title: Node[];
  subtitle: Node[];
}

/** A label's pattern, with nodes in its places. */
export function compose(pattern: string | undefined, values: Record<string, Node[]>): Node[] {
  return (pattern ?? '').split(/\{(\w+)\}/).flatMap((part, index) => (index % 2 ? (values[part] ?? []) : part));
}

/** Blocks that show their kind when they have no title. */
const NAMED_BY_KIND = new Set([...ADMONITIONS, 'sidebar']);

const quoted = (title: Node[]): Node[] => [bareElement('quote', {}, title)];

function kindOf({ name, attrs }: Element): string | undefined {
  if (CALLED_SECTIONS.has(name)) return 'section';
  return attrs[DATA.kind] ?? (FORMAL.has(name) || /^(part|chapter|appendix|step)$/.test(name) ? name : undefined);
}

function naming(doc: Document, target: Element): Naming {
  const number = target.attrs[DATA.number] ?? '';
  const kind = kindOf(target);
  // Titles come first. Looking through the whole of a long chapter for each link to it would be quadratic.
  const top = { ...target, children: target.children.slice(0, 24) };
  const source =
    target.name === 'bridgehead' ? target : (child(top, 'titleabbrev') ?? child(top, 'title') ?? child(top, 'caption'));
  const label = number && kind ? namedNumber(doc.labelsAt(target), kind, number) : number;
  return { number, label, title: quotable(source), subtitle: quotable(child(top, 'subtitle')) };
}

/** The text for `xrefstyle="template:…"` and `xrefstyle="select: …"`. The page is left to `pagePattern`. */
export function styledText(style: string, { number, label, title, subtitle }: Naming): Node[] | undefined {
  if (!style.startsWith('select:')) {
    if (!/^template:|%[ntscl]/.test(style)) return undefined;
    const pattern = style.replace(/^template:/, '').replace(/%(label|[a-z])/g, (_, key: string) => `{${key[0]}}`);
    return compose(pattern, { n: [number], l: [number], t: title, c: title, s: subtitle });
  }
  const wants = new Set(style.slice('select:'.length).trim().split(/\s+/));
  const name = label.replace(number, '').trim();
  const first = wants.has('label')
    ? label
    : [wants.has('labelname') && name, wants.has('labelnumber') && number].filter(Boolean).join('\u00a0');
  const second = wants.has('quotedtitle') ? quoted(title) : wants.has('title') ? title : [];
  if (!first && second.length === 0) return undefined;
  return first && second.length > 0 ? [`${first}: `, ...second] : [first, ...second];
}

/** The text for the targets that are not named by a title. */
function ownWords(doc: Document, target: Element): Node[] | undefined {
  const number = target.attrs[DATA.number];
  switch (target.name) {
    case 'varlistentry':
      return quotable(child(target, 'term'));
    case 'glossentry':
      return quotable(child(target, 'glossterm'));
    case 'term':
    case 'glossterm':
    case 'firstterm':
    case 'refname':
    case 'refentrytitle':
    case 'command':
    case 'personname':
      return quotable(target);
    case 'author':
    case 'editor':
    case 'othercredit':
      return quotable(child(target, 'personname') ?? child(target, 'orgname'));
    case 'cmdsynopsis':
      return quotable(child(target, 'command'));
    case 'funcsynopsis':
      return quotable(child(child(child(target, 'funcprototype'), 'funcdef'), 'function'));
    case 'biblioentry':
    case 'bibliomixed':
      return [`[${target.attrs[DATA.label] ?? target.attrs.id}]`];
    case 'co':
    case 'area':
    case 'areaset':
      return [bareElement('co', { [DATA.number]: number })];
    case 'footnote':
    case 'listitem':
      return number ? [number] : undefined;
    case 'qandaentry':
    case 'question':
    case 'answer': {
      const mark = doc.labelsAt(target)[target.name === 'answer' ? 'answer-mark' : 'question-mark'];
      return [`${mark} `, ...(number ? [number] : quotable(child(child(target, 'question') ?? target, 'para')))];
    }
    case 'refentry': {
      const volume = doc.params['refentry.xref.manvolnum'] && lineOf(child(child(target, 'refmeta'), 'manvolnum'));
      return [...quotable(child(target, 'title')), volume ? `(${volume})` : ''];
    }
    case 'refnamediv':
      return quotable(child(target, 'refname'));
    default:
      return undefined;
  }
}

function layerPattern(doc: Document, target: Element, style: string): string | undefined {
  const numbered = doc.params['xref.with.number.and.title'] ? 'xref-number-and-title' : 'xref-number';
  return doc.pattern(target, [target.attrs[DATA.number] ? numbered : 'xref'], style.trim());
}

/** What a cross-reference to this element says, in DocBook XSL's words. One with no name goes by what is around it. */
export function crossReferenceText(
  doc: Document,
  target: Element,
  style: string = '',
  isAround: boolean = false,
): Node[] {
  const named = naming(doc, target);
  const byStyle = styledText(style.trim(), named);
  // A style that asks only for a number that the target lacks would leave a link with nothing to click.
  if (byStyle?.some((part) => !isBlank(part))) return byStyle;
  if (target.attrs.xreflabel) return [target.attrs.xreflabel];
  const pattern = layerPattern(doc, target, style);
  if (pattern !== undefined && !isAround) return styledText(`template:${pattern}`, named) as Node[];
  const own = ownWords(doc, target);
  if (own?.length) return own;

  const { label, title } = named;
  const { name } = target;
  if (name === 'step' && label) return [label];
  if (title.length === 0) {
    if (label) return [label];
    if (NAMED_BY_KIND.has(name) && !isAround) return [doc.labelsAt(target)[name] as string];
    const outer = doc.parent(target);
    return outer ? crossReferenceText(doc, outer, style, true) : [doc.labels.untitled as string];
  }
  const cited = /^(chapter|appendix|book|set|reference)$/.test(name);
  if (!label || name === 'book') {
    if (CALLED_SECTIONS.has(name)) return compose(doc.labelsAt(target)['section-called'], { title: quoted(title) });
    return cited ? [bareElement('citetitle', {}, title)] : title;
  }
  if (!doc.params['xref.with.number.and.title']) return [label];
  return compose(doc.labelsAt(target)['label-and-title'], {
    label: [label],
    title: cited ? [bareElement('citetitle', {}, title)] : quoted(title),
  });
}

/** What a cross-reference says on paper, if its style or the layer's words name a page or rule one out. See `DATA.hdocPage`. */
export function pagePattern(doc: Document, target: Element, { name, attrs }: Element): string | undefined {
  const written = attrs.xrefstyle?.trim() ?? '';
  const isWorded =
    name === 'xref' && !attrs.endterm && !target.attrs.xreflabel && !/^select:|^template:|%/.test(written);
  const style = (isWorded && layerPattern(doc, target, written)) || written;
  if (!style.startsWith('select:')) {
    if (!style.includes('%p')) return undefined;
    const named = naming(doc, target);
    const parts = style.replace(/^template:/, '').split('%p');
    return parts.map((part) => styledText(`template:${part}`, named)?.map(textOf).join('')).join('{page}');
  }
  const wish = /\b(nopage|pagenumber|pageabbrev|[Pp]age)\b/.exec(style)?.[1];
  if (wish === undefined || wish === 'nopage') return wish && '{text}';
  const page = wish === 'pagenumber' ? '{page}' : (doc.labelsAt(target)['on-page'] as string);
  const worded = wish === 'Page' ? page.replace(/^./, (letter) => letter.toUpperCase()) : page;
  const own = doc.labelsAt(target)[`xref ${wish}`]?.replace('%p', '{page}');
  if (!/\b(label\w*|(quoted)?title)\b/.test(style)) return own ?? worded;
  if (own) return `{text} ${own.trimStart()}`;
  return wish === 'pagenumber' ? '{text} {page}' : fill(doc.labelsAt(target)['with-page'], { page: worded });
}
