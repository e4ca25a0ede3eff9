// Runs in Typst's process.
import type { NodeCompiler, NodeTypstDocument } from '@myriaddreamin/typst-ts-node-compiler';
import { messageOf } from '../../../base/diagnostics.js';

export interface Exported {
  pdf: Buffer;
  /** The standard or the version that the file really has. With none, it is PDF 1.7 and claims nothing. */
  standard: string | undefined;
  /** Why it does not have the one that was asked for. */
  refusals: string[];
}

/** An error in writing the PDF comes as Rust's print of a list, which has no lines. */
export function reasonsOf(error: unknown): [string, ...string[]] {
  const found = [...messageOf(error).matchAll(/message: "((?:[^"\\]|\\.)*)"/g)];
  const [first = messageOf(error), ...others] = new Set(found.map(([, text = '']) => text.replace(/\\(["\\])/g, '$1')));
  return [first, ...others];
}

/**
 * A template that calls Typst's `outline.entry` by itself, as ours once did, makes items of a TOC that is not there. Typst
 * lets that pass, and PDF/UA does not. They become plain groups, by a name of the same length, so that nothing moves.
 */
function mendContents(pdf: Buffer): Buffer {
  const [item, list] = ['TOCI', 'TOC'].map((tag) => `/Type /StructElem\n  /S /${tag}\n`) as [string, string];
  const placesOf = (text: string): number[] => {
    const places: number[] = [];
    for (let at = pdf.indexOf(text); at >= 0; at = pdf.indexOf(text, at + 1)) places.push(at);
    return places;
  };
  const lists = new Set(
    placesOf(list).map((at) => /(\d+) 0 obj\s*<<\s*$/.exec(pdf.toString('latin1', at - 30, at))?.[1]),
  );
  for (const at of placesOf(item)) {
    const parent = /\/P (\d+) 0 R/.exec(pdf.toString('latin1', at, at + 200))?.[1];
    if (!lists.has(parent)) pdf.write(item.replace('TOCI', 'Div '), at, 'latin1');
  }
  return pdf;
}

/** Writes the pages to a standard, or else to none. They are not laid out again. */
export function exportPdf(compiler: NodeCompiler, document: NodeTypstDocument, standard: string | undefined): Exported {
  let refusals: string[] = [];
  try {
    if (standard) return { pdf: mendContents(compiler.pdf(document, { pdfStandard: standard })), standard, refusals };
  } catch (error) {
    refusals = reasonsOf(error);
  }
  return { pdf: mendContents(compiler.pdf(document)), standard: undefined, refusals };
}
