import type { Warn } from '../../../base/diagnostics.js';
import { type Element, isElement, type Node } from '../../../base/xml/tree.js';
import { addLook, type Properties } from '../../../book/print-look.js';
import { words } from '../../../book/xhtml/vocabulary.js';
import type { Document } from '../document/document.js';
import { isContent, MARK, type PrintInstruction } from '../vocabulary/instructions.js';
import { ADMONITIONS, ELEMENT_ONLY, FORMAL, STRUCTURE } from '../vocabulary/vocabulary.js';

/** What names or describes its parent. */
const HEADS = words('title subtitle titleabbrev info term label refmeta');
/** Of the elements that hold only others, those whose templates set them one after another. */
const FLOWING = new Set([
  ...STRUCTURE,
  ...FORMAL,
  ...ADMONITIONS,
  ...words(`abstract answer bibliolist blockquote callout calloutlist epigraph formalgroup formalpara funcsynopsis glossdef
    glossentry glosslist highlights informalequation informalexample informalfigure informaltable itemizedlist legalnotice
    listitem msgentry msgset orderedlist partintro programlistingco qandadiv qandaentry qandaset question row screenco
    screenshot segmentedlist sidebar simplelist simplemsgentry step stepalternatives substeps tbody tfoot tgroup thead tr
    variablelist varlistentry`),
]);
/** These take a break as their own look, since their parents' templates would misplace what stood between them. */
const TAKERS = new Set([
  ...STRUCTURE,
  ...words('abstract glossentry legalnotice member row seglistitem tbody tfoot tr'),
]);

const isHead = (node: Node): boolean => isElement(node) && HEADS.has(node.name);
const isClosed = ({ name }: Element): boolean =>
  HEADS.has(name) || /^(alt|glossterm|remark)$/.test(name) || (ELEMENT_ONLY.has(name) && !FLOWING.has(name));

/** Whether its content is set as a text, whatever it lies in. */
const isShownWhole = (node: Node | undefined): boolean =>
  isElement(node) && (STRUCTURE.has(node.name) || node.name === 'legalnotice' || node.name === 'abstract');

/** Beside a child of `parent`. */
interface Spot {
  parent: Element;
  at: Element;
  isBefore: boolean;
}

/** The nearest content on one side of a spot. */
function neighbour({ parent: { children }, at, isBefore }: Spot, step: 1 | -1): Node | undefined {
  let index = children.indexOf(at) + (isBefore === step > 0 ? 0 : step);
  while (index in children && !isContent(children[index] as Node)) index += step;
  return children[index];
}

/** Whether only a title comes before it. A section's may have a page to itself. */
function opensParent(spot: Spot): boolean {
  const before = neighbour(spot, -1);
  if (before === undefined) return true;
  return (
    isHead(before) &&
    !STRUCTURE.has(spot.parent.name) &&
    opensParent({ ...spot, at: before as Element, isBefore: true })
  );
}

/** Where a break takes effect: outside what cannot hold one, and outside all that it opens or closes. */
function spotFor(doc: Document, { node, parent, isFirst }: PrintInstruction): Spot {
  let spot: Spot = { parent, at: node, isBefore: true };
  for (let holder = doc.parent(parent); holder; holder = doc.parent(holder)) {
    const at = spot.parent;
    const opens = (isFirst && at === parent) || isHead(at) || opensParent(spot) || at.name === 'glossterm';
    const outer = isShownWhole(at) ? at : doc.above(at, (one) => isClosed(one) || isShownWhole(one));
    const isEnclosed = isClosed(at) || (outer && isClosed(outer));
    if (at.name === 'info' && isShownWhole(neighbour(spot, 1))) break;
    if (!(opens || isEnclosed || neighbour(spot, 1) === undefined) || !holder.children.includes(at)) break;
    spot = { parent: holder, at, isBefore: opens };
  }
  return spot;
}

/** Moves a break to where its template is sure to run, or makes it the look of what follows. */
export function placeBreak(doc: Document, instruction: PrintInstruction, look: Properties, tell: Warn): void {
  const { node, parent, isFirst } = instruction;
  const spot = spotFor(doc, instruction);
  const next = neighbour(spot, 1);
  const opensWhole = spot.parent === doc.root && ((isFirst && parent === doc.root) || !neighbour(spot, -1));
  const isIdle = next === undefined || opensWhole || (spot.parent === doc.root && isHead(next));
  const isTaken = !isIdle && isElement(next) && TAKERS.has(next.name);
  if (spot.at !== node || isTaken || isIdle) parent.children.splice(parent.children.indexOf(node), 1);
  if (isIdle && spot.at.name === 'info' && spot.isBefore)
    tell(node, `<${node.name}?> is left out, since it stands among the facts of the title page; put it after them`);
  if (isTaken) addLook(next.attrs, look);
  if (isTaken || isIdle) return;
  if (spot.at !== node)
    spot.parent.children.splice(spot.parent.children.indexOf(spot.at) + (spot.isBefore ? 0 : 1), 0, node);
  if (!doc.layer?.instructions.has(node.name.slice(1)))
    Object.assign(node, { name: MARK, attrs: { data: JSON.stringify(look) } });
}
