import { promisify } from 'node:util';
import { deflate } from 'node:zlib';
import {
  type PDFContext,
  PDFCrossRefStream,
  PDFName,
  PDFNumber,
  type PDFObject,
  PDFObjectStream,
  PDFRawStream,
  type PDFRef,
  PDFStream,
  PDFTrailer,
  PDFWriter,
} from '@pdfme/pdf-lib';

type Entry = [PDFRef, PDFObject];

/** A reader unpacks a whole stream for one object, and more in each would hardly save a byte. */
const OBJECTS_IN_A_STREAM = 400;

async function compressed(stream: PDFStream): Promise<PDFStream> {
  stream.dict.set(PDFName.of('Filter'), PDFName.of('FlateDecode'));
  return PDFRawStream.of(stream.dict, await promisify(deflate)(stream.getContents()));
}

/** The library's own writer of streams calls every file PDF 1.7, and compresses in JavaScript, on one thread. */
class Packer extends PDFWriter {
  static write(context: PDFContext): Promise<Uint8Array> {
    return new Packer(context, Number.POSITIVE_INFINITY).serializeToBuffer();
  }

  protected override async computeBufferSize(): ReturnType<PDFWriter['computeBufferSize']> {
    const { context } = this;
    const { header } = context;
    const entries = context.enumerateIndirectObjects();
    const streams = entries.filter(([, object]) => object instanceof PDFStream);
    const small = entries.filter(([, object]) => !(object instanceof PDFStream));
    const homes = new Map<PDFRef, [stream: PDFRef, index: number]>();
    const packing: Promise<Entry>[] = [];
    for (let start = 0; start < small.length; start += OBJECTS_IN_A_STREAM) {
      const [home, batch] = [context.nextRef(), small.slice(start, start + OBJECTS_IN_A_STREAM)];
      for (const [index, [ref]] of batch.entries()) homes.set(ref, [home, index]);
      const stream = PDFObjectStream.withContextAndObjects(context, batch, false);
      packing.push(compressed(stream).then((made) => [home, made]));
    }
    const packed = await Promise.all(packing);
    const table = PDFCrossRefStream.create(this.createTrailerDict(), false);
    let size = header.sizeInBytes() + 2;
    for (const entry of [...entries, ...packed]) {
      const home = homes.get(entry[0]);
      if (home) table.addCompressedEntry(entry[0], ...home);
      else table.addUncompressedEntry(entry[0], size);
      if (!home) size += this.computeIndirectObjectSize(entry);
    }
    const ref = context.nextRef();
    table.addUncompressedEntry(ref, size);
    table.dict.set(PDFName.of('Size'), PDFNumber.of(ref.objectNumber + 1));
    table.updateDict();
    const last: Entry = [ref, await compressed(table)];
    const trailer = PDFTrailer.forLastCrossRefSectionOffset(size);
    size += this.computeIndirectObjectSize(last) + trailer.sizeInBytes();
    return { size, header, indirectObjects: [...streams, ...packed, last], trailer };
  }
}

/** Writes a PDF with its objects in compressed streams. Typst writes each one out, and a book's tags are thousands. */
export async function pack(context: PDFContext): Promise<Buffer> {
  const bytes = await Packer.write(context);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
