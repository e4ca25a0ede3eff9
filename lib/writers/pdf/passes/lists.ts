import { childElements, type Element, find, lineOf, walk } from '../../../base/xml/tree.js';
import { type Properties, takeProperty } from '../../../book/print-look.js';
import { CHARACTER } from '../design/columns.js';
import type { Design } from '../design/design.js';
import { emsOf } from './blocks.js';
import { hasClass, type Print, standsApart } from './print.js';
import { widthsOf } from './widths.js';

/** The most of a line that terms may take beside their definitions. */
const SHARE = 0.27;
/** The same, where the author wants them there. */
const ASKED_SHARE = 0.35;
/** The most in em, where a definition holds something that needs the width of the page. */
const INDENT = 3.5;

/** How many em a term needs beside its definition. One that is more than a line has no room there. */
function roomFor(term: Element, { fontSize }: Design): number {
  const isOneLine = !find(term, (node) => node !== term && (standsApart(node) || /^(br|foot-note)$/.test(node.name)));
  return isOneLine ? widthsOf(term, new Map(), fontSize).most * 1.15 + 1 : Infinity;
}

/** Sets terms beside their definitions: all if each is short and has one definition, or, if the author asks, those that fit. */
function hangTerms(list: Element, wishes: Properties, isNarrow: boolean, design: Design): void {
  const { 'list-presentation': form, 'term-width': width } = wishes;
  const items = childElements(list).filter(({ name }) => name === 'dt' || name === 'dd');
  const isAsked = form === 'list' || (width !== undefined && design.hangsTerms);
  if (form === 'blocks' || hasClass(list, 'calloutlist') || !(isAsked || (design.hangsTerms && !isNarrow))) return;
  const terms = items.filter(
    (item, index) =>
      item.name === 'dt' &&
      items[index - 1]?.name !== 'dt' &&
      items[index + 1]?.name === 'dd' &&
      lineOf(item) &&
      lineOf(items[index + 1]),
  );
  if (!isAsked && terms.length * 2 !== items.length) return;
  const line = design.columns * CHARACTER;
  const needsRoom = !isAsked && find(list, ({ name }) => /^(pre|table|picture)$/.test(name));
  const most = width
    ? Math.min(emsOf(width, design), line * 0.6)
    : needsRoom
      ? INDENT
      : line * (isAsked ? ASKED_SHARE : SHARE);
  const beside = new Set<Element>();
  let widest = 0;
  for (const term of terms) {
    const room = roomFor(term, design);
    if (room > most && !isAsked) return;
    if (room <= most) widest = Math.max(widest, beside.add(term) && room);
  }
  const hang = width ? most.toFixed(2) : String(Math.ceil(widest * 2) / 2);
  for (const item of Number(hang) > 0 ? items : []) if (item.name === 'dd' || beside.has(item)) item.attrs.hang = hang;
}

/** What is asked of the terms of a list, there or on what stands around it for the same list or glossary. */
function wishesOf(node: Element, outer: Properties | undefined): Properties | undefined {
  if (!/^(dl|div|section)$/.test(node.name)) return undefined;
  const own = ['list-presentation', 'term-width'].map((name) => [name, takeProperty(node.attrs, name) || undefined]);
  return { ...outer, ...Object.fromEntries(own.filter(([, value]) => value)) };
}

/** Tells the lists whose items need more room between them, and those whose terms fit beside their definitions. */
export function shapeLists(print: Print): void {
  const narrow = new Set<Element>();
  const asked = new Map<Element | undefined, Properties>();
  walk(print.body, (node, parent) => {
    if (parent && (narrow.has(parent) || /^(td|th|dd|foot-note)$/.test(parent.name))) narrow.add(node);
    const hasBlocks = (item: Element): boolean =>
      childElements(item).filter((part) => standsApart(part) && !/^[ou]l$/.test(part.name)).length > 1;
    if (/^[ou]l$/.test(node.name) && childElements(node).some(hasBlocks)) node.attrs.loose = 'yes';
    const wishes = wishesOf(node, asked.get(parent));
    if (node.name === 'dl') hangTerms(node, wishes ?? {}, narrow.has(node), print.design);
    else if (wishes && Object.keys(wishes).length > 0) asked.set(node, wishes);
  });
}
