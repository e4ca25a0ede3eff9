import { PDFArray, PDFDict, type PDFObject, PDFRef } from '@pdfme/pdf-lib';
import { key, nameTree, type Part, pairsOf, type Text, type Whole } from './part.js';

const itemsOf = (value: PDFObject | undefined): PDFObject[] =>
  value instanceof PDFArray ? value.asArray() : value ? [value] : [];

function firstPage(part: Part, tag: PDFObject): PDFObject | undefined {
  const dict = part.read<PDFObject>(tag);
  if (!(dict instanceof PDFDict)) return undefined;
  let page = dict.get(key('Pg'));
  for (const item of page ? [] : itemsOf(dict.get(key('K')))) page ??= firstPage(part, item);
  return page;
}

/** Gathers the tags of the parts under one `Document`. */
export class Tags {
  readonly #root: PDFRef;
  readonly #document: PDFRef;
  readonly #children: PDFObject[] = [];
  readonly #ids: [Text, PDFObject][] = [];
  readonly #roles: Record<string, PDFObject> = {};
  /** PDF 2.0 has these, and the same in each part. */
  #namespaces: PDFObject[] | undefined;
  #ownEntries: Record<string, PDFObject> = {};

  constructor(readonly whole: Whole) {
    this.#root = whole.context.nextRef();
    this.#document = whole.context.nextRef();
  }

  /** Once its pages are copied. */
  add(part: Part): void {
    const root = part.get('StructTreeRoot') as PDFDict;
    const [top] = itemsOf(root.get(key('K')));
    const document = part.read(top);
    part.refs.set(top, this.#document);
    const namespaces = itemsOf(root.get(key('Namespaces')));
    this.#namespaces ??= namespaces.map((ref) => part.copy(ref));
    for (const [index, ref] of namespaces.entries())
      if (this.#namespaces[index] instanceof PDFRef) part.refs.set(ref, this.#namespaces[index]);
    for (const [name, value] of document.entries())
      if (!/^\/[KP]$/.test(name.asString())) this.#ownEntries[name.decodeText()] ??= part.copy(value);
    for (const tag of itemsOf(document.get(key('K'))))
      if (!part.standsIn(firstPage(part, tag))) this.#children.push(part.copy(tag));
    part.copyParents();
    for (const [id, tag] of pairsOf<Text>(part.read(root.get(key('IDTree')))?.get(key('Names')) as PDFArray))
      if (part.refs.has(tag)) this.#ids.push([part.id(id), part.copy(tag)]);
    for (const [role, usual] of part.read(root.get(key('RoleMap')))?.entries() ?? [])
      this.#roles[role.decodeText()] = usual;
  }

  write(): PDFRef {
    const { context, parents } = this.whole;
    context.assign(this.#document, context.obj({ ...this.#ownEntries, P: this.#root, K: this.#children }));
    const root = context.obj({
      Type: 'StructTreeRoot',
      K: [this.#document],
      RoleMap: this.#roles,
      Namespaces: this.#namespaces?.length ? this.#namespaces : undefined,
      ParentTree: { Nums: parents.flatMap((tags, number) => [number, tags]) },
      ParentTreeNextKey: parents.length,
      IDTree: nameTree(this.#ids),
    });
    context.assign(this.#root, root);
    return this.#root;
  }
}
