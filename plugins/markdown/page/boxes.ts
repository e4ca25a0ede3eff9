// Alerts, admonitions, tabs and tasks.
import { type Element, element, findAll, type Node, textOf } from '../../../kit/index.js';
import { type Context, firstIn, isBlank, isElement, isNamed, rewrite } from './nodes.js';

/** The kinds that have a translated label. */
const LABELLED = /^(note|tip|important|warning|caution|danger|example|question|definition)$/;
/** The look of some others. */
const LOOKS: [RegExp, string][] = [
  [/^(hint|success|check|done)$/, 'tip'],
  [/^attention$/, 'warning'],
  [/^(error|failure|fail|missing|bug)$/, 'danger'],
  [/^(help|faq)$/, 'question'],
];
const ALERT = /^\[!(note|tip|important|warning|caution)\][ \t]*(\n|$)/i;
const CALLOUT = /^([A-Z]{3,}):(\s+|$)/;

/** With no `title` it is named after its kind, and with an empty one not at all. */
export function box(kind: string, title: Node[] | undefined, content: Node[], place: Element): Element {
  const look = LABELLED.test(kind) ? kind : (LOOKS.find(([pattern]) => pattern.test(kind))?.[1] ?? 'note');
  if (!title && look === kind) return element('div', { 'data-hdoc-type': kind, role: 'note' }, content, place);
  const words = title ?? [capitalised(kind)];
  const heading = words.some((word) => !isBlank(word)) && element('p', { class: 'block-title' }, words);
  return element('div', { class: `block ${look}`, role: 'note' }, [heading, ...content], place);
}

const capitalised = (word: string): string => word.replace(/^./, (first) => first.toUpperCase());

/** Takes off the start of a paragraph what a pattern finds there, and gives its first group. */
function takeMark(paragraph: Node | undefined, pattern: RegExp): string | undefined {
  const [text] = isElement(paragraph) ? paragraph.children : [];
  const [whole, mark] = (typeof text === 'string' && pattern.exec(text)) || [];
  if (whole) (paragraph as Element).children[0] = (text as string).slice(whole.length);
  return mark?.toLowerCase();
}

/** `NOTE: **Title.** Text`, of the `callouts` extension. */
function callout(paragraph: Node | undefined, content: Node[], place: Element): Element | undefined {
  const kind = isNamed(paragraph, 'p') ? takeMark(paragraph, CALLOUT) : undefined;
  if (!kind || !isElement(paragraph)) return undefined;
  const strong = firstIn(paragraph);
  const title = isNamed(strong, 'strong') ? strong.children : undefined;
  if (title) paragraph.children = paragraph.children.filter((node) => node !== strong);
  return box(kind, title, content, place);
}

function fromContainer(node: Element): Element {
  const { marker = '', kind: kinds = '' } = node.attrs;
  const [kind = ''] = kinds.toLowerCase().split(' ');
  const [title] = node.children.filter((inner): inner is Element => isNamed(inner, 'md-title'));
  const content = node.children.filter((inner) => inner !== title);
  if (marker.startsWith('=')) {
    const entry = [element('dt', {}, title?.children), element('dd', {}, content)];
    return element('md-tab', { marker }, entry, node);
  }
  if (kind === 'html' || kind === 'define') return element('div', {}, content, node);
  if (kind.endsWith('caption')) return element('div', { class: 'block-title' }, content, node);
  if (!marker.startsWith('?')) return box(kind, title?.children, content, node);
  const summary = element('summary', {}, title?.children ?? [capitalised(kind)]);
  return element('details', { open: marker.endsWith('+') && 'open' }, [summary, ...content], node);
}

/** Tabs that follow one another are one set, unless `===!` starts another. */
function groupTabs(parent: Element): void {
  const children: Node[] = [];
  let set: Element | undefined;
  for (const node of parent.children) {
    if (isElement(node) && node.name === 'md-tab') {
      if (!set || node.attrs.marker?.includes('!')) {
        set = element('dl', {}, [], node);
        children.push(set);
      }
      set.children.push(...node.children);
      if (set.children.length > 2) set.attrs.class = 'tabs';
    } else if (!set || !isBlank(node)) {
      children.push(node);
      set = undefined;
    }
  }
  parent.children = children;
}

/** Gives whether the item is a task. */
function markTask(item: Element): boolean {
  const first = firstIn(item);
  const holder = isNamed(first, 'p') ? first : item;
  const mark = takeMark(holder, /^\[([ x])\](?=\s)/i);
  if (mark) holder.children.unshift(mark === 'x' ? '☑' : '☐');
  return mark !== undefined;
}

function markTasks(list: Element): void {
  const areTasks = list.children.filter(isElement).map(markTask);
  if (list.name === 'ul' && areTasks.length > 0 && !areTasks.includes(false))
    list.attrs.style ??= 'list-style-type: none';
}

export function readBoxes(body: Element, { dialect }: Context): void {
  const hasCallouts = dialect.python?.has('callouts');
  rewrite(body, (node, parent) => {
    const first = firstIn(node);
    let made: Element | undefined;
    if (node.name === 'ul' || node.name === 'ol') markTasks(node);
    else if (node.name === 'md-box') made = fromContainer(node);
    else if (node.name === 'blockquote') {
      const kind = isNamed(first, 'p') ? takeMark(first, ALERT) : undefined;
      if (kind) made = box(kind, undefined, node.children, node);
      else if (hasCallouts) made = callout(first, node.children, node);
    } else if (hasCallouts && !(parent.name === 'blockquote' && firstIn(parent) === node) && CALLOUT.test(textOf(node)))
      made = callout(node, [node], node);
    return made && [made];
  });
  for (const parent of findAll(body, ({ children }) => children.some((node) => isNamed(node, 'md-tab'))))
    groupTabs(parent);
}
