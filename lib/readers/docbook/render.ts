import { TimeBudget } from '../../base/time-budget.js';
import { HDOC } from '../../base/xml/namespaces.js';
import { type Element, hasToken, idsIn, walk } from '../../base/xml/tree.js';
import type { ChapterWork } from '../../base/xslt/job.js';
import { DATA } from '../../book/data-attributes.js';
import { regulariseElement } from '../../book/hdoc/content.js';
import { typesetFormulas } from '../../book/hdoc/formulas.js';
import { endsOfLinks, Pieces } from '../../book/hdoc/pieces.js';
import { arrangeTabs, TABS } from '../../book/hdoc/tabs.js';
import { safeId } from '../../book/xhtml/ids.js';
import { words } from '../../book/xhtml/vocabulary.js';
import { holdsRareText } from '../../book/xslt/rare-text.js';
import { transform } from '../../book/xslt/transform.js';
import { isWholeWork } from './document/chunks.js';
import type { Document } from './document/document.js';
import type { Layer } from './layer/layer.js';
import { idSpeller, namesIds } from './layer-runs/ids.js';
import { dropRepeatedIds } from './layer-runs/markup.js';
import { mayReshape, mendPiece, renderWithLayer } from './layer-runs/runs.js';
import { foldMarks } from './print/marks.js';
import { isProfiled } from './source/profile.js';
import { ELEMENT_ONLY, STRUCTURE, VERBATIM } from './vocabulary/vocabulary.js';

/** A layer sees no `data-at` on the commonest elements, which may well be matched for having no attribute. */
const UNLOCATED = new Set([
  ...[...ELEMENT_ONLY].filter((name) => !STRUCTURE.has(name)),
  ...VERBATIM,
  ...words(`acronym anchor application command computeroutput emphasis entry envar filename firstterm function glossterm keycap literal
    member option para parameter phrase prompt quote replaceable simpara term title token userinput varname`),
]);

const hasPlaceForLayer = (node: Element): boolean =>
  !UNLOCATED.has(node.name) ||
  node.name === 'tgroup' ||
  'orient' in node.attrs ||
  DATA.language in node.attrs ||
  hasToken(node, 'role', TABS) ||
  holdsRareText(node);

/** Spells the id of each link as its target does. */
function spellLinks(doc: Document, part: Element): void {
  walk(part, ({ attrs }) => {
    if (doc.target(attrs.linkend)) attrs.linkend = safeId(attrs.linkend as string);
  });
}

/**
 * A link that leaves the part is turned into text. One to something that is not shown, such as a hidden remark, goes to
 * the nearest thing around it that is.
 */
async function redirectLinks(doc: Document, part: Element, pieces: Pieces): Promise<void> {
  // By id, since a man page is rendered from a copy of its refentry.
  const inside = part === doc.root ? undefined : new Set(idsIn(part));
  const shown = new Set<string | undefined>();
  const isShown = (node: Element): boolean => shown.has(node.attrs.id);
  const outside = {
    show(ids: string[]) {
      for (const id of ids) shown.add(id);
    },
    redirect(id: string): string | undefined {
      const target = shown.has(id) && !inside ? undefined : doc.target(id);
      if (target && inside?.has(id) === false) return undefined;
      if (!target || shown.has(id)) return id;
      return (isShown(target) ? target : doc.above(target, isShown))?.attrs.id ?? '';
    },
  };
  await pieces.run(outside, (piece, ask) => ask.show(endsOfLinks(piece).flatMap(({ attrs }) => attrs.id || [])));
  await pieces.run(outside, (piece, ask) => {
    for (const { attrs } of endsOfLinks(piece)) {
      const id = attrs.href?.startsWith('#') ? attrs.href.slice(1) : undefined;
      const other = id === undefined ? id : ask.redirect(id);
      if (other === id) continue;
      if (other === undefined) delete attrs.href;
      else attrs.href = `#${other}`;
    }
  });
}

/** The layer that renders a document, which one for man pages alone does not. */
function renderer({ layer }: Document): Layer | undefined {
  return layer?.custom.imports.has('man') && !layer.custom.imports.has('docbook') ? undefined : layer;
}

/** Runs the DocBook stylesheet, and gives the `body` of each part. A part is an element, or a copy to render in its place. */
export async function renderParts(
  doc: Document,
  parts: ReadonlyMap<Element, Element>,
  chapters?: ChapterWork,
): Promise<Element[]> {
  for (const part of parts.values()) {
    if (doc.hasRespeltIds) spellLinks(doc, part);
    if (isWholeWork(part)) part.attrs[DATA.whole] = '';
  }
  const layer = renderer(doc);
  if (layer) return renderWithLayer(doc, layer, parts, { ...doc.run, chapters, locate: hasPlaceForLayer });
  const bodies: Element[] = [];
  for (const part of parts.values())
    bodies.push(await transform('docbook', part, doc.book, { ...doc.run, chapters, locate: () => true }));
  return bodies;
}

/** Makes rich hdoc of what the stylesheet made of a part. */
export async function mendRendering(doc: Document, part: Element, pieces: Pieces): Promise<void> {
  const layer = renderer(doc);
  const budget = new TimeBudget();
  const outside = {
    spell: idSpeller(doc),
    warn: doc.book.warn,
    isProfiled: () => isProfiled(doc.params),
    mayHaveMarks: () => doc.printInstructions.length > 0 || layer?.isPrint === true,
  };
  await pieces.run(outside, async (piece, ask) => {
    if (layer) await mendPiece(doc, layer, piece, namesIds(doc) ? ask.spell : undefined);
    if (ask.mayHaveMarks()) foldMarks(piece);
    await typesetFormulas(piece, (node) => node.attrs.class === 'formula', ask.warn, budget);
    arrangeTabs(piece, ask.warn, ask.isProfiled);
    walk(piece, (node, parent) => regulariseElement(node, parent, HDOC));
    // While the piece is still in the processor's cache.
    endsOfLinks(piece);
  });
  if (layer && mayReshape(layer)) await dropRepeatedIds(pieces);
  await redirectLinks(doc, part, pieces);
}

/** The `body` of each part, for parts that are not kept between builds. */
export async function renderDocbook(doc: Document, parts: ReadonlyMap<Element, Element>): Promise<Element[]> {
  const bodies = await renderParts(doc, parts);
  for (const [index, part] of [...parts.values()].entries()) {
    const pieces = new Pieces(bodies[index] as Element, undefined, true);
    await mendRendering(doc, part, pieces);
    bodies[index] = pieces.join();
  }
  return bodies;
}
