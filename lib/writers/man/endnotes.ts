import {
  childElements,
  cloneTree,
  type Element,
  element,
  findAll,
  hasToken,
  isElement,
  lineOf,
  type Node,
  rewrite,
  walk,
} from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { type Allowance, weigh } from '../../book/publication/allowance.js';
import { isNote } from '../../book/xhtml/normalise.js';
import type { Parameters } from '../../readers/docbook/parameters/parameters.js';

const isCall = (node: Element): boolean => node.name === 'a' && hasToken(node, 'epub:type', 'noteref');

/** Whether a link leads to an address that its text does not show. */
function hidesAddress(node: Element): boolean {
  const { href = '' } = node.attrs;
  return node.name === 'a' && href !== '' && !href.startsWith('#') && href.replace(/^mailto:/, '') !== lineOf(node);
}

function completeAddresses(body: Element, base: string): void {
  for (const { attrs } of findAll(body, ({ name, attrs }) => name === 'a' && /^[^#:][^:]*$/.test(attrs.href ?? '')))
    attrs.href = base + attrs.href;
}

function numberEndnotes(body: Element): void {
  const numbers = new Map<string, string>();
  walk(body, (node) => {
    const { href } = node.attrs;
    if (!href || !(isCall(node) || hidesAddress(node))) return;
    if (!numbers.has(href)) node.attrs[DATA.first] = '';
    node.attrs[DATA.endnote] = numbers.get(href) ?? String(numbers.size + 1);
    numbers.set(href, node.attrs[DATA.endnote]);
  });
}

/** Puts the text of each footnote, in brackets, where it is called. */
function inlineFootnotes(body: Element, allowance: Allowance): void {
  const notes = new Map(findAll(body, isNote).map((note) => [`#${note.attrs.id}`, note]));
  rewrite(body, (node) => (isNote(node) ? [] : undefined));
  const shown = new Set<Element>();
  const open = new Set<Element>();
  const expand = (root: Element): void =>
    rewrite(root, (node): Node[] | undefined => {
      const call = node.name === 'sup' ? childElements(node).find(isCall) : undefined;
      const note = notes.get(call?.attrs.href ?? '');
      if (!note) return undefined;
      if (open.has(note)) return [];
      const copy = cloneTree(note);
      if (shown.has(note)) allowance.repeat(weigh([copy]), node, 0);
      shown.add(note);
      open.add(note);
      expand(copy);
      open.delete(note);
      const parts = copy.children.filter(
        (part) => isElement(part) && !hasToken(part, 'class', 'note-number'),
      ) as Element[];
      return [' [', ...(parts.length === 1 && parts[0]?.name === 'p' ? parts[0].children : parts), ']'];
    });
  expand(body);
}

function inlineAddresses(body: Element): void {
  rewrite(body, (node) =>
    hidesAddress(node) ? [node, ' <', element('code', { class: 'uri' }, [node.attrs.href]), '>'] : undefined,
  );
}

/** A page has no links: an address that is not its own text becomes an endnote, as a footnote does. */
export function placeEndnotes(body: Element, params: Parameters, allowance: Allowance): void {
  completeAddresses(body, params['man.base.url.for.relative.links']);
  const isListed = params['man.endnotes.list.enabled'];
  if (isListed && params['man.endnotes.are.numbered']) numberEndnotes(body);
  else {
    inlineFootnotes(body, allowance);
    if (isListed) inlineAddresses(body);
  }
}
