import { type Element, walk } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { typesetFormulas } from '../../book/hdoc/formulas.js';
import { safeId } from '../../book/xhtml/ids.js';
import { words } from '../../book/xhtml/vocabulary.js';
import { holdsRareText } from '../../book/xslt/rare-text.js';
import { transform } from '../../book/xslt/transform.js';
import { isWholeWork } from './document/chunks.js';
import type { Document } from './document/document.js';
import { renderWithLayer } from './layer-runs/runs.js';
import { ELEMENT_ONLY, STRUCTURE, VERBATIM } from './vocabulary/vocabulary.js';

/** A layer sees no `data-at` on the commonest elements, which may well be matched for having no attribute. */
const UNLOCATED = new Set([
  ...[...ELEMENT_ONLY].filter((name) => !STRUCTURE.has(name)),
  ...VERBATIM,
  ...words(`acronym anchor application command computeroutput emphasis entry envar filename firstterm function glossterm keycap literal
    member option para parameter phrase prompt quote replaceable simpara term title token userinput varname`),
]);

const hasPlaceForLayer = (node: Element): boolean =>
  !UNLOCATED.has(node.name) || 'language' in node.attrs || holdsRareText(node);

/** Spells the id of each link as its target does. */
function spellLinks(doc: Document, part: Element): void {
  walk(part, ({ attrs }) => {
    if (doc.target(attrs.linkend)) attrs.linkend = safeId(attrs.linkend as string);
  });
}

/** Turns links that leave a part of the document into text. */
function confineLinks(doc: Document, part: Element, body: Element): void {
  // By id, since a man page is rendered from a copy of its refentry.
  const inside = new Set<string | undefined>();
  walk(part, ({ attrs }) => inside.add(attrs.id));
  walk(body, ({ attrs }) => {
    const id = attrs.href?.startsWith('#') ? attrs.href.slice(1) : undefined;
    if (doc.target(id) && !inside.has(id)) delete attrs.href;
  });
}

/** A link to something that is not shown, such as a hidden remark, goes to the nearest thing around it that is. */
function redirectLinks(doc: Document, body: Element): void {
  const shown = new Set<string | undefined>();
  const links: Element[] = [];
  walk(body, (node) => {
    if (node.attrs.id) shown.add(node.attrs.id);
    if (node.attrs.href?.startsWith('#')) links.push(node);
  });
  for (const { attrs } of links) {
    const id = attrs.href?.slice(1);
    const target = shown.has(id) ? undefined : doc.target(id);
    if (!target) continue;
    const isShown = (node: Element): boolean => shown.has(node.attrs.id);
    const nearest = isShown(target) ? target : doc.above(target, isShown);
    attrs.href = `#${nearest?.attrs.id ?? ''}`;
  }
}

/** Runs the DocBook stylesheet, and gives the `body` of each part. A part is an element, or a copy to render in its place. */
export async function renderDocbook(doc: Document, parts: ReadonlyMap<Element, Element>): Promise<Element[]> {
  const sources = [...parts.values()];
  for (const part of sources) {
    spellLinks(doc, part);
    if (isWholeWork(part)) part.attrs[DATA.whole] = '';
  }
  const layer =
    doc.layer?.custom.imports.has('man') && !doc.layer.custom.imports.has('docbook') ? undefined : doc.layer;
  const run = { ...doc.run, locate: layer ? hasPlaceForLayer : () => true };
  const bodies = layer ? await renderWithLayer(doc, layer, parts, run) : [];
  for (const [index, part] of sources.entries()) {
    bodies[index] ??= await transform('docbook', part, doc.book, run);
    const body = bodies[index];
    if (part !== doc.root) confineLinks(doc, part, body);
    redirectLinks(doc, body);
    await typesetFormulas(body, (node) => node.attrs.class === 'formula', doc.book.warn);
  }
  return bodies;
}
