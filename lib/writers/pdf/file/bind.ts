import { createHash } from 'node:crypto';
import {
  type PDFArray,
  PDFContext,
  type PDFDict,
  PDFName,
  type PDFNumber,
  type PDFObject,
  type PDFRawStream,
  type PDFRef,
  PDFString,
} from '@pdfme/pdf-lib';
import { addBookmarks, type Bookmark, writeBookmarks } from './bookmarks.js';
import { key, nameTree, Part, pairsOf, type Redirect, type Text, type Whole } from './part.js';
import { Tags } from './tags.js';

/** A place on a page of the whole, in points from its top left corner. Pages count from 1. */
export interface Target {
  page: number;
  x: number;
  y: number;
  describe: (words: string) => string;
}

export interface Piece {
  pdf: Buffer;
  /** Its own pages are from `first` to before `end`. The others stand in for pages of other pieces. */
  first: number;
  end: number;
  /** Where a link leads that has such a page, and as many points from its left edge as the place in this list. */
  targets: Target[];
}

/** Typst shows this much above what a link leads to. */
const HEADROOM = 10;
const JOINED = /^\/(Pages|PageLabels|StructTreeRoot|Outlines|Names|AF|Metadata)$/;

/** Gives the whole what a part says of itself, with an identity and a length of its own. */
function describeWhole({ context }: Whole, part: Part, pieces: Piece[], pages: number): Record<string, PDFObject> {
  const hash = pieces.reduce((sum, { pdf }) => sum.update(pdf), createHash('sha256')).digest();
  const instance = hash.toString('base64', 0, 16);
  const { Info, ID } = part.source.trailerInfo;
  const [lasting, former] = (ID as PDFArray).asArray() as [Text, Text];
  const metadata = part.get<PDFRawStream>('Metadata') as PDFRawStream;
  const xmp = Buffer.from(metadata.getContents())
    .toString()
    .replaceAll(former.decodeText(), instance)
    .replace(/(?<=<xmpTPg:NPages>)\d+/, String(pages));
  const same = lasting.decodeText() === former.decodeText();
  context.header = part.source.header;
  context.trailerInfo.ID = context.obj([same ? PDFString.of(instance) : lasting, PDFString.of(instance)]);
  if (Info) context.trailerInfo.Info = part.copy(Info);
  const kept = (part.get() as PDFDict).entries().filter(([name]) => !JOINED.test(name.asString()));
  return {
    ...Object.fromEntries(kept.map(([name, value]) => [name.decodeText(), part.copy(value)])),
    Metadata: context.register(context.stream(Buffer.from(xmp), { Type: 'Metadata', Subtype: 'XML' })),
  };
}

/** Adds the names that a part gives to places and to attached files. */
function addNames(names: Map<string, [Text, PDFObject][]>, part: Part): void {
  for (const tree of part.get('Names')?.keys() ?? []) {
    const kind = tree.decodeText();
    const pairs = names.get(kind) ?? [];
    for (const [name, value] of pairsOf<Text>(part.get('Names', kind, 'Names'))) pairs.push([name, part.copy(value)]);
    names.set(kind, pairs);
  }
}

/** Makes one PDF of several, with their links, tags, bookmarks, page labels and files. It claims what `model` does. */
export function bind(pieces: Piece[], model: Piece): PDFContext {
  const context = PDFContext.create();
  const whole: Whole = { context, parents: [], shared: new Map() };
  const tree = context.nextRef();
  const pages = pieces.flatMap(({ first, end }) => Array.from({ length: end - first }, () => context.nextRef()));
  const [tags, bookmarks] = [new Tags(whole), [] as Bookmark[]];
  const [labels, files]: [(number | PDFObject)[], PDFObject[]] = [[], []];
  const names = new Map<string, [Text, PDFObject][]>();
  const places: [PDFArray, Target][] = [];
  const heights: number[] = [];
  let catalog: Record<string, PDFObject> = {};
  for (const [index, piece] of pieces.entries()) {
    const redirect: Redirect = (x) => {
      const target = piece.targets[Math.round(x)] as Target;
      const destination = context.obj([pages[target.page - 1]]);
      places.push([destination, target]);
      return { destination: context.register(destination), describe: target.describe };
    };
    const part = new Part(whole, piece.pdf, piece, `${index + 1}.`, redirect);
    const start = heights.length;
    part.refs.set(part.get()?.get(key('Pages')), tree);
    for (const [at, page] of part.pages.entries()) part.refs.set(page, pages[start + at] as PDFRef);
    for (const ref of part.pages) {
      const page = part.read(ref);
      heights.push(((page.get(key('MediaBox')) as PDFArray).get(3) as PDFNumber).asNumber());
      part.fill(ref, page);
    }
    tags.add(part);
    addBookmarks(bookmarks, part);
    for (const [sheet, label] of pairsOf<PDFNumber>(part.get('PageLabels', 'Nums'))) {
      const at = sheet.asNumber() - piece.first + 1;
      if (at >= 0 && at < part.pages.length) labels.push(start + at, part.copy(label));
    }
    addNames(names, part);
    files.push(...(part.get<PDFArray>('AF')?.asArray() ?? []).map((file) => part.copy(file)));
    if (piece === model) catalog = describeWhole(whole, part, pieces, pages.length);
  }
  for (const [destination, { page, x, y }] of places) {
    const top = (heights[page - 1] as number) - Math.max(y - HEADROOM, 0);
    for (const item of context.obj([PDFName.of('XYZ'), +x.toFixed(3), +top.toFixed(3), 0]).asArray())
      destination.push(item);
  }
  context.assign(tree, context.obj({ Type: 'Pages', Count: pages.length, Kids: pages }));
  context.trailerInfo.Root = context.register(
    context.obj({
      ...catalog,
      Pages: tree,
      PageLabels: labels.length > 0 ? context.register(context.obj({ Nums: labels })) : undefined,
      StructTreeRoot: tags.write(),
      Outlines: writeBookmarks(context, bookmarks, context.nextRef()),
      Names: context.register(
        context.obj(Object.fromEntries([...names].map(([kind, pairs]) => [kind, nameTree(pairs)]))),
      ),
      AF: files.length > 0 ? files : undefined,
    }),
  );
  return context;
}
