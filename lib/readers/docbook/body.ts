import { tick } from '../../base/progress.js';
import { HDOC } from '../../base/xml/namespaces.js';
import { type Element, findAll } from '../../base/xml/tree.js';
import type { ChapterWork } from '../../base/xslt/job.js';
import { DATA } from '../../book/data-attributes.js';
import { settleNamespaces } from '../../book/hdoc/content.js';
import { endsOfLinks, Pieces } from '../../book/hdoc/pieces.js';
import { keptFor } from '../../book/rebuild/kept.js';
import type { Document } from './document/document.js';
import { anchorsOf, markAnchors } from './layer-runs/ids.js';
import { type linkedPages, setApart } from './links/linked-pages.js';
import { mendRendering, renderParts } from './render.js';
import { STRUCTURE } from './vocabulary/vocabulary.js';

const isChapter = ({ name, attrs }: Element): boolean => STRUCTURE.has(name) && attrs[DATA.hdocSplit] !== 'no';

function chaptersOf(doc: Document, kept: ChapterWork['kept']): ChapterWork {
  const total = doc.all(...STRUCTURE).filter(isChapter).length;
  const reached = new Set<Element>();
  return { has: isChapter, reached: (node) => tick(Math.min(reached.add(node).size, total), total, 'sections'), kept };
}

/** The `body` of a document's content. What has not changed since the last build is taken from there. */
export async function renderBody(
  doc: Document,
  root: Element,
  apart: ReturnType<typeof linkedPages>,
): Promise<Element> {
  const { book, layer } = doc;
  // What a print layer's properties mean depends on more than can be asked piece by piece.
  const keep = <Value>(step: string, settings: unknown) =>
    layer?.isPrint ? undefined : keptFor<Value>(book, `${step} ${layer?.program.file}`, settings);
  const [rendered] = await renderParts(doc, new Map([[root, root]]), chaptersOf(doc, keep('rendering', null)));
  const pieces = new Pieces(rendered as Element, keep('content', [layer?.program.key, [...apart]]), true);
  await mendRendering(doc, root, pieces);

  const last: Element[] = [];
  const outside = { ...(await anchorsOf(doc, pieces)), putLast: (section: Element) => void last.push(section) };
  await pieces.run(outside, (piece, ask) => {
    const hasAny = apart.size > 0 && endsOfLinks(piece).some(({ attrs }) => apart.has(attrs.id));
    if (!hasAny) return markAnchors(endsOfLinks(piece), ask);
    const sections = setApart(piece, apart);
    for (const tree of [piece, ...sections]) {
      settleNamespaces(tree, HDOC);
      markAnchors(
        findAll(tree, () => true),
        ask,
      );
    }
    for (const section of sections) ask.putLast(section);
  });
  const body = pieces.join();
  return { ...body, children: [...body.children, ...last] };
}
