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

/** Writes the pages to a standard, or else to none. They are not laid out again. */
export function exportPdf(compiler: NodeCompiler, document: NodeTypstDocument, standard: string | undefined): Exported {
  let refusals: string[] = [];
  try {
    if (standard) return { pdf: compiler.pdf(document, { pdfStandard: standard }), standard, refusals };
  } catch (error) {
    refusals = reasonsOf(error);
  }
  return { pdf: compiler.pdf(document), standard: undefined, refusals };
}
