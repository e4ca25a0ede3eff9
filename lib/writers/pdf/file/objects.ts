import { PDFContext, type PDFDict, PDFHeader, PDFName, PDFObject, PDFObjectParser, PDFRef } from '@pdfme/pdf-lib';

/** An object as it is written. To parse all of a book's tags would take half as long as to typeset it. */
export class Written extends PDFObject {
  constructor(readonly bytes: Uint8Array) {
    super();
  }

  static of(object: PDFObject): Written {
    const bytes = Buffer.allocUnsafe(object.sizeInBytes());
    object.copyBytesInto(bytes, 0);
    return new Written(bytes);
  }

  override sizeInBytes(): number {
    return this.bytes.length;
  }

  override copyBytesInto(buffer: Uint8Array, offset: number): number {
    buffer.set(this.bytes, offset);
    return this.bytes.length;
  }
}

const ENTRY = 20;
const LETTER_M = 0x6d;
const END = '\nendobj';

/** The objects of a PDF that Typst wrote, which has one table of them. Each is parsed when it is asked for. */
export function openPdf(pdf: Buffer): PDFContext {
  const context = PDFContext.create();
  const parse = (bytes: Uint8Array): PDFObject => PDFObjectParser.forBytes(bytes, context).parseObject();
  const text = (start: number, length: number): string => pdf.toString('latin1', start, start + length);
  const table = Number(text(pdf.lastIndexOf('startxref'), 30).split(/\s+/)[1]);
  const [opening = '', count = 0] = /^xref\n0 (\d+)\n/.exec(text(table, 30)) ?? [];
  const entries = text(table + opening.length, Number(count) * ENTRY);
  const starts = [...entries.matchAll(/(\d+) \d+ n/g)]
    .map(({ 1: start, index }) => ({ start: Number(start), number: index / ENTRY }))
    .sort((a, b) => a.start - b.start);
  for (const [index, { start, number }] of starts.entries()) {
    const end = pdf.lastIndexOf(END, (starts[index + 1]?.start ?? table) - END.length, 'latin1');
    const bytes = pdf.subarray(start + `${number} 0 obj\n`.length, end);
    // Most objects end in a bracket, and are spared the string.
    const isStream = pdf[end - 1] === LETTER_M && text(end - 10, 10) === '\nendstream';
    context.assign(PDFRef.of(number), isStream ? parse(bytes) : new Written(bytes));
  }
  const trailer = parse(pdf.subarray(pdf.indexOf('<<', table))) as PDFDict;
  for (const key of ['Root', 'Info', 'ID'] as const) {
    const value = trailer.get(PDFName.of(key));
    if (value) context.trailerInfo[key] = value;
  }
  const [major = 1, minor = 7] = text(5, 3).split('.').map(Number);
  context.header = PDFHeader.forVersion(major, minor);
  return context;
}

/** What a value is, or what it refers to. */
export function read<Kind extends PDFObject = PDFDict>(context: PDFContext, value: PDFObject | undefined): Kind {
  const found = context.lookup(value);
  return (found instanceof Written ? PDFObjectParser.forBytes(found.bytes, context).parseObject() : found) as Kind;
}
