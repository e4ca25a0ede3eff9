import { isRightToLeft } from '../../base/language.js';
import { TimeBudget } from '../../base/time-budget.js';
import { XHTML } from '../../base/xml/namespaces.js';
import { type Element, walk } from '../../base/xml/tree.js';
import { regulariseElement } from '../hdoc/content.js';
import { endsOfLinks, Pieces } from '../hdoc/pieces.js';
import { arrangeTabs } from '../hdoc/tabs.js';
import type { Publication } from '../publication/publication.js';
import { keptFor } from '../rebuild/kept.js';
import { markColours } from '../xhtml/colours.js';
import { normalise } from '../xhtml/normalise.js';
import { joinWideLines, markWideEmphasis } from '../xhtml/wide-text.js';
import { takeAnchors } from './anchors.js';
import { markDirections } from './direction.js';
import { settleIds } from './ids.js';
import { decorateListings } from './listings.js';
import { filesOf, presentMedia } from './media.js';
import { addBacklinks } from './notes.js';
import { settleOutline } from './outline.js';
import type { Rendered } from './render.js';

/** A body as valid XHTML with all its ids, ready to be cut into pages; and what those ids are to become. */
export async function prepareBody(
  book: Publication,
  { body, isOwn }: Rendered,
): Promise<[Element, Awaited<ReturnType<typeof takeAnchors>>]> {
  const { labels, warn } = book;
  const { lang, company, printLayer } = book.facts;
  const pieces = new Pieces(body, keptFor(book, `body ${printLayer?.file}`, [lang, labels]), isOwn);
  const budget = new TimeBudget();
  await pieces.run({ ...filesOf(book), ...pieces.lineage<boolean>() }, (piece, ask) => {
    arrangeTabs(piece, ask.warn);
    walk(piece, (node, parent) => regulariseElement(node, parent, XHTML));
    presentMedia(piece, ask, labels);
    decorateListings(piece, lang, budget, ask.warn);
    normalise(piece, ask.warn);
    if (isRightToLeft(lang)) markDirections(piece, ask);
    // While the piece is still in the processor's cache.
    endsOfLinks(piece);
  });
  const ids = await settleIds(pieces, warn, company.isCheck ?? false);
  await addBacklinks(pieces, ids, labels.back as string);
  await settleOutline(pieces, ids);
  const anchors = await takeAnchors(pieces, warn);
  // After the ids, which are made from titles as they are written.
  await pieces.run({}, (piece) => {
    joinWideLines(piece, lang);
    markWideEmphasis(piece);
    markColours(piece);
  });
  return [pieces.join(), anchors];
}
