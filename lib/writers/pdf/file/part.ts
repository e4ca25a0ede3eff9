import { createHash } from 'node:crypto';
import {
  PDFArray,
  type PDFContext,
  PDFDict,
  PDFHexString,
  PDFName,
  PDFNumber,
  type PDFObject,
  PDFRef,
  PDFStream,
  PDFString,
} from '@pdfme/pdf-lib';
import { openPdf, read, Written } from './objects.js';

/** Where a link to a page that only stands in should lead, and how it should be described. */
export type Redirect = (x: number) => { destination: PDFRef; describe: (words: string) => string };

/** What the parts of a bound file share. */
export interface Whole {
  context: PDFContext;
  /** The tag or tags that each page and link belongs to. */
  parents: PDFObject[];
  /** By their hashes, so that each picture and colour space is there once. */
  shared: Map<string, PDFRef>;
}

export type Text = PDFString | PDFHexString;

export const key = (name: string): PDFName => PDFName.of(name);

/** The keys and values of a name tree or a number tree. Typst gives each a single node. */
export function pairsOf<Key extends PDFObject>(list: PDFArray | undefined): [Key, PDFObject][] {
  const items = list?.asArray() ?? [];
  return items.flatMap((item, index) => (index % 2 ? [[items[index - 1] as Key, item]] : []));
}

export function nameTree(pairs: [Text, PDFObject][]): { Names: PDFObject[] } | undefined {
  const sorted = pairs.map((pair) => [pair[0].asBytes(), pair] as const).sort(([a], [b]) => Buffer.compare(a, b));
  return pairs.length > 0 ? { Names: sorted.flatMap(([, pair]) => pair) } : undefined;
}

/** One of the PDFs that are bound, from which objects are copied into the whole. */
export class Part {
  readonly source: PDFContext;
  /** Every page that it has, and those that are its own. */
  readonly sheets: PDFRef[];
  readonly pages: PDFRef[];
  /** What its objects are in the whole. */
  readonly refs = new Map<PDFObject | undefined, PDFRef>();
  readonly #standIns: Set<PDFObject | undefined>;
  readonly #parents: Map<number, PDFObject>;
  readonly #owners: PDFObject[] = [];

  constructor(
    readonly whole: Whole,
    pdf: Buffer,
    own: { first: number; end: number },
    /** Sets the ids of its tags apart from those of other parts. */
    readonly prefix: string,
    readonly redirect: Redirect,
  ) {
    this.source = openPdf(pdf);
    this.sheets = this.get<PDFArray>('Pages', 'Kids')?.asArray() as PDFRef[];
    this.pages = this.sheets.slice(own.first - 1, own.end - 1);
    this.#standIns = new Set([...this.sheets.slice(0, own.first - 1), ...this.sheets.slice(own.end - 1)]);
    const parents = pairsOf<PDFNumber>(this.get('StructTreeRoot', 'ParentTree', 'Nums'));
    this.#parents = new Map(parents.map(([number, tags]) => [number.asNumber(), tags]));
  }

  read<Kind extends PDFObject = PDFDict>(value: PDFObject | undefined): Kind {
    return read(this.source, value);
  }

  /** What some keys lead to from the catalog. */
  get<Kind extends PDFObject = PDFDict>(...path: string[]): Kind | undefined {
    const follow = (from: PDFDict | undefined, name: string): PDFDict | undefined =>
      from && this.read(from.get(key(name)));
    return path.reduce(follow, this.read(this.source.trailerInfo.Root)) as Kind | undefined;
  }

  standsIn(page: PDFObject | undefined): boolean {
    return this.#standIns.has(page);
  }

  id(id: Text): PDFString {
    return PDFString.of(this.prefix + id.decodeText());
  }

  /** A value with all that it refers to, as the whole knows it. */
  copy<Kind extends PDFObject>(value: Kind): Kind {
    if (value instanceof PDFRef) return (this.refs.get(value) ?? this.#copyObject(value)) as PDFObject as Kind;
    if (value instanceof PDFArray)
      for (const [index, item] of value.asArray().entries()) value.set(index, this.copy(item));
    if (value instanceof PDFDict) this.#copyEntries(value);
    return value;
  }

  /** Copies an object that has been given its place in the whole. */
  fill(ref: PDFRef, object: PDFObject = this.read(ref)): void {
    this.whole.context.assign(this.refs.get(ref) as PDFRef, Written.of(this.copy(object)));
  }

  /** Once its pages and tags are copied. */
  copyParents(): void {
    for (const tags of this.#owners) this.whole.parents.push(this.copy(tags));
  }

  #copyObject(ref: PDFRef): PDFRef {
    const { context, shared } = this.whole;
    const object = this.read<PDFObject>(ref);
    const isColourSpace = object instanceof PDFArray && object.get(0) instanceof PDFName;
    if (object instanceof PDFStream || isColourSpace) {
      this.copy(object instanceof PDFStream ? object.dict : object);
      const hash = createHash('sha256').update(Written.of(object).bytes).digest('hex');
      if (!shared.has(hash)) shared.set(hash, context.register(object));
      this.refs.set(ref, shared.get(hash) as PDFRef);
    } else {
      this.refs.set(ref, context.nextRef());
      this.fill(ref, object);
    }
    return this.refs.get(ref) as PDFRef;
  }

  #copyEntries(dict: PDFDict): void {
    let describe: ReturnType<Redirect>['describe'] | undefined;
    const changed = (name: string, value: PDFObject): PDFObject | undefined => {
      if ((name === '/StructParent' || name === '/StructParents') && value instanceof PDFNumber) {
        const tags = this.#parents.get(value.asNumber()) as PDFObject;
        return PDFNumber.of(this.whole.parents.length + this.#owners.push(tags) - 1);
      }
      if (name === '/ID') return this.id(value as Text);
      if (name === '/Headers') return dict.context.obj((value as PDFArray).asArray().map((id) => this.id(id as Text)));
      const place = name === '/Dest' ? this.read<PDFObject>(value) : undefined;
      if (!(place instanceof PDFArray && this.standsIn(place.get(0)))) return undefined;
      const found = this.redirect((place.get(2) as PDFNumber).asNumber());
      describe = found.describe;
      return found.destination;
    };
    for (const [name, value] of dict.entries()) dict.set(name, changed(name.asString(), value) ?? this.copy(value));
    const words = describe && (dict.get(key('Contents')) as Text | undefined)?.decodeText();
    if (describe && words) dict.set(key('Contents'), PDFHexString.fromText(describe(words)));
  }
}
