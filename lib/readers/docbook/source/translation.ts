import type { Element } from '../../../base/xml/tree.js';
import type { Publication } from '../../../book/publication/publication.js';

/** The DocBook that another reader has made of a document. */
export interface Translation {
  root: Element;
  /** The parameters that it has, unless the user says otherwise. */
  params: Readonly<Record<string, string | number | boolean>>;
}

/** Gives nothing for a main file that is DocBook already. `attributes` are those of a DC file, for AsciiDoc. */
export type Translate = (
  book: Publication,
  main: { file: string; bytes: Buffer; attributes?: Record<string, string> | undefined },
) => Promise<Translation | undefined>;
