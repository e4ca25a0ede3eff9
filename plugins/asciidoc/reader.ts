// This folder knows nothing of ours but the kit's public index, so any package could have it.
import type { Transform } from 'node:stream';
import { defineReader } from '../../kit/index.js';
import { EXTENSIONS, mainFiles } from './main-files.js';

export const asciidoc = defineReader({
  name: 'asciidoc',
  extensions: EXTENSIONS,
  choose: mainFiles,
  // Asciidoctor makes no such lists, and has its captions and numbers in this way.
  docbook: {
    'generate.toc': '',
    'formal.title.placement': 'figure after',
    'generate.qandaset.toc': false,
    'qanda.inherit.numeration': false,
    'linenumbering.everyNth': 1,
  },
  perFormat: true,
  options: {
    /** As Asciidoctor's `--attribute` sets them. */
    attributes: { type: 'pairs', flag: 'attribute', help: 'name=value: an AsciiDoc attribute' },
  },
  read: async (source, { attributes = {} }, format) =>
    (await import('./convert.js')).toDocbook(source, attributes, format),
});

export type AsciidocOptions = NonNullable<Parameters<typeof asciidoc.plugin>[0]>;

/** Opens an AsciiDoc document, with its includes and pictures, as an hdoc. It needs the package `@asciidoctor/core`. */
export function asciidocToHdoc(options: AsciidocOptions = {}): Transform {
  return asciidoc.plugin(options);
}
